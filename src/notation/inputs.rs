//! The fields of a request once they are read, all on the same points.

use num_bigint::BigUint;

use super::labels::{Labels, shortened};
use crate::graph::ColouredGraph;
use crate::perm::{Perm, Point};

/// The longest reading of one field, in characters.
const READING_CHARS: usize = 400;

/// A group as it was given.
#[derive(Clone, Debug)]
pub struct TypedGroup {
    pub generators: Vec<Perm>,
    /// What the user called each generator.
    pub names: Vec<Option<String>>,
    /// The order, where a name proves it. Absent for large symmetric and alternating groups.
    pub order: Option<BigUint>,
    /// All points that the text mentions or the name implies, in rising order.
    pub points: Vec<Point>,
}

impl TypedGroup {
    /// A name for each generator. The unnamed are a, b, c and so on, or g1, g2, g3 if there are many.
    pub fn generator_names(&self) -> Vec<String> {
        let letters = "abcdef".chars().filter(|_| self.names.len() <= 6).map(String::from);
        let numbered = (1..).map(|number: usize| format!("g{number}"));
        let is_free = |name: &String| !self.names.iter().flatten().any(|typed| typed == name);
        let mut free = letters.chain(numbered).filter(is_free);
        self.names.iter().filter_map(|name| name.clone().or_else(|| free.next())).collect()
    }
}

/// A set or a set of sets: sorted, without repeats. `{}` is an empty set of points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypedSet {
    Points(Vec<Point>),
    Family(Vec<Vec<Point>>),
}

#[derive(Clone, Debug)]
pub(super) enum Input {
    Group(TypedGroup),
    Element(Perm),
    Set(TypedSet),
    Graph(ColouredGraph),
    Points(Vec<Point>),
}

/// The fields of a request, by name.
#[derive(Clone, Debug)]
pub struct Inputs {
    pub labels: Labels,
    /// The names of the graphs' named colours, in the order of their numbers.
    pub colour_names: Vec<String>,
    pub(super) fields: Vec<(&'static str, Input)>,
}

impl Inputs {
    pub fn group(&self, name: &str) -> Option<&TypedGroup> {
        if let Input::Group(group) = self.field(name)? { Some(group) } else { None }
    }

    pub fn element(&self, name: &str) -> Option<&Perm> {
        if let Input::Element(element) = self.field(name)? { Some(element) } else { None }
    }

    pub fn set(&self, name: &str) -> Option<&TypedSet> {
        if let Input::Set(set) = self.field(name)? { Some(set) } else { None }
    }

    pub fn graph(&self, name: &str) -> Option<&ColouredGraph> {
        if let Input::Graph(graph) = self.field(name)? { Some(graph) } else { None }
    }

    pub fn points(&self, name: &str) -> Option<&[Point]> {
        if let Input::Points(points) = self.field(name)? { Some(points) } else { None }
    }

    /// Each field's name with its value in standard notation, shortened if it is long.
    pub fn readings(&self) -> Vec<(String, String)> {
        self.fields.iter().map(|(name, input)| (name.to_string(), self.reading(input))).collect()
    }

    fn field(&self, name: &str) -> Option<&Input> {
        self.fields.iter().find(|(field, _)| *field == name).map(|(_, input)| input)
    }

    fn reading(&self, input: &Input) -> String {
        let labels = &self.labels;
        match input {
            Input::Group(group) => {
                let share = (READING_CHARS / group.generators.len().max(1)).max(80);
                let generators = group.generators.iter().zip(&group.names).map(|(perm, name)| {
                    let name = name.as_ref().map_or(String::new(), |name| format!("{name} = "));
                    name + &labels.perm_short(perm, share)
                });
                format!("⟨{}⟩", listed(generators))
            }
            Input::Element(perm) => labels.perm_short(perm, READING_CHARS),
            Input::Set(TypedSet::Points(points)) => shortened(labels.set(points), READING_CHARS),
            Input::Set(TypedSet::Family(sets)) => {
                format!("{{{}}}", listed(sets.iter().map(|set| labels.set(set))))
            }
            Input::Points(points) => listed(points.iter().map(|&point| labels.name(point))),
            Input::Graph(graph) => self.graph_reading(graph),
        }
    }

    fn graph_reading(&self, graph: &ColouredGraph) -> String {
        let mut colours: Vec<u32> = graph.colours.iter().flatten().copied().collect();
        let vertices = counted(colours.len(), "vertex", "vertices");
        colours.sort_unstable();
        colours.dedup();
        let colours = if colours.len() > 1 {
            format!(" in {} colours", colours.len())
        } else {
            String::new()
        };
        let ends = |&(a, b): &(Point, Point)| if graph.directed || a < b { (a, b) } else { (b, a) };
        let mut edges: Vec<_> = graph.edges.iter().map(ends).collect();
        edges.sort_unstable();
        edges.dedup();
        let (link, count) = match graph.directed {
            true => ("->", counted(edges.len(), "arc", "arcs")),
            false => ("-", counted(edges.len(), "edge", "edges")),
        };
        let edge = |&(a, b): &(Point, Point)| self.labels.name(a) + link + &self.labels.name(b);
        let colon = if edges.is_empty() { "" } else { ": " };
        format!("{vertices}{colours}, {count}{colon}{}", listed(edges.iter().map(edge)))
    }
}

pub(super) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// As many entries as fit in a reading, apart by commas.
fn listed(entries: impl Iterator<Item = String>) -> String {
    let room = READING_CHARS + 40;
    let mut text = String::new();
    for entry in entries {
        text.extend([if text.is_empty() { "" } else { ", " }, &entry]);
        if text.chars().count() > room {
            break;
        }
    }
    shortened(text, room)
}
