//! The events of the method, told one sentence at a time.

use std::cell::RefCell;

use super::board::{Board, TablesFrame, TablesSetting};
use super::lifts::{Lifted, Stabilized};
use crate::api::page::labs::{LabFilm, LabTone, Script};
use crate::api::page::recursion::RecursionRecorder;
use crate::api::page::wording::{counted, joined, number, plural};
use crate::api::tables::Outcome;
use crate::notation::TypedTable;
use crate::perm::{Perm, Point};
use crate::table::{Element, Event, Series, Side};
use crate::trace::Observer;

/// The most steps that are told. The answer follows them all the same.
const MOST_STEPS: usize = 2_000;
/// The most calls of one recursion that are drawn.
const MOST_CALLS: usize = 60;
/// The most elements that a sentence lists.
const MOST_LISTED: usize = 8;

pub struct Story<'a> {
    pub board: Board<'a>,
    script: Script<TablesFrame>,
    has_series: bool,
    /// The lifting under way. It is told when it ends, since it may need only one sentence.
    lifted: Option<Lifted>,
    recorder: RecursionRecorder<'a>,
    /// The labels of the points of that lifting, which `point` reads.
    window_names: &'a RefCell<Vec<String>>,
    point: &'a dyn Fn(Point) -> (String, bool),
}

impl<'a> Story<'a> {
    pub fn new(
        tables: &'a [TypedTable],
        series: &[Series],
        is_top_down: bool,
        window_names: &'a RefCell<Vec<String>>,
        point: &'a dyn Fn(Point) -> (String, bool),
    ) -> Self {
        let (order, last) = (tables[0].table.order(), &tables[tables.len() - 1]);
        let (other, question) = match (tables.len(), series.len()) {
            (1, 0) => (Some("A′"), "How many automorphisms has it? They are maps to the copy A′."),
            (1, _) => {
                (None, "How many of its automorphisms keep every term of a composition series?")
            }
            (_, 0) => (Some("B"), "Are they the same group under other names?"),
            _ => (Some("B"), "Does an isomorphism take the one composition series to the other?"),
        };
        let sides = [("A", &tables[0])].into_iter().chain(other.map(|name| (name, last)));
        let board = Board::new(sides.collect(), is_top_down);
        let script = Script::new(TablesFrame::default());
        let (recorder, has_series) =
            (RecursionRecorder::new(MOST_CALLS, point), !series.is_empty());
        let mut story =
            Self { board, script, has_series, lifted: None, recorder, window_names, point };
        let groups = match tables {
            [_] => format!("A is a group of order {order}."),
            _ if last.table.order() == order => {
                format!("A and B are both groups of order {order}.")
            }
            _ => "A and B are both groups.".to_owned(),
        };
        story.say(
            LabTone::Plain,
            format!("{groups} Each cell has the colour of its product. {question}"),
        );
        for (side, series) in series.iter().enumerate() {
            for (level, term) in series.terms()[1..].iter().enumerate() {
                let term = story.set_term(side, level, term.elements());
                let blocks = story.blocks(side, level);
                story.say(LabTone::Plain, format!("The series has {term}. {blocks}"));
            }
        }
        story
    }

    pub fn say(&mut self, tone: LabTone, text: String) {
        self.script.frame = self.board.frame.clone();
        self.script.say(tone, text);
    }

    /// Makes the last step one that can be skipped to.
    pub fn mark(&mut self, finding: String) {
        self.script.note(finding);
    }

    pub fn is_full(&self) -> bool {
        self.script.steps.len() >= MOST_STEPS
    }

    /// Whether the recursions leave room to tell the rest.
    pub fn has_room_for_trees(&self) -> bool {
        self.script.steps.len() < MOST_STEPS / 2
    }

