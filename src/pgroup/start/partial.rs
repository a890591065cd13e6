//! Images for the first few vectors of a basis of V, and what they demand of the next.
//!
//! Overgroups have a joint fingerprint too: the linear dependencies among their commutators and
//! powers in the second layer. Those are linear equations on the next image, so few are tried.

use super::{Fingerprints, Graded};
use crate::linear::{Matrix, Subspace, Vector};

/// The most combinations of earlier images that a new one is added to, to compare fingerprints.
const COMBINATIONS: usize = 64;

/// A class this small is quicker to go through than to solve equations for.
const SMALL_CLASS: usize = 24;

/// A basis vector, with what its image must share with it.
pub struct Level {
    pub vector: Vector,
    pub class: usize,
    /// A basis for the span of its class.
    span: Matrix,
    /// For its commutator with each earlier vector, and then its power: the combination of the
    /// independent products before that cancels it, unless it is independent too.
    dependencies: Vec<Option<Vec<(usize, u32)>>>,
    /// The classes of its sums with combinations of earlier vectors.
    sums: Vec<u32>,
}

/// The vectors that may be the next image.
pub enum Candidates<'a> {
    Listed(&'a [u32]),
    Affine { offset: Vector, directions: Matrix },
}

/// What one image added.
struct Frame {
    image: Vector,
    adjoint: Matrix,
    span: Subspace,
    product_span: Subspace,
    combinations: usize,
}

pub struct Partial<'a> {
    graded: &'a Graded,
    fingerprints: &'a Fingerprints,
    frames: Vec<Frame>,
    /// The independent products.
    products: Vec<Vector>,
    combinations: Vec<Vector>,
}

impl<'a> Partial<'a> {
    pub fn new(graded: &'a Graded, fingerprints: &'a Fingerprints) -> Self {
        let zero = Vector::zero(graded.field, graded.dimension(0));
        Self { graded, fingerprints, frames: vec![], products: vec![], combinations: vec![zero] }
    }

    pub fn len(&self) -> usize {
        self.frames.len()
    }

    pub fn images(&self) -> Matrix {
        let rows = self.frames.iter().map(|frame| frame.image.clone());
        Matrix::from_rows(self.graded.field, self.graded.dimension(0), rows)
    }

    pub fn spans(&self, vector: &Vector) -> bool {
        self.frames.last().is_some_and(|frame| frame.span.contains(vector))
    }

    /// How many of a further vector's products would be independent.
    pub fn growth(&self, vector: &Vector) -> usize {
        let mut span = self.product_span();
        self.products_of(vector).filter(|product| span.insert(product.clone())).count()
    }

    /// The level of `vector`, where the images so far are the earlier basis vectors themselves.
    pub fn describe(&self, vector: Vector, span: Matrix) -> Level {
        let (field, width) = (self.graded.field, self.graded.dimension(1));
        let (mut products, mut known) = (self.products.clone(), self.product_span());
        let dependencies = self.products_of(&vector).map(|product| {
            if known.insert(product.clone()) {
                products.push(product);
                return None;
            }
            let rows = std::iter::once(product).chain(products.iter().cloned());
            let relation = Matrix::from_rows(field, width, rows).null_space().basis().row(0);
            Some(relation.entries().skip(1).enumerate().filter(|&(_, c)| c != 0).collect())
        });
        Level {
            dependencies: dependencies.collect(),
            class: self.fingerprints.colour(&vector) as usize,
            sums: self.sums(&vector).collect(),
            span,
            vector,
        }
    }

    /// Adds an image, if it fits the level.
    pub fn push(&mut self, level: &Level, image: Vector) -> bool {
        if !self.sums(&image).eq(level.sums.iter().copied()) || self.spans(&image) {
            return false;
        }
        let known = self.products.len();
        let Some(product_span) = self.add_products(level, &image) else {
            self.products.truncate(known);
            return false;
        };
        let (prime, before) = (self.graded.field.prime() as usize, self.combinations.len());
        let added = if prime <= COMBINATIONS / before { before * (prime - 1) } else { 1 };
        for at in 0..added {
            let mut sum = self.combinations[at].clone();
            sum.add_multiple(&image, 1);
            self.combinations.push(sum);
        }
        let zero = || Subspace::zero(image.field(), image.len());
        let mut span = self.frames.last().map_or_else(zero, |frame| frame.span.clone());
        span.insert(image.clone());
        let adjoint = self.graded.adjoint(&image, 0);
        self.frames.push(Frame {
            image,
            adjoint,
            span,
            product_span,
            combinations: before + added,
        });
        true
    }

