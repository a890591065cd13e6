//! An orbit growing by breadth-first search. On cosets its graph is the Schreier coset graph, and
//! on the group's own elements it is the Cayley graph.

use num_bigint::BigUint;

use super::gather::Gather;
use super::setting::{Setting, generators_of, refusal, within};
use super::slide::{Chip, Diagram, Emphasis, Fact, FactCard, Slide, Stroke, card, chip, fact};
use super::tiling::{checked, require_tiling};
use super::{CourseView, Film};
use crate::api::page::solve;
use crate::api::page::wording::{joined, number, or_identity, plural, word};
use crate::api::{Problem, Request};
use crate::chain::Group;
use crate::error::Result;
use crate::group::{Action, Move, Orbit, Side};
use crate::notation::TypedSet;
use crate::perm::{Perm, Point, orbits};

/// An orbit up to this size is drawn whole. Of a larger one, `NEAREST` objects are drawn.
pub const MAX_DOTS: usize = 120;
const NEAREST: usize = 60;
const MAX_PENS: usize = 24;
/// Dots are numbered if a name is longer than this.
const MAX_LABEL: usize = 9;

pub struct OrbitFilm {
    view: CourseView,
    pub orbit: Orbit,
    moves: Vec<Move>,
    names: Vec<String>,
    /// The order and generators of the stabilizer, which is found without the orbit.
    stabilizer: (BigUint, Vec<String>),
    size: BigUint,
}

impl OrbitFilm {
    pub fn new(setting: &Setting, view: CourseView) -> Result<Self> {
        within("group", setting.generators.len(), MAX_PENS, "generators")?;
        let degree = setting.degree();
        let described = |group: &Group| {
            (group.order(0), generators_of(group, 0).iter().map(|g| setting.full(g)).gather())
        };
        let start = start_of(setting, view)?;
        let mut subgroup = None;
        let (mut action, stabilizer) = match view {
            CourseView::Cosets => {
                let subgroup = subgroup.insert(setting.subgroup("subgroup")?);
                (Action::on_cosets(subgroup), described(subgroup))
            }
            CourseView::Cayley => (Action::Tuples, (1u8.into(), Vec::new())),
            CourseView::Pairs | CourseView::Sets => {
                (Action::Sets, set_stabilizer(setting, &start)?)
            }
            _ => (Action::Tuples, described(&setting.fixing(&start)?)),
        };
        let size = setting.group.order(0) / &stabilizer.0;
        let most = if size > MAX_DOTS.into() { NEAREST } else { MAX_DOTS };
        let mut moves = Vec::new();
        let orbit = Orbit::new(degree, &mut action, start, &setting.generators, most, &mut moves);
        if let Some(subgroup) = &subgroup {
            require_tiling(setting, subgroup, Side::Right, &orbit.transversal, orbit.is_whole)?;
        }
        let mut film = Self { view, orbit, moves, names: Vec::new(), stabilizer, size };
        film.names = (0..film.orbit.len()).map(|object| film.name(setting, object)).gather();
        Ok(film)
    }

    #[inline(never)]
    fn word(&self, setting: &Setting, object: usize) -> String {
        let letters: Vec<_> = self.orbit.path(object).iter().map(|m| (m.generator, false)).gather();
        word(&setting.names, &letters)
    }

    fn name(&self, setting: &Setting, object: usize) -> String {
        let points = &self.orbit.objects[object];
        let cut = if points.len() > 12 { ",…" } else { "" };
        let list = joined(points.iter().take(12).map(|&p| setting.point(p)), ",") + cut;
        match self.view {
            CourseView::Points => list,
            CourseView::Tuples => format!("[{list}]"),
            CourseView::Cosets => format!("H{}", self.word(setting, object)),
            CourseView::Cayley => or_identity(self.word(setting, object)),
            _ => format!("{{{list}}}"),
        }
    }

