//! A stabilizer chain drawn level by level, with an element sifting down it.

use super::gather::Gather;
use super::setting::Setting;
use super::slide::{Emphasis, Rung, chip};
use crate::api::page::wording::{indexed, stabilizer};
use crate::chain::{Chain, Division};
use crate::perm::{Perm, Point};

/// The course of one sift.
pub struct Sift {
    /// The level that it starts at.
    pub top: usize,
    pub start: Perm,
    pub divisions: Vec<Division>,
    pub is_member: bool,
}

impl Sift {
    #[inline(never)]
    pub fn new(chain: &Chain, top: usize, start: Perm) -> Self {
        let mut divisions = Vec::new();
        let is_member = chain.below(top).sift_observed(start.clone(), &mut divisions).is_none();
        Self { top, start, divisions, is_member }
    }

    /// What is left after so many divisions.
    pub fn rest(&self, divisions: usize) -> &Perm {
        divisions.checked_sub(1).map_or(&self.start, |last| &self.divisions[last].rest)
    }

    pub fn residue(&self) -> &Perm {
        self.rest(self.divisions.len())
    }

    /// The level where it ends. Past the last level, the residue fixes every base point.
    pub fn bottom(&self) -> usize {
        self.top + self.divisions.len()
    }

    /// Why the residue is stuck.
    #[inline(never)]
    pub fn failure(&self, setting: &Setting, chain: &Chain) -> String {
        let residue = setting.brief(self.residue());
        let Some(level) = chain.levels.get(self.bottom()) else {
            return format!("{residue} fixes every base point but is not the identity");
        };
        let root = level.tree.root();
        let [from, to] = [root, self.residue().image(root)].map(|point| setting.point(point));
        format!(
            "{residue} sends {from} to {to}, outside the orbit of {}",
            stabilizer(self.bottom())
        )
    }

    /// Writes the first `stages` of the sift beside the levels. The last stage is its verdict.
    #[inline(never)]
    pub fn annotate(&self, setting: &Setting, chain: &Chain, rungs: &mut [Rung], stages: usize) {
        for stage in 0..=stages.min(self.divisions.len()) {
            let (level, perm) = (self.top + stage, self.rest(stage));
            let rung = &mut rungs[level];
            rung.carried = setting.full(perm);
            if stage == stages {
                break;
            }
            let Some(tree) = chain.levels.get(level).map(|level| &level.tree) else {
                let (verdict, emphasis) = match self.is_member {
                    true => ("✓ the identity", Emphasis::Good),
                    false => ("✗ not the identity", Emphasis::Bad),
                };
                (rung.verdict, rung.name.emphasis) = (verdict.to_owned(), emphasis);
                break;
            };
            let image = perm.image(tree.root());
            let [from, to] = [tree.root(), image].map(|point| setting.point(point));
            if let Some(place) = tree.orbit().iter().position(|&point| point == image) {
                rung.orbit[place].emphasis = Emphasis::Current;
                let divisor = setting.full(&tree.element(image));
                rung.verdict =
                    format!("{from} ↦ {to}: divide by {} = {divisor}", indexed("u", level));
            } else {
                rung.verdict = format!("✗ {from} ↦ {to}, which is not in the orbit");
                rung.name.emphasis = Emphasis::Bad;
            }
        }
    }
}

/// A rung for each level and one for the trivial group. Points that `before` lacks are marked.
#[inline(never)]
pub fn rungs(setting: &Setting, chain: &Chain, before: &Chain) -> Vec<Rung> {
    let mut rungs = Vec::new();
    for (index, level) in chain.levels.iter().enumerate() {
        let point = |&point: &Point| {
            let emphasis = match before.levels.get(index) {
                _ if point == level.tree.root() => Emphasis::Strong,
                Some(old) if old.tree.contains(point) => Emphasis::Plain,
                _ => Emphasis::Good,
            };
            chip(setting.point(point), emphasis)
        };
        let orbit = level.tree.orbit().iter().map(point).gather();
        rungs.push(Rung {
            name: chip(stabilizer(index), Emphasis::Plain),
            orbit,
            ..Rung::default()
        });
    }
    rungs.push(Rung { name: chip("{()}", Emphasis::Plain), ..Rung::default() });
    rungs
}
