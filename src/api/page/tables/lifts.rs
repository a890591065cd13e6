//! One lifting in sentences: its candidates, each set stabilizer that removes some, and what is left.

use num_bigint::BigUint;

use super::board::LiftLevel;
use super::story::Story;
use crate::api::page::labs::LabTone;
use crate::api::page::recursion::RecursionFilm;
use crate::api::page::wording::{counted, indexed, number};
use crate::table::{Cut, Lift};

/// The most steps of one recursion that get a sentence each. The rest of its tree comes at once.
const MOST_TOLD: usize = 24;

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
        if !self.is_matching {
            let level = LiftLevel {
                name: name.clone(),
                candidates: candidates.to_string(),
                survivors: Vec::new(),
            };
            story.board.change_levels(|levels| levels.push(level));
        }
        let mut sentence = self.opening(story, &candidates);
        let closing = self.closing(story, &left);
        let mut before = candidates;
        for cut in std::mem::take(&mut self.cuts) {
            story.say(LabTone::Plain, sentence);
            sentence = match cut.kept == BigUint::ZERO {
                true => format!("None of the {} does.", number(&before)),
                false => format!("That leaves {} of the {}.", number(&cut.kept), number(&before)),
            };
            before = self.tell_cut(story, cut, &before);
        }
        let survives = left != BigUint::ZERO;
        if self.is_matching && !story.board.setting.is_top_down {
            story.board.frame.matched = self.level(story) + usize::from(survives);
            story.board.frame.is_stuck = !survives;
        }
        story.say(LabTone::of(survives), format!("{sentence} {closing}"));
        story.mark(format!("{name}: {}", number(&left)));
        story.board.frame.tree = None;
    }

    /// Plays the recursion, and leaves its whole tree on show. Returns how many maps are kept.
    fn tell_cut(&self, story: &mut Story, cut: Stabilized, before: &BigUint) -> BigUint {
        let Stabilized { by, tree, kept } = cut;
        let (demand, set) = demand(by);
        let index = Some(story.board.setting.trees.len())
            .filter(|_| !tree.calls.is_empty() && story.has_room_for_trees());
        let task = match self.is_matching {
            true => format!("A set transporter finds one, by retracing the recursion for {set}."),
            false => format!("That is a set stabilizer, where the set is {set}."),
        };
        story.board.frame.tree = index.map(|index| (index, 0));
        story.say(LabTone::Plain, format!("Which of the {} {demand}? {task}", number(before)));
        if let Some(index) = index {
            // A transporter that succeeds would only repeat the stabilizer's sentences.
            let told = if self.is_matching && kept != BigUint::ZERO { 0 } else { MOST_TOLD };
            for (played, step) in (1..).zip(tree.steps.iter().take(told)) {
                story.board.frame.tree = Some((index, played));
                story.say(LabTone::Plain, step.say.clone());
            }
            story.board.frame.tree = Some((index, tree.steps.len()));
            story.board.setting.trees.push(tree);
        }
        if !self.is_matching {
            story.board.change_levels(|levels| {
                if let Some(level) = levels.last_mut() {
                    level.survivors.push(kept.to_string());
                }
            });
        }
        kept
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
            (true, kernel) => format!("{}/{}", grid.name, indexed("N", kernel)),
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
            return format!("{start} It is the first level, with {all}.");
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
        let noun = if self.is_matching { "isomorphism" } else { "automorphism" };
        match (self.cuts.is_empty(), self.is_matching) {
            (true, _) if verb(left) == "is" => format!("It is an {noun}."),
            (true, _) => format!("All of them are {noun}s."),
            (false, false) => format!("So {name} keeps {}.", counted(left, noun)),
            (false, true) if *left != BigUint::ZERO => format!("So {name} is matched."),
            (false, true) => format!("So {name} cannot be matched with {}.", self.name(story, 1)),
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
        Cut::Series => ("keep the terms of the given series", "each term in turn"),
    }
}
