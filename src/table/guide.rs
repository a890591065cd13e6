//! The series that is fixed in one group, for those of another to be matched against.

use super::bottom_up::BottomUp;
use super::cayley::Table;
use super::colours::{Digests, Palette};
use super::event::{Event, Side};
use super::fork::Fork;
use super::layers::{Layer, layers};
use super::subgroup::Subgroup;
use crate::trace::Observer;

/// A table with what any isomorphism must keep: its layers and its refined colours.
pub struct Survey<'a> {
    pub table: &'a Table,
    pub palette: Palette<'a>,
    pub layers: Vec<Layer<'a>>,
    pub colours: Vec<u64>,
    pub digests: Digests,
}

impl<'a> Survey<'a> {
    pub fn new(table: &'a Table) -> Self {
        let palette = Palette::new(table);
        let (colours, digests) = palette.refine(palette.plain());
        Self { table, palette, layers: layers(table), colours, digests }
    }
}

pub struct Guide<'a> {
    /// The terms from the trivial group up, each with the colours once it is marked.
    pub terms: Vec<(Subgroup<'a>, Vec<u64>)>,
    /// How each term after the first was chosen.
    pub choices: Vec<Choice>,
    pub tower: BottomUp<'a>,
}

pub struct Choice {
    pub look: u64,
    pub digests: Digests,
}

impl<'a> Guide<'a> {
    /// Takes at each step the term with the fewest rivals, so that few series can match.
    pub fn new(survey: &Survey<'a>, observer: &mut impl Observer<Event>) -> Self {
        let mut terms = vec![(Subgroup::trivial(survey.table), survey.colours.clone())];
        let mut choices = Vec::new();
        while let Some((below, colours)) =
            terms.last().filter(|(term, _)| term.order() < survey.table.order())
        {
            let fork = Fork::new(below, &survey.layers, colours);
            let look = fork.rarest_look();
            let rivals = fork.branches(look);
            let term = fork.term(below, rivals[0]);
            observer.report(|| Event::Term {
                side: Side::Fixed,
                level: choices.len(),
                elements: term.elements().to_vec(),
                rivals: rivals.len(),
            });
            let (colours, digests) = survey.palette.single_out(colours, &term);
            terms.push((term, colours));
            choices.push(Choice { look, digests });
        }
        let mut tower = BottomUp::new();
        terms[1..].iter().for_each(|(term, colours)| tower.push(term, colours, observer));
        Self { terms, choices, tower }
    }

    pub fn whole(&self) -> &Subgroup<'a> {
        &self.terms[self.choices.len()].0
    }
}
