//! On groups too large for brute force, no answer may depend on labels, seed or strategy.

use cosetree::solve_json;
use serde_json::Value;

use crate::problems::{Dice, requests, strategy};

fn answer(request: &Value) -> (Option<bool>, Option<String>) {
    let response = solve_json(&request.to_string());
    assert_eq!(response.error, None, "{request}");
    (response.found, response.order)
}

#[test]
fn relabelling_and_reseeding_change_no_answer() {
    for seed in 0..40 {
        let (blocks, width) = [(4, 4), (9, 2), (6, 3), (3, 7), (10, 3)][seed as usize % 5];
        let plain: Vec<usize> = (0..blocks * width).collect();
        let shuffled = Dice::new(seed).shuffled(blocks * width);
        let pairs = requests(seed, blocks, width, &plain).into_iter();
        for (request, mut twin) in pairs.zip(requests(seed, blocks, width, &shuffled)) {
            twin["seed"] = (seed + 2).into();
            assert_eq!(answer(&request), answer(&twin), "{request}\n{twin}");
        }
    }
}

#[test]
fn classic_and_partition_backtrack_agree() {
    for seed in 0..20 {
        for mut request in requests(seed, 7, 2, &Vec::from_iter(0..14)) {
            let refined = answer(&request);
            request["strategy"] = strategy(0b00111);
            assert_eq!(answer(&request), refined, "{request}");
        }
    }
}
