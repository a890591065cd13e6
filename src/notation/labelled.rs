//! The last step of reading: from the user's labels to dense points.

use super::domain::{Domain, Label};
use super::graph::Draft;
use super::inputs::{Input, TypedGroup, TypedSet};
use super::meaning::{Element, Group, LabelSet};
use crate::limits;

/// A field's value on the user's labels.
pub enum Labelled {
    Group(Group),
    Element(Element),
    Set(LabelSet),
    Graph(Draft),
    Points(Vec<Label>),
}

impl Labelled {
    pub fn domain(&self) -> Domain {
        match self {
            Self::Group(Group { points, .. }) | Self::Element(Element { points, .. }) => {
                points.clone()
            }
            Self::Set(LabelSet::Points(labels)) | Self::Points(labels) => {
                Domain::of(labels.iter().copied())
            }
            Self::Set(LabelSet::Family(sets)) => Domain::of(sets.iter().flatten().copied()),
            Self::Graph(draft) => Domain::of(draft.vertices.iter().copied()),
        }
    }

    pub fn numbered(self, domain: &Domain) -> Result<Input, String> {
        limits::check_degree(domain.len())?;
        let set = |labels: &Vec<Label>| sorted_set(domain.points(labels));
        Ok(match self {
            Self::Group(Group { points, action, names }) => {
                limits::check_generators(names.len(), domain.len())?;
                let generators =
                    action.generators.into_iter().map(|perm| domain.extend(&points, perm));
                Input::Group(TypedGroup {
                    generators: generators.collect(),
                    names,
                    order: action.order.value_if_cheap(),
                    points: domain.points(points.labels()),
                })
            }
            Self::Element(Element { points, perm }) => Input::Element(domain.extend(&points, perm)),
            Self::Set(LabelSet::Points(labels)) => Input::Set(TypedSet::Points(set(&labels))),
            Self::Set(LabelSet::Family(sets)) => {
                Input::Set(TypedSet::Family(sorted_set(sets.iter().map(set).collect())))
            }
            Self::Graph(draft) => Input::Graph(draft.numbered(domain)),
            Self::Points(labels) => Input::Points(domain.points(&labels)),
        })
    }
}

fn sorted_set<T: Ord>(mut members: Vec<T>) -> Vec<T> {
    members.sort_unstable();
    members.dedup();
    members
}
