//! Schreier–Sims, one Schreier generator at a step.

use super::Film;
use super::gather::Gather;
use super::ladder::{Sift, rungs};
use super::setting::{Setting, within};
use super::slide::{Chip, Diagram, Emphasis, FactCard, Slide, card, chip, fact, plain};
use crate::api::page::wording::{indexed, joined, number, plural, stabilizer};
use crate::chain::{Chain, Construction, bare_chain, complete_chain, product};
use crate::error::Result;
use crate::perm::{Perm, Point};

const MAX_DEGREE: usize = 500;
/// The most that base length × degree may be. Sym(52) is within it.
const MAX_SIZE: usize = 2_700;

/// The chain as it stands from `step` on, with the strong generator that the step added.
struct Growth {
    step: usize,
    chain: Chain,
    name: String,
    perm: Perm,
}

/// A run of the algorithm. Step i shows event i − 1.
pub struct History {
    pub events: Vec<Construction>,
    pub chain: Chain,
    bare: Chain,
    growths: Vec<Growth>,
}

impl History {
    pub fn new(setting: &Setting) -> Result<Self> {
        let (degree, base) = (setting.degree(), setting.inputs.points("base").unwrap_or_default());
        within("group", degree, MAX_DEGREE, "points")?;
        let measure = "as the product of base length and degree";
        within("group", setting.group.base_length() * degree, MAX_SIZE, measure)?;
        within("base", base.len() * degree, MAX_SIZE + degree, measure)?;
        let (bare, mut events) = (bare_chain(degree, base), Vec::new());
        let chain = complete_chain(bare.clone(), &setting.generators, &mut events);
        let (mut growths, mut residues) = (Vec::new(), 0);
        for (index, event) in events.iter().enumerate() {
            if let Construction::Grown { level, chain } = event
                && let Some(perm) = chain.levels[*level].generators.last()
            {
                let name = if let Construction::Given(given) = events[index - 1] {
                    setting.names[given].clone()
                } else {
                    residues += 1;
                    indexed("s", residues)
                };
                let (chain, perm) = (chain.clone(), (**perm).clone());
                growths.push(Growth { step: index + 1, chain, name, perm });
            }
        }
        Ok(Self { events, chain, bare, growths })
    }

    fn growths_by(&self, step: usize) -> &[Growth] {
        &self.growths[..self.growths.partition_point(|growth| growth.step <= step)]
    }

    #[inline(never)]
    fn chain_at(&self, step: usize) -> &Chain {
        self.growths_by(step).last().map_or(&self.bare, |growth| &growth.chain)
    }

    #[inline(never)]
    fn name(&self, strong: &Perm) -> &str {
        self.growths.iter().find(|growth| growth.perm == *strong).map_or("s", |growth| &growth.name)
    }

    fn schreier_step(
        &self,
        setting: &Setting,
        chain: &Chain,
        sift: &Sift,
        at: Point,
        s: &Perm,
    ) -> (Chip, String) {
        let name = self.name(s);
        let formula =
            format!("u({})·{name}·u({})⁻¹", setting.point(at), setting.point(s.image(at)));
        let opening = format!("In {}, the Schreier generator {formula} is", stabilizer(sift.top));
        let value = setting.brief(sift.rest(1));
        if sift.rest(1).is_identity() {
            (plain("Trivial"), format!("{opening} the identity. There is nothing to sift."))
        } else if sift.is_member {
            let say =
                format!("{opening} {value}. It sifts to the identity: the levels below have it.");
            (chip("Sifts", Emphasis::Current), say)
        } else {
            let say =
                format!("{opening} {value}. Its sift sticks: {}.", sift.failure(setting, chain));
            (chip("Stuck", Emphasis::Bad), say)
        }
    }

    fn cards(&self, setting: &Setting, step: usize) -> Vec<FactCard> {
        let (chain, growths) = (self.chain_at(step), self.growths_by(step));
        let is_schreier = |event: &&Construction| matches!(event, Construction::Schreier { .. });
        let sifted = self.events.iter().take(step).filter(is_schreier).count();
        let base = joined(chain.levels.iter().map(|l| setting.point(l.tree.root())), ", ");
        let mut orders: Vec<String> = growths.iter().map(|growth| order(&growth.chain)).gather();
        orders.dedup();
        let rise = orders.join(" → ");
        let mut facts = vec![fact("", format!("{} so far.", plural(sifted, "Schreier generator")))];
        if !growths.is_empty() {
            facts.extend([fact("base", base), fact("orbits", lengths(chain))]);
        }
        if step == self.last() && order(chain).contains('×') {
            facts.push(fact("", format!("Exactly {}.", setting.group.order(0))));
        }
        let relation = if step == self.last() { "=" } else { "≥" };
        let strong = setting.list(growths.iter().map(|g| (g.name.clone(), &g.perm)));
        vec![
            card("Order", format!("|G| {relation} {}", order(chain)), facts),
            card("Strong generators", "", strong),
            card(
                "How the order rose",
                "",
                Vec::from_iter((orders.len() > 1).then(|| fact("", rise))),
            ),
            setting.generator_card(),
        ]
    }
}

