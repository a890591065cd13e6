//! A p-group as it was given: by a presentation, or by permutations.

use crate::chain::Random;
use crate::group::block_system;
use crate::linear::PrimeField;
use crate::perm::{Perm, Point, orbits};
use crate::pgroup::presentation::{Element, Presentation, letters};

/// Arithmetic in a p-group that has a series with factors of order at most p.
pub trait Concrete {
    type Element: Clone;

    fn field(&self) -> PrimeField;
    fn generators(&self) -> Vec<Self::Element>;
    fn identity(&self) -> Self::Element;
    fn inverse(&self, x: &Self::Element) -> Self::Element;
    /// Multiplies `x` by a power of `y`.
    fn multiply(&self, x: &mut Self::Element, y: &Self::Element, exponent: u32);
    fn commutator(&self, x: &Self::Element, y: &Self::Element) -> Self::Element;
    /// The first factor in which `x` shows, unless it is the identity.
    fn depth(&self, x: &Self::Element) -> Option<usize>;
    /// The power of `y` that equals `x` in the factor at their common depth.
    fn ratio(&self, x: &Self::Element, y: &Self::Element, depth: usize) -> u32;

    fn power(&self, x: &Self::Element, exponent: u32) -> Self::Element {
        let mut power = self.identity();
        self.multiply(&mut power, x, exponent);
        power
    }
}

/// A consistent presentation whose relative orders are powers of the field's prime.
pub struct Presented {
    pub presentation: Presentation,
    pub field: PrimeField,
}

/// A generator has one depth for each power of the prime in its relative order.
const DEPTHS_EACH: usize = 32;

impl Concrete for Presented {
    type Element = Element;

    fn field(&self) -> PrimeField {
        self.field
    }

    fn generators(&self) -> Vec<Element> {
        (0..self.presentation.len()).map(|i| self.presentation.element(&[(i, 1)])).collect()
    }

    fn identity(&self) -> Element {
        self.presentation.element(&[])
    }

    fn inverse(&self, x: &Element) -> Element {
        self.presentation.inverse(x)
    }

    fn multiply(&self, x: &mut Element, y: &Element, exponent: u32) {
        self.presentation.multiply_power(x, y, exponent);
    }

    fn commutator(&self, x: &Element, y: &Element) -> Element {
        self.presentation.commutator(x, y)
    }

    fn depth(&self, x: &Element) -> Option<usize> {
        let ((generator, mut exponent), prime) = (letters(x).next()?, self.field.prime());
        let mut depth = generator * DEPTHS_EACH;
        while exponent >= prime && exponent % prime == 0 {
            (exponent, depth) = (exponent / prime, depth + 1);
        }
        Some(depth)
    }

    fn ratio(&self, x: &Element, y: &Element, depth: usize) -> u32 {
        let prime = self.field.prime();
        let place = prime.pow((depth % DEPTHS_EACH) as u32);
        let [x, y] = [x, y].map(|element| element[depth / DEPTHS_EACH] / place % prime);
        self.field.multiply(x, self.field.inverse(y))
    }
}

/// A p-group of permutations. It keeps a forest of blocks in which each has p children, and an
/// element's depth is the first block, from the top, whose children it rotates.
pub struct Permuted {
    field: PrimeField,
    degree: usize,
    generators: Vec<Perm>,
    /// For each height, the least point of each point's block.
    leaders: Vec<Vec<Point>>,
    /// Each block as the height of its children and one of its points, the highest first.
    blocks: Vec<(usize, Point)>,
}

impl Permuted {
    /// `generators` must generate a group whose order is a power of the field's prime.
    pub fn new(field: PrimeField, degree: usize, generators: &[Perm], random: &mut Random) -> Self {
        let (mut leaders, mut blocks) = (vec![Vec::from_iter(0..degree)], Vec::new());
        for orbit in orbits(degree, generators) {
            let (mut children, mut height) = (orbit.clone(), 0);
            while children.len() > 1 {
                let below = &leaders[height];
                let number = |point| children.partition_point(|&child| child < below[point]);
                let on_children =
                    |g: &Perm| Perm::from_images(children.iter().map(|&c| number(g.image(c))));
                let action: Vec<Perm> = generators.iter().map(on_children).collect();
                let all = Vec::from_iter(0..children.len());
                let system = block_system(&action, &all, random).unwrap_or_else(|| vec![all]);
                let mut parent = vec![0; children.len()];
                for block in &system {
                    block.iter().for_each(|&child| parent[child] = children[block[0]]);
                }
                let above: Vec<Point> = orbit.iter().map(|&point| parent[number(point)]).collect();
                children = system.iter().map(|block| children[block[0]]).collect();
                blocks.extend(children.iter().map(|&leader| (height, leader)));
                height += 1;
                if leaders.len() == height {
                    leaders.push(vec![0; degree]);
                }
                orbit.iter().zip(above).for_each(|(&point, up)| leaders[height][point] = up);
            }
        }
        blocks.sort_by_key(|&(height, _)| std::cmp::Reverse(height));
        Self { field, degree, generators: generators.to_vec(), leaders, blocks }
    }
}

impl Concrete for Permuted {
    type Element = Perm;

    fn field(&self) -> PrimeField {
        self.field
    }

    fn generators(&self) -> Vec<Perm> {
        self.generators.clone()
    }

    fn identity(&self) -> Perm {
        Perm::identity(self.degree)
    }

    fn inverse(&self, x: &Perm) -> Perm {
        x.inverse()
    }

    fn multiply(&self, x: &mut Perm, y: &Perm, exponent: u32) {
        if exponent <= 3 {
            return (0..exponent).for_each(|_| *x *= y);
        }
        self.multiply(x, y, exponent % 2);
        self.multiply(x, &(y * y), exponent / 2);
    }

    fn commutator(&self, x: &Perm, y: &Perm) -> Perm {
        let mut commutator = (y * x).inverse();
        commutator.multiply_by_both(x, y);
        commutator
    }

    fn depth(&self, x: &Perm) -> Option<usize> {
        self.blocks
            .iter()
            .position(|&(height, point)| self.leaders[height][x.image(point)] != point)
    }

    fn ratio(&self, x: &Perm, y: &Perm, depth: usize) -> u32 {
        let (height, point) = self.blocks[depth];
        let child = |point| self.leaders[height][point];
        let walk = std::iter::successors(Some(point), |&point| Some(y.image(point)));
        walk.take_while(|&reached| child(reached) != child(x.image(point))).count() as u32
    }
}
