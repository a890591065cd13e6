//! The events of a reduction, told as steps.

use serde::Serialize;

use super::film::{LabTone, Script};
use crate::api::page::wording::{joined, plural};
use crate::labs::reductions::{Event, Graph};
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// Vertices are numbered through the first graph, then the second, then any two apexes.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ReductionFrame {
    pub calls: usize,
    /// Whether the second graph is a copy of the first.
    pub copy: bool,
    /// Empty while the graphs are plain.
    pub colours: Vec<usize>,
    /// How many leaves hang on each vertex.
    pub leaves: Vec<usize>,
    pub arrows: Vec<(Point, Point)>,
    /// While the two graphs are one, the edges to the apexes.
    pub union: Option<Vec<(Point, Point)>>,
    /// Where each pair is moved to.
    pub pairs: Vec<usize>,
}

pub(super) struct Narrator<'a> {
    graphs: &'a [Graph],
    pub names: &'a [Vec<String>],
    pub script: Script<ReductionFrame>,
    /// If set, the gadget is built colour by colour, and this sentence says why it works.
    pub gadget_proof: Option<&'static str>,
    pub pairs: Vec<(Point, Point)>,
    pub set: Vec<usize>,
    pin: Option<(Point, Point)>,
    orbit_lengths: Vec<usize>,
}

impl Observer<Event> for Narrator<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        self.tell(event());
    }
}

impl<'a> Narrator<'a> {
    pub fn new(graphs: &'a [Graph], names: &'a [Vec<String>]) -> Self {
        let script = Script::new(ReductionFrame { copy: graphs.len() == 1, ..Default::default() });
        let (gadget_proof, pairs, set, pin, orbit_lengths) = Default::default();
        Self { graphs, names, script, gadget_proof, pairs, set, pin, orbit_lengths }
    }

    pub fn open(&mut self, text: &str) {
        self.show_graphs();
        self.script.say(LabTone::Plain, text);
    }

    /// Takes every gadget and mark out of the picture.
    pub fn show_graphs(&mut self) {
        let ReductionFrame { calls, copy, .. } = self.script.frame;
        let colours = [&self.graphs[0].colours[..], &self.graphs[self.second()].colours].concat();
        let pairs = (0..self.pairs.len()).collect();
        self.script.frame = ReductionFrame { calls, copy, colours, pairs, ..Default::default() };
    }

    /// Gives each vertex and its image a colour of their own, as pinning them all would.
    pub fn show_map(&mut self, map: &Perm) {
        let (size, fresh) = (map.degree(), self.graphs[0].last_colour() + 1);
        self.show_graphs();
        for (vertex, image) in map.images().enumerate() {
            self.script.frame.colours[vertex] = fresh + vertex;
            self.script.frame.colours[size + image] = fresh + vertex;
        }
    }

    pub fn map_text(&self, map: &Perm) -> String {
        joined(map.images().enumerate().map(|(vertex, image)| self.move_text(vertex, image)), ", ")
    }

    /// The orbit lengths above 1, as an aside.
    pub fn product(&self) -> String {
        let factors = self.orbit_lengths.iter().filter(|&&length| length > 1);
        let text = joined(factors.map(usize::to_string), " × ");
        if text.is_empty() { text } else { format!(" ({text})") }
    }

    fn second(&self) -> usize {
        usize::from(!self.script.frame.copy)
    }

    fn move_text(&self, vertex: Point, image: Point) -> String {
        format!("{} ↦ {}", self.names[0][vertex], self.names[self.second()][image])
    }

    /// In a union, the vertices of the second graph wear a prime, and an apex is a star.
    fn cycles(&self, element: &Perm) -> String {
        let mut names = self.names[0].clone();
        names.extend(self.names[self.second()].iter().map(|name| format!("{name}′")));
        names.extend(["∗".to_owned(), "∗′".to_owned()]);
        let cycle = |cycle: Vec<Point>| joined(cycle.iter().map(|&at| names[at].clone()), ",");
        format!("({})", joined(element.cycles().into_iter().map(cycle), ")("))
    }

