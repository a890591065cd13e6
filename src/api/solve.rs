//! Answering a request with nobody watching.

use super::inputs::Given;
use super::searches::Prepared;
use super::{Problem, Request, Response, tables, two_normalizer};
use crate::error::{Error, Result};
use crate::group::{block_system, double_cosets};
use crate::perm::{Point, orbits};
use crate::trace::Silent;

/// Answers a request. A fault in it comes back in [`Response::error`].
///
/// ```
/// use cosetree::{Problem, Request, solve};
///
/// let mut request = Request::new(Problem::Centralizer);
/// request.group = Some("(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)".into());
/// request.element = Some("(1,2,4)(5,6,8)".into());
/// assert_eq!(solve(&request).order.as_deref(), Some("6"));
/// ```
pub fn solve(request: &Request) -> Response {
    let answer = match request.problem {
        Problem::PGroupAutomorphisms => super::pgroup::solve(request),
        Problem::TwoNormalizer => two_normalizer::solve(request),
        Problem::TableAutomorphisms
        | Problem::TableIsomorphism
        | Problem::SeriesAutomorphisms
        | Problem::SeriesIsomorphism
        | Problem::CompositionSeries => tables::solve(request),
        _ if request.strategy.is_some_and(|strategy| strategy.luks) => super::luks::solve(request),
        _ => return solve_for_permutations(request),
    };
    answer.unwrap_or_else(Response::from)
}

/// Answers the problems of the search page, whose WebAssembly module must not reach the others.
pub fn solve_for_permutations(request: &Request) -> Response {
    let answer = Given::read(request).and_then(|mut given| match Prepared::new(&mut given)? {
        Some(prepared) => {
            let search = prepared.with(&given);
            Ok(search.run(search.tree(), false, &mut Silent))
        }
        None => without_search(&mut given),
    });
    answer.unwrap_or_else(Response::from)
}

/// Answers the problems that have no tree.
pub(super) fn without_search(given: &mut Given) -> Result<Response> {
    let mut response = Response::default();
    match given.request.problem {
        Problem::Contains => {
            response.found = Some(given.group("group")?.contains(given.element("element")?));
        }
        Problem::RandomElement => {
            let element = given.group("group")?.random_element(&mut given.random);
            response.element = Some(given.inputs.labels.perm(&element));
        }
        Problem::Orbits => response.orbits = Some(numbered(given, &moved_orbits(given)?)),
        Problem::Blocks => {
            let blocks = blocks(given)?;
            response.primitive = Some(blocks.is_none());
            response.blocks = blocks.map(|blocks| numbered(given, &blocks));
        }
        Problem::DoubleCosets => return double_coset_list(given),
        _ => response.order = Some(given.group("group")?.order(0).to_string()),
    }
    Ok(response)
}

fn moved_orbits(given: &Given) -> Result<Vec<Vec<Point>>> {
    let mut orbits = orbits(given.degree(), &given.typed("group")?.generators);
    orbits.retain(|orbit| orbit.len() > 1);
    Ok(orbits)
}

fn numbered(given: &Given, sets: &[Vec<Point>]) -> Vec<Vec<u64>> {
    let number = |&point: &Point| given.inputs.labels.number(point);
    sets.iter().map(|set| set.iter().filter_map(number).collect()).collect()
}

fn blocks(given: &Given) -> Result<Option<Vec<Vec<Point>>>> {
    match &moved_orbits(given)?[..] {
        [] => Ok(None),
        [orbit] => {
            Ok(block_system(&given.typed("group")?.generators, orbit, &mut given.random.clone()))
        }
        [first, second, ..] => {
            let [a, b] = [first[0], second[0]].map(|point| given.inputs.labels.name(point));
            let message =
                format!("Blocks need a transitive group, but {a} and {b} lie in different orbits.");
            Err(Error::new(message).in_field("group"))
        }
    }
}

fn double_coset_list(given: &mut Given) -> Result<Response> {
    let group = given.group("group")?;
    for side in ["left", "right"] {
        if let Some(stray) = given.typed(side)?.generators.iter().find(|g| !group.contains(g)) {
            let stray = given.inputs.labels.perm_short(stray, 80);
            let message = format!("This is no subgroup: {stray} does not lie in the group.");
            return Err(Error::new(message).in_field(side));
        }
    }
    let found = double_cosets(&group, &given.group("left")?, &given.group("right")?)?;
    let labels = &given.inputs.labels;
    let (sizes, representatives) =
        found.iter().map(|(size, element)| (size.to_string(), labels.perm(element))).unzip();
    Ok(Response {
        sizes: Some(sizes),
        representatives: Some(representatives),
        ..Response::default()
    })
}
