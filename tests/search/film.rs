//! At every step, tested + cut + open = |G|, where the open elements are counted from the tree.

use cosetree::page::{Action, Dispatch, Inspector, Progress, Reel, Stage, Step, trace};
use cosetree::{Request, Response, solve};
use num_bigint::BigUint;
use serde_json::{Value, json};

use crate::problems::{requests, strategy};

const WHOLE: Reel = Reel { skip: 0, budget: u64::MAX };

#[derive(Default)]
struct Film {
    stage: Option<Stage>,
    resume: Option<(Vec<usize>, Progress)>,
    steps: Vec<Step>,
    progress: Option<Progress>,
    response: Response,
}

fn film(request: &Request, reel: Reel) -> Film {
    let mut film = Film::default();
    trace(request, reel, &mut |dispatch| match dispatch {
        Dispatch::Stage { stage } => film.stage = Some(stage),
        Dispatch::Resume { path, progress } => film.resume = Some((path, progress)),
        Dispatch::Steps { steps } => film.steps.extend(steps),
        Dispatch::Progress { progress } => film.progress = Some(progress),
        Dispatch::Done { response, .. } => film.response = *response,
    });
    film
}

fn big(digits: &str) -> BigUint {
    digits.parse().unwrap()
}

/// Replays the film beside the inspector's tree, in which each child must be dealt with once.
fn assert_accounted(request: Value) {
    let text = request.to_string();
    let request: Request = serde_json::from_value(request).unwrap();
    let Film { stage, steps, progress, response, .. } = film(&request, WHOLE);
    assert_eq!(response, solve(&request), "{text}");
    let (stage, inspector) = (stage.unwrap(), Inspector::new(&request).unwrap());
    let (order, mut closed) = (big(&stage.order), BigUint::ZERO);
    // The children yet to be dealt with, of each node on the path.
    let (mut path, mut waiting): (Vec<usize>, Vec<Vec<usize>>) = Default::default();
    for (index, step) in steps.iter().enumerate() {
        assert!(!step.say.is_empty() && !step.say.contains("{a}"), "{}", step.say);
        closed += big(&step.elements);
        let is_test = matches!(step.action, Action::Solution | Action::Failure);
        let before = index.checked_sub(1).map(|before| &steps[before]);
        let tests_entered_node =
            is_test && before.is_some_and(|b| b.action == Action::Enter && b.depth == step.depth);
        if !tests_entered_node && step.depth > 0 {
            assert!(waiting.drain(step.depth..).all(|left| left.is_empty()), "{text}");
            path.truncate(step.depth - 1);
            for image in &step.images {
                let place = waiting[step.depth - 1].iter().position(|child| child == image);
                waiting[step.depth - 1].swap_remove(place.expect(&text));
            }
        }
        if step.action == Action::Enter {
            path.extend(&step.images);
            waiting.push(inspector.node(&path).unwrap().children.iter().map(|c| c.image).collect());
        }
        let levels = waiting.iter().zip(&stage.levels);
        let mut open: BigUint = levels.map(|(left, level)| big(&level.each) * left.len()).sum();
        let is_leaf = step.depth == stage.levels.len();
        open += u8::from(step.action == Action::Enter && is_leaf);
        open -= u8::from(is_test && !is_leaf);
        assert_eq!(&closed + open, order, "step {index} of {text}");
    }
    assert_eq!(closed, order, "{text}");
    let progress = progress.unwrap();
    assert_eq!(progress.accounts.iter().map(|(_, count)| big(count)).sum::<BigUint>(), order);
    assert_eq!((progress.open.as_str(), progress.steps), ("0", steps.len() as u64));
}

#[test]
fn every_setting_accounts_for_every_element() {
    for bits in 0..32 {
        let (blocks, width) = [(3, 2), (2, 3), (1, 5)][bits % 3];
        let mut all = requests(bits as u64, blocks, width, &Vec::from_iter(0..blocks * width));
        all.push(json!({"problem": "elements", "group": all[0]["group"], "elementOrder": "2"}));
        for mut request in all {
            request["strategy"] = strategy(bits);
            assert_accounted(request);
        }
    }
}

#[test]
fn the_account_stays_exact_under_refinement_of_large_groups() {
    for seed in 0..6 {
        requests(seed, 5, 3, &Vec::from_iter(0..15)).into_iter().for_each(assert_accounted);
    }
    assert_accounted(json!({"problem": "centralizer", "group": "A16", "element": "(1,2)(3,4)"}));
    assert_accounted(json!({"problem": "set-stabilizer", "group": "M24", "set": "[1..9]"}));
    assert_accounted(json!({"problem": "centralizer", "group": "()", "element": "()"}));
}

#[test]
fn a_later_window_repeats_that_part_of_the_film() {
    let request = json!({"problem": "elements", "group": "S5", "strategy": strategy(0)});
    let request: Request = serde_json::from_value(request).unwrap();
    let (whole, window) = (film(&request, WHOLE), film(&request, Reel { skip: 50, budget: 20 }));
    let sentences = |steps: &[Step]| Vec::from_iter(steps.iter().map(|step| step.say.clone()));
    assert_eq!(sentences(&window.steps), sentences(&whole.steps[50..70]));
    assert_eq!(window.response, whole.response);
    let (path, progress) = window.resume.unwrap();
    let closed: BigUint = whole.steps[..50].iter().map(|step| big(&step.elements)).sum();
    assert_eq!(big(&progress.open) + closed, big("120"));
    assert_eq!(path.len() + 1, window.steps[0].depth);
}
