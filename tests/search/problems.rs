//! Seeded search problems of every kind, written out under any labelling of the points.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::{Value, json};

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn shuffled(&mut self, count: usize) -> Vec<usize> {
        let mut items: Vec<usize> = (0..count).collect();
        items.shuffle(&mut self.0);
        items
    }

    /// The images of an element that keeps `blocks` blocks of `width` points, and often moves few.
    fn element(&mut self, blocks: usize, width: usize) -> Vec<usize> {
        let top = if self.0.random() { self.shuffled(blocks) } else { (0..blocks).collect() };
        let mut block = |to: usize| {
            let within = if self.0.random() { self.shuffled(width) } else { (0..width).collect() };
            within.into_iter().map(move |point| to * width + point)
        };
        top.into_iter().flat_map(&mut block).collect()
    }
}

fn cycles(images: &[usize], labels: &[usize]) -> String {
    let mut seen = vec![false; images.len()];
    let mut text = String::new();
    for mut point in 0..images.len() {
        let mut cycle = Vec::new();
        while !std::mem::replace(&mut seen[point], true) {
            cycle.push((labels[point] + 1).to_string());
            point = images[point];
        }
        if cycle.len() > 1 {
            text += &format!("({})", cycle.join(","));
        }
    }
    if text.is_empty() { "()".to_owned() } else { text }
}

/// One request for each kind of search, on `blocks` × `width` points named by `labels`.
pub fn requests(seed: u64, blocks: usize, width: usize, labels: &[usize]) -> Vec<Value> {
    let dice = &mut Dice::new(seed);
    let mut perms = |count: usize| {
        Vec::from_iter((0..count).map(|_| cycles(&dice.element(blocks, width), labels))).join(", ")
    };
    let (group, other, x, y) = (perms(3), perms(2), perms(1), perms(1));
    let mut points = |count: usize| -> Vec<usize> {
        dice.shuffled(labels.len()).into_iter().take(count).map(|point| labels[point] + 1).collect()
    };
    let sets = [(); 2].map(|()| format!("{:?}", points(labels.len() / 2)));
    let family = format!("{:?}", [points(2), points(2), points(3)]);
    let graphs = [(); 2].map(|()| {
        let edges =
            (0..labels.len()).map(|_| points(2)).map(|ends| format!("{}-{}", ends[0], ends[1]));
        Vec::from_iter(edges).join("\n")
    });
    vec![
        json!({"problem": "centralizer", "group": group, "element": x}),
        json!({"problem": "centralizer", "group": group, "subgroup": other}),
        json!({"problem": "conjugate", "group": group, "from": x, "to": y, "all": true}),
        json!({"problem": "set-stabilizer", "group": group, "set": sets[0]}),
        json!({"problem": "set-stabilizer", "group": group, "set": family}),
        json!({"problem": "set-transporter", "group": group, "from": sets[0], "to": sets[1]}),
        json!({"problem": "intersection", "group": group, "other": other}),
        json!({"problem": "normalizer", "group": group, "subgroup": x}),
        json!({"problem": "normalizer", "group": group, "subgroup": other}),
        json!({"problem": "conjugate-subgroup", "group": group, "from": x, "to": y}),
        json!({"problem": "graph-automorphisms", "graph": graphs[0]}),
        json!({"problem": "graph-automorphisms", "group": group, "graph": graphs[0]}),
        json!({"problem": "graph-isomorphism", "from": graphs[0], "to": graphs[1]}),
    ]
}

/// The switches for a number below 32, one for each bit.
pub fn strategy(bits: usize) -> Value {
    let names = ["nodeTest", "fittedBase", "subgroup", "partitions", "orbitals"];
    names.iter().enumerate().map(|(bit, &name)| (name, Value::from(bits >> bit & 1 == 1))).collect()
}
