//! The `two-normalizer` request from end to end.

use cosetree::{Response, solve_json};
use serde_json::{Value, json};

fn ask(problem: &str, mut request: Value) -> Response {
    request["problem"] = problem.into();
    solve_json(&request.to_string())
}

fn normalize(request: Value) -> Response {
    let response = ask("two-normalizer", request);
    assert_eq!(response.error, None);
    response
}

#[test]
fn it_agrees_with_backtrack_where_conjugates_are_too_many_to_count() {
    for (group, subgroup) in [
        ("S16", "(1,2,3,4,5,6,7,8)(9,10,11,12)"),
        ("A16", "(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6), (9,10)(11,12)"),
        ("S4 wr S6", "(1,5)(2,6)(3,7)(4,8), (9,10)(13,14), (11,12)(17,18)"),
        ("S18", "C4 wr C4"),
        ("A17", "(1,2), (3,4)(5,6), (3,5)(4,6), (7,8,9,10)"),
    ] {
        let exact = ask("normalizer", json!({ "group": group, "subgroup": subgroup })).order;
        for seed in 1..=3 {
            let found = normalize(json!({ "group": group, "subgroup": subgroup, "seed": seed }));
            assert_eq!((&found.order, found.proved), (&exact, Some(false)), "{group}, seed {seed}");
            assert!(found.note.unwrap().contains("Monte Carlo"));
        }
    }
}

#[test]
fn backtrack_confirms_permutations_only() {
    let found =
        normalize(json!({ "group": "S16", "subgroup": "(1,2,3,4)(5,6,7,8)", "confirm": true }));
    assert_eq!((found.order.as_deref(), found.proved), (Some("2580480"), Some(true)));
    let request = json!({ "group": "GL(2,3)", "subgroup": "[[0,1],[1,0]]", "confirm": true });
    assert_eq!(ask("two-normalizer", request).error.unwrap().field.as_deref(), Some("confirm"));
}

#[test]
fn matrices_come_back_as_they_can_be_given() {
    let found = normalize(json!({ "group": "SL(3,5)", "subgroup": "[[-1,0,0],[0,-1,0],[0,0,1]]" }));
    assert_eq!(found.order.as_deref(), Some("480"));
    let group = found.generators.unwrap().join(",");
    let again =
        normalize(json!({ "group": group, "subgroup": "[[4,0,0],[0,4,0],[0,0,1]]", "field": 5 }));
    assert_eq!((again.order, again.proved), (found.order, Some(true)));
    let request = json!({ "group": "[[1,1],[0,1]]", "subgroup": "[[0,1],[1,0]]" });
    assert_eq!(ask("two-normalizer", request).error.unwrap().field.as_deref(), Some("field"));
}

#[test]
fn permutations_may_come_from_the_meataxe() {
    let group = "12 1 4 1\n2\n3\n4\n1\n12 1 4 1\n2\n1\n3\n4\n";
    let found = normalize(json!({ "group": group, "subgroup": "permutation degree=4\n3 4 1 2" }));
    assert_eq!(found.order.as_deref(), Some("8"));
}

#[test]
fn the_frattini_subgroup_has_its_normalizer_in_gl_20_2() {
    let subgroup = "(17,18)(19,20), (7,8)(15,16), (5,7)(6,8)(13,15)(14,16), (3,4)(7,8), \
        (1,3)(2,4)(5,7)(6,8), (1,5)(2,6)(3,7)(4,8)(9,13)(10,14)(11,15)(12,16)";
    let found = normalize(json!({ "group": "GL(20,2)", "subgroup": subgroup, "field": 2 }));
    assert_eq!(found.order, Some((3u64 << 36).to_string()));
}
