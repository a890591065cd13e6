//! Answers known from the literature, and cases that are easy to get wrong or to make slow.

use cosetree::{Response, solve_json};
use serde_json::{Value, json};

fn ask(request: Value) -> Response {
    solve_json(&request.to_string())
}

fn order(request: Value) -> String {
    let response = ask(request);
    response.order.unwrap_or_else(|| panic!("{:?}", response.error))
}

fn factorial(n: u32) -> num_bigint::BigUint {
    (1..=n).product()
}

#[test]
fn the_lectures_examples() {
    let group = "(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)";
    assert_eq!(order(json!({"problem": "order", "group": group})), "24");
    assert_eq!(
        order(json!({"problem": "centralizer", "group": group, "element": "(1,2,4)(5,6,8)"})),
        "6"
    );
    let (from, to) = ("(1,2)(3,4,5)", "(2,4)(1,5,3)");
    let all =
        ask(json!({"problem": "conjugate", "group": "S5", "from": from, "to": to, "all": true}));
    assert_eq!((all.found, all.order.as_deref()), (Some(true), Some("6")));
    let conjugated = format!("({from})^({})", all.element.unwrap());
    let quotient = format!("{conjugated} * ({to})^-1");
    assert_eq!(
        ask(json!({"problem": "contains", "group": "()", "element": quotient})).found,
        Some(true)
    );
}

#[test]
fn five_points_in_m24_have_the_stabilizer_that_transitivity_gives() {
    let stabilizer = order(json!({"problem": "set-stabilizer", "group": "M24", "set": "[1..5]"}));
    assert_eq!(stabilizer, (244_823_040 / 42_504).to_string());
}

#[test]
fn giants_of_degree_a_thousand() {
    let stabilizer =
        order(json!({"problem": "set-stabilizer", "group": "A1000", "set": "[1..10]"}));
    assert_eq!(stabilizer, (factorial(10) * factorial(990) / 2u8).to_string());
    let normalizer = order(json!({"problem": "normalizer", "group": "S1000", "subgroup": "A500"}));
    assert_eq!(normalizer, factorial(500).pow(2).to_string());
}

#[test]
fn the_normalizer_of_a_long_cycle_is_its_holomorph() {
    let normalizer = order(json!({"problem": "normalizer", "group": "S500", "subgroup": "C500"}));
    assert_eq!(normalizer, (500 * 200).to_string());
}

#[test]
fn a_subgroup_of_g_is_conjugate_to_none_outside_it() {
    let inside = ask(json!({"problem": "set-stabilizer", "group": "M24", "set": "[24]"}));
    let from = inside.generators.unwrap();
    let to = Vec::from_iter(from.iter().map(|generator| format!("({generator})^(1,2)")));
    let request = json!({"problem": "conjugate-subgroup", "group": "M24", "from": from.join(", "), "to": to.join(", ")});
    assert_eq!(ask(request).found, Some(false));
}

#[test]
fn elements_are_counted_by_order_cycle_type_and_fixed_points() {
    let count = |field: &str, value: &str| {
        ask(json!({"problem": "elements", "group": "S5", field: value})).count.unwrap()
    };
    assert_eq!(count("elementOrder", "2"), "25");
    assert_eq!(count("cycleType", "2,2,1"), "15");
    assert_eq!(count("fixedPoints", "0"), "44");
    let cut_short = ask(json!({"problem": "elements", "group": "M24"}));
    assert_eq!(
        (cut_short.count.unwrap(), cut_short.elements.unwrap().len()),
        ("244823040".into(), 10_000)
    );
}

#[test]
fn faulty_requests_name_their_field() {
    let field = |request| ask(request).error.unwrap().field.unwrap();
    assert_eq!(field(json!({"problem": "centraliser?", "group": "S3"})), "problem");
    assert_eq!(field(json!({"group": "S3"})), "problem");
    assert_eq!(field(json!({"problem": "normalizer", "group": "S3"})), "subgroup");
    assert_eq!(field(json!({"problem": "order", "group": "S3", "seed": "soon"})), "seed");
    assert_eq!(
        field(json!({"problem": "set-transporter", "group": "S3", "from": "{1}", "to": "{{1}}"})),
        "to"
    );
    assert_eq!(
        field(json!({"problem": "double-cosets", "group": "A4", "left": "(1,2)", "right": "()"})),
        "left"
    );
    assert_eq!(field(json!({"problem": "elements", "group": "S3", "base": "9"})), "base");
}