#[inline(never)]
fn order(chain: &Chain) -> String {
    number(&product(chain.levels.iter().map(|level| level.tree.len())))
}

fn lengths(chain: &Chain) -> String {
    joined(chain.levels.iter().map(|level| level.tree.len().to_string()), " × ")
}

impl Film for History {
    fn last(&self) -> usize {
        self.events.len() + 1
    }

    fn marks(&self) -> Vec<usize> {
        self.growths.iter().map(|growth| growth.step).gather()
    }

    fn slide(&self, setting: &Setting, step: usize, _: &[usize]) -> Slide {
        let (chain, before) = (self.chain_at(step), self.chain_at(step.saturating_sub(1)));
        let mut rungs = rungs(setting, chain, before);
        let (badge, say) = match step.checked_sub(1).map(|index| self.events.get(index)) {
            None => {
                rungs[0].verdict = "The chain starts with the identity alone.".to_owned();
                let say = "Each level will hold a base point, its orbit, and an element u(γ) that \
                           reaches each γ there. Whatever fails to sift through them extends the chain.";
                (plain("Start"), say.to_owned())
            }
            Some(Some(&Construction::Given(index))) => {
                let sift = Sift::new(chain, 0, setting.generators[index].clone());
                sift.annotate(setting, chain, &mut rungs, usize::MAX);
                let name = &setting.names[index];
                if sift.is_member {
                    (
                        plain("Redundant"),
                        format!("The generator {name} sifts to the identity, so it is not needed."),
                    )
                } else if chain.levels.is_empty() {
                    (
                        chip("Stuck", Emphasis::Bad),
                        format!(
                            "The generator {name} is not the identity, so the chain needs a level."
                        ),
                    )
                } else {
                    let why = sift.failure(setting, chain);
                    (
                        chip("Stuck", Emphasis::Bad),
                        format!("The generator {name} does not sift: {why}."),
                    )
                }
            }
            Some(Some(Construction::Schreier { level, point, generator })) => {
                let start = &chain.levels[*level].tree.element(*point) * generator;
                let sift = Sift::new(chain, *level, start);
                sift.annotate(setting, chain, &mut rungs, usize::MAX);
                rungs[*level].name.emphasis = Emphasis::Current;
                let product = format!("u({})·{} = ", setting.point(*point), self.name(generator));
                rungs[*level].carried.insert_str(0, &product);
                self.schreier_step(setting, chain, &sift, *point, generator)
            }
            Some(Some(&Construction::Grown { level, .. })) => {
                let growths = self.growths_by(step);
                let Growth { name, perm, .. } = &growths[growths.len() - 1];
                rungs[level].name.emphasis = Emphasis::Good;
                rungs[level].carried = format!("{name} = {}", setting.full(perm));
                let base = setting.point(chain.levels[level].tree.root());
                let is_new = level >= before.levels.len();
                let place = if is_new { "a new level with base point" } else { "the level of" };
                let say = format!(
                    "{name} = {} joins {}, {place} {base}. The product of the orbit lengths goes \
                     from {} to {}.",
                    setting.brief(perm),
                    stabilizer(level),
                    order(before),
                    order(chain)
                );
                (chip("Grows", Emphasis::Good), say)
            }
            Some(Some(&Construction::Complete { level })) => {
                rungs[level].name.emphasis = Emphasis::Good;
                rungs[level].verdict = "✓ every Schreier generator sifts".to_owned();
                let say = format!(
                    "By Schreier's lemma, the levels below now hold the whole stabilizer of {}. \
                     As it stands, {} has order {}.",
                    setting.point(chain.levels[level].tree.root()),
                    stabilizer(level),
                    order(&chain.below(level))
                );
                (chip("Level proved", Emphasis::Good), say)
            }
            Some(None) => {
                for (level, rung) in rungs.iter_mut().enumerate() {
                    rung.verdict = format!("order {}", order(&chain.below(level)));
                    let own = chain.generators(level).map(|strong| self.name(strong).to_owned());
                    rung.carried = format!("⟨{}⟩", joined(own, ", "));
                }
                let say = format!(
                    "Every level is proved. |G| is the product of the orbit lengths, {}, and it \
                     took {}.",
                    order(chain),
                    plural(self.growths.len(), "strong generator")
                );
                (chip("Done", Emphasis::Good), say)
            }
        };
        Slide {
            badge,
            say,
            diagrams: vec![Diagram::Chain { rungs }],
            cards: self.cards(setting, step),
        }
    }
}
