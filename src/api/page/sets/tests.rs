use num_bigint::BigUint;

use super::{film_luks, trace_luks};
use crate::api::page::{Dispatch, Reel};
use crate::api::{Problem, Request, Strategy, solve};
use crate::chain::seeded;
use crate::chain::tests::shuffled;

const GROUPS: [&str; 6] = ["S3 wr S4", "C2 wr S3 wr C2", "M12", "PSL(2,11)", "A12", "C12"];

/// Stabilizers and transporters of random sets of 12 points.
fn requests() -> Vec<Request> {
    let random = &mut seeded(6);
    let mut set = |size| {
        let points = Vec::from_iter(shuffled(12, random).images().take(size).map(|at| at + 1));
        Some(format!("{points:?}"))
    };
    let mut requests = Vec::new();
    for (round, group) in GROUPS.iter().cycle().take(60).enumerate() {
        let size = 1 + round / 10;
        let within = |problem| Request { group: Some((*group).into()), ..Request::new(problem) };
        requests.push(Request { set: set(size), ..within(Problem::SetStabilizer) });
        let (from, to) = (set(size), set(size));
        requests.push(Request { from, to, all: Some(true), ..within(Problem::SetTransporter) });
    }
    requests
}

#[test]
fn luks_agrees_with_backtrack() {
    for request in requests() {
        let strategy = Some(Strategy { luks: true, ..Strategy::default() });
        let (ours, theirs) = (solve(&Request { strategy, ..request.clone() }), solve(&request));
        assert_eq!((ours.error, ours.found, ours.order), (None, theirs.found, theirs.order));
    }
}

#[test]
fn a_lane_accounts_for_every_element_and_counts_the_calls_of_the_film() {
    for request in requests() {
        let (mut open, mut last) = (BigUint::ZERO, None);
        let big = |digits: &str| digits.parse::<BigUint>().unwrap();
        trace_luks(&request, Reel { skip: 0, budget: u64::MAX }, &mut |dispatch| match dispatch {
            Dispatch::Stage { stage } => open = big(&stage.order),
            Dispatch::Steps { steps } => steps.iter().for_each(|step| open -= big(&step.elements)),
            Dispatch::Progress { progress } => last = Some((progress.nodes, progress.open)),
            _ => {}
        });
        let film = film_luks(&request).film;
        assert_eq!((open, last), (BigUint::ZERO, Some((film.call_count, "0".to_owned()))));
        for (index, call) in film.calls.iter().enumerate() {
            assert_eq!([film.steps[call.begins].call, film.steps[call.ends].call], [index; 2]);
        }
    }
}

#[test]
fn other_problems_and_sets_of_sets_are_refused() {
    for (json, field) in [
        (r#""problem":"order""#, "strategy"),
        (r#""problem":"set-stabilizer","set":"{{1,2},{3,4}}""#, "set"),
    ] {
        let json = format!(r#"{{{json},"group":"S4","strategy":{{"luks":true}}}}"#);
        assert_eq!(crate::solve_json(&json).error.unwrap().field.as_deref(), Some(field));
    }
}