    pub fn truncate(&mut self, length: usize) {
        self.frames.truncate(length);
        let last = self.frames.last();
        self.products.truncate(last.map_or(0, |frame| frame.product_span.dimension()));
        self.combinations.truncate(last.map_or(1, |frame| frame.combinations));
    }

    /// The level's class, or the solutions of its linear equations if those are fewer.
    pub fn candidates(&self, level: &Level) -> Candidates<'a> {
        let class = &self.fingerprints.classes[level.class];
        if class.len() <= SMALL_CLASS {
            return Candidates::Listed(class);
        }
        let (field, width) = (self.graded.field, self.graded.dimension(1));
        let power = (field.prime() > 2).then_some(&self.graded.powers[0]);
        let maps = self.frames.iter().map(|frame| &frame.adjoint).chain(power);
        let mut independent: Vec<&Matrix> = Vec::new();
        let (mut offset, mut directions) =
            (Vector::zero(field, level.span.width()), level.span.clone());
        for (map, dependency) in maps.zip(&level.dependencies) {
            let Some(terms) = dependency else {
                independent.push(map);
                continue;
            };
            let (mut linear, mut constant) = (map.clone(), Vector::zero(field, width));
            for &(index, factor) in terms {
                match self.products.get(index) {
                    Some(product) => constant.add_multiple(product, factor),
                    None => linear.add_multiple(independent[index - self.products.len()], factor),
                }
            }
            constant.add_multiple(&(&offset * &linear), 1);
            directions.insert_row(0, &offset);
            let mut values = &directions * &linear;
            (0..width).for_each(|column| values.set(0, column, constant.get(column)));
            let solutions = values.null_space();
            if solutions.pivots().first() != Some(&0) {
                return Candidates::Listed(&[]);
            }
            let solved = solutions.basis() * &directions;
            offset = solved.row(0);
            directions = Matrix::from_rows(field, solved.width(), solved.rows().skip(1));
        }
        let affine = Candidates::Affine { offset, directions };
        if affine.len() < class.len() { affine } else { Candidates::Listed(class) }
    }

    /// The span of the products, if the image's own depend on the others as the level's do.
    fn add_products(&mut self, level: &Level, image: &Vector) -> Option<Subspace> {
        let known = self.products.len();
        for (index, dependency) in level.dependencies.iter().enumerate() {
            let mut product = self.product(image, index);
            let Some(terms) = dependency else {
                self.products.push(product);
                continue;
            };
            terms.iter().for_each(|&(at, factor)| product.add_multiple(&self.products[at], factor));
            if !product.is_zero() {
                return None;
            }
        }
        let mut span = self.product_span();
        self.products[known..].iter().all(|product| span.insert(product.clone())).then_some(span)
    }

    fn product(&self, vector: &Vector, index: usize) -> Vector {
        match self.frames.get(index) {
            Some(frame) => vector * &frame.adjoint,
            None => self.graded.power(vector, 0),
        }
    }

    fn products_of(&self, vector: &Vector) -> impl Iterator<Item = Vector> {
        (0..=self.len()).map(move |index| self.product(vector, index))
    }

    fn product_span(&self) -> Subspace {
        let zero = || Subspace::zero(self.graded.field, self.graded.dimension(1));
        self.frames.last().map_or_else(zero, |frame| frame.product_span.clone())
    }

    fn sums(&self, vector: &Vector) -> impl Iterator<Item = u32> {
        self.combinations.iter().map(move |combination| {
            let mut sum = combination.clone();
            sum.add_multiple(vector, 1);
            self.fingerprints.colour(&sum)
        })
    }
}

impl Candidates<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Listed(numbers) => numbers.len(),
            Self::Affine { directions, .. } => {
                (directions.field().prime() as usize).pow(directions.height() as u32)
            }
        }
    }

    /// One of them, as a vector of the same space as `like`.
    pub fn get(&self, index: usize, like: &Vector) -> Vector {
        match self {
            Self::Listed(numbers) => {
                Vector::numbered(like.field(), like.len(), numbers[index] as usize)
            }
            Self::Affine { offset, directions } => {
                let mut vector =
                    &Vector::numbered(like.field(), directions.height(), index) * directions;
                vector.add_multiple(offset, 1);
                vector
            }
        }
    }
}
