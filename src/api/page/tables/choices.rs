//! The choice of the fixed series, and the search through the other's, in sentences.

use super::board::TablesFrame;
use super::story::{MOST_LISTED, Story};
use crate::api::page::labs::LabTone;
use crate::api::page::wording::{counted, joined, number, plural};
use crate::table::{Element, Event, Side};

impl Story<'_> {
    /// Shows a term, and words it: `A₂ = {e, a}`.
    pub fn set_term(&mut self, side: usize, level: usize, elements: &[Element]) -> String {
        self.board.set_term(side, level, elements);
        let name = self.board.term_name(side, level);
        if elements.len() == self.board.setting.grids[side].order {
            format!("{name}, the whole group")
        } else if elements.len() > MOST_LISTED {
            format!("{name}, of order {}", elements.len())
        } else {
            format!(
                "{name} = {{{}}}",
                joined(elements.iter().map(|&x| self.board.label(side, x)), ", ")
            )
        }
    }

    pub fn blocks(&self, side: usize, level: usize) -> String {
        let terms = &self.board.arrangement(side).terms;
        let (term, below) = (&terms[level], level.checked_sub(1).map(|below| &terms[below]));
        match below {
            None => "Its rows and columns move to the top left, and its cosets follow.".to_owned(),
            Some(below) => {
                let index = term.order / below.order;
                format!(
                    "The cosets of {} cut its square into {index} × {index} blocks.",
                    below.name
                )
            }
        }
    }

    /// The events of a lifting are told together, elsewhere.
    pub fn tell(&mut self, event: Event) {
        let name = |level| self.board.term_name(0, level);
        match event {
            Event::Alike { colours } => {
                let text = format!(
                    "Cheap tests see no difference. Element orders, conjugacy classes and square roots \
                     agree, and comparing products sorts both groups into the same {}.",
                    plural(colours, "kind") + " of element"
                );
                self.say(LabTone::Plain, text);
            }
            Event::Term { side: Side::Fixed, level, elements, rivals } => {
                let start = if level == 0 { "Fix a composition series of A, from the foot:" } else { "Next is" };
                let (term, blocks) = (self.set_term(0, level, &elements), self.blocks(0, level));
                let among = if rivals > 1 { format!(", one of {rivals} that look alike") } else { String::new() };
                self.say(LabTone::Plain, format!("{start} {term}{among}. {blocks}"));
            }
            Event::Term { side: Side::Other, level, elements, rivals } => {
                let own = name(level);
                let term = self.set_term(1, level, &elements);
                self.board.frame = TablesFrame { matched: level, is_stuck: false, tree: None, ..self.board.frame.clone() };
                self.say(LabTone::Plain, match rivals {
                    1 => format!("Only one subgroup can be the image of {own}: {term}."),
                    _ => format!("{rivals} subgroups could be the image of {own}. Try {term}."),
                });
            }
            Event::Unlike => {
                let level = self.board.frame.matched;
                let (own, other) = (name(level), self.board.term_name(1, level));
                self.board.frame.is_stuck = true;
                self.say(LabTone::No, format!(
                    "Once {own} and {other} are marked, the elements of the two groups no longer fall \
                     into the same kinds. Every series through {other} is ruled out."
                ));
                self.mark(format!("{other} fails"));
            }
            Event::Skipped { level, rivals } => {
                let text = format!(
                    "Skip {} for the image of {}. Up to the automorphisms that are known, there is nothing new there.",
                    plural(rivals, "choice"),
                    name(level)
                );
                self.say(LabTone::Plain, text);
            }
            Event::Symmetries { order } => self.say(LabTone::Plain, format!(
                "After these dead ends it pays to know B better. It has {}, and choices that one of \
                 them exchanges fail alike.",
                counted(&order, "automorphism")
            )),
            Event::Automorphism(map) => {
                self.fly(&map, "This automorphism takes the fixed series to the new one");
            }
            Event::Orbit { level, length, order } => {
                let those = match level {
                    0 => "The automorphisms".to_owned(),
                    _ => format!("The automorphisms that keep the terms up to {}", name(level - 1)),
                };
                let (before, own) = (number(&(&order / length)), name(level));
                if length > 1 {
                    let text = format!("{those} take {own} to {length} subgroups, so they number {length} × {before} = {}.", number(&order));
                    self.say(LabTone::Yes, text);
                    self.mark(format!("{own} has {length} images"));
                }
            }
            Event::Lift { .. } | Event::Recursion(_) | Event::Kept { .. } => {}
        }
    }
}
