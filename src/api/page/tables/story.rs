//! The events of the method, told one sentence at a time.

use std::cell::RefCell;

use super::board::{Board, TablesFrame, TablesSetting};
use super::lifts::{Lifted, Stabilized};
use crate::api::page::labs::{LabFilm, LabTone, Script};
use crate::api::page::recursion::RecursionRecorder;
use crate::api::page::wording::{counted, joined, number};
use crate::api::tables::Outcome;
use crate::notation::TypedTable;
use crate::perm::{Perm, Point};
use crate::table::{Event, Series};
use crate::trace::Observer;

/// The most steps that are told. The answer follows them all the same.
const MOST_STEPS: usize = 2_000;
/// The most calls of one recursion that are drawn.
const MOST_CALLS: usize = 60;
/// The most elements that a sentence lists.
pub const MOST_LISTED: usize = 8;

pub struct Story<'a> {
    pub board: Board<'a>,
    script: Script<TablesFrame>,
    has_series: bool,
    /// The lifting under way. It is told when it ends, since it may need only one sentence.
    lifted: Option<Lifted>,
    recorder: RecursionRecorder<'a>,
    /// The labels of the points of that lifting, which `name` reads.
    window_names: &'a RefCell<Vec<String>>,
    name: &'a dyn Fn(Point) -> String,
}

impl<'a> Story<'a> {
    pub fn new(
        tables: &'a [TypedTable],
        series: &[Series],
        is_top_down: bool,
        window_names: &'a RefCell<Vec<String>>,
        name: &'a dyn Fn(Point) -> String,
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
        let (recorder, has_series) = (RecursionRecorder::new(MOST_CALLS, name), !series.is_empty());
        let mut story =
            Self { board, script, has_series, lifted: None, recorder, window_names, name };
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

    /// Moves the first grid on to the second. Returns the arrangement in which they look the same.
    pub fn fly(&mut self, map: &Perm, opening: &str) -> usize {
        let alike = self.board.colour_by(map);
        self.board.frame.is_flying = true;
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
        if !self.is_full() {
            self.tell_lifting();
        } else {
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
        match event() {
            Event::Lift { sizes, is_matching } => {
                self.tell_lifting();
                let labels = sizes.elements.iter().map(|&x| self.board.label(0, x)).collect();
                self.window_names.replace(labels);
                self.lifted = Some(Lifted { sizes, is_matching, cuts: Vec::new() });
            }
            Event::Recursion(event) => self.recorder.report(|| event),
            Event::Kept { by, kept } => {
                let fresh = RecursionRecorder::new(MOST_CALLS, self.name);
                let tree = std::mem::replace(&mut self.recorder, fresh).film;
                if let Some(lifted) = &mut self.lifted {
                    lifted.cuts.push(Stabilized { by, tree, kept });
                }
            }
            event => {
                self.tell_lifting();
                self.tell(event);
            }
        }
    }
}
