//! Which fields each problem takes, and reading them.

use super::{Problem, Request};
use crate::chain::{Group, Random, seeded};
use crate::error::{Error, Result};
use crate::group::generated;
use crate::notation::{self, Field, Inputs, Kind, TypedGroup};
use crate::perm::Perm;

pub const DEFAULT_SEED: u64 = 1;

/// A request, read.
pub struct Given<'a> {
    pub request: &'a Request,
    pub inputs: Inputs,
    pub random: Random,
}

impl<'a> Given<'a> {
    pub fn read(request: &'a Request) -> Result<Self> {
        let inputs = notation::read(&fields(request)?)?;
        Ok(Self { request, inputs, random: random_of(request) })
    }

    pub fn degree(&self) -> usize {
        self.inputs.labels.len()
    }

    pub fn typed(&self, name: &str) -> Result<&TypedGroup> {
        self.inputs.group(name).ok_or_else(|| missing(name))
    }

    pub fn element(&self, name: &str) -> Result<&Perm> {
        self.inputs.element(name).ok_or_else(|| missing(name))
    }

    /// Builds the stabilizer chain of a group field.
    pub fn group(&mut self, name: &str) -> Result<Group> {
        let typed = self.inputs.group(name).ok_or_else(|| missing(name))?;
        generated(
            self.inputs.labels.len(),
            &typed.generators,
            typed.order.as_ref(),
            &mut self.random,
        )
        .map_err(|error| error.in_field(name))
    }
}

pub fn random_of(request: &Request) -> Random {
    seeded(request.seed.unwrap_or(DEFAULT_SEED))
}

/// The text of a field that may be left out or left blank.
pub fn optional(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.trim().is_empty())
}

pub fn missing(name: &str) -> Error {
    Error::new(format!("This problem needs the field `{name}`.")).in_field(name)
}

fn fields<'a>(request: &'a Request) -> Result<Vec<Field<'a>>> {
    let need = |name, kind, text: &'a Option<String>| {
        text.as_deref().map(|text| Field { name, kind, text }).ok_or_else(|| missing(name))
    };
    let pair = |kind| Ok(vec![need("from", kind, &request.from)?, need("to", kind, &request.to)?]);
    let is_about_graphs =
        matches!(request.problem, Problem::GraphAutomorphisms | Problem::GraphIsomorphism);
    let mut fields = Vec::new();
    if !is_about_graphs || optional(&request.group).is_some() {
        fields.push(need("group", Kind::Group, &request.group)?);
    }
    let own: Result<Vec<Field>> = match request.problem {
        Problem::Order | Problem::Orbits | Problem::Blocks => Ok(Vec::new()),
        Problem::RandomElement | Problem::Elements | Problem::PGroupAutomorphisms => Ok(Vec::new()),
        Problem::Contains => Ok(vec![need("element", Kind::Element, &request.element)?]),
        Problem::Centralizer => Ok(vec![centralized(request)?]),
        Problem::Conjugate => pair(Kind::Element),
        Problem::SetStabilizer => Ok(vec![need("set", Kind::Set, &request.set)?]),
        Problem::SetTransporter => pair(Kind::Set),
        Problem::Intersection => Ok(vec![need("other", Kind::Group, &request.other)?]),
        Problem::Normalizer | Problem::TwoNormalizer => {
            Ok(vec![need("subgroup", Kind::Group, &request.subgroup)?])
        }
        Problem::ConjugateSubgroup => pair(Kind::Group),
        Problem::DoubleCosets => Ok(vec![
            need("left", Kind::Group, &request.left)?,
            need("right", Kind::Group, &request.right)?,
        ]),
        Problem::GraphAutomorphisms => Ok(vec![need("graph", Kind::Graph, &request.graph)?]),
        Problem::GraphIsomorphism => pair(Kind::Graph),
        _ => Err(Error::new("This problem has no search tree.").in_field("problem")),
    };
    fields.extend(own?);
    fields.extend(optional(&request.base).map(|text| Field {
        name: "base",
        kind: Kind::Points,
        text,
    }));
    Ok(fields)
}

fn centralized(request: &Request) -> Result<Field<'_>> {
    let refuse = |message| Err(Error::new(message).in_field("element"));
    match (request.element.as_deref(), request.subgroup.as_deref()) {
        (Some(text), _) if optional(&request.subgroup).is_none() => {
            Ok(Field { name: "element", kind: Kind::Element, text })
        }
        (_, Some(text)) if optional(&request.element).is_none() => {
            Ok(Field { name: "subgroup", kind: Kind::Group, text })
        }
        (None, None) => refuse("A centralizer needs an `element` or a `subgroup`."),
        _ => refuse("A centralizer takes an `element` or a `subgroup`, not both."),
    }
}
