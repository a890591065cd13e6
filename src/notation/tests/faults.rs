//! Each mistake gets a message that names its cause, and the place where it was typed.

use super::Kind::{self, Element, Graph, Group, Set};
use super::read_all;

/// Each case is a text, the part to underline, and words of the message.
#[track_caller]
fn assert_faults(kind: Kind, cases: &[(&str, &str, &str)]) {
    let mut wrong = String::new();
    for &(text, place, words) in cases {
        let Err(error) = read_all(&[(kind, text)]) else {
            wrong += &format!("{text:?} is accepted\n");
            continue;
        };
        let [start, end] = error.span.unwrap();
        let marked =
            String::from_utf16(&text.encode_utf16().collect::<Vec<_>>()[start..end]).unwrap();
        if marked != place
            || !error.message.contains(words)
            || error.field.as_deref() != Some("first")
        {
            wrong += &format!("{text:?} marks {marked:?}: {}\n", error.message);
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
}

#[test]
fn faulty_permutations() {
    assert_faults(
        Element,
        &[
            (
                "(1 2)(2 3)",
                "(1 2)(2 3)",
                "left to right the product is (1,3,2), and right to left it is (1,2,3)",
            ),
            ("(1 2 3)^2(1 2)", "(1 2 3)^2(1 2)", "ambiguous"),
            ("(12)∘(23)", "(12)∘(23)", "ambiguous"),
            ("(1,22,3,22)", "22", "22 appears twice"),
            ("(1011)", "(1011)", "each digit is a point"),
            ("[1,1,3]", "1", "appears twice"),
            ("[2,7,1]", "7", "not a permutation of 1 to 3"),
            ("1 2 3\n2 3 3", "2", "same points"),
            ("(1,2,3", "(", "never closed"),
            ("(1,2]", "(1,2]", "“)” is missing"),
            ("(1,2))", ")", "never opened"),
            ("(1,,2)", ",", "missing"),
            ("(1,-2)", "-2", "negative"),
            ("(1.5,2)", "1.5", "whole numbers"),
            ("(1,2,y)", "y", "not known"),
            ("(1,2)*", "*", "missing"),
            ("(1,2), (3,4)", "(3,4)", "One permutation"),
            ("1 2 3", "1 2 3", "brackets"),
            ("S4", "S4", "is a group"),
            (" ", "", "Give a permutation"),
        ],
    );
}

#[test]
fn faulty_groups() {
    assert_faults(
        Group,
        &[
            ("D8", "D8", "order 16"),
            ("DihedralGroup(8)", "DihedralGroup(8)", "DihedralGroup(IsPermGroup,16)"),
            ("Foo(bar)", "Foo(bar)", "“Foo”"),
            ("Group(a, b)", "a", "“a”"),
            ("SmallGroup(8,3)", "SmallGroup(8,3)", "library"),
            ("PSL(2,6)", "PSL(2,6)", "prime power"),
            ("M13", "M13", "Mathieu"),
            ("S3, S4", "S4", "more than one group"),
            ("C7 : C3", ":", "semidirect"),
            ("<a, b | a^2, b^3>", "|", "Relations"),
            (
                "<permutation group of size 24 with 2 generators>",
                "permutation group of size 24 with 2 generators",
                "GeneratorsOfGroup",
            ),
            ("PermutationGroup<3 | (1,4)>", "PermutationGroup<3 | (1,4)>", "The point 4"),
            ("Group(1,2,3)", "2", "not a permutation"),
            ("<s1, s2>", "s1", "not known"),
            ("G = <a,b> where a = (1,1), b = (1,2)", "1", "twice"),
            ("# nothing", "", "Give a group"),
        ],
    );
}

#[test]
fn places_count_utf_16_units_of_the_original() {
    assert_faults(
        Group,
        &[
            ("\u{feff}# 😀\r\n𝑎 = （1，2）\r\n(3,4,\\\r\n5,１\\\n7,17) ?", "?", "no meaning"),
            ("# 😀\r\ngap> Group((3,\n> １\\\n7,4,１\\\n7));", "１\\\n7", "17 appears twice"),
            ("\\langle (1\\,2), \\foo \\rangle", "\\foo", "“foo”"),
            ("S₃ × D₈", "D₈", "ambiguous"),
        ],
    );
}

#[test]
fn faulty_sets_and_graphs() {
    assert_faults(
        Set,
        &[
            ("{1,{2,3}}", "{2,3}", "mixes"),
            ("{{{1}}}", "{{1}}", "not further sets"),
            ("[1,3..8]", "[1,3..8]", "do not reach 8"),
            ("{-1}", "-1", "negative"),
            ("1-3", "-", "a range is written"),
            ("[1..]", "..", "each end"),
            ("", "", "Give a set"),
        ],
    );
    assert_faults(
        Graph,
        &[
            ("p edge 3 1\ne 1 7", "7", "no vertex “7”"),
            ("p edge 3 3\ne 1 2", "p edge 3 3", "cut short"),
            ("e 1 2\ne 2 3", "e 1 2", "p edge"),
            ("1-2, 2-", "-", "each end"),
            ("1 2 5\n2 3 7", "1 2 5", "no weight"),
            ("0 1 0\n1 0\n0 1 0", "1 0", "row 2 has 2"),
            ("0 1 0\n1 0 2\n0 2 0", "2", "0 and 1"),
            ("IheA@GUA", "IheA@GUA", "9 characters, not 8"),
            ("Ch\nC~", "Ch\nC~", "2 graphs"),
            ("[[1,2],[2,3]", "[", "never closed"),
            ("K5", "K5", "no edges"),
            ("é-a, e\u{301}-b", "\u{301}", "accent"),
            ("New York - Reno", "New", "quotation marks"),
        ],
    );
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let doubling = format!("a = [1..1000];{}", "a = [a,a];".repeat(40));
    let deepening = format!("a = [1];{}", "a = [a];".repeat(100));
    let cases: [(Kind, &str); 22] = [
        (Group, "S1000000000"),
        (Group, "C99999999999999999999999"),
        (Group, "D99999999999"),
        (Group, "PSL(2,1000003)"),
        (Group, "AGL(99999999999,2)"),
        (Group, "GL(1,99999999999)"),
        (Group, "S9 wr S9 wr S9 wr S9 wr S9 wr S9 wr S9"),
        (Group, "C2^100000"),
        (Group, "S1^99999999999"),
        (Group, "S(9^9^9^9^9)"),
        (Group, "PermutationGroup<99999999999 | (1,2)>"),
        (Group, &"(".repeat(100_000)),
        (Group, &doubling),
        (Group, &deepening),
        (Group, &" ".repeat(16_000_001)),
        (Element, "(1,99999999999999999999)"),
        (Element, &format!("(1,2)^{}", "9".repeat(2000))),
        (Set, "[1..99999999999]"),
        (Set, "range(99999999999)"),
        (Graph, "p edge 99999999999 0"),
        (Graph, ":~~~~~~~~"),
        (Graph, &"(".repeat(100_000)),
    ];
    for (kind, text) in cases {
        let message = read_all(&[(kind, text)]).map(drop).unwrap_err().message;
        assert!(message.contains("limit"), "{text:.40}: {message}");
    }
}
