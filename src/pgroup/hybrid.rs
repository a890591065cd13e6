//! How a group of automorphisms is kept: A ≥ S ≥ P, with S solvable and P a p-group, both normal.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;

use super::automorphism::{Automorphism, Quotient};
use super::lines::Lines;
use crate::linear::Matrix;
use crate::perm::Perm;

/// The most that degree × base length may reach in the permutation group A/S.
const PERMUTATION_ROOM: u64 = 3_000_000;

#[derive(Clone)]
pub struct Hybrid<T> {
    /// With S, these generate A.
    pub top: Vec<T>,
    /// The order of A/S.
    pub top_order: BigUint,
    /// A faithful action of A/S.
    pub domain: Domain,
    /// A polycyclic sequence from S down to P, with its prime relative orders.
    pub solvable: Vec<(T, u32)>,
    /// A polycyclic sequence for P.
    pub unipotent: Vec<T>,
}

/// The order of a [`Hybrid`], part by part.
#[derive(Clone, Debug)]
pub struct Parts {
    pub top: BigUint,
    pub solvable: BigUint,
    /// The order of P is the prime to this power.
    pub unipotent: usize,
}

impl Parts {
    pub fn order(&self, prime: u32) -> BigUint {
        &self.top * &self.solvable * BigUint::from(prime).pow(self.unipotent as u32)
    }
}

impl<T> Hybrid<T> {
    pub fn parts(&self) -> Parts {
        Parts {
            top: self.top_order.clone(),
            solvable: self.solvable.iter().map(|&(_, order)| BigUint::from(order)).product(),
            unipotent: self.unipotent.len(),
        }
    }

    pub fn generators(&self) -> impl Iterator<Item = &T> {
        let solvable = self.solvable.iter().map(|(generator, _)| generator);
        self.top.iter().chain(solvable).chain(&self.unipotent)
    }

    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Hybrid<U> {
        Hybrid {
            top: self.top.into_iter().map(&mut change).collect(),
            top_order: self.top_order,
            domain: self.domain,
            solvable: self.solvable.into_iter().map(|(g, order)| (change(g), order)).collect(),
            unipotent: self.unipotent.into_iter().map(change).collect(),
        }
    }

    /// Forgets S and P, and treats all of A as a group that permutes the quotient's elements.
    pub fn flatten(&mut self, quotient: Quotient) {
        self.top_order = self.parts().order(quotient.group.field.prime());
        self.domain = Domain::Elements(quotient.class);
        self.top.extend(self.solvable.drain(..).map(|(generator, _)| generator));
        self.top.append(&mut self.unipotent);
    }
}

/// What A/S permutes.
#[derive(Clone)]
pub enum Domain {
    /// The lines in the factors of an invariant flag of G/Φ(G).
    Lines(Rc<Flag>),
    /// The elements of the quotient of this class.
    Elements(usize),
}

/// A chain of subspaces. Each is spanned by the basis vectors from the start of a block on.
pub struct Flag {
    pub basis: Matrix,
    pub inverse: Matrix,
    pub blocks: Vec<Range<usize>>,
}

impl Flag {
    /// The flag whose blocks are spanned by these matrices' rows, which together are a basis.
    pub fn new(parts: &[Matrix]) -> Self {
        let (field, size) = (parts[0].field(), parts[0].width());
        let basis = Matrix::from_rows(field, size, parts.iter().flat_map(Matrix::rows));
        let inverse = basis.inverse().expect("the blocks of a flag are independent");
        let blocks = parts.iter().scan(0, |end, part| {
            *end += part.height();
            Some(*end - part.height()..*end)
        });
        Self { basis, inverse, blocks: blocks.collect() }
    }

    /// A linear map, written in the flag's basis.
    pub fn adapted(&self, matrix: &Matrix) -> Matrix {
        &(&self.basis * matrix) * &self.inverse
    }
}

impl Domain {
    /// The number of points, unless there are too many for a stabilizer chain.
    pub fn degree(&self, quotient: Quotient) -> Option<usize> {
        let field = quotient.group.field;
        let degree = match self {
            Self::Lines(flag) => (flag.blocks.iter())
                .try_fold(0, |sum: u64, block| sum.checked_add(Lines::count(field, block.len())?)),
            Self::Elements(class) => {
                u64::from(field.prime()).checked_pow(quotient.group.layers[class - 1].end as u32)
            }
        };
        let fits = |&degree: &u64| degree <= PERMUTATION_ROOM / quotient.group.rank() as u64;
        degree.filter(fits).map(|degree| degree as usize)
    }

    pub fn permutation(&self, quotient: Quotient, automorphism: &Automorphism) -> Perm {
        let field = quotient.group.field;
        let mut images = Vec::new();
        match self {
            Self::Lines(flag) => {
                let matrix = flag.adapted(&automorphism.matrix(field));
                for block in &flag.blocks {
                    let (lines, offset) = (Lines::new(field, block.len()), images.len());
                    let factor = matrix.block(block.clone(), block.clone());
                    images.extend(lines.iter().map(|line| offset + lines.number(&line * &factor)));
                }
            }
            Self::Elements(class) => {
                let (prime, length) =
                    (field.prime() as usize, quotient.group.layers[class - 1].end);
                let mut elements = vec![0; length];
                for image in &quotient.table(automorphism)[..length] {
                    let mut longer = Vec::with_capacity(elements.len() * prime);
                    for x in elements.chunks_mut(length) {
                        for _ in 0..prime {
                            longer.extend_from_slice(x);
                            quotient.presentation.multiply(x, image);
                        }
                    }
                    elements = longer;
                }
                let number = |x: &[u32]| x.iter().fold(0, |n, &digit| n * prime + digit as usize);
                images.extend(elements.chunks(length).map(number));
            }
        }
        Perm::from_images(images)
    }
}
