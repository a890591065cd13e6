//! What comes back.

use serde::Serialize;

use crate::error::Error;

/// The answer to a request. Only the fields that belong to its problem are present.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Response {
    /// Why there is no answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
    /// Whether the element asked for exists.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub found: Option<bool>,
    /// The element asked for, in cycle notation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<String>,
    /// An isomorphism of tables: the label of the image of each row, in row order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<Vec<String>>,
    /// Why there is no such isomorphism, or why a list stops short, in a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Composition series, each as its terms from the whole group down.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub series: Option<Vec<String>>,
    /// The order of the group asked for, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<String>,
    /// Generators of that group, in cycle notation, or as matrices by their rows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generators: Option<Vec<String>>,
    /// Whether a Monte Carlo method's group is known to be the whole answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proved: Option<bool>,
    /// Why it is, or what it may lack, in sentences for a person.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The order as a product of powers, such as `2^4 * 3`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub factored: Option<String>,
    /// The fewest of a p-group's given generators that generate it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub domain: Option<Vec<String>>,
    /// For each of some automorphisms that generate them all, the images of `domain`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub images: Option<Vec<Vec<String>>>,
    /// How many elements have the property, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<String>,
    /// Those elements, or the first of them if `count` is past the listing limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub elements: Option<Vec<String>>,
    /// The orbits of two or more points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub orbits: Option<Vec<Vec<u64>>>,
    /// Whether the group is primitive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub primitive: Option<bool>,
    /// A block system, if it is not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blocks: Option<Vec<Vec<u64>>>,
    /// The sizes of the double cosets, rising, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sizes: Option<Vec<String>>,
    /// One element of each double coset, in the order of `sizes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub representatives: Option<Vec<String>>,
}

impl From<Error> for Response {
    fn from(error: Error) -> Self {
        Self { error: Some(error), ..Self::default() }
    }
}
