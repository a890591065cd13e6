//! Turns the method's events into steps, each with its sentence.

mod centralizing;
mod chains;

use std::rc::Rc;

use self::centralizing::Centralizing;
use self::chains::Chains;
use super::film::{LayerView, NormalizerStep, NormalizerStepKind as Kind};
use super::lattice::Lattice;
use crate::api::page::wording::{joined, number, plural};
use crate::blackbox::{Acting, Event, Evidence, Layer, Normalizer};

/// Past this many steps, only the layers and the growth of their groups are recorded.
const MOST_STEPS: usize = 500;
/// The most characters of an element that is shown.
const MOST_TEXT: usize = 3000;

pub struct Recorder<'a, E> {
    write: &'a dyn Fn(&E) -> String,
    lattices: Vec<Lattice>,
    layers: Vec<LayerView>,
    steps: Vec<NormalizerStep>,
    /// How many layers have been begun, and how much of the last one's growth has been told.
    begun: usize,
    growth: usize,
    centralizing: Centralizing,
    chains: Chains,
}

impl<'a, E: Acting> Recorder<'a, E> {
    pub fn new(write: &'a dyn Fn(&E) -> String) -> Self {
        let (lattices, layers, steps) = Default::default();
        let (centralizing, chains) = Default::default();
        Self { write, lattices, layers, steps, begun: 0, growth: 0, centralizing, chains }
    }

    pub fn note(&mut self, event: Event<E>) {
        match event {
            Event::Series(layers) => self.open(layers),
            Event::Layer { is_kept } => self.begin_layer(is_kept),
            Event::Centralizing { vector } => self.centralizing.begin(vector),
            Event::Trick(trick) => self.note_trick(&trick),
            Event::Postponed => self.postpone(),
            Event::Staged { stages } => self.centralizing.stages = stages,
            Event::Stalled => self.centralizing.has_stalled = true,
            Event::Centralized { tally } => self.centralized(tally),
            Event::Covering(cover) => self.cover(cover),
            Event::Climbing { order, series, chains } => self.climb(&order, series, chains),
            Event::Sampling => self.sample(),
            Event::Chain { flag, fate } => self.chain(flag, fate),
            Event::Grew { images, induced } => self.grow(images, induced.group.as_ref()),
            Event::Completing => self.complete(),
            Event::Normalized { is_saturated } => self.end_layer(is_saturated),
            Event::Measuring | Event::Working { .. } => {}
        }
    }

    pub fn finish(mut self, found: &Normalizer<E>) -> (Vec<LayerView>, Vec<NormalizerStep>) {
        let order = found
            .order
            .as_ref()
            .map_or(String::new(), |order| format!(" of order {}", number(order)));
        let result = format!(
            "{}, each checked to normalize X, give a group{order}.",
            plural(found.generators.len(), "generator")
        );
        let say = match found.evidence {
            _ if self.layers.is_empty() => format!(
                "Every generator of G normalizes X, so there is nothing to search for: N is G{}.",
                order.replace(" of", ", of")
            ),
            Evidence::Counted(count) => format!(
                "{result} X has {}, just its index, so it is all of N.",
                plural(count, "conjugate")
            ),
            Evidence::Doubtful(_) => format!("{result} It may well be smaller than N."),
            _ => format!("{result} It is very likely all of N, but that is not proved."),
        };
        self.say(Kind::Answer, say);
        (self.layers, self.steps)
    }

    fn open(&mut self, layers: &[Rc<Layer<E>>]) {
        self.lattices = layers.iter().map(|layer| Lattice::new(layer)).collect();
        let view = |(layer, lattice): (&Rc<Layer<E>>, &Lattice)| {
            lattice.view(layer.basis.iter().map(|x| self.text(x)))
        };
        self.layers = layers.iter().zip(&self.lattices).map(view).collect();
        let length: usize = layers.iter().map(|layer| layer.rank()).sum();
        let sizes = layers
            .iter()
            .take(8)
            .map(|layer| format!("2^{}", layer.rank()))
            .chain((layers.len() > 8).then(|| "…".to_owned()));
        let say = match layers.len() {
            1 => format!(
                "X is elementary abelian of order 2^{length}: a vector space over GF(2), \
                 with these subspaces. Its normalizer N is found from random elements of G \
                 alone."
            ),
            count => format!(
                "X has order 2^{length}. It is cut into {count} elementary abelian layers \
                 that its normalizer N must keep, of orders {}. Each is normalized in turn.",
                joined(sizes, ", ")
            ),
        };
        self.say(Kind::Plan, say);
    }

    fn begin_layer(&mut self, is_kept: bool) {
        (self.begun, self.growth, self.chains) = (self.begun + 1, 0, Chains::default());
        let (number, rank) = (self.begun, self.lattice().rank);
        self.centralizing.left = rank;
        if is_kept {
            self.say(
                Kind::Plan,
                format!(
                    "Layer {number}, of order 2^{rank}, needs no work: every random element of the \
                     group so far normalizes it already."
                ),
            );
        } else if self.layers.len() > 1 {
            let within =
                if number == 1 { "in G" } else { "modulo those below, inside their normalizer" };
            self.say(
                Kind::Plan,
                format!(
                    "Layer {number} has order 2^{rank}, and these subspaces. It is normalized \
                     {within}. First comes its centralizer C."
                ),
            );
        }
    }

    fn text(&self, element: &E) -> String {
        let text = (self.write)(element);
        text.char_indices()
            .nth(MOST_TEXT)
            .map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
    }

    fn layer(&self) -> usize {
        self.begun.saturating_sub(1)
    }

    fn lattice(&self) -> &Lattice {
        &self.lattices[self.layer()]
    }

    /// What the layer at hand is called in a sentence.
    fn subject(&self) -> &'static str {
        if self.layers.len() == 1 { "X" } else { "the layer" }
    }

    fn say(&mut self, kind: Kind, say: String) {
        self.push(NormalizerStep { kind, say, ..NormalizerStep::default() });
    }

    fn is_full(&self) -> bool {
        self.steps.len() >= MOST_STEPS
    }

    fn push(&mut self, step: NormalizerStep) {
        self.steps.push(NormalizerStep { layer: self.layer(), growth: self.growth, ..step });
    }
}
