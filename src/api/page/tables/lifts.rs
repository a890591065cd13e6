//! One lifting in sentences: its candidates, each set stabilizer that removes some, and what is left.

use num_bigint::BigUint;

use super::board::LiftLevel;
use super::story::Story;
use crate::api::page::labs::LabTone;
use crate::api::page::recursion::RecursionFilm;
use crate::api::page::wording::{counted, indexed, number};
use crate::table::{Cut, Lift};

pub struct Lifted {
    pub sizes: Lift,
    /// Whether it lifts a map from the other table, rather than automorphisms.
    pub is_matching: bool,
    pub cuts: Vec<Stabilized>,
}

pub struct Stabilized {
    pub by: Cut,
    pub tree: RecursionFilm,
    pub kept: BigUint,
}

impl Lifted {
    pub fn tell(mut self, story: &mut Story) {
        let Lift { above, below, lifts, .. } = &self.sizes;
        let candidates = above * below * lifts;
        // A cut that asks one element and removes nothing is not worth a step.
        let mut left = candidates.clone();
        self.cuts.retain_mut(|cut| {
            if cut.by == Cut::Action {
                cut.kept *= lifts;
            }
            std::mem::replace(&mut left, cut.kept.clone()) != cut.kept
        });
        let name = self.name(story, 0);
        story.board.frame.tree = None;
        if !self.is_matching {
            let level = LiftLevel {
                name: name.clone(),
                candidates: candidates.to_string(),
                survivors: Vec::new(),
            };
            story.board.change_levels(|levels| levels.push(level));
        }
        let opening = self.opening(story, &candidates);
        let closing = self.closing(story, &left);
        let mut sentence = opening;
        let mut before = candidates;
        for cut in std::mem::take(&mut self.cuts) {
            let (demand, set) = demand(cut.by);
            let task = if self.is_matching { "transporter" } else { "stabilizer" };
            let has_tree = !cut.tree.calls.is_empty() && story.has_room_for_trees();
            if has_tree {
                story.board.frame.tree = Some((story.board.setting.trees.len(), 0));
            }
            story.say(LabTone::Plain, sentence);
            story.say(
                LabTone::Plain,
                format!(
                    "Which of the {} {demand}? That is a set {task}, of {set}.",
                    number(&before)
                ),
            );
            if has_tree {
                play(story, cut.tree);
            }
            if !self.is_matching {
                let survivors = cut.kept.to_string();
                story.board.change_levels(|levels| {
                    levels
                        .iter_mut()
                        .next_back()
                        .into_iter()
                        .for_each(|level| level.survivors.push(survivors.clone()))
                });
            }
            sentence = match cut.kept == BigUint::ZERO {
                true => format!("None of the {} does.", number(&before)),
                false => format!("That leaves {} of the {}.", number(&cut.kept), number(&before)),
            };
            before = cut.kept;
        }
        let survives = left != BigUint::ZERO;
        if self.is_matching && !story.board.setting.is_top_down {
            story.board.frame.matched = self.level(story) + usize::from(survives);
            story.board.frame.is_stuck = !survives;
        }
        story.say(LabTone::of(survives), format!("{sentence} {closing}"));
        story.mark(format!("{name}: {}", number(&left)));
    }

    /// How many terms of the fixed series lie below the one that is lifted to.
    fn level(&self, story: &Story) -> usize {
        story
            .board
            .arrangement(0)
            .terms
            .partition_point(|term| term.order < self.sizes.elements.len())
    }

    /// The group that is lifted to, on one side.
    fn name(&self, story: &Story, side: usize) -> String {
        let grid = &story.board.setting.grids[side];
        match (story.board.setting.is_top_down, grid.order / self.sizes.elements.len()) {
            (false, _) => story.board.term_name(side, self.level(story)),
            (true, 1) => grid.name.clone(),
            (true, kernel) => format!("{}/{}", grid.name, indexed("K", kernel)),
        }
    }

    fn opening(&self, story: &Story, candidates: &BigUint) -> String {
        let Lift { elements, normal, above, below, lifts } = &self.sizes;
        let (name, order) = (self.name(story, 0), elements.len());
        let all = counted(candidates, "candidate");
        if self.is_matching {
            return format!(
                "Extend the match to {name} and {}: there {} {all}.",
                self.name(story, 1),
                verb(candidates)
            );
        }
        let start = match story.board.setting.is_top_down {
            true if order < story.board.setting.grids[0].order => {
                format!(
                    "Lift to {name}, the quotient by a characteristic subgroup of order {}.",
                    story.board.setting.grids[0].order / order
                )
            }
            _ => format!("Lift to {name}."),
        };
        if *normal == 1 || *normal == order {
            return format!("{start} It has no level before it, and {all}.");
        }
        let (above, below, lifts) =
            (counted(above, "map"), counted(below, "map"), counted(lifts, "way"));
        format!(
            "{start} With {below} of its subgroup of order {normal}, {above} of the quotient, and {lifts} \
             to fill in the other cosets, there {} {all}.",
            verb(candidates)
        )
    }

    fn closing(&self, story: &Story, left: &BigUint) -> String {
        let name = self.name(story, 0);
        match (self.is_matching, *left == BigUint::ZERO) {
            (false, _) => format!(
                "So {} of {name} survive{}.",
                counted(left, "automorphism"),
                if verb(left) == "is" { "s" } else { "" }
            ),
            (true, false) => format!("So {name} is matched, by {}.", counted(left, "isomorphism")),
            (true, true) => format!("So {name} cannot be matched with {}.", self.name(story, 1)),
        }
    }
}

fn verb(count: &BigUint) -> &'static str {
    if *count == BigUint::from(1u8) { "is" } else { "are" }
}

/// What a cut asks of a map, and the set that says so.
fn demand(by: Cut) -> (&'static str, &'static str) {
    match by {
        Cut::Action => (
            "agree with the way that the cosets conjugate the subgroup",
            "the pairs of a coset and its outer automorphism",
        ),
        Cut::Colours => ("take each element to one of its own kind", "the elements of each kind"),
        Cut::Powers => ("take powers to powers", "the pairs (x, x²) and the like"),
        Cut::Products => ("take products to products", "the triples (x, y, xy)"),
        Cut::Series => ("keep the terms of the given series", "each term"),
    }
}

fn play(story: &mut Story, tree: RecursionFilm) {
    let index = story.board.setting.trees.len();
    for (played, step) in (1..).zip(&tree.steps) {
        story.board.frame.tree = Some((index, played));
        story.say(LabTone::Plain, step.say.clone());
    }
    story.board.setting.trees.push(tree);
}
