//! The steps on the way to a layer's centralizer.

use super::Recorder;
use crate::api::page::two_normalizer::film::{NormalizerStep, NormalizerStepKind as Kind};
use crate::api::page::two_normalizer::tricks::SeenTrick;
use crate::api::page::two_normalizer::words;
use crate::api::page::wording::plural;
use crate::blackbox::{Acting, Tally, Trick};

/// How many tricks for one involution are looked at, to show one of each case.
const CANDIDATES: usize = 16;

#[derive(Default)]
pub struct Centralizing {
    /// The involution at hand, if one is.
    vector: Option<u64>,
    /// How many the layer still needs.
    pub left: usize,
    pub stages: usize,
    pub has_stalled: bool,
    tricks: Vec<SeenTrick>,
    /// Whether the even case has been shown, and whether the odd one has.
    is_shown: [bool; 2],
}

impl Centralizing {
    pub fn begin(&mut self, vector: u64) {
        (self.vector, self.stages, self.has_stalled) = (Some(vector), 0, false);
        self.tricks.clear();
    }
}

impl<E: Acting> Recorder<'_, E> {
    pub(super) fn note_trick(&mut self, trick: &Trick<E>) {
        let Centralizing { vector, tricks, is_shown, .. } = &self.centralizing;
        if vector.is_some() && tricks.len() < CANDIDATES && is_shown.contains(&false) {
            let seen = SeenTrick::new(trick, |element| self.text(element));
            self.centralizing.tricks.push(seen);
        }
    }

    pub(super) fn postpone(&mut self) {
        self.tell_involution(Kind::Trouble, |name| {
            format!(
                "For {name} the odd case hardly ever comes, as when an involution lies in a \
                 normal 2-subgroup, and its conjugates are too many to meet by chance. It is \
                 put off."
            )
        });
    }

    pub(super) fn centralized(&mut self, Tally { odd, even, met, .. }: Tally) {
        self.centralizing.left -= 1;
        let Centralizing { left, stages, has_stalled, .. } = self.centralizing;
        let next = match left {
            0 => format!("That completes C, the centralizer of {}.", self.subject()),
            _ => "The rest happens inside it.".to_owned(),
        };
        let how = match (odd, met) {
            (_, 0) => format!("all from the odd case, against {even} even ones"),
            (0, _) => "none from the odd case: each from two elements that gave the same conjugate"
                .to_owned(),
            _ => format!(
                "{odd} from the odd case, and {met} from elements that gave the same conjugate"
            ),
        };
        let found = plural(odd + met, "random element");
        self.tell_involution(if has_stalled { Kind::Trouble } else { Kind::Centralizer }, |name| {
            match stages {
                _ if has_stalled => format!(
                    "Nothing leads back to {name}. The even cases and some lucky powers must stand \
                     in for its centralizer, and may generate less."
                ),
                0 => format!("The centralizer of {name} now has {found}, {how}. {next}"),
                _ => format!(
                    "The centralizer of {name} is reached through {}, in each of which it has few \
                     conjugates. {next}",
                    plural(stages, "quotient")
                ),
            }
        });
    }

    /// Shows a trick of each case that has not been shown yet, and then the outcome.
    fn tell_involution(&mut self, kind: Kind, say: impl FnOnce(&str) -> String) {
        let Some(vector) = self.centralizing.vector.take().filter(|_| !self.is_full()) else {
            return;
        };
        let (name, tricks) = (
            words::vector(self.lattice().rank, vector),
            std::mem::take(&mut self.centralizing.tricks),
        );
        for is_odd in [true, false] {
            let is_first = !self.centralizing.is_shown.contains(&true);
            let best = tricks
                .iter()
                .filter(|trick| trick.is_odd == is_odd)
                .min_by_key(|trick| trick.awkwardness());
            if let Some(trick) = best
                && !std::mem::replace(&mut self.centralizing.is_shown[usize::from(is_odd)], true)
            {
                trick.steps(&name, is_first).into_iter().for_each(|step| self.push(step));
            }
        }
        let chain = self.lattice().chain(&[vector]);
        self.push(NormalizerStep {
            kind,
            say: say(&name),
            chain,
            reached: 2,
            ..NormalizerStep::default()
        });
    }
}
