use super::*;
use crate::notation::Kind;

fn read(group: &str, subgroup: &str, size: Option<&str>) -> Result<MatrixInputs> {
    let field = |name, text| Field { name, kind: Kind::Group, text };
    read_matrices([field("group", group), field("subgroup", subgroup)], size)
}

fn printed(group: &str, subgroup: &str, size: Option<&str>) -> String {
    let inputs = read(group, subgroup, size).unwrap_or_else(|error| panic!("{subgroup}: {error}"));
    let texts = inputs.groups[1].generators.iter().map(|g| matrix_text(&inputs.scalars, g));
    texts.collect::<Vec<_>>().join(" ")
}

#[test]
fn every_way_of_writing_two_matrices_reads_alike() {
    for text in [
        "[[[1,1],[0,1]], [[0,1],[2,0]]]",
        "\u{feff}[[1, 1],\u{a0}[0, 1]],\r\n[[0,1],[−1,0]] # a comment",
        "a = [[4,1],[0,1]]\nb = [[0,1],[-1,0]]",
        "a := [[1,1],[0,1]];; b := [[0,2],[1,0]];; X := Group(a^4, b^-1);",
        "Group([ [ [ Z(3)^0, Z(3)^0 ], [ 0*Z(3), Z(3)^0 ] ],\n  [ [ 0*Z(3), Z(3)^0 ], [ Z(3), 0*Z\\\n(3) ] ] ])",
        "gap> GeneratorsOfGroup(H);\n[ [ [ Z(3)^0, Z(3)^0 ], [ 0*Z(3), Z(3)^0 ] ],\n  [ [ 0*Z(3), Z(3)^0 ], [ Z(3), 0*Z(3) ] ] ]",
        "[[[1,1],[0,1]], [[0,1],[2,0]]] * One(GF(3))",
        "<Z(3)^0*[[1,1],[0,1]], ImmutableMatrix(GF(3), [[0,1],[2,0]])>",
        "MatrixGroup<2, GF(3) | [1,1,0,1], [0,1,2,0]>",
        "MatrixGroup([matrix(GF(3), [[1,1],[0,1]]), matrix(GF(3), 2, [0,1,-1,0])])",
        "[1 1]\n[0 1]\n\n[0 1]\n[2 0]",
        "[[1,-1],[0,1]]^DiagonalMat([1,-1]), [[0,1],[2,0]]",
        "\"1\",\"1\"\n0,1\n,\n0,1\n2,0",
        "sep=,\n1.0,1E+00\n0.0,1.0\n0,1\n-1.000000000000000000e+00,0",
        "[[1. 1.]\n [0. 1.]]\n[[ 0.  1.]\n [-1.  0.]]",
        "array([[1., 1.], [0., 1.]]), array([[0, 1], [2, 0]])",
        "e1 := [[1,1],[0,1]];; b := [[0,1],[2,0]];; X1 := Group(b^4e1, b);; Group(X1.1, X1.2)",
        "[1 1; 0 1], [0 1; 2 0]",
        "{{{1,1},{0,1}},{{0,1},{2,0}}}",
        "\\begin{pmatrix} 1 & 1 \\\\ 0 & 1 \\end{pmatrix}, \\begin{pmatrix} 0 & 1 \\\\ 2 & 0 \\end{pmatrix}",
        " 1 1\n . 1\n\n . 1\n-1 .\n",
        " 1     3     2     2\n11\n01\n 1     3     2     2\n01\n20\n",
        "matrix field=3 rows=2 cols=2\r\n1101\r\n5 3 2 2\r\n0 1\r\n-1 3",
    ] {
        assert_eq!(printed("GL(2,3)", text, None), "[[1,1],[0,1]] [[0,1],[2,0]]", "{text}");
    }
}

#[test]
fn a_permutation_stands_for_its_matrix() {
    for text in
        ["(1,2,3)", "Group((1,3)*(2,3))", "PermutationMat((1,2,3),3,GF(2))", "2 2 3 3\n2\n3\n1"]
    {
        assert_eq!(printed("GL(3,2)", text, Some("GF(2)")), "[[0,1,0],[0,0,1],[1,0,0]]", "{text}");
    }
}

