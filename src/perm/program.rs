//! Straight-line programs: each line is a generator, or an inverse or product of earlier lines.

use indexmap::IndexMap;
use num_bigint::BigUint;

use super::Perm;

/// How a line is made. The numbers in `Inverse` and `Product` are those of earlier lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Identity,
    Generator(usize),
    Inverse(usize),
    Product(usize, usize),
}

/// A program with the value of each line. No value is computed twice.
#[derive(Clone, Debug)]
pub struct Program(IndexMap<Perm, Line>);

impl Program {
    /// The number of the line that holds the identity.
    pub const IDENTITY: usize = 0;

    pub fn new(degree: usize, generators: &[Perm]) -> Self {
        let mut program = Self(IndexMap::new());
        program.push(Perm::identity(degree), Line::Identity);
        for (index, generator) in generators.iter().enumerate() {
            program.push(generator.clone(), Line::Generator(index));
        }
        program
    }

    pub fn line(&self, number: usize) -> Line {
        self.0[number]
    }

    pub fn value(&self, number: usize) -> &Perm {
        self.0.get_index(number).expect("line numbers come from this program").0
    }

    pub fn find(&self, value: &Perm) -> Option<usize> {
        self.0.get_index_of(value)
    }

    pub fn inverse(&mut self, of: usize) -> usize {
        self.push(self.value(of).inverse(), Line::Inverse(of))
    }

    pub fn product(&mut self, first: usize, then: usize) -> usize {
        self.push(self.value(first) * self.value(then), Line::Product(first, then))
    }

    /// Repeated squaring: at most two lines for each bit of `exponent`.
    pub fn power(&mut self, of: usize, exponent: &BigUint) -> usize {
        (0..exponent.bits()).rev().fold(Self::IDENTITY, |power, bit| {
            let square = self.product(power, power);
            if exponent.bit(bit) { self.product(square, of) } else { square }
        })
    }

    /// The lines that `last` depends on and itself, in order, each with the number of letters in
    /// the word that it stands for.
    pub fn needed_for(&self, last: usize) -> Vec<(usize, BigUint)> {
        let mut needed = vec![false; last + 1];
        needed[last] = true;
        for number in (0..=last).rev() {
            match self.line(number) {
                Line::Inverse(of) if needed[number] => needed[of] = true,
                Line::Product(a, b) if needed[number] => (needed[a], needed[b]) = (true, true),
                _ => {}
            }
        }
        let mut letters: Vec<BigUint> = Vec::new();
        for number in 0..=last {
            letters.push(match self.line(number) {
                Line::Identity => BigUint::ZERO,
                Line::Generator(_) => 1u8.into(),
                Line::Inverse(of) => letters[of].clone(),
                Line::Product(a, b) => &letters[a] + &letters[b],
            });
        }
        letters.into_iter().enumerate().filter(|&(number, _)| needed[number]).collect()
    }

    /// The line written out, as generators with whether each is inverted. It can be exponentially
    /// long, so count its letters first.
    pub fn word(&self, number: usize) -> Vec<(usize, bool)> {
        match self.line(number) {
            Line::Identity => Vec::new(),
            Line::Generator(index) => vec![(index, false)],
            Line::Inverse(of) => {
                self.word(of).into_iter().rev().map(|(index, back)| (index, !back)).collect()
            }
            Line::Product(a, b) => [self.word(a), self.word(b)].concat(),
        }
    }

    fn push(&mut self, value: Perm, line: Line) -> usize {
        self.find(&value).unwrap_or_else(|| self.0.insert_full(value, line).0)
    }
}