    /// Shows a term, and words it: `A₂ = {e, a}`.
    fn set_term(&mut self, side: usize, level: usize, elements: &[Element]) -> String {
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

    fn blocks(&self, side: usize, level: usize) -> String {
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

    fn tell(&mut self, event: Event) {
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
                    "Skip {} for the image of {}: an automorphism found already takes each to one that is settled.",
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
            Event::Lift { sizes, is_matching } => {
                let labels = sizes.elements.iter().map(|&x| self.board.label(0, x)).collect();
                self.window_names.replace(labels);
                self.lifted = Some(Lifted { sizes, is_matching, cuts: Vec::new() });
            }
            Event::Recursion(event) => self.recorder.report(|| event),
            Event::Kept { by, kept } => {
                let fresh = RecursionRecorder::new(MOST_CALLS, self.point);
                let tree = std::mem::replace(&mut self.recorder, fresh).film;
                if let Some(lifted) = &mut self.lifted {
                    lifted.cuts.push(Stabilized { by, tree, kept });
                }
            }
        }
    }

    /// Moves the first grid on to the second. Returns the arrangement in which they look the same.
    fn fly(&mut self, map: &Perm, opening: &str) -> usize {
        let alike = self.board.colour_by(map);
        (self.board.frame.is_flying, self.board.frame.tree) = (true, None);
        self.say(
            LabTone::Yes,
            format!(
                "{opening}: {}. Each product lands on a product.",
                self.arrows(map, MOST_LISTED)
            ),
        );
        self.mark(opening.to_owned());
        self.board.frame.is_flying = false;
        alike
    }

    /// The whole map if it has at `most` so many elements, and else the images of generators.
    fn arrows(&self, map: &Perm, most: usize) -> String {
        let table = &self.board.tables[0].table;
        let arrow =
            |x| format!("{} ↦ {}", self.board.label(0, x), self.board.label(1, map.image(x)));
        if table.order() <= most {
            return joined(table.elements().map(arrow), ", ");
        }
        format!("on generators, {}", joined(table.generators().iter().copied().map(arrow), ", "))
    }

    pub fn finish(mut self, outcome: Outcome) -> LabFilm<TablesSetting, TablesFrame> {
        self.tell_lifting();
        let is_cut_short = self.is_full();
        if is_cut_short {
            self.say(
                LabTone::Plain,
                format!(
                    "The film stops after {} steps. The run went on.",
                    number(&MOST_STEPS.into())
                ),
            );
        }
        let (yes, no) = match self.has_series {
            true => ("The series match", "The series do not match"),
            false => ("Isomorphic", "Not isomorphic"),
        };
        let counting = |order| match self.has_series {
            true => format!("The series is kept by {}.", counted(order, "automorphism")),
            false => format!("A has {}.", counted(order, "automorphism")),
        };
        let (answer, last) = match &outcome {
            Outcome::Automorphisms(group) => (counting(&group.order), None),
            Outcome::Counted(order) => (counting(&(*order).into()), None),
            Outcome::Isomorphism(Err(reason)) => (format!("{no}. {reason}"), None),
            Outcome::Isomorphism(Ok(map)) => {
                self.board.frame.matched = self.board.arrangement(1).terms.len();
                self.board.frame.arrangements[1] = self.fly(map, "Here is an isomorphism");
                let last = "With its rows and columns in the order of their partners in A, the table B is the same picture as A.";
                (format!("{yes}: {}.", self.arrows(map, 3 * MOST_LISTED)), Some(last.to_owned()))
            }
        };
        self.say(LabTone::Answer, last.unwrap_or_else(|| answer.clone()));
        let reading = |typed: &TypedTable| match &typed.generated_by {
            Some(generators) => format!("{generators}, of order {}", typed.table.order()),
            None => format!(
                "a group of order {}, with identity {}",
                typed.table.order(),
                typed.names.label(typed.table.identity())
            ),
        };
        let readings = ["from", "to"]
            .iter()
            .zip(&self.board.tables)
            .map(|(&field, typed)| (field.to_owned(), reading(typed)));
        let readings = readings.collect();
        LabFilm {
            setting: self.board.setting,
            steps: self.script.steps,
            answer,
            bounds: Vec::new(),
            readings,
        }
    }

    fn tell_lifting(&mut self) {
        if let Some(lifted) = self.lifted.take() {
            lifted.tell(self);
        }
    }
}

impl Observer<Event> for Story<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        if self.is_full() {
            return;
        }
        let event = event();
        if !matches!(event, Event::Recursion(_) | Event::Kept { .. }) {
            self.tell_lifting();
        }
        self.tell(event);
    }
}
