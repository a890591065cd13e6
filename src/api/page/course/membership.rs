//! An element sifting down a finished chain.

use super::Film;
use super::construction::History;
use super::gather::Gather;
use super::ladder::{Sift, rungs};
use super::setting::Setting;
use super::slide::{Diagram, Emphasis, Slide, card, chip, fact, plain};
use crate::api::page::wording::{indexed, joined, or_identity, stabilizer};
use crate::chain::seeded;
use crate::error::Result;
use crate::perm::Perm;

pub struct SiftFilm {
    pub history: History,
    pub sift: Sift,
}

impl SiftFilm {
    /// With no element typed, a random member is sifted.
    pub fn new(setting: &Setting) -> Result<Self> {
        let history = History::new(setting)?;
        let typed = setting.inputs.element("element").cloned();
        let element = typed.unwrap_or_else(|| setting.group.random_element(&mut seeded(1)));
        Ok(Self { sift: Sift::new(&history.chain, 0, element), history })
    }

    /// The transversal element that the sift divides by at `level`.
    fn factor(&self, level: usize) -> Perm {
        self.history.chain.levels[level].tree.element(self.sift.divisions[level].image)
    }
}

impl Film for SiftFilm {
    fn last(&self) -> usize {
        self.sift.divisions.len() + 1
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let (chain, sift) = (&self.history.chain, &self.sift);
        let mut rungs = rungs(setting, chain, chain);
        sift.annotate(setting, chain, &mut rungs, step);
        let passed = step.min(sift.divisions.len());
        let factors: Vec<Perm> = (0..passed).map(|level| self.factor(level)).gather();
        let product = joined((0..passed).rev().map(|level| indexed("u", level)), "·");
        let (badge, headline, say) = if step == 0 {
            let say = format!(
                "Is g = {} in G? At each level, see where it sends the base point, and divide by \
                 the coset representative that does the same.",
                setting.brief(&sift.start)
            );
            (plain("Start"), "Is g in G?".to_owned(), say)
        } else if step < self.last() {
            let level = step - 1;
            rungs[level].name.emphasis = Emphasis::Current;
            let base = setting.point(chain.levels[level].tree.root());
            let say = format!(
                "{} sends {base} to {}, and so does {} = {} in {}. Dividing leaves {}, which fixes {base}.",
                if level == 0 { "g" } else { "The rest" },
                setting.point(sift.divisions[level].image),
                indexed("u", level),
                setting.brief(&factors[level]),
                stabilizer(level),
                setting.brief(sift.rest(step))
            );
            (chip("Divide", Emphasis::Current), format!("g = rest·{product}"), say)
        } else if sift.is_member {
            let say = format!(
                "The identity is left, so g lies in G. Each factor was forced: every one of the {} \
                 elements is such a product in exactly one way.",
                setting.order()
            );
            (chip("Member", Emphasis::Good), format!("g = {}", or_identity(product)), say)
        } else {
            let why = sift.failure(setting, chain);
            let say =
                format!("The sift fails at level {}: {why}. So g is not in G.", sift.bottom());
            (chip("No member", Emphasis::Bad), "g is not in G".to_owned(), say)
        };
        let mut facts = vec![fact("g", setting.full(&sift.start))];
        if step > 0 && !(step == self.last() && sift.is_member) {
            facts.push(fact("rest", setting.full(sift.rest(passed))));
        }
        let names = (0..).map(|level| indexed("u", level));
        let cards = vec![
            card("Membership", headline, facts),
            card("Coset representatives", "", setting.list(names.zip(&factors))),
            setting.generator_card(),
        ];
        Slide { badge, say, diagrams: vec![Diagram::Chain { rungs }], cards }
    }
}