    fn noun(&self) -> &'static str {
        match self.view {
            CourseView::Points => "point",
            CourseView::Pairs => "pair",
            CourseView::Tuples => "tuple",
            CourseView::Cosets => "coset",
            CourseView::Cayley => "element",
            _ => "set",
        }
    }

    #[inline(never)]
    fn is_numbered(&self) -> bool {
        let room = if self.orbit.len() > 30 { MAX_LABEL - 4 } else { MAX_LABEL };
        self.view != CourseView::Points && self.names.iter().any(|n| n.chars().count() > room)
    }

    #[inline(never)]
    pub fn links(&self) -> Vec<(usize, usize)> {
        self.orbit.tree.iter().chain(&self.moves).map(|m| (m.from, m.to)).gather()
    }

    fn is_in_tree(&self, step: &Move) -> bool {
        step.to > 0 && self.orbit.tree[step.to - 1] == *step
    }

    fn narrate(&self, setting: &Setting, step: usize, found: usize) -> (Chip, String) {
        let (start, noun) = (&self.names[0], self.noun());
        if step == 0 {
            let say = format!(
                "Start from {start}. Apply every generator to each {noun} in turn, and queue \
                 whatever is new. Click any {noun} for the word that reaches it."
            );
            return (chip("Start", Emphasis::Plain), say);
        }
        let Some(made) = self.moves.get(step - 1) else {
            let (size, fixing, order) =
                (number(&self.size), number(&self.stabilizer.0), setting.order());
            let opening = match self.orbit.is_whole {
                true => format!("The queue is empty: the orbit has {}.", plural(found, noun)),
                false => format!("The picture stops at the nearest {found} of {size} {noun}s."),
            };
            let say = match self.view {
                CourseView::Cayley => {
                    format!("{opening} The graph looks the same from each of them.")
                }
                _ => format!(
                    "{opening} Each is reached by one coset of the stabilizer of {start}, so \
                     |G| = {size} × {fixing} = {order}."
                ),
            };
            return (chip("Done", Emphasis::Good), say);
        };
        let (from, to) = (&self.names[made.from], &self.names[made.to]);
        let by = &setting.names[made.generator];
        if self.is_in_tree(made) {
            let word = self.word(setting, made.to);
            let say = format!(
                "{by} sends {from} to {to}, which is new. The word {word} reaches it from {start}. \
                 That makes {}.",
                plural(found, noun)
            );
            return (chip("New", Emphasis::Good), say);
        }
        if self.view == CourseView::Cayley {
            let say = format!(
                "{by} sends {from} to {to}, found before. This closes a circuit, and so gives a relation between the generators: {from}·{by} = {to}."
            );
            return (chip("Relation", Emphasis::Plain), say);
        }
        let transversal = &self.orbit.transversal;
        let there = &transversal[made.from] * &setting.generators[made.generator];
        let round_trip: Perm = &there * &transversal[made.to].inverse();
        let say = format!(
            "{by} sends {from} to {}. Out along the tree, across and back again gives {}, which \
             fixes {start}.",
            if made.from == made.to { "itself".to_owned() } else { format!("{to}, found before") },
            setting.brief(&round_trip)
        );
        (chip("Known", Emphasis::Plain), say)
    }

    fn cards(&self, setting: &Setting, found: usize, chosen: Option<usize>) -> Vec<FactCard> {
        let (size, fixing, order) =
            (number(&self.size), number(&self.stabilizer.0), setting.order());
        let sum = format!("|orbit| × |stabilizer of {}| = |G|", self.names[0]);
        let mut cards = vec![card(
            "Orbit–stabilizer",
            format!("{size} × {fixing} = {order}"),
            vec![fact("", sum)],
        )];
        if self.view == CourseView::Cayley {
            let rule = fact("", "Each generator s has an arrow from every x to x·s.");
            cards[0] = card("Cayley graph", format!("|G| = {order}"), vec![rule]);
        } else if self.view == CourseView::Cosets {
            cards[0].facts.push(checked(self.orbit.is_whole));
        }
        let element = |object: usize| setting.full(&self.orbit.transversal[object]);
        if let Some(object) = chosen {
            let word = or_identity(self.word(setting, object));
            let headline = format!("{} ↦ {}", self.names[0], self.names[object]);
            let facts = vec![fact("word", word), fact("element", element(object))];
            cards.push(card("Chosen", headline, facts));
        }
        cards.push(setting.generator_card());
        let numbered = self.is_numbered();
        let row = |object: usize| {
            let place = if numbered { format!("{}. ", object + 1) } else { String::new() };
            let value = match (object, self.view) {
                (0, _) | (_, CourseView::Cayley | CourseView::Cosets) => element(object),
                _ => format!("{} = {}", self.word(setting, object), element(object)),
            };
            Fact { name: place + &self.names[object], value, pick: Some(object) }
        };
        let title = if self.view == CourseView::Cayley { "Elements" } else { "Transversal" };
        cards.push(card(title, "", (0..found).map(row).gather()));
        let fixers = self.stabilizer.1.iter().take(12).map(|text| fact("•", text.as_str()));
        let mut fixers: Vec<Fact> = fixers.gather();
        if self.stabilizer.1.len() > fixers.len() {
            fixers.push(fact("", format!("and {} more", self.stabilizer.1.len() - fixers.len())));
        }
        if !fixers.is_empty() {
            cards.push(card("Generators of the stabilizer", "", fixers));
        }
        if self.view == CourseView::Points {
            let all = orbits(setting.degree(), &setting.generators);
            let row = |orbit: &Vec<Point>| {
                fact(plural(orbit.len(), "point"), setting.inputs.labels.set(orbit))
            };
            let title = format!("{} in all", plural(all.len(), "orbit"));
            cards.push(card(&title, "", all.iter().take(NEAREST).map(row).gather()));
        }
        cards
    }
}

