//! A graph whose vertices are not yet points, and the names that the graphs of a request share.

use std::collections::HashMap;

use crate::graph::ColouredGraph;
use crate::limits;
use crate::notation::domain::{Domain, FIRST_NAME, Label};
use crate::notation::labels::natural_order;

/// Numbered colours lie below this, and named ones from it on.
pub const FIRST_NAMED_COLOUR: u32 = 1 << 31;

#[derive(Default)]
pub struct Draft {
    pub vertices: Vec<Label>,
    /// The colour of each of `vertices`.
    pub colours: Vec<u32>,
    /// Pairs of indices into `vertices`.
    pub edges: Vec<(usize, usize)>,
    pub directed: bool,
    /// Whether the text left the vertices unlabelled, so that they count as the request does.
    pub unlabelled: bool,
}

impl Draft {
    /// A graph without edges on `count` vertices numbered from `first`.
    pub fn empty(first: Label, count: usize) -> Result<Self, String> {
        limits::check_degree(count).map_err(|_| {
            format!("This graph is too large: the limit is {} vertices.", limits::DEGREE)
        })?;
        let vertices = (first..first + count as Label).collect();
        Ok(Self { vertices, colours: vec![0; count], ..Self::default() })
    }

    /// Adds arcs. If there are any, each edge so far becomes an arc in both directions.
    pub fn with_arcs(mut self, mut arcs: Vec<(usize, usize)>) -> Self {
        if !arcs.is_empty() {
            arcs.extend(self.edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
            (self.edges, self.directed) = (arcs, true);
        }
        self
    }

    pub fn has_vertex_zero(&self) -> bool {
        self.vertices.contains(&0)
    }

    pub fn counted_from(mut self, origin: Label) -> Self {
        if self.unlabelled {
            self.vertices = (origin..).take(self.vertices.len()).collect();
        }
        self
    }

    pub fn numbered(self, domain: &Domain) -> ColouredGraph {
        let Self { vertices, mut edges, directed, .. } = self;
        let points = domain.points(&vertices);
        let mut colours = vec![None; domain.len()];
        for (&point, colour) in points.iter().zip(self.colours) {
            colours[point] = Some(colour);
        }
        if !points.iter().copied().eq(0..points.len()) {
            edges.iter_mut().for_each(|edge| *edge = (points[edge.0], points[edge.1]));
        }
        ColouredGraph { colours, edges, directed }
    }
}

/// The names of vertices and of colours, each numbered when it is first met.
#[derive(Default)]
pub struct Vocabulary {
    vertices: HashMap<String, usize>,
    colours: HashMap<String, usize>,
}

impl Vocabulary {
    /// A number is its own label. Anything else is a name, and so is `007`, which prints as typed.
    pub fn vertex(&mut self, word: &str) -> Label {
        let is_number = word == "0" || word.starts_with(|c| matches!(c, '1'..='9'));
        let number = word.parse().ok().filter(|&number| is_number && number <= limits::LABEL);
        number.unwrap_or_else(|| FIRST_NAME + intern(&mut self.vertices, word) as Label)
    }

    pub fn colour(&mut self, word: &str) -> u32 {
        let number = word.parse().ok().filter(|&number| number < FIRST_NAMED_COLOUR);
        number.unwrap_or_else(|| {
            FIRST_NAMED_COLOUR + intern(&mut self.colours, &word.to_lowercase()) as u32
        })
    }

    /// The names of the colours from `FIRST_NAMED_COLOUR` on.
    pub fn colour_names(&self) -> Vec<String> {
        let mut names = vec![String::new(); self.colours.len()];
        self.colours.iter().for_each(|(name, &met)| names[met].clone_from(name));
        names
    }

    /// Relabels the named vertices in natural order, and returns the names in that order.
    pub fn rank_vertices<'d>(self, drafts: impl Iterator<Item = &'d mut Draft>) -> Vec<String> {
        let mut names: Vec<(String, usize)> = self.vertices.into_iter().collect();
        names.sort_unstable_by(|a, b| natural_order(&a.0, &b.0));
        let mut ranks = vec![0; names.len()];
        for (rank, &(_, met)) in names.iter().enumerate() {
            ranks[met] = rank as Label;
        }
        for label in
            drafts.flat_map(|draft| &mut draft.vertices).filter(|label| **label >= FIRST_NAME)
        {
            *label = FIRST_NAME + ranks[(*label - FIRST_NAME) as usize];
        }
        names.into_iter().map(|(name, _)| name).collect()
    }
}

fn intern(table: &mut HashMap<String, usize>, word: &str) -> usize {
    let next = table.len();
    table.get(word).copied().unwrap_or_else(|| *table.entry(word.to_owned()).or_insert(next))
}
