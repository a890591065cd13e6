use super::film::NormalizerStepKind as Kind;
use super::*;
use crate::{Problem, Request, solve};

fn film(group: &str, subgroup: &str) -> (NormalizerReport, usize) {
    let (group, subgroup) = (Some(group.to_owned()), Some(subgroup.to_owned()));
    let request = Request { group, subgroup, ..Request::new(Problem::TwoNormalizer) };
    let (query, mut signs) = (NormalizerQuery { request, uses_colours: true, is_filmed: true }, 0);
    let report = film_normalizer(&query, &mut |_| signs += 1);
    assert_eq!(report.response, solve(&query.request));
    (report, signs)
}

#[test]
fn a_film_shows_both_cases_a_crown_and_the_growth() {
    let (report, signs) =
        film("S12", "(1,2)(3,4)(5,6)(7,8), (1,3)(2,4)(5,7)(6,8), (1,5)(2,6)(3,7)(4,8)");
    for kind in [Kind::Odd, Kind::Even, Kind::Crown, Kind::Brayed, Kind::Grew, Kind::Answer] {
        assert!(report.steps.iter().any(|step| step.kind == kind), "{kind:?}");
    }
    let [layer] = &report.layers[..] else { panic!("X is one layer") };
    assert_eq!(Vec::from_iter(layer.rows.iter().map(|row| row.names.len())), [1, 7, 7, 1]);
    assert_eq!((layer.edges.len(), layer.spared.len()), (35, 1));
    assert_eq!(layer.growth[report.steps.last().unwrap().growth].order.as_deref(), Some("168"));
    assert!(signs > 0);
}

#[test]
fn the_result_of_each_trick_commutes_with_x() {
    let (report, _) = film("A12", "(2,3)(4,5)(6,7)(8,9)");
    let (inside, _) = film("S14", "(2,3)(4,5)(6,7)(8,9)");
    let ends = report
        .steps
        .iter()
        .chain(&inside.steps)
        .filter(|step| matches!(step.kind, Kind::Odd | Kind::Even));
    let elements: Vec<_> = ends.map(|step| &step.trick.as_ref().unwrap().elements).collect();
    assert_eq!(elements.len(), 4);
    for elements in elements {
        let (x, result) = (&elements[0].1, &elements[4].1);
        let request =
            format!(r#"{{"problem":"order","group":"x = {x}; g = {result}; Group(x^g*x)"}}"#);
        assert_eq!(crate::solve_json(&request).order.as_deref(), Some("1"));
    }
}

#[test]
fn every_step_points_into_the_film() {
    let wide: Vec<String> = (0..13).map(|at| format!("({},{})", 2 * at + 1, 2 * at + 2)).collect();
    for (group, subgroup) in [
        ("S4", "V4"),
        ("S8", "C2 wr C4"),
        ("GL(4,3)", "(1,2,3,4), (1,3)"),
        ("S26", &wide.join(",")),
    ] {
        let (report, _) = film(group, subgroup);
        assert_eq!(report.steps.last().map(|step| step.kind), Some(Kind::Answer));
        for step in report.steps.iter().filter(|_| !report.layers.is_empty()) {
            assert!(step.growth < report.layers[step.layer].growth.len(), "{}", step.say);
        }
    }
}
