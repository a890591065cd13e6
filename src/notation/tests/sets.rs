use super::Kind::{Points, Set};
use super::{assert_all_read_as, assert_readings};
use crate::notation::{read_count, read_cycle_type};

#[test]
fn sets_of_points() {
    assert_all_read_as(
        Set,
        "{1,2,3}",
        &[
            "{1,2,3}",
            "[ 3, 2, 1 ]",
            "1 2 3",
            "1, 2, 3",
            "1\n2\n3\n",
            "(1,2,3)",
            "{1;2;3}",
            "{1,1,2,3}",
            "[1..3]",
            "[ 1 .. 3 ]",
            "1..3",
            "{1,…,3}",
            "1, 2..3",
            "\\{1,\\dots,3\\}",
            "{@ 1, 2, 3 @}",
            "Set([1,2,3])",
            "set([1,2,3])",
            "FiniteSet(1,2,3)",
            "range(1,4)",
            "Range[3]",
            "gap> S := [1,2,3];;",
            "Δ = {1, 2, 3}",
        ],
    );
    assert_all_read_as(Set, "{}", &["{}", "[ ]", "∅", "\\emptyset", "set()"]);
    assert_readings(Set, &[("12", "{12}"), ("[1,3..7]", "{1,3,5,7}"), ("1..2, 5..6", "{1,2,5,6}")]);
}

#[test]
fn sets_of_sets() {
    assert_all_read_as(
        Set,
        "{{1,2}, {3,4}}",
        &[
            "{{1,2},{3,4}}",
            "[ [ 4, 3 ],\n  [ 1, 2 ] ]",
            "{1,2}, {3,4}",
            "{1 2}{3 4}",
            "[1,2]\n[3,4]",
            "[[1..2],[3..4]]",
            "{(1,2),(3,4)}",
            "{{1,2},{2,1},{3,4}}",
            "{frozenset({1, 2}), frozenset({3, 4})}",
        ],
    );
    assert_readings(Set, &[("[[],[1]]", "{{}, {1}}"), ("{{}}", "{{}}"), ("{{1,2}}", "{{1,2}}")]);
}

#[test]
fn a_list_of_points_keeps_its_order() {
    assert_all_read_as(Points, "3, 1, 2", &["3,1,2", "[3,1,2]", "3 1 2", "(3,1,2)", "3, 1..2"]);
    assert_readings(Points, &[("", ""), ("1 2 1", "error: The point 1 appears twice.")]);
}

#[test]
fn cycle_types() {
    for text in ["3,2,2", "3 2^2", "[2,2,3]", "3+2+2", "(3,2,2)", "2²3", "2^{2} 3^1", "3·2·2"] {
        assert_eq!(read_cycle_type("cycleType", text), Ok(vec![3, 2, 2]), "{text}");
    }
    for text in ["", "0", "two", "2^", "-2", "2^99999999999999999999", "99999999999"] {
        assert!(read_cycle_type("cycleType", text).is_err(), "{text}");
    }
}

#[test]
fn counts() {
    assert_eq!(read_count("fixedPoints", "\u{feff} １2\r\n"), Ok(12));
    for text in ["", "-1", "1.5", "1 2", "99999999999999999999"] {
        assert!(read_count("fixedPoints", text).is_err(), "{text}");
    }
}
