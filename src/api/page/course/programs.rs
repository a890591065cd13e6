//! A member as a straight-line program, and the group in which plain words are hopeless.

use num_bigint::BigUint;

use super::Film;
use super::membership::SiftFilm;
use super::setting::Setting;
use super::slide::{Chip, Diagram, Emphasis, Slide, arriving, card, chip, fact, plain};
use crate::api::page::wording::{counted, number, or_identity, plural, word};
use crate::chain::spell;
use crate::error::Result;
use crate::perm::{Line, Perm, Program};

/// How many lines are drawn at once.
const WINDOW: usize = 12;
/// The longest word that is written out.
const MAX_LETTERS: usize = 40;

/// The lines that one element needs, a step for each.
struct Listing {
    program: Program,
    result: usize,
    /// The number in `program` of each line but the generators, and its length as a word.
    lines: Vec<(usize, BigUint)>,
    letters: BigUint,
}

/// A non-member has no program, so its film is the sift that fails.
pub fn program_film(setting: &Setting) -> Result<Box<dyn Film>> {
    let film = SiftFilm::new(setting)?;
    Ok(match spell(&setting.generators, &film.history.events, &film.sift.start) {
        Some((program, result)) => Box::new(Listing::new(program, result)),
        None => Box::new(film),
    })
}

impl Listing {
    fn new(program: Program, result: usize) -> Self {
        let mut lines = program.needed_for(result);
        let letters = lines[lines.len() - 1].1.clone();
        lines.retain(|(line, _)| {
            *line == result || !matches!(program.line(*line), Line::Generator(_))
        });
        Self { program, result, lines, letters }
    }

    #[inline(never)]
    fn name(&self, setting: &Setting, line: usize) -> String {
        match self.program.line(line) {
            Line::Generator(index) => setting.names[index].clone(),
            _ => format!("w{}", 1 + self.lines.partition_point(|(other, _)| *other < line)),
        }
    }

    #[inline(never)]
    fn equation(&self, setting: &Setting, place: usize) -> String {
        let name = |line| self.name(setting, line);
        let line = self.lines[place].0;
        let formula = match self.program.line(line) {
            Line::Identity => "()".to_owned(),
            Line::Generator(_) => name(line),
            Line::Inverse(of) => name(of) + "⁻¹",
            Line::Product(a, b) => format!("{}·{}", name(a), name(b)),
        };
        format!("w{} = {formula}", place + 1)
    }
}

impl Film for Listing {
    fn last(&self) -> usize {
        self.lines.len()
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let (lines, letters) = (plural(self.last(), "line"), counted(&self.letters, "letter"));
        let first = (step + 3).min(self.last()).saturating_sub(WINDOW);
        let mut rows = vec![["Line", "Letters", "Value"].map(plain).to_vec()];
        for (place, (line, letters)) in self.lines.iter().enumerate().skip(first).take(WINDOW) {
            let value = setting.full(self.program.value(*line));
            let cells = [self.equation(setting, place), number(letters), value];
            rows.push(cells.map(|text| chip(text, arriving(place + 1, step))).to_vec());
        }
        let g = self.program.value(self.result);
        let (badge, say) = if step == 0 {
            let say = format!(
                "A straight-line program for g = {}. Each line multiplies or inverts generators \
                 and earlier lines, so work is reused and not repeated.",
                setting.brief(g)
            );
            (plain("Start"), say)
        } else if step < self.last() {
            let (line, letters) = &self.lines[step - 1];
            let say = format!(
                "{} is {}. Written out in the generators, it has {}.",
                self.equation(setting, step - 1),
                setting.brief(self.program.value(*line)),
                counted(letters, "letter")
            );
            (chip("Line", Emphasis::Current), say)
        } else {
            let last = self.equation(setting, step - 1);
            let say = format!(
                "{last} is g. The program has {lines}; written out as a word, it has {letters}."
            );
            (chip("Done", Emphasis::Good), say)
        };
        let mut facts = vec![fact("g", setting.full(g))];
        if self.letters <= MAX_LETTERS.into() {
            facts.push(fact(
                "word",
                or_identity(word(&setting.names, &self.program.word(self.result))),
            ));
        }
        let cards = vec![
            card("Program", format!("{lines}, for {letters}"), facts),
            setting.generator_card(),
        ];
        Slide { badge, say, diagrams: vec![Diagram::Table { rows, grid: false }], cards }
    }
}

/// If a has a cycle for each of the first primes and order M, then (1,2) is a^(M/2), and no word in
/// a and a⁻¹ for it is shorter. The film adds one cycle at a step, and then lists the program for
/// the last group.
pub struct LongWordFilm {
    /// For each cycle: its length, the degree so far, the order so far, and the program for (1,2).
    stages: Vec<(usize, usize, BigUint, Listing)>,
}

impl LongWordFilm {
    pub fn new(setting: &Setting) -> Self {
        let cycles = setting.generators[0].cycles();
        let (mut stages, mut degree, mut order) = (Vec::new(), 0, BigUint::from(1u8));
        for (index, cycle) in cycles.iter().enumerate() {
            degree += cycle.len();
            order *= cycle.len();
            let a = Perm::from_cycles(setting.degree(), &cycles[..=index]);
            let mut program = Program::new(setting.degree(), &[a]);
            let result = program.power(Program::IDENTITY + 1, &(&order >> 1));
            stages.push((cycle.len(), degree, order.clone(), Listing::new(program, result)));
        }
        Self { stages }
    }

    fn listing(&self) -> &Listing {
        &self.stages[self.stages.len() - 1].3
    }
}

impl Film for LongWordFilm {
    fn last(&self) -> usize {
        self.stages.len() + self.listing().last()
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let mut slide = self.listing().slide(setting, step.saturating_sub(self.stages.len()), pick);
        if step > self.stages.len() {
            return slide;
        }
        let mut rows: Vec<Vec<Chip>> =
            vec![["Cycle", "Points", "Program", "Shortest word for (1,2)"].map(plain).to_vec()];
        for (index, (prime, degree, _, listing)) in self.stages.iter().enumerate() {
            let lines = plural(listing.last(), "line");
            let cells =
                [prime.to_string(), degree.to_string(), lines, counted(&listing.letters, "letter")];
            rows.push(cells.map(|text| chip(text, arriving(index + 1, step))).to_vec());
        }
        slide.diagrams = vec![Diagram::Table { rows, grid: false }];
        slide.say = match step.checked_sub(1).map(|index| &self.stages[index]) {
            None => "Let a have cycles of lengths 2, 3, 5, 7 and so on. Its degree is their sum, \
                     but its order is their product. How long is a word in a and a⁻¹ for (1,2)?"
                .to_owned(),
            Some((prime, degree, order, listing)) => {
                slide.badge = chip("New cycle", Emphasis::Current);
                format!(
                    "With a {prime}-cycle, a has order {} on {degree} points. (1,2) lies halfway \
                     round, {} from the identity either way. Repeated squaring takes {}.",
                    number(order),
                    counted(&listing.letters, "letter"),
                    plural(listing.last(), "line")
                )
            }
        };
        slide
    }
}
