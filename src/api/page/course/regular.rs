//! Cayley's theorem: each element permutes the group's own elements by multiplication.

use super::gather::Gather;
use super::orbits::{MAX_DOTS, OrbitFilm};
use super::setting::{Setting, refusal};
use super::slide::{Diagram, Emphasis, Fact, Slide, Stroke, card, chip, fact, plain};
use super::{CourseView, Film};
use crate::api::page::wording::{joined, or_identity, plural};
use crate::error::Result;
use crate::perm::{Perm, Point};

/// The Cayley graph, which numbers the elements and lays them out.
pub struct RegularFilm(OrbitFilm);

impl RegularFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        if setting.group.order_up_to(0, MAX_DOTS).is_none() {
            let message = format!(
                "The regular action is drawn for up to {MAX_DOTS} elements, and this group has {}. \
                 The Cayley graph shows the part near the identity.",
                setting.order()
            );
            return Err(refusal("group", &message));
        }
        OrbitFilm::new(setting, CourseView::Cayley).map(Self)
    }

    /// x ↦ x·g, on the numbers of the elements.
    fn multiplication(&self, g: &Perm) -> Perm {
        let elements = &self.0.orbit.objects;
        Perm::from_images(elements.iter().filter_map(|x| {
            elements.get_index_of(&x.iter().map(|&point| g.image(point)).collect::<Vec<Point>>())
        }))
    }
}

#[inline(never)]
fn cycles(perm: &Perm) -> String {
    let cycle =
        |cycle: Vec<Point>| format!("({})", joined(cycle.iter().map(|x| (x + 1).to_string()), ","));
    or_identity(joined(perm.cycles().into_iter().map(cycle), ""))
}

impl Film for RegularFilm {
    fn last(&self) -> usize {
        self.0.orbit.len()
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let elements = &self.0.orbit.transversal;
        let order = elements.len();
        let current = (step < order).then_some(step);
        let (shown, pens) = match current {
            Some(g) => (&elements[g..=g], vec![format!("x ↦ x·{}", setting.brief(&elements[g]))]),
            None => (&setting.generators[..], setting.names.clone()),
        };
        let images: Vec<Perm> = shown.iter().map(|g| self.multiplication(g)).gather();
        let mut strokes = Vec::new();
        for (pen, image) in images.iter().enumerate() {
            let stroke = |(from, to)| Stroke { from, to, pen, emphasis: Emphasis::Strong };
            strokes.extend(image.images().enumerate().map(stroke));
        }
        let (badge, say) = match current {
            Some(0) => (
                plain("Identity"),
                format!(
                    "Number the elements of G from 1 to {order}. Multiplying them all on the right \
                     by one g permutes the numbers. The identity alone leaves any in place."
                ),
            ),
            Some(g) => {
                let cycles = images[0].cycles();
                let say = format!(
                    "Multiplying by element {}, which is {}, moves every element: in {} of \
                     length {}, its order.",
                    g + 1,
                    setting.brief(&elements[g]),
                    plural(cycles.len(), "cycle"),
                    cycles[0].len()
                );
                (chip("Multiply", Emphasis::Current), say)
            }
            None => (
                chip("Done", Emphasis::Good),
                format!(
                    "Different elements send 1 to different places, and products act as products. \
                     So G is isomorphic to a subgroup of Sym({order}): Cayley's theorem."
                ),
            ),
        };
        let dot = |x: usize| {
            chip(
                (x + 1).to_string(),
                if current == Some(x) { Emphasis::Current } else { Emphasis::Plain },
            )
        };
        let dots = (0..order).map(dot).gather();
        let facts = pens.iter().zip(&images).map(|(name, image)| {
            fact(if current.is_some() { "x ↦ x·g" } else { name }, cycles(image))
        });
        let row = |(x, element): (usize, &Perm)| Fact {
            name: (x + 1).to_string(),
            value: setting.full(element),
            pick: Some(x),
        };
        let cards = vec![
            card("Regular action", format!("G embeds in Sym({order})"), facts.gather()),
            card("Elements", "", elements.iter().enumerate().map(row).gather()),
        ];
        let graph = Diagram::Graph { dots, links: self.0.links(), strokes, pens, partial: false };
        Slide { badge, say, diagrams: vec![graph], cards }
    }
}
