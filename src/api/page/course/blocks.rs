//! Atkinson's algorithm: the finest system of blocks that puts two points together.

use super::Film;
use super::gather::Gather;
use super::setting::{Setting, refusal, within};
use super::slide::{Chip, Diagram, Emphasis, Slide, Tile, card, chip, fact, plain};
use crate::api::page::wording::{joined, plural};
use crate::error::Result;
use crate::group::{Merge, finest_system};
use crate::perm::{Classes, Point};

const MAX_ORBIT: usize = 300;

/// The merges that follow from putting the first point with `partner`.
struct Trial {
    partner: Point,
    merges: Vec<Merge>,
    /// The step that starts it. The merges and a verdict follow.
    start: usize,
}

pub struct BlockFilm {
    first: Point,
    orbit: Vec<Point>,
    trials: Vec<Trial>,
    /// Whether the trials settle primitivity, and are not just the user's own pair.
    is_exhaustive: bool,
    is_transitive: bool,
}

impl BlockFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        let default = setting.first_points(1);
        let typed = setting.inputs.points("pair").filter(|points| !points.is_empty());
        let typed = typed.unwrap_or(&default);
        within("pair", typed.len(), 2, "points")?;
        let (first, mut group) = (typed[0], setting.group.clone());
        if !group.set_base_point(0, first) {
            let message = format!("G fixes {}, so it has no blocks there.", setting.point(first));
            return Err(refusal("pair", &message));
        }
        let mut orbit = group.orbit(0).to_vec();
        orbit.sort_unstable();
        within("group", orbit.len(), MAX_ORBIT, "points in an orbit")?;
        if typed.iter().any(|point| !orbit.contains(point)) {
            return Err(refusal("pair", "These points lie in different orbits, so in no block."));
        }
        // Partners in one orbit of the stabilizer give the same blocks.
        let (suborbits, mut tried) = (group.orbit_numbers(1), Vec::new());
        let (mut trials, mut start) = (Vec::new(), 1);
        for &partner in if typed.len() == 2 { typed } else { &orbit } {
            if partner != first && !tried.contains(&suborbits[partner]) {
                tried.push(suborbits[partner]);
                let mut merges = Vec::new();
                finest_system(&setting.generators, first, partner, usize::MAX, &mut merges);
                let length = merges.len() + 2;
                trials.push(Trial { partner, merges, start });
                start += length;
            }
        }
        let is_transitive =
            (0..setting.degree()).filter(|&point| group.moves(0, point)).count() == orbit.len();
        Ok(Self { first, orbit, trials, is_exhaustive: typed.len() == 1, is_transitive })
    }

    /// The classes after so many of a trial's merges, or the single points if there is no trial.
    #[inline(never)]
    fn classes(&self, setting: &Setting, trial: Option<&Trial>, merges: usize) -> Vec<Vec<Point>> {
        let mut classes = Classes::new(setting.degree());
        if let Some(trial) = trial {
            classes.merge(self.first, trial.partner);
            for merge in trial.merges.iter().take(merges) {
                classes.merge(merge.images[0], merge.images[1]);
            }
        }
        let mut lists: Vec<Vec<Point>> = Vec::new();
        for &point in &self.orbit {
            match lists.iter_mut().find(|list| classes.together(list[0], point)) {
                Some(list) => list.push(point),
                None => lists.push(vec![point]),
            }
        }
        lists
    }

    /// Each merge leaves one class fewer.
    fn block_count(&self, trial: &Trial) -> usize {
        self.orbit.len() - 1 - trial.merges.len()
    }

    #[inline(never)]
    fn shape(&self, trial: &Trial) -> String {
        let blocks = self.block_count(trial);
        format!("{} of {}", plural(blocks, "block"), self.orbit.len() / blocks)
    }

    fn verdict(&self, finest: Option<&Trial>) -> (&'static str, String) {
        let place = if self.is_transitive { "" } else { " on this orbit" };
        match finest {
            Some(trial) => (
                "Imprimitive",
                format!("G is imprimitive{place}: it permutes {}.", self.shape(trial)),
            ),
            None if self.is_exhaustive => (
                "Primitive",
                format!("Every pair drags all points into one class, so G is primitive{place}."),
            ),
            None => (
                "No proper block",
                "No proper block holds both points. Give one point to try every partner.".into(),
            ),
        }
    }
}

