//! Set stabilizers and transporters by Luks's method, in place of backtrack.

use super::inputs::{Given, missing};
use super::{Problem, Request, Response};
use crate::chain::Group;
use crate::error::{Error, Result};
use crate::luks::{Event, colour_stabilizer, colour_transporter, set_colours};
use crate::notation::TypedSet;
use crate::trace::{Observer, Silent};

/// A set problem with its group built, and its sets as colourings.
pub struct SetProblem<'a> {
    pub given: Given<'a>,
    pub group: Group,
    pub from: Vec<u32>,
    /// Absent for a stabilizer.
    pub to: Option<Vec<u32>>,
}

pub fn solve(request: &Request) -> Result<Response> {
    SetProblem::read(request)?.run(&mut Silent)
}

impl<'a> SetProblem<'a> {
    pub fn read(request: &'a Request) -> Result<Self> {
        if !matches!(request.problem, Problem::SetStabilizer | Problem::SetTransporter) {
            let message = "Luks's method is for set stabilizers and set transporters.";
            return Err(Error::new(message).in_field("strategy"));
        }
        let mut given = Given::read(request)?;
        let colours = |name| match given.inputs.set(name).ok_or_else(|| missing(name))? {
            TypedSet::Points(points) => Ok(set_colours(given.degree(), points)),
            TypedSet::Family(_) => {
                let message = "Luks's method takes a set of points. Backtrack takes sets of sets.";
                Err(Error::new(message).in_field(name))
            }
        };
        let (from, to) = match request.problem {
            Problem::SetStabilizer => (colours("set")?, None),
            _ => (colours("from")?, Some(colours("to")?)),
        };
        Ok(Self { group: given.group("group")?, given, from, to })
    }

    pub fn run(&self, observer: &mut impl Observer<Event>) -> Result<Response> {
        let Self { given, group, from, to } = self;
        let solutions = match to {
            Some(to) => colour_transporter(group, from, to, &given.random, observer),
            None => colour_stabilizer(group, from, &given.random, observer).map(Some),
        };
        let solutions = solutions.map_err(|error| error.in_field("group"))?;
        let (labels, mut response) = (&given.inputs.labels, Response::default());
        if to.is_some() {
            response.found = Some(solutions.is_some());
            response.element = solutions.as_ref().map(|found| labels.perm(&found.element));
        }
        if let Some(found) = solutions.filter(|_| to.is_none() || given.request.all == Some(true)) {
            response.order = Some(found.order.to_string());
            response.generators = Some(found.generators.iter().map(|g| labels.perm(g)).collect());
        }
        Ok(response)
    }
}
