//! The steps from a layer's centralizer to its normalizer.

use num_bigint::BigUint;

use super::Recorder;
use crate::api::page::two_normalizer::film::{NormalizerStep, NormalizerStepKind as Kind};
use crate::api::page::two_normalizer::lattice::independent;
use crate::api::page::two_normalizer::words;
use crate::api::page::wording::{counted, joined, number, plural};
use crate::blackbox::flags::{Space, dimension};
use crate::blackbox::{Acting, Cover, Crown, Fate};
use crate::chain::Group;

#[derive(Default)]
pub struct Chains {
    /// Those of the cover that is being Brayed.
    crowns: Vec<Crown>,
    /// How many chains in a row have been skipped. They share one step.
    skipped: usize,
    /// What each new generator does. It is told after the chain that gave it.
    untold: Vec<String>,
    is_completing: bool,
}

impl<E: Acting> Recorder<'_, E> {
    pub(super) fn cover(&mut self, Cover { chains, crowns }: &Cover) {
        let (layer, lattice) = (self.layer(), self.lattice());
        let (rank, middle) = (lattice.rank, lattice.rank.div_ceil(2));
        let all = independent(rank, rank) >> (rank * (rank - 1) / 2);
        let enough = number(&(chains.len() + crowns.len()).into());
        let crown = crowns.first().map(|&crown| {
            let others = joined(crown[1..].iter().map(|&space| lattice.name(space)), ", ");
            let say = format!(
                "A crown: chains through {others} also catch the involutions of {}, which \
                 is spared. {} {}.",
                lattice.name(crown[0]),
                if crowns.len() == 1 {
                    "That leaves".to_owned()
                } else {
                    format!("{} leave", plural(crowns.len(), "crown"))
                },
                plural(chains.len(), "chain")
            );
            NormalizerStep {
                kind: Kind::Crown,
                say,
                crown: Some(lattice.crown(crown)),
                ..NormalizerStep::default()
            }
        });
        self.layers[layer].spared = lattice.spared(crowns);
        self.say(
            Kind::Plan,
            format!(
                "Each involution that N induces keeps some chain of subspaces. Of all {}, one \
                 through each of the {enough} subspaces of dimension {middle} is enough.",
                counted(&all, "maximal chain")
            ),
        );
        crown.into_iter().for_each(|step| self.push(step));
        (self.chains.crowns, self.centralizing.has_stalled) = (crowns.clone(), false);
    }

    pub(super) fn climb(&mut self, order: &BigUint, series: &[Space], chains: usize) {
        (self.chains.crowns, self.chains.skipped) = (Vec::new(), 0);
        let dimensions = joined(series.iter().map(|&space| dimension(space).to_string()), " < ");
        if !self.is_full() {
            self.say(
                Kind::Plan,
                format!(
                    "Could an element of higher order double a 2-subgroup of order {} found so \
                     far? It would keep its fixed spaces, of dimensions {dimensions}, and so a \
                     chain through them from a list of {}.",
                    number(order),
                    number(&chains.into())
                ),
            );
        }
    }

    pub(super) fn sample(&mut self) {
        let rank = self.lattice().rank;
        self.say(
            Kind::Plan,
            format!(
                "At rank {rank} the crowns are too many to list, so chains are drawn at random."
            ),
        );
    }

    pub(super) fn chain(&mut self, flag: &[u64], fate: Fate) {
        let has_stalled = std::mem::take(&mut self.centralizing.has_stalled);
        let is_brayed = matches!(fate, Fate::Brayed { .. });
        self.chains.skipped = if is_brayed { 0 } else { self.chains.skipped + 1 };
        if self.chains.untold.is_empty() && self.is_full() {
            return self.chains.skipped = 0;
        }
        let (text, subject) = (words::chain(flag), self.subject());
        let say = match (fate, self.chains.skipped) {
            (Fate::Brayed { .. }, _) if has_stalled => {
                format!(
                    "Bray the chain {text}. One of its steps meets only the even case and \
                     gives up early, so what it misses is left to other chains and to the \
                     last search."
                )
            }
            (Fate::Brayed { depth }, _) => {
                let how = match depth < flag.len() {
                    true => {
                        format!("Already at dimension {depth}, what is left normalizes {subject}")
                    }
                    false => format!("What is left normalizes {subject}"),
                };
                let outcome = if self.chains.untold.is_empty() {
                    "but induces nothing new"
                } else {
                    "and some of it is new"
                };
                format!(
                    "Bray the chain {text}: centralize each step modulo the one below. \
                     {how}, {outcome}."
                )
            }
            (Fate::Needless, 1) => format!(
                "Skip the chain {text}: any map that keeps it is known already, or would \
                 change the shape of an element."
            ),
            (Fate::Settled, 1) => format!(
                "Skip the chain {text}: it begins like the last one, whose root gave all \
                 there is to find."
            ),
            (_, count) => {
                self.steps.pop();
                format!(
                    "Skip {} in a row, the last {text}: none can induce anything new.",
                    plural(count, "chain")
                )
            }
        };
        let step = |recorder: &Self, kind, say| {
            let lattice = recorder.lattice();
            let crown =
                lattice.served(flag, &recorder.chains.crowns).filter(|_| kind == Kind::Brayed);
            let reached = if let Fate::Brayed { depth } = fate { depth + 1 } else { 0 };
            NormalizerStep {
                kind,
                say,
                chain: lattice.chain(flag),
                reached,
                crown: crown.map(|crown| lattice.crown(crown)),
                ..NormalizerStep::default()
            }
        };
        self.push(step(self, if is_brayed { Kind::Brayed } else { Kind::Skipped }, say));
        for say in std::mem::take(&mut self.chains.untold) {
            self.growth += 1;
            self.push(step(self, Kind::Grew, say));
        }
    }

    pub(super) fn grow(&mut self, images: &[u64], group: Option<&Group>) {
        let (layer, view) = (self.layer(), self.lattice().induced(images, group));
        let growth = group.map_or(String::new(), |group| {
            format!(
                " The group induced on {} grows to order {}.",
                self.subject(),
                number(&group.order(0))
            )
        });
        if group.is_none() && self.is_full() {
            return;
        }
        self.layers[layer].growth.push(view);
        if self.chains.is_completing {
            self.growth += 1;
            self.say(
                Kind::Grew,
                format!(
                    "Conjugating one basis vector after another gives an element that acts as \
                     {}.{growth}",
                    words::map(images)
                ),
            );
        } else {
            self.chains
                .untold
                .push(format!("One of the elements acts as {}.{growth}", words::map(images)));
        }
    }

    pub(super) fn complete(&mut self) {
        self.chains.is_completing = true;
        let say = "Chains find only what 2-elements generate. For the rest, try to conjugate the \
            basis to other bases, a vector at a time, by the same dihedral trick.";
        self.say(Kind::Plan, say.to_owned());
    }

    pub(super) fn end_layer(&mut self, is_saturated: bool) {
        let (subject, rank, layer) =
            (self.subject(), self.lattice().rank, &self.layers[self.layer()]);
        let order = layer.growth.last().and_then(|view| view.order.as_ref());
        let say = match is_saturated {
            _ if rank == 1 => {
                "A group of order 2 has no automorphism but the identity, so its centralizer is \
                 its normalizer."
                    .to_owned()
            }
            true if order == Some(&layer.general) => format!(
                "That is all of GL({rank},2), so no other chain is needed. With C, these \
                 elements give the normalizer of {subject}."
            ),
            true => format!(
                "Any other linear map would change the shape of some element, so no more chains \
                 are needed. With C, this gives the normalizer of {subject}."
            ),
            false => format!(
                "Nothing more turns up. With C, the elements found give the normalizer of \
                 {subject}, unless chance has hidden a part."
            ),
        };
        self.say(Kind::Plan, say);
    }
}
