//! Power-commutator presentations.

mod arithmetic;
mod code;
mod collection;
mod consistency;

use std::cell::{Cell, OnceCell};

pub use code::decode;
pub use consistency::{Clash, Overlap};

/// A generator with an exponent.
pub type Letter = (usize, u32);

/// Letters in rising order of generator, each with an exponent below its relative order.
pub type Word = Vec<Letter>;

/// The exponent of each generator. A vector of only k exponents lies in the quotient by the
/// generators after the first k, if those span a normal subgroup.
pub type Element = Vec<u32>;

/// Generators g₀, g₁, … in which a power of each gᵢ, and each conjugate of a later generator by gᵢ,
/// is a word in the generators after gᵢ.
pub struct Presentation {
    orders: Vec<u32>,
    powers: Vec<Word>,
    /// `rules[i][j]` moves gᵢ past gⱼ. It is absent if they commute.
    rules: Vec<Vec<Option<Rule>>>,
    /// The generators from `centre[i]` on commute with all from i on.
    centre: Vec<usize>,
    /// The generators from this one on commute, and have trivial powers.
    flat: usize,
    /// Room for the letters that wait to be collected, kept to save allocating it.
    waiting: Cell<Vec<Letter>>,
}

struct Rule {
    conjugate: Word,
    /// Conjugates of powers by powers, each found when it is first needed.
    table: OnceCell<Box<[OnceCell<Word>]>>,
}

impl Presentation {
    /// The direct product of cyclic groups of these orders.
    pub fn abelian(orders: Vec<u32>) -> Self {
        let length = orders.len();
        Self {
            orders,
            powers: vec![Word::new(); length],
            rules: (0..length).map(|_| Vec::new()).collect(),
            centre: vec![0; length],
            flat: 0,
            waiting: Cell::default(),
        }
    }

    /// Sets the power of gᵢ. Relations on later generators may be in use already; others may not.
    pub fn set_power(&mut self, i: usize, power: Word) {
        if !power.is_empty() {
            self.flat = self.flat.max(i + 1);
        }
        self.powers[i] = power;
    }

    /// Sets gᵢ⁻¹·gⱼ·gᵢ for i < j, on the same terms.
    pub fn set_conjugate(&mut self, j: usize, i: usize, conjugate: Word) {
        if conjugate == [(j, 1)] {
            return;
        }
        if self.rules[i].len() <= j {
            self.rules[i].resize_with(j + 1, || None);
        }
        self.rules[i][j] = Some(Rule { conjugate, table: OnceCell::new() });
        self.centre[..=i].iter_mut().for_each(|centre| *centre = (j + 1).max(*centre));
        self.flat = self.flat.max(i + 1);
    }

    pub fn len(&self) -> usize {
        self.orders.len()
    }

    /// The relative order of each generator.
    pub fn orders(&self) -> &[u32] {
        &self.orders
    }

    pub fn power_word(&self, i: usize) -> &[Letter] {
        &self.powers[i]
    }

    /// gᵢ⁻¹·gⱼ·gᵢ for i < j, unless it is gⱼ.
    pub fn conjugate_word(&self, j: usize, i: usize) -> Option<&[Letter]> {
        self.rule(j, i).map(|rule| &rule.conjugate[..])
    }

    pub fn is_abelian(&self) -> bool {
        self.rules.iter().all(Vec::is_empty)
    }

    pub fn element(&self, word: &[Letter]) -> Element {
        let mut element = vec![0; self.len()];
        word.iter().for_each(|&(generator, exponent)| element[generator] = exponent);
        element
    }

    #[inline]
    fn rule(&self, j: usize, i: usize) -> Option<&Rule> {
        self.rules[i].get(j)?.as_ref()
    }
}

pub fn letters(element: &[u32]) -> impl Iterator<Item = Letter> + '_ {
    element.iter().copied().enumerate().filter(|&(_, exponent)| exponent != 0)
}
