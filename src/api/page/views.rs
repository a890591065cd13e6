//! What the page can ask about a request, besides its film.

use serde::Serialize;

use super::film::Drawing;
use crate::error::Error;
use crate::perm::Point;

/// How the text of a request was read. Making one runs no group algorithm.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
    /// Each field with its value in standard notation, shortened if long.
    pub fields: Vec<(String, String)>,
    /// The labels of the points, if there are `graphs`.
    pub labels: Vec<String>,
    pub graphs: Vec<Drawing>,
    /// The names of the colours from 2³¹ on.
    pub colour_names: Vec<String>,
}

/// A node of the tree, visited or not: the coset `H * representative`, where H fixes the base
/// points above it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NodeView {
    pub representative: String,
    /// |H|.
    pub size: String,
    /// Generators of H, or the first few.
    pub generators: Vec<String>,
    /// The coset's elements, or the first 24.
    pub elements: Vec<String>,
    /// The cosets that it splits into: the next basic orbit moved by the representative, in the
    /// order in which the search takes them.
    pub children: Vec<ChildView>,
}

/// One child of a node.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ChildView {
    pub image: Point,
    /// Absent past the first 200 children.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub representative: Option<String>,
}

/// The orbit graph of one level, with its Schreier tree. Large orbits are cut to the 300 points
/// nearest the base point.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LevelView {
    /// The name and the cycles of each generator of the level's stabilizer.
    pub generators: Vec<(String, String)>,
    /// The orbit in breadth-first order, from the base point.
    pub points: Vec<OrbitPoint>,
    /// Every arrow between those points, loops left out.
    pub arrows: Vec<Arrow>,
}

/// A point of a basic orbit, with the transversal element that takes the base point to it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct OrbitPoint {
    pub point: Point,
    /// The path through the Schreier tree, as indices into the generators.
    pub word: Vec<usize>,
    pub element: String,
}

/// A generator takes one point to another.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Arrow {
    pub from: Point,
    pub to: Point,
    pub generator: usize,
    /// Whether the Schreier tree uses it.
    pub tree: bool,
}
