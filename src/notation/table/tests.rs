use super::*;

/// The labels in row order, and each row in those labels.
fn spelled(text: &str) -> String {
    let TypedTable { table, names, .. } =
        read_table("table", text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    let row = |x| {
        table.elements().map(|y| names.label(table.product(x, y))).collect::<Vec<_>>().join(" ")
    };
    format!(
        "{}: {}",
        names.labels().join(" "),
        table.elements().map(row).collect::<Vec<_>>().join(", ")
    )
}

/// The message of a refusal, with the text that it points at.
fn refusal<T>(text: &str, outcome: Result<T>) -> String {
    let Err(error) = outcome else { panic!("{text:?} was accepted") };
    let [start, end] = error.span.unwrap_or_default();
    let place: Vec<u16> = text.encode_utf16().take(end).skip(start).collect();
    format!("[{}] {}", String::from_utf16_lossy(&place), error.message)
}

#[test]
fn numbered_tables_read_alike_in_every_form() {
    for text in [
        "2 3 1\n3 1 2\n1 2 3",
        "2,3,1,,\r\n3,1,2,,\r\n1,2,3,,\r\n,,,,\r\n",
        "\u{feff}sep=;\n2;3;1\n3;1;2\n1;2;3",
        "\t\t\t\n\t2\t3\t1\n\t3\t1\t2\n\t1\t2\t3\n",
        "2.0, 3.0, 1.0\n3.0, 1.0, 2.0\n1.0, 2.0, 3.0",
        "2E+00,3,01\n3,1,2\n1,2,3",
        "2 3\t1 # first\n3,1 2\n\n1\u{a0}2 3",
        "[ [ 2, 3, 1 ], [ 3, 1, 2 ],\n  [ 1, 2, 3 ] ]",
        "gap> MultiplicationTable(G);\n[ [ 2, 3, 1 ], [ 3, 1, 2 ], [ 1, 2, 3 ] ]\ngap> ",
        "T := [[2,3,1],[3,1,2],[1,2,3]];;",
        "array([[2 3 1]\n [3 1 2]\n [1 2 3]])",
        "{{2,3,1},{3,1,2},{1,2,3}}",
        "[2 3 1; 3 1 2; 1 2 3]",
        "[2 3 1]\n[3 1 2]\n[1 2 3]",
        "Table 1\n2 3 1\n3 1 2\n1 2 3",
        ",0,1,2\n0,2,3,1\n1,3,1,2\n2,1,2,3",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",2,3,1\n\"2\",3,1,2\n\"3\",1,2,3",
        "A,B,C\n2,3,1\n3,1,2\n1,2,3",
        "0,1,2\n2,3,1\n3,1,2\n1,2,3",
        "0 1 2 3\n1 2 3 1\n2 3 1 2\n3 1 2 3",
        "1 2 3\n1 2 3 1\n2 3 1 2\n3 1 2 3",
        "1 2 3\n2 3 1\n3 1 2\n1 2 3",
        "1 2 3 1\n2 3 1 2\n3 1 2 3",
    ] {
        assert_eq!(spelled(text), "1 2 3: 2 3 1, 3 1 2, 1 2 3", "{text:?}");
    }
}

#[test]
fn labelled_tables_read_alike_in_every_form() {
    for text in [
        "* e a b\ne e a b\na a b e\nb b e a",
        "  e a b\ne e a b\na a b e\nb b e a",
        "e a b\na b e\nb e a",
        "×\te\ta\tb\ne\te\ta\tb\na\ta\tb\te\nb\tb\te\ta",
        "e,e,a,b\ne,e,a,b\na,a,b,e\nb,b,e,a",
        "x\\y;b;e;a\ne;b;e;a\na;e;a;b\nb;a;b;e",
        "My group,,,,\n,,,,\n,,e,a,b\n,e,e,a,b\n,a,a,b,E\n,b,b,e,a\n,checked twice,,,",
        "\"\",\"e\",\"a\",\"b\"\n\"e\",\"e\",\"a\",\"b\"\n\"a\",\"a\",\"b\",\"e\"\n\"b\",\"b\",\"e\",\"a\"",
        "|   | e | a | b |\n|---|:-:|---|---|\n| **e** | e | a | b |\n| **a** | a | b | e |\n| **b** | b | e | a |",
        "*  e a b\n +------\ne| e a b\na| a b e\nb| b e a",
        "\\begin{array}{c|ccc}\n\\cdot & e & a & b \\\\ \\hline\ne & e & a & b \\\\\na & a & b & e \\\\\nb & b & e & a\n\\end{array}",
        "\\cdot & e & a & b \\\\ \\hline\ne & e & a & b \\\\\na & a & b & e \\\\\nb & b & e & a",
        "[['*','e','a','b'],['e','e','a','b'],['a','a','b','e'],['b','b','e','a']]",
    ] {
        assert_eq!(spelled(text), "e a b: e a b, a b e, b e a", "{text:?}");
    }
}

#[test]
fn labels_keep_their_brackets_spaces_and_signs() {
    for (text, [e, a]) in [
        ("∘ () (1, 2)\n() () (1,2)\n(1,2) (1,2) ()", ["()", "(1,2)"]),
        (
            ",\"(0,0)\",\"(0,1)\"\n\"(0,0)\",\"(0,0)\",\"(0,1)\"\n\"(0,1)\",\"(0,1)\",\"(0,0)\"",
            ["(0,0)", "(0,1)"],
        ),
        (
            ";stay put;turn over\nstay put;stay put;turn over\nturn over;turn over;stay put",
            ["stay put", "turn over"],
        ),
        ("· 1 −1\n1 1 −1\n−1 −1 1", ["1", "-1"]),
        ("* + -\n+ + -\n- - +", ["+", "-"]),
        ("+ [0] [1]\n[0] [0] [1]\n[1] [1] [0]", ["[0]", "[1]"]),
        ("e r²\nr² e", ["e", "r^2"]),
        ("e a'\na' e", ["e", "a'"]),
        ("0 1\n1 0", ["0", "1"]),
        ("1 3\n3 1", ["1", "3"]),
    ] {
        assert_eq!(spelled(text), format!("{e} {a}: {e} {a}, {a} {e}"), "{text:?}");
    }
}

#[test]
fn the_trivial_group_has_a_table() {
    for (text, e) in [
        ("1", "1"),
        ("0\n", "0"),
        ("[[1]]", "1"),
        ("e", "e"),
        ("*,e\ne,e", "e"),
        (",1\n1,1", "1"),
        ("()", "e"),
    ] {
        assert_eq!(spelled(text), format!("{e}: {e}"), "{text:?}");
    }
}

#[test]
fn a_permutation_group_is_tabulated_with_words_for_labels() {
    assert_eq!(spelled("C3"), "e a a^2: e a a^2, a a^2 e, a^2 e a");
    for text in ["r = (1,2,3)\ns = (1,2)", "r = (1,2,3), s = (1,2)", "r := (1,2,3);\ns := (1,2);"] {
        assert!(spelled(text).starts_with("e r s r^2 rs sr: "), "{text:?}");
    }
    for (text, order) in
        [("S4 x C2", 48), ("(1,2), (3,4)\n(5,6), (7,8)", 16), ("(1,2,3)\n(1,2)", 6)]
    {
        assert_eq!(read_table("table", text).unwrap().table.order(), order, "{text:?}");
    }
}

#[test]
fn a_presented_p_group_is_tabulated() {
    for text in ["<a, b | a^2 = b, b^2 = 1>", "<a, b |\n a^2 = b,\n b^2 = 1>"] {
        assert_eq!(spelled(text), "e a b ab: e a b ab, a b ab e, b ab e a, ab e a b", "{text:?}");
    }
    let coded = read_table("table", "PcGroupCode(146384597523890375, 128)").unwrap();
    assert_eq!(coded.table.order(), 128);
}

#[test]
fn a_table_that_is_no_group_gets_its_witness() {
    for (text, expected) in [
        ("1 2\n2 2", "[2] This is no group: 2 stands twice in the row of 2, as 2·1 and as 2·2."),
        ("1 2\n1 2", "[1] This is no group: 1 stands twice in the column of 1"),
        (
            "0 2 1\n1 0 2\n2 1 0",
            "[2] This is no group: it has no identity. That could only be 0, since 0·0 = 0, but 0·1 = 2.",
        ),
        (
            "1 2 3 4 5\n2 1 4 5 3\n3 5 1 2 4\n4 3 5 1 2\n5 4 2 3 1",
            "[3] This is no group: it is not associative. (2·2)·3 = 1·3 = 3, but 2·(2·3) = 2·4 = 5.",
        ),
        ("1 2 3\n2 3\n3 1 2", "[2 3] Row 2 has 2 entries, but the table has 3 rows"),
        ("1 2 3\n2 3 1", "[1 2 3] Row 1 has 3 entries, but the table has 2 rows"),
        ("1,2,3\n2,,1\n3,1,2", "[] This cell is empty."),
        ("1 2 3\n2 3 1\n3 1 7", "[7] “7” is no element"),
        ("1 2 3\n2 3 1\n3 1 0", "[0] “0” is no element"),
        ("* e a\ne e a\na a x", "[x] “x” is not in the header"),
        ("* e a\ne e a\ne a e", "[e] “e” stands twice in this header"),
        ("* e b\ne e a\na a e", "[b] “b” heads a column, but no row"),
        ("* e a b\ne e a b\na a b e", "[e e a b] Row 1 has 3 entries, but the table has 2 rows"),
        ("[[]]", "[[[]]] This table is empty."),
        (" ", "[] Give a multiplication table"),
        (
            "S7",
            "[] This group is too large for a table: the limit is 2048 elements, and it has 5040.",
        ),
        (&"1 2\n".repeat(3000), "[1 2] This table is too large"),
    ] {
        let said = refusal(text, read_table("table", text));
        assert!(said.starts_with(expected), "{text:?}: {said}");
    }
}

#[test]
fn one_mistyped_cell_is_blamed_wherever_it_stands() {
    for table in [
        "1234 2143 3421 4312",
        "231 312 123",
        "012 120 201",
        "eabc aecb bcea cbae",
        "*eab eeab aabe bbea",
    ] {
        let clean = table.split(' ').map(|row| Vec::from_iter(row.matches(|_| true)).join(","));
        let clean = Vec::from_iter(clean).join("\n");
        for (at, _) in clean.match_indices(char::is_alphanumeric) {
            // A row that ends early is refused as a whole.
            let ends_row = !clean[at + 1..].starts_with(',');
            for typo in ["x", "9", ""].into_iter().filter(|typo| !(typo.is_empty() && ends_row)) {
                let text = format!("{}{typo}{}", &clean[..at], &clean[at + 1..]);
                let error = read_table("table", &text).err().expect(&text);
                assert_eq!(error.span, Some([at, at + typo.len()]), "{text:?}: {error}");
            }
        }
    }
}

#[test]
fn a_series_is_read_in_every_form_and_checked() {
    let typed = read_table("table", "r = (1,2,3,4), s = (1,3)").unwrap();
    let read = |text| read_series("series", text, &typed);
    let printed = "{e,r,s,r^2,rs,sr,r^3,r^2s} > {e,r,r^2,r^3} > {e,r^2} > {e}";
    for text in [
        printed,
        "[[e,r,r²,r³], [e,r²], [e]]",
        "G ▷ ⟨r⟩ ▷ ⟨r²⟩ ▷ 1",
        "{e} < {e, r^2} < <r>",
        "<s*r^-1*s>, <r^6>",
        "e r r^2 r^3\ne r^2",
    ] {
        assert_eq!(typed.names.series(&read(text).unwrap()), printed, "{text:?}");
    }
    for (text, expected) in [
        ("{e,r,s}", "[{e,r,s}] This is no subgroup"),
        ("<r>, <s>", "[<r>] This term lacks s"),
        ("<r>, <r^3>, <r^2>", "[<r>] This term stands twice"),
        ("<s>", "[<s>] This term is not normal in the next larger"),
        (
            "<r>",
            "[<r>] This is no composition series: a normal subgroup of order 2 fits between the terms of orders 4 and 1",
        ),
        ("{e, x}", "[x] “x” is no element"),
        ("{e, r", "[{] This bracket is never closed"),
    ] {
        let said = refusal(text, read(text));
        assert!(said.starts_with(expected), "{text:?}: {said}");
    }
    let numbered = read_table("table", "1 2\n2 1").unwrap();
    assert!(read_series("series", "[ [ 1 .. 2 ], [ 1 ] ]", &numbered).is_ok());
}

proptest::proptest! {
    #[test]
    fn no_text_causes_a_panic(text in "[012ea \n\t,;|&\"'\\[\\]{}<>().²é*-]{0,24}") {
        let _ = read_table("table", &text);
        let _ = read_series("series", &text, &read_table("table", "0 1\n1 0").unwrap());
    }
}
