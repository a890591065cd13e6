//! Turns each event into a step of the film.

use num_bigint::BigUint;

use super::pictures::{self, list};
use super::scene::{CoverSizes, LiftingFrame, LiftingSetting, OrderFactor};
use super::sentences;
use crate::api::Response;
use crate::api::page::course::slide::Diagram;
use crate::api::page::labs::{LabFilm, LabTone, Script};
use crate::api::page::wording::{indexed, joined, number, plural};
use crate::api::pgroup::PGroup;
use crate::error::Result;
use crate::linear::Vector;
use crate::pgroup::{Event, Parts, Stage, Start};
use crate::trace::Observer;

/// A generator whose text is longer goes by its name in the weighted presentation.
const BRIEF: usize = 12;

pub struct Director<'a> {
    group: &'a PGroup,
    setting: LiftingSetting,
    script: Script<LiftingFrame>,
}

impl Observer<Event> for Director<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        self.tell(event());
    }
}

impl<'a> Director<'a> {
    pub fn new(group: &'a PGroup) -> Self {
        let weighted = &group.weighted;
        let setting = LiftingSetting {
            prime: weighted.field.prime(),
            layers: weighted.layers.iter().map(|layer| layer.len()).collect(),
            start: None,
            factors: Vec::new(),
            automorphisms: Vec::new(),
        };
        let mut director = Self { group, setting, script: Script::new(LiftingFrame::default()) };
        let order = director.power(weighted.presentation.len());
        let text = match weighted.class() {
            0 => return director,
            1 => {
                format!("G is elementary abelian of order {order}: a vector space, with one layer.")
            }
            class => format!(
                "G has order {order}, and its lower exponent-{} central series has {class} layers. \
                 Automorphisms of the top one are lifted down a layer at a time.",
                director.setting.prime
            ),
        };
        director.show("Generators for the layers", vec![pictures::weighted_generators(group)]);
        director.script.say(LabTone::Plain, text);
        director
    }

    pub fn begin(&mut self, step: usize) {
        (self.script.frame.step, self.script.frame.cover) = (step, None);
    }

    pub fn finish(mut self, outcome: Result<Response>) -> LabFilm<LiftingSetting, LiftingFrame> {
        let answer = match outcome {
            Ok(response) => self.conclude(response),
            Err(error) => {
                let advice = if self.script.frame.step > 1 { " Try another strategy." } else { "" };
                self.script.say(LabTone::No, error.message + advice);
                "None with this strategy.".to_owned()
            }
        };
        LabFilm {
            setting: self.setting,
            steps: self.script.steps,
            answer,
            bounds: Vec::new(),
            readings: vec![("group".to_owned(), self.group.reading())],
        }
    }

    fn conclude(&mut self, response: Response) -> String {
        let (domain, images) = response.domain.zip(response.images).unwrap_or_default();
        let (order, factored) = response.order.zip(response.factored).unwrap_or_default();
        let factored = Some(factored.replace('*', "·")).filter(|factored| *factored != order);
        let answer =
            format!("|Aut(G)| = {order}{}", factored.map_or(String::new(), |f| format!(" = {f}")));
        let pairs = |images| domain.iter().zip::<&Vec<String>>(images).enumerate();
        let written =
            |images| joined(pairs(images).map(|(_, (from, to))| format!("{from} -> {to}")), ", ");
        self.setting.automorphisms = images.iter().map(written).collect();
        let is_brief = domain.iter().all(|generator| generator.len() <= BRIEF);
        let row = |(at, images): (usize, _)| {
            let moved =
                pairs(images).filter(|(_, (from, to))| from != to).map(|(k, (from, to))| {
                    format!(
                        "{} ↦ {to}",
                        if is_brief { from.clone() } else { pictures::generator(k) }
                    )
                });
            vec![(at + 1).to_string(), joined(moved, ",  ")]
        };
        let table =
            list(&["", "Images of the generators that move"], images.iter().enumerate().map(row));
        self.show("Generators of Aut(G)", Vec::from_iter((!images.is_empty()).then_some(table)));
        let verdict = match images.len() {
            0 => "The identity is the only automorphism.".to_owned(),
            1 => "Its one generator was checked against the relations of G.".to_owned(),
            count => {
                format!("Each of its {count} generators was checked against the relations of G.")
            }
        };
        self.script.frame.cover = None;
        self.script.say(LabTone::Answer, format!("|Aut(G)| = {order}. {verdict}"));
        answer
    }