impl Film for BlockFilm {
    fn last(&self) -> usize {
        self.trials.last().map_or(1, |trial| trial.start + trial.merges.len() + 2)
    }

    fn marks(&self) -> Vec<usize> {
        self.trials.iter().map(|trial| trial.start + trial.merges.len() + 1).gather()
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let name = |point| setting.point(point);
        let first = name(self.first);
        let proper = self.trials.iter().filter(|trial| self.block_count(trial) > 1);
        let finest = proper.min_by_key(|trial| trial.merges.len());
        let (headline, verdict) = self.verdict(finest);
        let mut trial = self.trials.iter().rfind(|trial| trial.start <= step);
        let done = trial.map_or(0, |trial| step - trial.start);
        let (mut causes, mut joined_now) = (Vec::new(), Vec::new());
        let (badge, say) = match trial {
            None => (
                plain("Start"),
                format!(
                    "A block is a set that each element maps to itself or clear of itself. Put \
                     {first} with another of the {} in its orbit, and see what must follow.",
                    plural(self.orbit.len(), "point")
                ),
            ),
            Some(_) if step == self.last() => {
                trial = finest.or(trial);
                (chip(headline, Emphasis::Good), verdict)
            }
            Some(trial) if done == 0 => {
                joined_now = vec![self.first, trial.partner];
                let partner = name(trial.partner);
                let say = format!(
                    "Suppose that {first} and {partner} share a block. This also settles every \
                     point to which the stabilizer of {first} can send {partner}."
                );
                (chip("Suppose", Emphasis::Current), say)
            }
            Some(trial) => match trial.merges.get(done - 1) {
                Some(merge) => {
                    (causes, joined_now) = (merge.points.to_vec(), merge.images.to_vec());
                    let ([a, b], [c, d]) = (merge.points.map(name), merge.images.map(name));
                    let say = format!(
                        "{a} and {b} are together, and {} sends them to {c} and {d}. So the \
                         classes of {c} and {d} must merge.",
                        setting.names[merge.generator]
                    );
                    (chip("Merge", Emphasis::Current), say)
                }
                None if self.block_count(trial) == 1 => (
                    chip("Collapsed", Emphasis::Bad),
                    format!(
                        "All points have fallen into one class: no proper block holds {first} and {}.",
                        name(trial.partner)
                    ),
                ),
                None => (
                    chip("Blocks", Emphasis::Good),
                    format!("Every generator now maps classes to classes: {}.", self.shape(trial)),
                ),
            },
        };
        let member = |point: &Point| match () {
            () if joined_now.contains(point) => chip(name(*point), Emphasis::Good),
            () if causes.contains(point) => chip(name(*point), Emphasis::Current),
            () => plain(name(*point)),
        };
        let tile = |class: &Vec<Point>| Tile {
            title: Chip { hue: (class.len() > 1).then_some(class[0]), ..Chip::default() },
            members: class.iter().map(member).gather(),
            ..Tile::default()
        };
        let classes =
            self.classes(setting, trial, if step == self.last() { usize::MAX } else { done });
        let title = format!("The orbit of {first}, in {} parts", classes.len());
        let title = if classes.len() == 1 { format!("The orbit of {first}") } else { title };
        let ended = self.trials.iter().filter(|trial| trial.start + trial.merges.len() < step);
        let outcome = |trial: &Trial| {
            let blocks = self.classes(setting, Some(trial), usize::MAX);
            let sets = joined(blocks.iter().map(|block| setting.inputs.labels.set(block)), " ");
            fact(format!("{first} with {}", name(trial.partner)), sets)
        };
        let shape = finest.map(|trial| fact("", format!("Smallest found: {}.", self.shape(trial))));
        let scope = (!self.is_transitive).then(|| {
            fact("", format!("G is not transitive, so this is about the orbit of {first}."))
        });
        let cards = vec![
            card("Blocks", headline, shape.into_iter().chain(scope).gather()),
            setting.generator_card(),
            card("Pairs tried", "", ended.rev().take(12).map(outcome).gather()),
        ];
        let tiles = classes.iter().map(tile).gather();
        Slide { badge, say, diagrams: vec![Diagram::Tiling { title, tiles }], cards }
    }
}
