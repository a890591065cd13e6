//! The linear groups over a finite field, acting on vectors or on the lines that they span.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Action, Built, Order};
use crate::limits::{DEGREE, check_degree};
use crate::linear::FiniteField;
use crate::perm::{Perm, Point};

/// What the points are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    NonzeroVectors,
    Projective,
    /// All vectors, with the translations added to the group.
    Affine,
}

#[derive(Clone, Copy)]
pub struct Family {
    pub space: Space,
    /// Whether the determinant must be 1.
    pub special: bool,
    /// Whether the field's automorphisms are added.
    pub semilinear: bool,
}

pub fn linear_group(family: Family, dimension: usize, q: usize) -> Built {
    if dimension == 0 {
        return Err("The dimension must be 1 or more.".into());
    }
    let vectors = (q as u64).saturating_pow(dimension.min(64) as u32);
    let degree = match family.space {
        Space::NonzeroVectors => vectors.saturating_sub(1),
        Space::Projective => vectors.saturating_sub(1) / (q.max(2) as u64 - 1),
        Space::Affine => vectors,
    };
    let degree =
        check_degree(degree.max(q as u64).min(DEGREE as u64 + 1) as usize).map(|_| degree)?;
    let field = FiniteField::new(q)
        .ok_or_else(|| format!("There is no field of {q} elements: {q} is not a prime power."))?;
    let geometry = Geometry::new(field, dimension, family.space, degree as usize);
    let order = Order::Exactly(order(family, dimension, &geometry.field));
    Ok(Action::new(geometry.degree, geometry.generators(family), order))
}

fn order(family: Family, dimension: usize, field: &FiniteField) -> BigUint {
    let q = field.size();
    let power = |exponent: usize| BigUint::from(q).pow(exponent as u32);
    let general: BigUint = (0..dimension).map(|i| power(dimension) - power(i)).product();
    let linear = if family.special { general / (q - 1) } else { general };
    let acting = match family.space {
        Space::NonzeroVectors => linear,
        Space::Projective if family.special => linear / dimension.gcd(&(q - 1)),
        Space::Projective => linear / (q - 1),
        Space::Affine => linear * power(dimension),
    };
    let is_one_point = family.space == Space::Projective && dimension == 1;
    if family.semilinear && !is_one_point { acting * field.degree() } else { acting }
}

/// Vectors are numbered in lexicographic order, and a line by its vector whose first nonzero entry
/// is 1. The field is ordered as in GAP: zero, then by least subfield, then by logarithm.
struct Geometry {
    field: FiniteField,
    /// The field in that order.
    elements: Vec<usize>,
    /// The place of each element in `elements`.
    ranks: Vec<usize>,
    dimension: usize,
    space: Space,
    degree: usize,
}

impl Geometry {
    fn new(field: FiniteField, dimension: usize, space: Space, degree: usize) -> Self {
        let conjugates = |x| std::iter::successors(Some(x), |&y| Some(field.frobenius(y)));
        let subfield = |x| conjugates(x).skip(1).position(|y| y == x);
        let mut elements: Vec<usize> = (0..field.size()).collect();
        elements.sort_by_cached_key(|&x| (subfield(x), field.logarithm(x)));
        let ranks = Perm::from_images(elements.iter().copied()).inverse().images().collect();
        Self { field, elements, ranks, dimension, space, degree }
    }

    /// A transvection and a signed cycle of the axes give every elementary matrix over the prime
    /// field, and conjugating by diag(z, z⁻¹) gives those over the whole field.
    fn generators(&self, family: Family) -> Vec<Perm> {
        let field = &self.field;
        let (z, z_inverse) = (field.power(1), field.power(field.size() - 2));
        let mut generators = Vec::new();
        if !family.special {
            generators.push(self.permutation(|v| v[0] = field.multiply(v[0], z)));
        }
        if self.dimension > 1 {
            if family.special && field.degree() > 1 {
                generators.push(self.permutation(|v| {
                    (v[0], v[1]) = (field.multiply(v[0], z), field.multiply(v[1], z_inverse));
                }));
            }
            generators.push(self.permutation(|v| v[1] = field.add(v[0], v[1])));
            generators.push(self.permutation(|v| {
                v.rotate_right(1);
                if v.len().is_multiple_of(2) {
                    v[0] = field.negate(v[0]);
                }
            }));
        }
        if family.semilinear {
            generators
                .push(self.permutation(|v| v.iter_mut().for_each(|x| *x = field.frobenius(*x))));
        }
        if self.space == Space::Affine {
            // With no linear part to spread one translation about, a basis of them is needed.
            let count = if family.special && self.dimension == 1 { field.degree() } else { 1 };
            let translation = |i| self.permutation(|v| v[0] = field.add(v[0], field.power(i)));
            generators.extend((0..count).map(translation));
        }
        generators
    }

    fn permutation(&self, map: impl Fn(&mut [usize])) -> Perm {
        let mut vector = vec![0; self.dimension];
        Perm::from_images((0..self.degree).map(|point| {
            self.write_vector(point, &mut vector);
            map(&mut vector);
            self.point(&vector)
        }))
    }

    fn write_vector(&self, point: Point, vector: &mut [usize]) {
        let q = self.field.size();
        let mut code = match self.space {
            Space::NonzeroVectors => point + 1,
            Space::Affine => point,
            Space::Projective => {
                let (mut place, mut rest) = (1, point);
                while rest >= place {
                    (rest, place) = (rest - place, place * q);
                }
                place + rest
            }
        };
        for entry in vector.iter_mut().rev() {
            *entry = self.elements[code % q];
            code /= q;
        }
    }

    fn point(&self, vector: &[usize]) -> Point {
        let (field, q) = (&self.field, self.field.size());
        let code = |entries: &[usize], scale: usize| {
            let rank = |&x: &usize| self.ranks[field.multiply(x, scale)];
            entries.iter().map(rank).fold(0, |code, rank| code * q + rank)
        };
        match self.space {
            Space::NonzeroVectors => code(vector, 1) - 1,
            Space::Affine => code(vector, 1),
            Space::Projective => {
                let lead = vector.iter().position(|&x| x != 0).unwrap_or(0);
                let tail = &vector[lead + 1..];
                let shorter = tail.iter().fold(0, |lines, _| lines * q + 1);
                shorter + code(tail, field.inverse(vector[lead]).unwrap_or(1))
            }
        }
    }
}
