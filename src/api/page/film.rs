//! A recorded search, as the page and `--trace` receive it.
//!
//! Points are indices into [`Stage::labels`]. Counts of elements are decimal strings. A node of the
//! tree is named by its path: the images of the first base points. The root's path is empty.

use serde::{Deserialize, Serialize};

use crate::api::Response;
use crate::perm::Point;

/// Which steps to record. The search always runs to its end.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Reel {
    /// How many steps to pass over first.
    pub skip: u64,
    /// The most steps to record. Fewer are recorded if they are very large.
    pub budget: u64,
}

/// One message of a run: a `stage`, `steps` and `progress` as they come, and at last `done`.
/// A problem that has no tree, or a faulty request, sends only `done`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Dispatch {
    Stage {
        stage: Stage,
    },
    /// Sent before the first steps if some were skipped: where the search stands by then.
    Resume {
        path: Vec<Point>,
        progress: Progress,
    },
    Steps {
        steps: Vec<Step>,
    },
    /// Sent now and then, recording or not, and once more at the end.
    Progress {
        progress: Progress,
    },
    Done {
        response: Box<Response>,
        say: String,
    },
}

/// What is known before the first step.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stage {
    pub labels: Vec<String>,
    /// |G|, the number of elements under the root.
    pub order: String,
    /// The tree's levels. A node at depth d has one child for each point of `levels[d].orbit`.
    pub levels: Vec<StageLevel>,
    /// The graph of an automorphism problem, or the two of an isomorphism problem.
    pub graphs: Vec<Drawing>,
    pub say: String,
}

/// One level of the tree and of the stabilizer chain.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StageLevel {
    /// The base point whose image the children choose.
    pub point: Point,
    /// Its basic orbit.
    pub orbit: Vec<Point>,
    /// The order of the stabilizer that moves it: the elements shared among all the children.
    pub order: String,
    /// The elements under each child: `order` over the orbit's length. Without partitions this is
    /// the next level's `order`; refinement can narrow it further.
    pub each: String,
}

/// A graph to draw.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Drawing {
    pub vertices: Vec<Point>,
    /// The colour of each of `vertices`.
    pub colours: Vec<u32>,
    pub edges: Vec<(Point, Point)>,
    pub directed: bool,
}

/// One step of the film. It is about children of the node most lately entered at `depth - 1`, or
/// about the root if `depth` is 0. The first step is always about the root.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Step {
    pub action: Action,
    pub depth: usize,
    /// The children concerned, by their image of the base point: several only for a cut of
    /// siblings, none for the root.
    pub images: Vec<Point>,
    /// How many elements stop being open at this step.
    pub elements: String,
    /// The account that they move to. Absent if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<Account>,
    /// The step in a sentence or two, with the real numbers.
    pub say: String,
    /// Points that the sentence is about.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub points: Vec<Point>,
    /// The element of a `solution` or `failure`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<Element>,
    /// The order of the known subgroup K, when this step changes it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// With partitions on, the refinement at this node.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refinement: Option<Refinement>,
}

impl Step {
    /// A step with no details yet.
    pub(super) fn new(action: Action, depth: usize, elements: String) -> Self {
        let (images, account, say, points, element, known, refinement) = Default::default();
        Self { action, depth, images, elements, account, say, points, element, known, refinement }
    }
}

/// What a step does to its nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Action {
    /// The search goes into the node. Refinement may rule out some of its elements on the way in.
    Enter,
    /// The nodes are cut with all below them.
    Cut,
    /// The one element picked from the node is tested, and is a solution. This follows an `enter`
    /// of the same node only where refinement came first.
    Solution,
    /// The leaf's element is tested, and is not.
    Failure,
}

/// Where elements go when they stop being open. With the open ones, these sum to |G|.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Account {
    /// Tested one by one.
    Tested,
    /// Cut by the problem's own test on the base images.
    NodeTest,
    /// Cut because the two partitions differ, or because their cells force other images.
    Refinement,
    /// Not needed: a solution has been found in this branch.
    FirstHit,
    /// Not needed: the known subgroup K already has an element with this image.
    Known,
    /// Cut because they lie in double cosets KgK that have failed.
    DoubleCoset,
}

/// A permutation, to print and to animate.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Element {
    pub text: String,
    pub cycles: Vec<Vec<Point>>,
}

/// How the two ordered partitions split at one node. A solution must map each left cell onto the
/// right cell in the same place. The left side is the first branch's.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Refinement {
    /// The state on arrival, then after each refiner that split a cell. Long runs are thinned.
    pub rounds: Vec<Round>,
    /// The place of the first cell at which the last round's sides differ, if they do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mismatch: Option<usize>,
}

/// Both partitions after one refiner has fired.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Round {
    /// What split the cells, as a short caption.
    pub by: String,
    pub left: Vec<Vec<Point>>,
    pub right: Vec<Vec<Point>>,
}

/// The counts so far.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    pub steps: u64,
    /// The nodes that the search did work at: all steps but cuts made without a look at the node.
    pub nodes: u64,
    pub solutions: u64,
    /// The elements in each account that has any.
    pub accounts: Vec<(Account, String)>,
    pub open: String,
    /// The order of the known subgroup K.
    pub known: String,
}
