//! Presentations as people type them, and codes as GAP prints them.

use super::read_presentation;

fn reading(text: &str) -> String {
    read_presentation("group", text).unwrap().unwrap().reading()
}

/// The message, and the text that it points at.
fn fault(text: &str) -> (String, &str) {
    let error = read_presentation("group", text).err().expect(text);
    let [start, end] = error.span.unwrap();
    (error.message, &text[start..end])
}

/// Each code is what GAP's `CodePcGroup` gives for the presentation beside it.
#[test]
fn codes_are_the_presentations_that_gap_encodes() {
    for (code, presentation) in [
        ("0, 1", "< | >"),
        ("0, 5", "<f1 | f1^5>"),
        ("323, 8", "<f1,f2,f3 | f1^2 = f2, f2^2 = f3>"),
        ("36, 8", "<f1,f2,f3 | f1^2, [f2,f1] = f3>"),
        ("4037, 5^3", "<f1,f2,f3 | f1^5 = f3, [f2,f1] = f3>"),
        ("2245212, 16", "<f1,f2,f3,f4 | f3^2 = f4, [f2,f1] = f3, [f3,f1] = [f3,f2] = f4>"),
        ("282258971, 81", "<f1,f2,f3,f4 | f1^3 = f4, f2^3 = f4^2, [f2,f1] = f3, [f3,f1] = f4>"),
        (
            "2504972218445939562621471375, 256",
            "<f1,f2,f3,f4,f5,f6,f7,f8 | f1^2 = f5, f2^2 = f6, f3^2 = f4^2 = f7, [f2,f1] = f4,
             [f4,f1] = f7, [f6,f1] = f7*f8, [f4,f2] = f8>",
        ),
    ] {
        assert_eq!(reading(&format!("PcGroupCode({code})")), reading(presentation));
    }
    let pasted = "gap> G := PcGroupCode( 22452\\\r\n12, 2^4 );;  # dihedral\ngap> Size(G);\n16";
    assert_eq!(reading(pasted), reading("pcgroupcode(2245212,16)"));
}

#[test]
fn the_ways_that_books_write_one_group_agree() {
    let dihedral = "⟨s, r | s^2 = 1, r^4 = 1, [r,s] = r^2⟩";
    for text in [
        dihedral,
        "<r, s | r^4 = s^2 = 1, r^s = r^-1>",
        "⟨r, s ∣ r⁴ = s² = (rs)² = e⟩",
        "G := PolycyclicGroup<s, r | s^2, r^4, (r,s) = r^2>;",
        "$\\langle r,s \\mid r^4=s^2=1,\\; srs^{-1}=r^{-1}\\rangle$",
        "<r s : r^4; s^2; rs = sr^3>",
        "r, s |\n  r**4\n  s**2\n  Comm(r, s) = r*r\n",
    ] {
        assert_eq!(reading(text), dihedral, "{text}");
    }
    assert_eq!(
        reading("<a, b | a^4 = b^4 = 1, a^2 = b^2, b^-1 a b = a^-1>"),
        "⟨b, a | b^2 = a^2, a^4 = 1, [a,b] = a^2⟩"
    );
    // Conjugation by the inverse: 4 · 7 = 1 modulo 9.
    assert_eq!(
        reading("<a, b | a^9, b^3, b a b^-1 = a^4>"),
        reading("<a, b | a^9, b^3, a^b = a^7>")
    );
}

#[test]
fn permutations_are_left_to_the_other_reader() {
    for text in ["(1,2), (3,4)", "a = (1,2), b = a^2", "G<a,b> := Sym(4);", "<a: (1,2)>", "Q8"] {
        assert!(read_presentation("group", text).unwrap().is_none(), "{text}");
    }
}

#[test]
fn faults_say_why_and_where() {
    for (text, why, place) in [
        ("PcGroupCode(25, 6)", "divisible by both 2 and 3", "6"),
        ("PcGroupCode(0, 6^100)", "both 2 and 3", "6^100"),
        ("PcGroupCode(0, 1022117)", "both 1009 and 1013", "1022117"),
        ("PcGroupCode(36, 0)", "at least 1", "0"),
        ("PcGroupCode(0, 2^129)", "p^128", "2^129"),
        ("PcGroupCode(0, 4294967311)", "below 2^31", "4294967311"),
        ("PcGroupCode(9999999, 8)", "does not fit", "9999999"),
        ("PcGroupCode(64, 8)", "too long", "64"),
        ("PcGroupCode(36)", "two whole numbers", ")"),
        ("SmallGroup(8, 3)", "CodePcGroup", "SmallGroup"),
        ("a^2 = c, [b,a] = c", "generators first", "a^2 = c, [b,a] = c"),
        ("<a, a | a^2>", "twice", "a"),
        ("<a, b | a^2 = c>", "not one of the generators", "c"),
        ("<a, b | a^2, [b,a = b>", "closing", "["),
        ("<a, b | a^2, b^3>", "not a p-group", "<a, b | a^2, b^3>"),
        ("<a, b | [a,b]>", "at least one power", "<a, b | [a,b]>"),
        ("<a, b | a^2, b^2, (ab)^4>", "not a power-commutator", "(ab)^4"),
        ("<a | a^99999999999999999999>", "exponent is too large", "a^99999999999999999999"),
        ("<a, b | a^2, b^4, a^2 = b^2>", "does not hold", "a^2 = b^2"),
    ] {
        let (message, shown) = fault(text);
        assert!(message.contains(why), "{text}: {message}");
        assert_eq!(shown, place, "{text}");
    }
}

#[test]
fn each_kind_of_inconsistency_is_found() {
    for (text, word) in [
        ("<a, b, c | a^2 = b, [b,a] = c>", "a^2*a"),
        ("<a, b, c, d | a^2, b^2 = c, [c,a] = d>", "b^2*a"),
        ("<a, b | a^3, b^9, b^a = b^2>", "b*a^3"),
        ("<a, b, c, d, z | a^3, [c,b] = d, [d,a] = z>", "c*b*a"),
    ] {
        let (message, _) = fault(text);
        assert!(message.contains(&format!("inconsistent: {word} collects")), "{text}: {message}");
    }
}
