//! What the page asks about a 2-normalizer, and the film that it gets.

use serde::{Deserialize, Serialize};

use crate::api::{Request, Response};

#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NormalizerQuery {
    pub request: Request,
    /// Whether to skip the chains that the shapes of X's elements rule out.
    pub uses_colours: bool,
    pub is_filmed: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalizerProgress {
    pub say: String,
    /// The part of the layers that is done.
    pub done: f64,
}

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NormalizerReport {
    pub response: Response,
    /// Each field with the way that it was read.
    pub readings: Vec<(String, String)>,
    /// The same question for backtrack, if it is about permutations.
    pub for_backtrack: Option<Request>,
    /// The size of the field, if it is about matrices.
    pub field: Option<usize>,
    /// How many conjugates of involutions the method looked at.
    pub conjugates: f64,
    pub layers: Vec<LayerView>,
    pub steps: Vec<NormalizerStep>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LayerView {
    /// The name and text of each basis element.
    pub basis: Vec<(String, String)>,
    /// The subspaces of each dimension, from 0 up.
    pub rows: Vec<LatticeRow>,
    /// Each subspace with one just above it, if they are few.
    pub edges: Vec<[LatticeSpot; 2]>,
    /// The subspaces that a crown spares, if they are few.
    pub spared: Vec<LatticeSpot>,
    /// The nonzero vectors by name, those of one colour together, if they are few.
    pub vectors: Vec<String>,
    /// The order of GL(n,2).
    pub general: String,
    /// The induced group, from the trivial one on.
    pub growth: Vec<InducedView>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LatticeRow {
    pub count: String,
    /// Empty if they are too many to draw.
    pub names: Vec<String>,
}

/// A subspace: its dimension, and how far along its row it lies, from 0 to 1.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LatticeSpot(pub usize, pub f64);

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InducedView {
    /// Absent for a layer too wide to list.
    pub order: Option<String>,
    /// For each of the layer's `vectors`, the place of its image under the newest generator.
    pub images: Vec<usize>,
    /// For each of them, the number of its orbit.
    pub orbits: Vec<u32>,
    /// That generator's matrix, by its rows.
    pub matrix: String,
}

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct NormalizerStep {
    pub kind: NormalizerStepKind,
    pub say: String,
    pub layer: usize,
    /// The place in that layer's `growth`.
    pub growth: usize,
    /// The subspaces to light, with their names: a chain from 0 up, or a single one.
    pub chain: Vec<(LatticeSpot, String)>,
    /// How many of them were reached.
    pub reached: usize,
    pub crown: Option<CrownView>,
    pub trick: Option<TrickView>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum NormalizerStepKind {
    #[default]
    Plan,
    Trick,
    Odd,
    Even,
    Centralizer,
    Trouble,
    Crown,
    Brayed,
    Skipped,
    Grew,
    Answer,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CrownView {
    pub spared: (LatticeSpot, String),
    pub edges: Vec<[LatticeSpot; 2]>,
}

/// The dihedral group of x and y, as the symmetries of a polygon. The ends of its mirrors are
/// numbered round the circle: those of x are 0 and `sides`, and y has 1.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TrickView {
    /// The order of z, or infinity if it is too large to count in.
    pub sides: f64,
    pub title: String,
    /// Whether the mirrors between are shown yet, and whether they fall into two classes.
    pub whole: bool,
    pub alternating: bool,
    /// The end from which a power of z turns to the far end of x, with the name of that power.
    pub turn: Option<(usize, String)>,
    /// The name and text of each element met so far.
    pub elements: Vec<(String, String)>,
}