    fn show_moves(&mut self, element: &Perm) {
        self.script.frame.arrows = element.moved_points().map(|v| (v, element.image(v))).collect();
    }

    fn tell(&mut self, event: Event) {
        match event {
            Event::Pinned { vertex, image } => self.pin = Some((vertex, image)),
            Event::Asked { colours, leaves, answer } => self.asked(colours, leaves, answer),
            Event::Copied => {
                self.script.frame.copy = true;
                self.open(
                    "Each isomorphism is one automorphism of X followed by a fixed isomorphism \
                     to Y. So put Y aside, and count automorphisms against a copy of X.",
                );
            }
            Event::Representative { vertex, element, calls } => {
                self.show_map(&element);
                self.script.frame.calls += calls;
                let (cycles, calls) = (self.cycles(&element), plural(calls, "more call"));
                let step = self.move_text(vertex, element.image(vertex));
                let text = format!(
                    "Pinning the other vertices in turn takes {calls}, and finds {cycles}. It \
                     represents the coset with {step}."
                );
                self.script.say(LabTone::Plain, text);
                self.script.note(format!("{step} by {cycles}"));
            }
            Event::Orbit { vertex, orbit } => self.orbit(vertex, &orbit),
            Event::Joined { added } => {
                self.script.frame.union = Some(Vec::new());
                self.script.say(
                    LabTone::Plain,
                    "Take X and Y together as one graph, Z. An automorphism of Z moves each \
                     connected piece as a whole.",
                );
                if !added.is_empty() {
                    self.script.frame.union = Some(added);
                    self.script.say(
                        LabTone::Plain,
                        "A graph in several pieces could cross over in part. So give X and Y an \
                         apex each, joined to all its vertices: now each is one piece.",
                    );
                }
            }
            Event::Generated { count, order } => {
                let is_union = self.script.frame.union.is_some();
                if !is_union {
                    self.show_graphs();
                }
                self.script.frame.calls += 1;
                let what = if is_union { "Aut(Z)" } else { "the stabilizer of the edge set" };
                let count = plural(count, "generator");
                let text = format!(
                    "Ask the oracle for {what}. It gives {count}, for a group of order {order}."
                );
                self.script.say(LabTone::Plain, text);
            }
            Event::Examined { element, crosses } => {
                self.show_moves(&element);
                let cycles = self.cycles(&element);
                let effect = match crosses {
                    true => "carries X over to Y. On X, it is an isomorphism",
                    false => "keeps X and Y each on its own side",
                };
                self.script.say(LabTone::of(crosses), format!("The generator {cycles} {effect}."));
                self.script.note(cycles);
            }
            Event::Paired { pairs, set, order } => {
                let which =
                    if self.graphs[0].last_colour() > 1 { "colour-preserving " } else { "" };
                let (points, edges) = (plural(pairs.len(), "pair"), plural(set.len(), "point"));
                (self.pairs, self.set) = (pairs, set);
                self.open(&format!(
                    "Take the {points} of vertices as points, counting a vertex with itself. The \
                     group of {which}permutations, of order {order}, acts on them, and the edges \
                     are a set of {edges}."
                ));
            }
            Event::Acted { element, on_pairs, lost, is_answer } => {
                self.show_moves(&element);
                self.script.frame.pairs = on_pairs.images().collect();
                let cycles = self.cycles(&element);
                let whose = if is_answer { "stabilizer's" } else { "whole group's" };
                let effect = match lost {
                    0 => "keeps every edge in the set: it is an automorphism".to_owned(),
                    _ => format!(
                        "moves {} out of the set: it is no automorphism",
                        plural(lost, "edge")
                    ),
                };
                self.script.say(
                    LabTone::of(lost == 0),
                    format!("The {whose} generator {cycles} {effect}."),
                );
                if is_answer {
                    self.script.note(cycles);
                }
            }
        }
    }

