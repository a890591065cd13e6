//! Invertible matrices over a prime field as a black box.

use std::ops::Range;

use num_bigint::BigUint;
use num_integer::Integer;

use super::bases::{Adapted, short_basis};
use super::element::{Acting, BlackBox, Members, Quotient, Shape, fingerprint};
use super::matrix_chain::MatrixChain;
use crate::chain::Random;
use crate::linear::{Matrix, Vector};

impl BlackBox for Matrix {
    fn one(&self) -> Self {
        Self::identity(self.field(), self.height())
    }

    fn is_one(&self) -> bool {
        self.is_identity()
    }

    fn times(&self, then: &Self) -> Self {
        self * then
    }

    fn inverted(&self) -> Self {
        self.inverse().expect("the elements of a group are invertible")
    }

    /// A power of p kills the unipotent part. An eigenvalue of degree d has an order that divides
    /// pᵈ − 1, and the degrees show in how much the iterated p-th powers agree with the first.
    fn order_multiple(&self) -> BigUint {
        let (prime, size) = (BigUint::from(self.field().prime()), self.height());
        let mut multiple = prime.clone();
        while multiple < size.into() {
            multiple *= &prime;
        }
        let semisimple = self.power(&multiple);
        let mut twisted = semisimple.clone();
        // Each degree found, with the dimension that its eigenvalues take up.
        let mut degrees: Vec<(usize, usize)> = Vec::new();
        let mut left = size;
        for degree in 1..=size {
            if left < 2 * degree {
                degrees.push((left, left));
                break;
            }
            twisted = twisted.power(&prime);
            let lower = degrees.iter().filter(|(lower, _)| degree.is_multiple_of(*lower));
            let explained: usize = lower.map(|(_, dimension)| dimension).sum();
            let dimension = size - (&twisted - &semisimple).rank() - explained;
            degrees.extend((dimension > 0).then_some((degree, dimension)));
            left -= dimension;
        }
        let orders = degrees.iter().map(|&(degree, _)| prime.pow(degree.max(1) as u32) - 1u8);
        orders.fold(multiple, |multiple, order| multiple.lcm(&order))
    }

    fn cost(&self) -> u64 {
        let digits = u64::from(self.field().prime() - 1).ilog2() as u64 + 1;
        (self.height() * self.word_count()) as u64 * digits + 60
    }
}

impl Acting for Matrix {
    type Point = Vector;

    fn image_of(&self, point: &Vector) -> Vector {
        point * self
    }

    fn base(&self, elements: &[Self]) -> Vec<Vector> {
        short_basis(&self.one(), elements).rows().collect()
    }

    fn shape(&self) -> Shape {
        let (field, one) = (self.field(), self.one());
        let moved = (self - &one).rank();
        let trace = (0..self.height()).fold(0, |trace, at| field.add(trace, self.get(at, at)));
        Shape { moved, fingerprint: fingerprint(&(moved, (&(self * self) - &one).rank(), trace)) }
    }

    /// The actions on the sections of a composition series: the factors, then pairs of
    /// neighbouring factors, and so on. Each shows one more block of the matrices.
    fn quotients(generators: &[Self], random: &mut Random) -> Vec<Quotient<Self>> {
        let Some(first) = generators.first() else { return Vec::new() };
        let Adapted { basis, bounds } = Adapted::new(&first.one(), generators, random);
        let sections = (2..bounds.len()).flat_map(|length| bounds.windows(length));
        let quotient = |section: Range<usize>| -> Quotient<Self> {
            let all = 0..first.height();
            let left = basis.backward.block(section.clone(), all.clone());
            let right = basis.forward.block(all, section);
            Box::new(move |matrix| &(&left * matrix) * &right)
        };
        sections.map(|bounds| quotient(bounds[0]..bounds[bounds.len() - 1])).collect()
    }

    fn generate(
        &self,
        generators: &[Self],
        hints: &[Self],
        most: usize,
        random: &mut Random,
    ) -> Option<Box<dyn Members<Self>>> {
        Some(Box::new(MatrixChain::new(&self.one(), generators, hints, most, random)?))
    }
}