impl Film for OrbitFilm {
    fn last(&self) -> usize {
        self.moves.len() + 1
    }

    fn marks(&self) -> Vec<usize> {
        (1..self.last()).filter(|step| self.is_in_tree(&self.moves[step - 1])).gather()
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let made = &self.moves[..step.min(self.moves.len())];
        let current = made.last().filter(|_| step < self.last());
        let found = 1 + made.iter().map(|m| m.to).max().unwrap_or(0);
        let chosen = pick.first().copied().filter(|&object| object < self.orbit.len());
        let path = self.orbit.path(chosen.unwrap_or(0));
        let numbered = self.is_numbered();
        let dot = |object: usize| {
            let emphasis = match current {
                _ if chosen == Some(object) => Emphasis::Chosen,
                Some(m) if m.to == object && self.is_in_tree(m) => Emphasis::Good,
                Some(m) if m.from == object => Emphasis::Current,
                _ if object == 0 => Emphasis::Strong,
                _ if object < found => Emphasis::Plain,
                _ => Emphasis::Ghost,
            };
            let label =
                if numbered { (object + 1).to_string() } else { self.names[object].clone() };
            chip(label, emphasis)
        };
        let stroke = |(index, m): (usize, &Move)| {
            let emphasis = match () {
                () if index + 1 == step => Emphasis::Current,
                () if path.contains(m) => Emphasis::Chosen,
                () if index >= step => Emphasis::Ghost,
                () if self.is_in_tree(m) => Emphasis::Strong,
                () => Emphasis::Plain,
            };
            Stroke { from: m.from, to: m.to, pen: m.generator, emphasis }
        };
        let graph = Diagram::Graph {
            dots: (0..self.orbit.len()).map(dot).gather(),
            links: self.links(),
            strokes: self.moves.iter().enumerate().map(stroke).gather(),
            pens: setting.names.clone(),
            partial: !self.orbit.is_whole,
        };
        let (badge, say) = self.narrate(setting, step, found);
        Slide { badge, say, diagrams: vec![graph], cards: self.cards(setting, found, chosen) }
    }
}

fn start_of(setting: &Setting, view: CourseView) -> Result<Vec<Point>> {
    match (view, setting.inputs.set("set")) {
        (CourseView::Points, _) => setting.points("point", 1),
        (CourseView::Pairs, _) => setting.points("pair", 2),
        (CourseView::Tuples, _) => {
            Ok(setting.inputs.points("tuple").map_or(setting.first_points(2), <[_]>::to_vec))
        }
        (CourseView::Sets, None) => Ok(setting.first_points(3)),
        (CourseView::Sets, Some(TypedSet::Points(points))) => Ok(points.clone()),
        (CourseView::Sets, _) => Err(refusal("set", "Give one set of points, such as {1,2,4}.")),
        _ => Ok((0..setting.degree()).gather()),
    }
}

/// By backtrack search, since the orbit can be far too long to list.
fn set_stabilizer(setting: &Setting, set: &[Point]) -> Result<(BigUint, Vec<String>)> {
    let mut request = Request::new(Problem::SetStabilizer);
    request.group = Some(setting.text.clone());
    request.set = Some(setting.inputs.labels.set(set));
    let response = solve(&request);
    let order = response.order.and_then(|order| order.parse().ok());
    match order {
        Some(order) => Ok((order, response.generators.unwrap_or_default())),
        None => Err(response.error.unwrap_or(refusal("set", "This set has no stabilizer."))),
    }
}
