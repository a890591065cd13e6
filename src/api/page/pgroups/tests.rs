use serde_json::json;

use super::*;

const MANUAL: &str = "PcGroupCode(2504972218445939562621471375, 256)";

fn query(group: &str, start: &str, steps: serde_json::Value) -> LiftingQuery {
    let request = json!({"problem": "p-group-automorphisms", "group": group, "start": start});
    serde_json::from_value(json!({"request": request, "steps": steps})).unwrap()
}

fn product(query: &LiftingQuery) -> String {
    let factors = film(query, &mut |_, _| {}).unwrap().setting.factors;
    factors.iter().map(|factor| format!("{}{}", factor.sign, factor.value)).collect()
}

#[test]
fn the_order_is_a_product_of_the_start_the_orbits_and_the_central_automorphisms() {
    assert_eq!(product(&query("(1,2,3,4), (1,3)", "full", json!([]))), "6÷3×2²");
    assert_eq!(product(&query("(1,2,3,4), (1,3)", "over", json!([]))), "2×2²");
    assert_eq!(product(&query("Q8", "full", json!([]))), "6×2²");
    let whole = json!([[2, {"chop": false}], [3, {"chop": false}]]);
    assert_eq!(product(&query(MANUAL, "full", whole)), "168÷7×2⁹÷24×2⁶");
}

#[test]
fn each_refinement_shortens_the_longest_orbit() {
    let mut trials = Vec::new();
    compare_liftings(&query(MANUAL, "full", json!([])), 3, &mut |trial| trials.push(trial))
        .unwrap();
    let longest =
        |choice: &str| trials.iter().find(|t| t.choice == choice).unwrap().effort.unwrap().0;
    assert_eq!([longest("none"), longest("polycyclic")], [24, 24]);
    assert!(longest("polycyclic,canonical") < 24 && longest("chop") < 24);
}

#[test]
fn the_trivial_group_and_a_start_that_cannot_be_had_make_films() {
    let answer =
        |group, start| film(&query(group, start, json!([])), &mut |_, _| {}).unwrap().answer;
    assert_eq!(answer("()", "auto"), "|Aut(G)| = 1");
    assert_eq!(answer("PcGroupCode(0, 2^30)", "over"), "None with this strategy.");
}
