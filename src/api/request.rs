//! What can be asked.

use serde::{Deserialize, Serialize};

/// The question that a [`Request`] asks. docs/requests.md lists the inputs of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Problem {
    /// The order of `group`.
    Order,
    /// Whether `element` lies in `group`.
    Contains,
    /// The orbits of `group`.
    Orbits,
    /// A block system of the transitive `group`, unless it is primitive.
    Blocks,
    /// A uniformly random element of `group`.
    RandomElement,
    /// The elements of `group` with the given `elementOrder`, `cycleType` and `fixedPoints`.
    Elements,
    /// The elements of `group` that commute with `element`, or with all of `subgroup`.
    Centralizer,
    /// An element of `group` that conjugates the permutation `from` to `to`.
    Conjugate,
    /// The elements of `group` that keep `set`, a set or a set of sets.
    SetStabilizer,
    /// An element of `group` that takes the set (of sets) `from` to `to`.
    SetTransporter,
    /// The elements common to `group` and `other`.
    Intersection,
    /// The elements of `group` that normalize `subgroup`.
    Normalizer,
    /// An element of `group` that conjugates the group `from` to `to`.
    ConjugateSubgroup,
    /// The double cosets of `left` and `right` in `group`.
    DoubleCosets,
    /// The automorphisms of `graph`, within `group` if one is given.
    GraphAutomorphisms,
    /// An isomorphism between the graphs `from` and `to`, within `group` if one is given.
    GraphIsomorphism,
    /// The normalizer in `group` of the 2-group `subgroup`, by a Monte Carlo black-box method.
    TwoNormalizer,
    /// The automorphisms of the group with the multiplication `table`.
    TableAutomorphisms,
    /// An isomorphism between the multiplication tables `from` and `to`.
    TableIsomorphism,
    /// The automorphisms of `table` that keep every term of the composition `series`.
    SeriesAutomorphisms,
    /// An isomorphism between the tables `from` and `to` that takes `fromSeries` to `toSeries`.
    SeriesIsomorphism,
    /// A composition series of `table`, or `all` of them, or the given `series` once it is checked.
    CompositionSeries,
    /// The automorphisms of the p-group `group`, given by permutations or a presentation.
    PGroupAutomorphisms,
}

/// One problem with its inputs, each as text that a person would type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Request {
    /// What to compute.
    pub problem: Problem,
    /// The group to work in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    /// A permutation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub element: Option<String>,
    /// A group to centralize or normalize.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subgroup: Option<String>,
    /// A group to intersect with.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub other: Option<String>,
    /// A set, or a set of sets.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub set: Option<String>,
    /// A graph or digraph.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub graph: Option<String>,
    /// A multiplication table, or a group to make one of.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table: Option<String>,
    /// A composition series of `table`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub series: Option<String>,
    /// A composition series of the table `from`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from_series: Option<String>,
    /// A composition series of the table `to`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to_series: Option<String>,
    /// How to solve a problem on tables.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<TableMethod>,
    /// The object to move.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    /// Where to move it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    /// The subgroup on the left of a double coset.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub left: Option<String>,
    /// The subgroup on the right of a double coset.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub right: Option<String>,
    /// The order that listed elements must have, such as `6`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub element_order: Option<String>,
    /// The cycle lengths that listed elements must have, such as `3,2,2` or `3 2^2`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cycle_type: Option<String>,
    /// How many points listed elements must fix, such as `0`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fixed_points: Option<String>,
    /// The size of the field, where the groups are of matrices.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// Confirm or complete a Monte Carlo answer by backtrack.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub confirm: Option<bool>,
    /// Points that the base of the search starts with, in order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub base: Option<String>,
    /// With the element found, also give the subgroup C such that C·element is every solution.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub all: Option<bool>,
    /// The pruning to use. All of it, by default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strategy: Option<Strategy>,
    /// For a p-group, the group that the lifting starts from: `over`, `char`, `full` or `auto`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start: Option<String>,
    /// For a p-group, the refinements to use. All of them, by default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lifting: Option<Lifting>,
    /// The seed of every random choice. It changes which generators come back, never a proved order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
}

impl Request {
    /// A request with no inputs yet.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            group: None,
            element: None,
            subgroup: None,
            other: None,
            set: None,
            graph: None,
            table: None,
            series: None,
            from_series: None,
            to_series: None,
            method: None,
            from: None,
            to: None,
            left: None,
            right: None,
            element_order: None,
            cycle_type: None,
            fixed_points: None,
            field: None,
            confirm: None,
            base: None,
            all: None,
            strategy: None,
            start: None,
            lifting: None,
            seed: None,
        }
    }
}

/// The ways to solve a problem on tables. They give the same orders and verdicts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TableMethod {
    /// Luks's lifting from each term of a composition series to the next larger. The default.
    BottomUp,
    /// Luks's lifting down a characteristic series. It needs a problem about given series.
    TopDown,
    /// Trying every image of a generating set: the baseline.
    Generators,
}

/// The pruning switches of a search. Those left out are on; with all off, only leaves are tested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Strategy {
    /// Apply the problem's own test to the base images at each node.
    pub node_test: bool,
    /// Choose the base to suit the problem.
    pub fitted_base: bool,
    /// Prune by the subgroup K of solutions found so far.
    pub subgroup: bool,
    /// Refine ordered partitions at each node (partition backtrack).
    pub partitions: bool,
    /// With `partitions`, refine by orbital graphs as well as orbits.
    pub orbitals: bool,
    /// Solve a set problem by Luks's divide and conquer in place of backtrack. Off unless given.
    pub luks: bool,
}

impl Default for Strategy {
    fn default() -> Self {
        Self {
            node_test: true,
            fitted_base: true,
            subgroup: true,
            partitions: true,
            orbitals: true,
            luks: false,
        }
    }
}

/// The refinements of the lifting of a p-group's automorphisms. Those left out are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Lifting {
    /// Take each stabilizer in small steps, along a composition series of the multiplicator.
    pub chop: bool,
    /// Keep a solvable normal subgroup as a polycyclic sequence.
    pub polycyclic: bool,
    /// With `polycyclic`, use canonical forms in place of orbits of the normal p-subgroup.
    pub canonical: bool,
}

impl Default for Lifting {
    fn default() -> Self {
        Self { chop: true, polycyclic: true, canonical: true }
    }
}
