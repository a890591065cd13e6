//! Left and right cosets side by side, and the quotient if they agree.

use super::Film;
use super::setting::Setting;
use super::slide::{Chip, Diagram, Emphasis, Slide, card, chip, fact, plain};
use super::tiling::{Cosets, checked};
use crate::api::page::wording::number;
use crate::error::Result;
use crate::group::{Side, escaping_conjugate};
use crate::perm::Perm;

/// The largest quotient whose table is drawn whole. Of a larger one, this corner is drawn.
const MAX_TABLE: usize = 24;

pub struct NormalityFilm {
    right: Cosets,
    left: Cosets,
    /// A generator of G, and a generator of H that it conjugates out of H.
    witness: Option<(usize, Perm)>,
    /// The multiplication table of the quotient, if there is one.
    table: Vec<Vec<Chip>>,
}

/// A right coset by its number, or a dot for one that is not listed.
#[inline(never)]
fn numbered(coset: Option<usize>) -> Chip {
    Chip { hue: coset, ..plain(coset.map_or("·".to_owned(), |coset| (coset + 1).to_string())) }
}

impl NormalityFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        let (right, left) = (Cosets::new(setting, Side::Right)?, Cosets::new(setting, Side::Left)?);
        let witness = setting.generators.iter().enumerate().find_map(|(index, g)| {
            escaping_conjugate(&right.subgroup.group, g).map(|h| (index, h))
        });
        let mut table = Vec::new();
        if witness.is_none() {
            let shown = &right.representatives[..right.representatives.len().min(MAX_TABLE)];
            table.push(vec![plain("×")]);
            for (coset, a) in shown.iter().enumerate() {
                table[0].push(numbered(Some(coset)));
                let mut row = vec![numbered(Some(coset))];
                row.extend(shown.iter().map(|b| numbered(right.holding(&(a * b)))));
                table.push(row);
            }
        }
        Ok(Self { right, left, witness, table })
    }

    fn compare(&self, setting: &Setting, g: &Perm, name: &str) -> (Chip, String) {
        match escaping_conjugate(&self.right.subgroup.group, g) {
            None => (
                chip("Same", Emphasis::Good),
                format!("For g = {name}, the cosets Hg and gH are the same set."),
            ),
            Some(h) => {
                let stray = setting.brief(&(&h * g));
                (
                    chip("Different", Emphasis::Bad),
                    format!("For g = {name}, the cosets differ: {stray} lies in Hg but not in gH."),
                )
            }
        }
    }

    fn verdict(&self, setting: &Setting) -> (Chip, String) {
        let Some((index, h)) = &self.witness else {
            let say = "Each generator of G conjugates H to itself, so H is normal: the two tilings \
                       are one, and cosets can be multiplied.";
            return (chip("Normal", Emphasis::Good), say.to_owned());
        };
        let (name, conjugate) = (&setting.names[*index], h.conjugated(&setting.generators[*index]));
        let say = format!(
            "H is not normal, and there is no quotient. It holds h = {}, but not {name}⁻¹·h·{name} = {}.",
            setting.brief(h),
            setting.brief(&conjugate)
        );
        (chip("Not normal", Emphasis::Bad), say)
    }

    /// Both tilings. Members of left cosets carry the number of their right coset.
    fn tilings(
        &self,
        setting: &Setting,
        pick: &[usize],
        g: Option<&Perm>,
        mark: Emphasis,
    ) -> Vec<Diagram> {
        let [mut right, mut left] = [&self.right, &self.left].map(|cosets| {
            let current = g.and_then(|g| cosets.holding(g));
            cosets.tiles(setting, pick, &|coset| {
                if current == Some(coset) { mark } else { Emphasis::Plain }
            })
        });
        for (coset, tile) in right.iter_mut().take(self.right.representatives.len()).enumerate() {
            tile.title.text.insert_str(0, &format!("{}: ", coset + 1));
            tile.members.iter_mut().for_each(|member| member.hue = Some(coset));
        }
        for (tile, g) in left.iter_mut().zip(&self.left.representatives) {
            let is_right_too = escaping_conjugate(&self.left.subgroup.group, g).is_none();
            tile.title.hue = if is_right_too { self.right.holding(g) } else { None };
            tile.title.text.insert_str(0, if is_right_too { "= " } else { "≠ " });
            if !tile.members.is_empty() {
                let elements = self.left.subgroup.members(Side::Left, g);
                for (member, element) in tile.members.iter_mut().zip(&elements) {
                    member.hue = self.right.holding(element);
                }
            }
        }
        vec![
            Diagram::Tiling { title: "Right cosets Hg".to_owned(), tiles: right },
            Diagram::Tiling { title: "Left cosets gH".to_owned(), tiles: left },
        ]
    }
}

impl Film for NormalityFilm {
    fn last(&self) -> usize {
        self.right.representatives.len() + usize::from(self.witness.is_none())
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let (cosets, index) = (self.right.representatives.len(), number(&self.right.index));
        let g = self.right.representatives.get(step).filter(|_| step > 0);
        let (badge, say) = match g {
            Some(g) => self.compare(setting, g, &self.right.names[step]),
            None if step == 0 => {
                let say = "G is tiled twice, and each element carries the number of its right coset. \
                           H is normal if every left coset is also a right coset.";
                (plain("Start"), say.to_owned())
            }
            None if step == cosets => self.verdict(setting),
            None => {
                let part = if cosets > MAX_TABLE { "a corner of the table" } else { "the table" };
                let say = format!(
                    "Hx·Hy = Hxy, whichever x and y stand for the cosets. This is {part} of G/H, a group of order {index}."
                );
                (chip("Quotient", Emphasis::Good), say)
            }
        };
        let mut diagrams = self.tilings(setting, pick, g, badge.emphasis);
        if step > cosets {
            diagrams[1] = Diagram::Table { rows: self.table.clone(), grid: true };
        }
        let (headline, size) = match self.witness {
            None => ("H is normal in G", format!("The quotient G/H has order {index}.")),
            Some(_) => ("H is not normal in G", format!("H has index {index}.")),
        };
        let mut cards =
            vec![card("Normality", headline, vec![fact("", size), checked(self.right.is_whole)])];
        cards
            .extend(self.right.chosen_card(setting, pick).or(self.left.chosen_card(setting, pick)));
        cards.extend([self.right.subgroup.card(setting, "H"), setting.generator_card()]);
        Slide { badge, say, diagrams, cards }
    }
}
