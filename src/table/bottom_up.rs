//! Up a composition series: each term is lifted from the one below, and its simple quotient.

use super::cayley::Table;
use super::event::Event;
use super::extension::Extension;
use super::factors::{simple_automorphisms, simple_isomorphism, triangular};
use super::lifting::Lifting;
use super::subgroup::Subgroup;
use crate::luks::{AlmostSolvable, Solvable};
use crate::number::is_prime;
use crate::perm::Perm;
use crate::trace::Observer;

/// The automorphisms of each term so far that keep the terms below it. They move places in the
/// term's list of elements.
pub struct BottomUp<'a> {
    trivial: AlmostSolvable,
    /// Each with the table of its quotient, if that is not cyclic.
    levels: Vec<(Lifting<'a>, Option<Table>)>,
}

impl<'a> BottomUp<'a> {
    pub fn new() -> Self {
        Self { trivial: AlmostSolvable::solvable(1, Solvable::trivial()), levels: Vec::new() }
    }

    pub fn group(&self) -> &AlmostSolvable {
        self.levels.last().map_or(&self.trivial, |(lifting, _)| &lifting.group)
    }

    /// Lifts to the next `term`, keeping only maps that respect `colours` on it.
    pub fn push(
        &mut self,
        term: &Subgroup<'a>,
        colours: &[u64],
        observer: &mut impl Observer<Event>,
    ) {
        let own = extension(term, self.group().degree, colours);
        let simple = (!is_prime(own.index() as u64)).then(|| own.quotient_table());
        let a = simple
            .as_ref()
            .map_or_else(|| triangular(own.index(), own.index()), simple_automorphisms);
        self.levels.push((Lifting::new(own, &a, self.group(), observer), simple));
    }

    /// Given a map `below` from the other series' term at `level` to ours, one from its next `term`.
    pub fn transport(
        &self,
        level: usize,
        below: &Perm,
        term: &Subgroup,
        colours: &[u64],
        observer: &mut impl Observer<Event>,
    ) -> Option<Perm> {
        let (lifting, simple) = &self.levels[level];
        let other = extension(term, below.degree(), colours);
        let alpha = match simple {
            Some(simple) => simple_isomorphism(&other.quotient_table(), simple)?,
            None => Perm::identity(other.index()),
        };
        lifting.transport(&other, &alpha, below, observer)
    }
}

fn extension<'a>(term: &Subgroup<'a>, normal: usize, colours: &[u64]) -> Extension<'a> {
    let (table, elements) = (term.table(), term.elements().to_vec());
    Extension::new(table, elements, &[table.identity()], term.generators(), normal, colours)
}
