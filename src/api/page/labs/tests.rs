use super::film::LabTone;
use super::*;
use crate::page::wording::joined;

const PETERSEN: &str = "1-2-3-4-5-1, 1-6, 2-7, 3-8, 4-9, 5-10, 6-8-10-7-9-6";

fn ask(name: &str, fields: &[(&str, &str)]) -> LabReport {
    let fields = fields.iter().map(|&(field, text)| (field.to_owned(), text.to_owned())).collect();
    lab(&LabQuery { lab: name.to_owned(), fields })
}

fn reduce(reduction: &str, graph: &str, other: &str) -> LabReport {
    ask("reductions", &[("reduction", reduction), ("graph", graph), ("other", other)])
}

#[test]
fn the_steps_account_for_every_call() {
    for (reduction, answer) in [
        ("colours", "Isomorphic"),
        ("degrees", "Isomorphic"),
        ("find", "Isomorphic: 1 ↦ 1, 2 ↦ 2"),
        ("union", "Isomorphic: "),
        ("tower", "|Aut(X)| = 120"),
        ("count", "120 isomorphisms"),
        ("rigid", "Not rigid"),
        ("pairs", "|Aut(X)| = 120"),
    ] {
        let film = reduce(reduction, PETERSEN, PETERSEN).reduction.unwrap();
        assert!(film.answer.starts_with(answer), "{reduction}: {}", film.answer);
        let [first, .., told, last] = &film.steps[..] else { panic!("{reduction} is too short") };
        assert_eq!((first.frame.calls, told.frame.calls), (0, last.frame.calls), "{reduction}");
        assert!(last.frame.calls > 0 && last.tone == LabTone::Answer, "{reduction}");
    }
}

#[test]
fn graphs_keep_their_own_labels_colours_and_arcs() {
    let answer =
        |reduction, graph, other| reduce(reduction, graph, other).reduction.unwrap().answer;
    assert_eq!(answer("find", "1->2->3", "c->b->a"), "Isomorphic: 1 ↦ c, 2 ↦ b, 3 ↦ a");
    assert_eq!(answer("count", "1->2, 2->1", "a-b, b-a"), "2 isomorphisms");
    assert_eq!(answer("colours", "1-2; 1 [colour=red]", "1-2; 1 [colour=blue]"), "Not isomorphic");
    for reduction in ["colours", "find", "union"] {
        assert_eq!(answer(reduction, "1-2", "1-2-3"), "Not isomorphic");
        assert_eq!(answer(reduction, "1-2-3, 4-5", "1-2"), "Not isomorphic");
    }
    assert_eq!(answer("rigid", "1-1", ""), "Rigid");
}

#[test]
fn limits_are_refused_in_their_field() {
    let path = |size: usize| joined((1..=size).map(|vertex| vertex.to_string()), "-");
    let field = |report: LabReport| report.error.unwrap().field.unwrap();
    assert_eq!(field(reduce("find", "1-2", &path(25))), "other");
    assert_eq!(field(reduce("pairs", &path(17), "")), "graph");
    assert_eq!(field(reduce("guess", "1-2", "1-2")), "reduction");
    assert_eq!(field(ask("matching", &[("graph", &path(33))])), "graph");
    assert_eq!(field(ask("matching", &[("graph", "1-2-3-1")])), "graph");
    assert_eq!(field(ask("matching", &[("graph", "1-2"), ("prime", "91")])), "prime");
    assert_eq!(field(ask("primality", &[("number", "7"), ("rounds", "21")])), "rounds");
    for number in ["", "1", "-7", "2^64", "9^999 - 9^998", "3, 5", "1.5", "seven"] {
        assert_eq!(field(ask("primality", &[("number", number)])), "number", "{number}");
    }
}

#[test]
fn numbers_are_read_as_people_write_them() {
    let answer = |number| ask("primality", &[("number", number)]).primality.unwrap().answer;
    for number in ["1729", " 1,729\r\n", "1\u{a0}729", "12^3 + 1", "10^3+9^3", "1730 − 1"] {
        assert_eq!(answer(number), "1729 = 7 × 13 × 19, a Carmichael number");
    }
    assert_eq!(answer("2"), "2 is prime");
    assert_eq!(answer("2^64 - 59"), "18446744073709551557 is prime");
    assert_eq!(answer("49"), "49 = 7^2");
}

#[test]
fn a_seed_fixes_the_film() {
    let film =
        |seed| serde_json::to_string(&ask("primality", &[("number", "561"), ("seed", seed)]));
    assert_eq!(film("7").unwrap(), film("7").unwrap());
    assert_ne!(film("7").unwrap(), film("8").unwrap());
}

#[test]
fn matchings_are_found_or_refuted() {
    let answer = |graph| ask("matching", &[("graph", graph)]).matching.unwrap().answer;
    for graph in ["a-1-b-2-a, c-3", "1 1 0\n1 1 0\n0 0 1", "[[0,1,0],[0,0,1],[1,0,0]]", "a->1"] {
        assert_eq!(answer(graph), "A perfect matching exists", "{graph}");
    }
    for graph in ["a-1, b-1, c-1, c-2, c-3", "1-2-3", "1-2, 3, 4", "1 1 1\n1 0 0\n1 0 0"] {
        assert_eq!(answer(graph), "No perfect matching", "{graph}");
    }
}

#[test]
fn odds_are_rounded_the_safe_way() {
    assert_eq!(numbers::odds(1, 2, 5), "(1/2)^5 = 1/32");
    assert_eq!(numbers::odds(2, 3, 5), "(2/3)^5 < 1/7");
    assert_eq!(numbers::odds(2, 3, 1), "(2/3)^1");
}