    fn tell(&mut self, event: Event) {
        let (weighted, step) = (&self.group.weighted, self.script.frame.step);
        let (known, next) = (self.quotient(step - 1), self.quotient(step));
        let text = match event {
            Event::Started { start, blocks, classes, parts } => {
                self.started(start, &blocks, &classes, &parts)
            }
            Event::Covered { multiplicator, nucleus, allowable, basis } => {
                let sizes =
                    CoverSizes { multiplicator, nucleus, allowable, series: vec![], section: None };
                self.script.frame.cover = Some(sizes);
                let tails = pictures::tails(weighted, &basis, &weighted.layers[step - 1]);
                self.show(
                    "A basis of M. U is the kernel of its map to the next layer",
                    vec![tails],
                );
                format!(
                    "The {}-covering group of {known} has a multiplicator M of dimension \
                     {multiplicator}. {next} is that group modulo U, of dimension {allowable}.",
                    self.setting.prime
                )
            }
            Event::Acted { moving: 0, .. } => {
                self.show("The orbit of U", vec![pictures::fixed_point()]);
                format!("Every automorphism so far keeps U, so they all lift to {next}.")
            }
            Event::Acted { generators, moving, matrices } => {
                if !matrices.is_empty() {
                    let title = if matrices.len() == 1 {
                        "A matrix that moves U"
                    } else {
                        "Two matrices that move U"
                    };
                    self.show(title, matrices.iter().map(pictures::matrix).collect());
                }
                format!(
                    "Each automorphism of {known} acts on M by a matrix, and lifts to {next} only \
                     if it keeps U. Of the {}, {moving} {} it.",
                    plural(generators, "generator"),
                    if moving == 1 { "moves" } else { "move" }
                )
            }
            Event::Chopped { factors } => {
                if let Some(cover) = &mut self.script.frame.cover {
                    cover.series.clone_from(&factors);
                }
                sentences::chopped(&factors)
            }
            Event::Stabilized(stage) => self.stabilized(&stage),
            Event::Lifted { central, parts } => {
                let frame = &mut self.script.frame;
                frame.reached = step;
                frame.cover.iter_mut().for_each(|cover| cover.section = None);
                let count = self.power(central);
                self.multiply("×", count.clone(), format!("central, layer {step}"), &parts);
                let table = pictures::central(weighted.rank(), &weighted.layers[step - 1]);
                self.show("Generators of the new central automorphisms", vec![table]);
                format!(
                    "The stabilizer lifts to {next}. Multiplying generators by elements of layer \
                     {step} gives {count} central automorphisms, so the order is {}.",
                    self.order(&parts)
                )
            }
        };
        let frame = &self.script.frame;
        let is_done = frame.reached == step;
        self.script.say(if is_done && step > 1 { LabTone::Yes } else { LabTone::Plain }, text);
        // The player can skip to the steps that have a note.
        if is_done {
            self.script.note(format!("Step {step}"));
        }
    }

    fn started(
        &mut self,
        start: Start,
        blocks: &[usize],
        classes: &[(usize, Vec<Vector>)],
        parts: &Parts,
    ) -> String {
        let (rank, order) = (self.group.weighted.rank(), self.order(parts));
        let general = format!("GL({rank},{})", self.setting.prime);
        let (name, reason) = match start {
            Start::Over => ("over", "start: Over"),
            Start::Char => ("char", "start: Char"),
            Start::Full => ("full", general.as_str()),
        };
        let sizes: Vec<usize> = classes.iter().map(|&(size, _)| size).collect();
        let text = sentences::start(start, &general, blocks, &sizes, &order);
        match start {
            Start::Over => self.show(
                "The overgroups ⟨x⟩Φ(G), by the fingerprint of x",
                vec![pictures::classes(classes)],
            ),
            _ => self.show("The invertible matrices of this shape", vec![pictures::shape(blocks)]),
        }
        (self.setting.start, self.script.frame.reached) = (Some(name.to_owned()), 1);
        self.multiply("", order, reason.to_owned(), parts);
        text
    }

    fn stabilized(&mut self, stage: &Stage) -> String {
        let (step, [first, last]) = (self.script.frame.step, stage.section);
        let length = BigUint::from(self.setting.prime).pow(stage.folded as u32) * stage.listed;
        let cover = self.script.frame.cover.as_mut().filter(|cover| cover.series.len() > 1);
        let section = cover.map(|cover| *cover.section.insert((first, last)));
        let each = (stage.folded > 0).then(|| self.power(stage.folded));
        let (graph, is_tree) = pictures::orbit(stage, each.as_deref());
        self.show(&sentences::orbit_title(stage, &length, is_tree), vec![graph]);
        self.multiply("÷", number(&length), format!("orbit, step {step}"), &stage.parts);
        let orbit = sentences::orbit(stage, self.setting.prime, &length, section);
        format!("{orbit} The stabilizer has order {}.", self.order(&stage.parts))
    }

    fn show(&mut self, title: &str, diagrams: Vec<Diagram>) {
        (self.script.frame.title, self.script.frame.diagrams) = (title.to_owned(), diagrams);
    }

    fn multiply(&mut self, sign: &str, value: String, reason: String, parts: &Parts) {
        let total = self.order(parts);
        self.setting.factors.push(OrderFactor { sign: sign.to_owned(), value, reason, total });
        self.script.frame.factors += 1;
    }

    fn order(&self, parts: &Parts) -> String {
        number(&parts.order(self.setting.prime))
    }

    fn power(&self, exponent: usize) -> String {
        sentences::power(self.setting.prime, exponent)
    }

    /// The name of the quotient with so many layers.
    fn quotient(&self, layers: usize) -> String {
        if layers == self.setting.layers.len() {
            "G".to_owned()
        } else {
            indexed("G/P", layers + 1)
        }
    }
}
