//! Properties over generated text.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{Kind, read_all};
use crate::notation::{read_count, read_cycle_type};
use crate::perm::Perm;

const PIECES: &[&str] = &[
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "\"",
    "'",
    ",",
    ";",
    ":",
    " ",
    "\t",
    "\n",
    "\r",
    "\\",
    "\\\n",
    "#",
    "/",
    "*",
    "^",
    "-",
    "->",
    "..",
    ".",
    "|",
    "!",
    "=",
    ":=",
    "&",
    "~",
    "_",
    "$",
    "@",
    "?",
    "`",
    "0",
    "1",
    "2",
    "3",
    "12",
    "007",
    "99999999999999999999",
    "(1,2)",
    "(2 3 4)",
    "(12)",
    "[2,1]",
    "a",
    "b",
    "e",
    "x",
    "wr",
    "G",
    "S3",
    "C",
    "D",
    "Q",
    "PSL",
    "AGL",
    "Group",
    "Sym",
    "Permutation",
    "Cycles",
    "sub",
    "range",
    "AssignNames",
    "gap>",
    "sage:",
    "In[1]",
    "p edge ",
    "\\begin{array}",
    "graph",
    "²",
    "₂",
    "×",
    "∘",
    "é",
    "😀",
    "\u{feff}",
    "（",
    "⟨",
    "…",
];

const SAMPLES: &[&str] = &[
    "gap> G := Group([ (1,2,3)(4,5),\n> (3,4)^-1 ]);;\nSym( [ 1 .. 5 ] )",
    "G<a,b> := PermutationGroup< 5 | (1,2,3), \\[2,1,3,4,5] >; H := sub<G | a*b, G.1>;",
    "Permutation group acting on a set of cardinality 4\nOrder = 4\n  (1, 2)\n    (3, 4)\n  (1, 3)",
    "PermutationGroup(Permutation(0, 1)(2, 3), Permutation([[0,2]], size=4))",
    "a = (12), b = (123); ⟨ab², b⁻¹⟩ x PΓL(2,4) wr C_{2}",
    "\\begin{pmatrix}1&2&3\\\\2&3&1\\end{pmatrix}",
    "{{1,2},{3,...,6}}",
    "p edge 3 2\nn 1 1\ne 1 2\na 2 3",
    "digraph G { a [color=red]; a -> \"b c\" -> 3; 1: [2, 3] }",
    ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
    ">>graph6<<IheA@GUAo",
    ":Fa@x^",
];

fn soup() -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..14).prop_map(|pieces| pieces.concat())
}

fn mutated() -> impl Strategy<Value = String> {
    let edit = (any::<Index>(), 0..4_usize, prop::option::of(select(PIECES)));
    (select(SAMPLES), prop::collection::vec(edit, 0..4)).prop_map(|(sample, edits)| {
        let mut text: Vec<char> = sample.chars().collect();
        for (place, removed, piece) in edits {
            let start = place.index(text.len() + 1);
            text.splice(start..text.len().min(start + removed), piece.unwrap_or("").chars());
        }
        text.into_iter().collect()
    })
}

fn permutation(degree: usize) -> impl Strategy<Value = Perm> {
    Just((0..degree).collect::<Vec<_>>()).prop_shuffle().prop_map(Perm::from_images)
}

fn image_list(perm: &Perm) -> String {
    format!("{:?}", perm.images().map(|image| image + 1).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_gives_permutations_or_a_fault_within_it(text in prop_oneof![any::<String>(), soup(), mutated()]) {
        for kind in [Kind::Group, Kind::Element, Kind::Set, Kind::Graph, Kind::Points] {
            match read_all(&[(kind, &text)]) {
                Ok(inputs) => {
                    prop_assert_eq!(inputs.readings().len(), 1);
                    let generators = inputs.group("first").into_iter().flat_map(|group| &group.generators);
                    for perm in generators.chain(inputs.element("first")) {
                        prop_assert_eq!(perm * &perm.inverse(), Perm::identity(inputs.labels.len()));
                    }
                }
                Err(error) => {
                    let [start, end] = error.span.unwrap_or_default();
                    prop_assert!(start <= end && end <= text.encode_utf16().count());
                    prop_assert!(!error.message.is_empty());
                }
            }
        }
        let errors = [read_count("n", &text).err(), read_cycle_type("n", &text).err()];
        prop_assert!(errors.iter().flatten().all(|error| !error.message.is_empty()));
    }

    #[test]
    fn what_is_printed_reads_back(perm in permutation(14)) {
        let list = image_list(&perm);
        let printed = read_all(&[(Kind::Element, &list)]).unwrap().labels.perm(&perm);
        let inputs = read_all(&[(Kind::Element, &printed), (Kind::Set, "1..14")]).unwrap();
        prop_assert_eq!(inputs.element("first"), Some(&perm));
    }

    #[test]
    fn a_word_is_the_product_of_its_letters(a in permutation(7), b in permutation(7), n in 0..30_usize) {
        let text = format!("a = {}, b = {}, a^{n} b⁻¹ * b^a", image_list(&a), image_list(&b));
        let power = (0..n).fold(Perm::identity(7), |power, _| &power * &a);
        let expected = &(&power * &b.inverse()) * &b.conjugated(&a);
        let inputs = read_all(&[(Kind::Element, &text)]).unwrap();
        prop_assert_eq!(inputs.element("first"), Some(&expected));
    }
}
