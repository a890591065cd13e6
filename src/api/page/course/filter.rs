//! The Sims filter, as a table that fills up.

use super::Film;
use super::gather::Gather;
use super::setting::{Setting, within};
use super::slide::{Chip, Diagram, Emphasis, Slide, card, chip, fact, plain};
use crate::api::page::wording::{indexed, number, plural};
use crate::chain::{Entry, Filtered, Filtering, Group, seeded, sims_filter};
use crate::error::Result;
use crate::group::{Action, Orbit};
use crate::perm::{Perm, Point};

const MAX_DEGREE: usize = 100;
const MAX_INPUTS: usize = 1_000;
/// Past this degree, rows and columns that stay empty are left out.
const WHOLE_TABLE: usize = 12;

pub struct FilterFilm {
    /// The point whose stabilizer's Schreier generators are filtered, if not the group's own.
    point: Option<Point>,
    inputs: Vec<Perm>,
    events: Vec<Filtering>,
    table: Vec<Entry>,
    /// The order of the group that the table generates.
    order: String,
}

impl FilterFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        let degree = setting.degree();
        within("group", degree, MAX_DEGREE, "points")?;
        let point = match setting.inputs.points("point") {
            Some(_) => Some(setting.points("point", 1)?[0]),
            None => None,
        };
        let inputs = point.map_or(setting.generators.clone(), |p| schreier_generators(setting, p));
        within("group", inputs.len(), MAX_INPUTS, "Schreier generators")?;
        let mut events = Vec::new();
        let table = sims_filter(&inputs, &mut events);
        let kept: Vec<Perm> = table.iter().map(|entry| entry.perm.clone()).gather();
        let order = number(&Group::new(degree, &kept, None, &mut seeded(1))?.order(0));
        Ok(Self { point, inputs, events, table, order })
    }

    fn grid(&self, setting: &Setting, kept: usize, outcome: Option<Filtered>) -> Diagram {
        let degree = setting.degree();
        let is_whole = degree <= WHOLE_TABLE || self.table.is_empty();
        let has_row = |&row: &Point| is_whole || self.table.iter().any(|t| t.row == row);
        let has_column =
            |&column: &Point| is_whole || self.table.iter().any(|t| t.column == column);
        let columns: Vec<Point> = (1..degree).filter(has_column).gather();
        let mut rows = vec![vec![plain("↦")]];
        rows[0].extend(columns.iter().map(|&column| plain(setting.point(column))));
        for row in (0..degree - 1).filter(has_row) {
            let cell = |&column: &Point| {
                let held =
                    self.table[..kept].iter().position(|t| (t.row, t.column) == (row, column));
                let Some(entry) = held else {
                    return chip("", if column > row { Emphasis::Plain } else { Emphasis::Ghost });
                };
                let emphasis = match outcome {
                    Some(Filtered::Kept(at)) if at == entry => Emphasis::Good,
                    Some(Filtered::DividedBy(at)) if at == entry => Emphasis::Current,
                    _ => Emphasis::Strong,
                };
                chip(indexed("t", entry + 1), emphasis)
            };
            rows.push(
                [plain(setting.point(row))].into_iter().chain(columns.iter().map(cell)).gather(),
            );
        }
        Diagram::Table { rows, grid: true }
    }

    fn narrate(&self, setting: &Setting, event: &Filtering) -> (Chip, String) {
        let (place, perm) = (event.input + 1, setting.brief(&event.perm));
        let subject = match event.perm == self.inputs[event.input] {
            true => format!("Input {place}"),
            false => format!("What is left of input {place}"),
        };
        let (Filtered::Kept(at) | Filtered::DividedBy(at)) = event.outcome else {
            return (plain("Dropped"), format!("{subject} is the identity, so it is dropped."));
        };
        let (entry, name) = (&self.table[at], indexed("t", at + 1));
        let (row, column) = (setting.point(entry.row), setting.point(entry.column));
        let opening = format!("{subject}, {perm}, first moves {row}, to {column}.");
        if event.outcome == Filtered::Kept(at) {
            return (
                chip("Kept", Emphasis::Good),
                format!("{opening} That cell is free: it becomes {name}."),
            );
        }
        let rest = setting.brief(&(&event.perm * &entry.perm.inverse()));
        let say = format!(
            "{opening} So does {name}. Multiplying by {name}⁻¹ leaves {rest}, which fixes {row}."
        );
        (chip("Divided", Emphasis::Current), say)
    }
}

/// u(γ)·s·u(γˢ)⁻¹ for each point γ of the orbit and each generator s.
fn schreier_generators(setting: &Setting, point: Point) -> Vec<Perm> {
    let (degree, generators, mut moves) = (setting.degree(), &setting.generators, Vec::new());
    let orbit =
        Orbit::new(degree, &mut Action::Tuples, vec![point], generators, degree, &mut moves);
    let u = &orbit.transversal;
    moves.iter().map(|m| &(&u[m.from] * &generators[m.generator]) * &u[m.to].inverse()).gather()
}

impl Film for FilterFilm {
    fn last(&self) -> usize {
        self.events.len() + 1
    }

    fn marks(&self) -> Vec<usize> {
        let keeps = |step: &usize| matches!(self.events[step - 1].outcome, Filtered::Kept(_));
        (1..self.last()).filter(keeps).gather()
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let kept = self.marks().partition_point(|&mark| mark <= step);
        let event = step.checked_sub(1).and_then(|index| self.events.get(index));
        let (given, cells) = (self.inputs.len(), setting.degree() * (setting.degree() - 1) / 2);
        let (noun, group) = match self.point {
            Some(point) => {
                ("Schreier generator", format!("the stabilizer of {}", setting.point(point)))
            }
            None => ("generator", "G".to_owned()),
        };
        let (badge, say) = match event {
            Some(event) => self.narrate(setting, event),
            None if step == 0 => (
                plain("Start"),
                format!(
                    "Filter {} of {group}. Row i and column j has room for one permutation that \
                     fixes all points before i and sends i to j.",
                    plural(given, noun)
                ),
            ),
            None => (
                chip("Done", Emphasis::Good),
                format!(
                    "The table keeps {kept} of {given}, and they still generate {group}, of order \
                     {}. No input could make it keep more than {cells}.",
                    self.order
                ),
            ),
        };
        let seen = event.map_or(step.min(1) * given, |event| event.input + 1);
        let names = (1..).map(|number| indexed("t", number));
        let entries = setting.list(names.zip(self.table[..kept].iter().map(|t| &t.perm)));
        let queue = self.inputs.iter().enumerate().skip(seen).take(12);
        let bound =
            format!("The table has n(n−1)/2 = {cells} cells, for n = {}.", setting.degree());
        let cards = vec![
            card("Sims filter", format!("{kept} kept of {seen} read"), vec![fact("", bound)]),
            card("Kept", "", entries),
            card("Next inputs", "", setting.list(queue.map(|(at, g)| ((at + 1).to_string(), g)))),
        ];
        let grid = self.grid(setting, kept, event.map(|event| event.outcome));
        Slide { badge, say, diagrams: vec![grid], cards }
    }
}
