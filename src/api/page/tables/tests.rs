use std::cell::Cell;

use super::*;
use crate::api::Problem;

fn filmed(json: &str) -> LabFilm<TablesSetting, TablesFrame> {
    film(&serde_json::from_str(json).unwrap()).unwrap()
}

#[test]
fn an_isomorphism_ends_with_two_grids_of_the_same_colours() {
    for (from, to) in [("S4", "PGL(2,3)"), ("C1", "1"), ("A5 x C2", "C2 x PSL(2,5)")] {
        let request = Request {
            from: Some(from.into()),
            to: Some(to.into()),
            ..Request::new(Problem::TableIsomorphism)
        };
        let LabFilm { setting, steps, answer, .. } = film(&request).unwrap();
        assert!(answer.starts_with("Isomorphic"));
        let [first, second] = [0, 1].map(|side| {
            let shown = &setting.arrangements[steps[steps.len() - 1].frame.arrangements[side]];
            let (grid, palette) =
                (&setting.grids[side], &setting.arrangements[shown.palette].elements);
            let colour = |x, y| {
                palette.iter().position(|&z| z == usize::from(grid.products[x * grid.order + y]))
            };
            let rows = shown
                .elements
                .iter()
                .map(|&x| Vec::from_iter(shown.elements.iter().map(|&y| colour(x, y))));
            Vec::from_iter(rows)
        });
        assert_eq!((first.len(), &first), (setting.grids[0].order, &second));
    }
}

#[test]
fn the_last_level_has_as_many_survivors_as_the_answer() {
    for method in ["bottom-up", "top-down"] {
        for (table, order) in [("Q8", "8"), ("S5", "120"), ("C4 x C4", "16")] {
            let film = filmed(&format!(
                r#"{{"problem":"series-automorphisms","table":"{table}","method":"{method}"}}"#
            ));
            let levels = &film.setting.liftings[film.steps[film.steps.len() - 1].frame.lifting];
            let last = &levels[levels.len() - 1];
            assert_eq!(
                last.survivors.last().unwrap_or(&last.candidates),
                order,
                "{table} {method}"
            );
            assert_eq!(film.answer, format!("The series is kept by {order} automorphisms."));
            let plays =
                |&(tree, played): &(usize, usize)| played <= film.setting.trees[tree].steps.len();
            assert!(film.steps.iter().filter_map(|step| step.frame.tree.as_ref()).all(plays));
        }
    }
}

#[test]
fn labels_are_typeset_and_a_large_table_has_no_grid() {
    let small =
        filmed(r#"{"problem":"table-automorphisms","table":"e x_1 x^-1\nx_1 x^-1 e\nx^-1 e x_1"}"#);
    assert_eq!(small.setting.grids[0].labels, ["e", "x₁", "x⁻¹"]);
    let large = filmed(r#"{"problem":"table-automorphisms","table":"C300"}"#);
    assert_eq!(
        (large.setting.grids[0].products.len(), large.answer.as_str()),
        (0, "A has 80 automorphisms.")
    );
}

#[test]
fn enumeration_tries_at_least_as_many_lists_as_there_are_automorphisms() {
    let clock = Cell::new(0.0);
    let now = || clock.replace(clock.get() + 100.0);
    let Contest { answer, luks, enumeration, .. } =
        contest("ElementaryAbelianGroup(32)", true, &now).unwrap();
    assert_eq!(answer, "1024");
    assert!(luks.steps < 100 && enumeration.unwrap().steps > 1024);
}