#[test]
fn larger_fields_read_back_as_they_print() {
    let text = printed("SL(2,9)", "1 9 2 2\n32\n04", None);
    assert_eq!(text, "[[Z(9),Z(9)^4],[0*Z(9),Z(9)^2]]");
    assert_eq!(printed("SL(2,9)", &text, None), text);
    assert_eq!(printed("GL(1,16)", "[[Z(2^2)]]", None), "[[Z(16)^5]]");
}

#[test]
fn a_first_row_is_not_taken_for_a_header() {
    let text = "1 2 2 2\n0 1 0 0\n0 0 1 0\n0 0 0 1";
    assert_eq!(printed("GL(4,3)", text, None), "[[1,2,2,2],[0,1,0,0],[0,0,1,0],[0,0,0,1]]");
}

#[test]
fn a_fault_is_named_and_placed() {
    for (group, subgroup, size, place, words) in [
        ("GL(2,3)", "[[1,1],[2,2]]", None, "[1,1],[2,2]", "no inverse over GF(3)"),
        ("GL(2,3)", "[[1,1],[0,1,1]]", None, "[0,1,1]", "no row of 2"),
        ("GL(2,3)", "[[1,1,0],[0,1,1]]", None, "[[1,1,0],[0,1,1]]", "2 × 3"),
        ("GL(3,3)", "[[1,1],[0,1]]", None, "[1,1],[0,1]", "are 3 × 3"),
        ("GL(2,3)", "[[Z(5),0],[0,1]]", None, "Z(5)", "over GF(5)"),
        ("GL(2,3)", "[[1.0,0.5],[0,1]]", None, "0.5", "whole number"),
        ("GL(2,4)", "[[2,0],[0,1]]", None, "[2,0]", "ambiguous"),
        ("GL(2,3)", "1 3 2 2\n11\n03", None, "3", "from 0 to 2"),
        ("GL(2,3)", "1 3 2 2\n11", None, "1 3 2 2", "only 2 follow"),
        (
            "GL(2,2)",
            "[ <an immutable 2x2 matrix over GF2> ]",
            None,
            "<an immutable 2x2 matrix over GF2>",
            "Print",
        ),
        ("GL(2,2)", " ", None, "", "trivial group"),
        ("1 2 0 0", "[]", None, "1 2 0 0", "at least one row"),
        ("GL(2,2)", "(1,3)", None, "(1,3)", "no 3"),
        ("Sp(3,3)", "[]", None, "Sp(3,3)", "even"),
        ("GL(2,6)", "[]", None, "GL(2,6)", "not a prime power"),
        ("GL(999,2)", "[]", None, "GL(999,2)", "limit"),
        ("GL(2,3)", "[]", Some("5"), "GL(2,3)", "the field given is GF(5)"),
        ("[[1]]", "[]", Some("two"), "two", "no size"),
    ] {
        let Err(error) = read(group, subgroup, size) else {
            panic!("{group}, {subgroup} was read")
        };
        let text = match error.field.as_deref() {
            Some("group") => group,
            Some("subgroup") => subgroup,
            _ => size.unwrap(),
        };
        let [start, end] = error.span.unwrap();
        assert_eq!(&text[start..end], place, "{error}");
        assert!(error.message.contains(words), "{error}");
    }
    assert_eq!(read("[[1]]", "[[1]]", None).err().unwrap().field.as_deref(), Some("field"));
}

#[test]
fn only_what_cannot_be_permutations_is_taken_for_matrices() {
    for texts in [
        ["GL(2,3)", "[[0,1],[1,0]]"],
        ["[ [ [1] ] ]", "[]"],
        ["1 2 1 1\n1", "[]"],
        ["G := Sp(4,2)", "(1,2)"],
        ["SL(2,5)", "DiagonalMat([-1,-1])"],
        ["GL(2,3)", "0 1\n1 0"],
        ["GL(2,3)", "0.0,1.0\n1.0,0.0"],
    ] {
        assert!(are_matrices(texts), "{texts:?}");
    }
    for texts in
        [["GL(2,3)", "(1,2)"], ["S3", "[[2,1,3]]"], ["1 2 3 4\n2 1 4 3", "()"], ["Z(4)", "()"]]
    {
        assert!(!are_matrices(texts), "{texts:?}");
    }
}

#[test]
fn an_exponent_that_runs_on_is_refused() {
    for text in ["[[1e+0.0]]", "[[1e+0e+0]]", "[[1e+00.]]"] {
        assert!(read("GL(1,3)", text, None).is_err(), "{text}");
    }
}