    fn asked(&mut self, colours: Vec<usize>, leaves: Vec<usize>, answer: bool) {
        let size = self.graphs[0].len();
        let vertices = |leaves: &[usize]| leaves.len() + leaves.iter().sum::<usize>();
        let sizes =
            format!("{} and {} vertices", vertices(&leaves[..size]), vertices(&leaves[size..]));
        self.show_graphs();
        if let Some(proof) = self.gadget_proof {
            self.build_gadget(&colours, &leaves);
            self.script.frame.colours.clear();
            self.script.say(LabTone::Plain, proof);
        } else {
            self.script.frame.colours.clone_from(&colours);
            self.script.frame.leaves = leaves;
        }
        self.script.frame.calls += 1;
        let (tone, word) = (LabTone::of(answer), if answer { "yes" } else { "no" });
        let Some((vertex, image)) = self.pin.take() else {
            let text = format!(
                "With leaves for colours, the plain graphs have {sizes}. Are they isomorphic? \
                 The oracle says {word}."
            );
            self.script.say(tone, text);
            return self.script.note(format!("X ≅ Y? The oracle says {word}."));
        };
        self.script.frame.arrows.push((vertex, size + image));
        let (step, colour) = (self.move_text(vertex, image), colours[vertex]);
        let outcome = match (answer, self.script.frame.copy) {
            (true, true) => "some automorphism does that",
            (true, false) => "keep this pin",
            (false, _) => "take the pin off",
        };
        let earlier = if vertex == 0 { "" } else { " as well" };
        let text = format!(
            "Pin {step}{earlier}: both get colour {colour}, so {colour} leaves. Isomorphic now? \
             The oracle says {word}: {outcome}."
        );
        self.script.say(tone, text);
        if answer && !self.script.frame.copy {
            self.script.note(step);
        }
    }

    fn build_gadget(&mut self, colours: &[usize], leaves: &[usize]) {
        self.script.frame.leaves = vec![0; leaves.len()];
        for colour in 1..=colours.iter().copied().max().unwrap_or(0) {
            let mut count = 0;
            for vertex in (0..colours.len()).filter(|&vertex| colours[vertex] == colour) {
                count = leaves[vertex];
                self.script.frame.leaves[vertex] = count;
            }
            let noun = if count == 1 { "leaf" } else { "leaves" };
            let text =
                format!("Hang {count} {noun} on each vertex of colour {colour}, in both graphs.");
            self.script.say(LabTone::Plain, text);
            self.script.note(format!("Colour {colour}: {count} {noun}"));
        }
    }

    fn orbit(&mut self, vertex: Point, orbit: &[Point]) {
        self.show_graphs();
        let (size, fresh) = (self.graphs[0].len(), self.graphs[0].last_colour() + 1);
        let colours = &mut self.script.frame.colours;
        for fixed in 0..=vertex {
            (colours[fixed], colours[size + fixed]) = (fresh + fixed, fresh + fixed);
        }
        orbit.iter().for_each(|&image| colours[size + image] = fresh + vertex);
        let names = &self.names[0];
        let (name, length) = (&names[vertex], orbit.len());
        let members = joined(orbit.iter().map(|&image| names[image].clone()), ", ");
        let fixed = match vertex {
            0 => "With nothing fixed".to_owned(),
            _ => format!("With {} fixed", names[..vertex].join(", ")),
        };
        let text = format!(
            "{fixed}, the orbit of {name} is {{{members}}}. So fixing {name} too leaves a \
             subgroup of index {length}."
        );
        self.script.say(LabTone::Plain, text);
        self.script.note(format!("Level {}: orbit {{{members}}}, index {length}", vertex + 1));
        self.orbit_lengths.push(length);
    }
}
