//! What one field of a request decides for the others.

use super::Kind::{Element, Graph, Group, Set};
use super::{read_all, reading};
use crate::perm::Perm;

#[test]
fn points_are_numbered_together_in_rising_order() {
    let inputs = read_all(&[(Group, "(30,10)(7)"), (Set, "{20}")]).unwrap();
    let numbers: Vec<_> = (0..inputs.labels.len()).flat_map(|p| inputs.labels.number(p)).collect();
    assert_eq!(numbers, [7, 10, 20, 30]);
    let group = inputs.group("first").unwrap();
    assert_eq!(group.points, [0, 1, 3]);
    assert_eq!(group.generators, [Perm::from_images([0, 3, 2, 1])]);
}

#[test]
fn digits_are_points_only_if_no_cycle_has_a_separator() {
    assert_eq!(reading(&[(Group, "S12"), (Element, "(12)")]), "(1,2)");
    assert_eq!(reading(&[(Set, "(1,2)"), (Element, "(12)")]), "(1,2)");
    assert_eq!(reading(&[(Group, "(1,2,12)"), (Element, "(12)")]), "()");
    assert_eq!(reading(&[(Group, "(1,2,3)"), (Element, "(1 2)(13)")]), "(1,2)");
    assert!(
        reading(&[(Group, "(1,2,3)"), (Element, "(12)")]).contains("Write (1,2) for the cycle")
    );
}

#[test]
fn a_point_zero_moves_named_groups() {
    for other in [(Element, "(0,1)"), (Set, "{0}"), (Graph, "Bw"), (Element, "Permutation(1,2)")] {
        assert_eq!(reading(&[other, (Group, "C3")]), "⟨(0,1,2)⟩", "{other:?}");
    }
    assert_eq!(
        reading(&[(Group, "(0,1)"), (Graph, "011\n100\n100")]),
        "3 vertices, 2 edges: 0-1, 0-2"
    );
}

#[test]
fn later_fields_use_earlier_names() {
    let group = (Group, "r = (1,2,3,4), s = (2,4)");
    assert_eq!(reading(&[group, (Element, "r^2s")]), "(1,3)");
    assert_eq!(reading(&[group, (Group, "<r², s>")]), "⟨(1,3)(2,4), s = (2,4)⟩");
    assert_eq!(reading(&[(Group, "G := Sym(3);"), (Group, "sub<G | G.2>")]), "⟨(1,2)⟩");
}

#[test]
fn a_group_may_move_named_vertices() {
    let graph = (Graph, "hub-ant, hub-bee, hub-\"sea cow\"");
    assert_eq!(
        reading(&[graph, (Group, "(ant bee), (bee,\"sea cow\")(ant,hub)")]),
        "⟨(ant,bee), (ant,hub)(bee,\"sea cow\")⟩"
    );
}

#[test]
fn long_readings_are_shortened() {
    let inputs = read_all(&[(Group, "C100000"), (Set, "1..100000")]).unwrap();
    assert!(
        inputs.readings().iter().all(|(_, text)| text.chars().count() < 450 && text.contains('…'))
    );
    assert_eq!(
        inputs.labels.perm_short(&inputs.group("first").unwrap().generators[0], 9),
        "(1,2,3,…"
    );
}
