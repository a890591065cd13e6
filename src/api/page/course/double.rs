//! The double cosets HgK, each a union of right cosets of H.

use num_bigint::BigUint;

use super::Film;
use super::gather::Gather;
use super::setting::{Setting, generators_of, refusal};
use super::slide::{Chip, Diagram, Emphasis, Slide, Tile, arriving, card, chip, fact, plain};
use super::tiling::{Subgroup, checked, is_small, remainder, require, require_tiling};
use crate::api::page::wording::{counted, joined, number, plural};
use crate::error::Result;
use crate::group::{Side, double_cosets, right_cosets};
use crate::perm::Perm;

/// The most cosets of the larger subgroup. All of them are listed to find the double cosets.
const MAX_INDEX: usize = 50_000;
/// How many cosets a double coset of a large group shows on each page.
const PARTS_PER_LISTED: usize = 10;

struct DoubleCoset {
    size: BigUint,
    /// How many cosets of H it holds, and representatives of the first of them.
    cosets: BigUint,
    representatives: Vec<Perm>,
}

pub struct DoubleFilm {
    h: Subgroup,
    k: Subgroup,
    listed: Vec<DoubleCoset>,
    total: usize,
    is_whole: bool,
}

impl DoubleFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        let h = Subgroup::new(setting, "subgroup")?;
        let has_own =
            setting.inputs.group("other").is_some() || setting.inputs.points("other").is_some();
        let k = Subgroup::new(setting, if has_own { "other" } else { "subgroup" })?;
        let index = setting.group.order(0) / (&h.order).max(&k.order);
        if index > MAX_INDEX.into() {
            let message = format!(
                "This view needs H or K to have index at most {MAX_INDEX}, not {}.",
                number(&index)
            );
            return Err(refusal("subgroup", &message));
        }
        let all = double_cosets(&setting.group, &h.group, &k.group)?;
        require(all.iter().map(|(size, _)| size).sum::<BigUint>() == setting.group.order(0))?;
        let (most, most_parts) = match is_small(setting) {
            true => (usize::MAX, usize::MAX),
            false => (setting.listed / 2, setting.listed / PARTS_PER_LISTED),
        };
        let (steps, mut listed, mut drawn) = (generators_of(&k.group, 0), Vec::new(), Vec::new());
        let mut is_whole = all.len() <= most;
        for (size, g) in all.iter().take(most) {
            let (orbit, cosets) = (right_cosets(&h.group, g, &steps, most_parts), size / &h.order);
            require(orbit.is_whole == (cosets == orbit.len().into()))?;
            is_whole &= orbit.is_whole;
            let representatives: Vec<Perm> = orbit.transversal.iter().map(|k| g * k).gather();
            drawn.extend_from_slice(&representatives);
            listed.push(DoubleCoset { size: size.clone(), cosets, representatives });
        }
        require_tiling(setting, &h.group, Side::Right, &drawn, is_whole)?;
        Ok(Self { h, k, listed, total: all.len(), is_whole })
    }

    fn tile(&self, setting: &Setting, place: usize, step: usize, pick: &[usize]) -> Tile {
        let double = &self.listed[place];
        let emphasis = arriving(place + 1, step);
        let mut parts = Vec::new();
        for (part, g) in double.representatives.iter().enumerate() {
            let is_open = pick == [place, part];
            let mut tile = self.h.tile(setting, Side::Right, g, is_open);
            (tile.title.hue, tile.pick) = (Some(place), vec![place, part]);
            if is_open {
                tile.title.emphasis = Emphasis::Chosen;
            } else if emphasis == Emphasis::Ghost {
                tile.title.emphasis = emphasis;
            }
            parts.push(tile);
        }
        if double.cosets > parts.len().into() {
            parts.push(remainder(setting, &(&double.cosets - parts.len()), "coset"));
        }
        let g = &double.representatives[0];
        let text = format!("H{}K", if g.is_identity() { String::new() } else { setting.brief(g) });
        let title = Chip { text, emphasis, hue: Some(place) };
        Tile { title, note: counted(&double.size, "element"), parts, ..Tile::default() }
    }
}

impl Film for DoubleFilm {
    fn last(&self) -> usize {
        self.listed.len() + 1
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let (order, total) = (setting.order(), plural(self.total, "double coset"));
        let (badge, say) = match step.checked_sub(1).map(|place| self.listed.get(place)) {
            None => {
                let say = "K permutes the right cosets of H by multiplication. The cosets in one \
                           orbit make up a double coset HgK.";
                (plain("Start"), say.to_owned())
            }
            Some(Some(double)) => {
                let say = format!(
                    "For g = {}, the orbit of Hg under K has {}. So HgK has {} × {} = {}.",
                    setting.brief(&double.representatives[0]),
                    counted(&double.cosets, "coset"),
                    number(&double.cosets),
                    number(&self.h.order),
                    counted(&double.size, "element")
                );
                (chip("Double coset", Emphasis::Current), say)
            }
            Some(None) => {
                let say = format!(
                    "G, of order {order}, falls into {total}. Unlike cosets, they need not be equal in size."
                );
                (chip("Done", Emphasis::Good), say)
            }
        };
        let mut tiles: Vec<Tile> =
            (0..self.listed.len()).map(|place| self.tile(setting, place, step, pick)).gather();
        let mut sum = joined(self.listed.iter().map(|double| number(&double.size)), " + ");
        if self.total > tiles.len() {
            sum += " + …";
            tiles.push(remainder(setting, &(self.total - tiles.len()).into(), "double coset"));
        }
        let facts = vec![fact("", format!("{sum} = {order}")), checked(self.is_whole)];
        let mut cards = vec![card("Double cosets", total, facts)];
        if let &[place, part] = pick
            && let Some(g) = self.listed.get(place).and_then(|d| d.representatives.get(part))
        {
            cards.push(card("Chosen", "Hg", vec![fact("g", setting.full(g))]));
        }
        cards.extend([self.h.card(setting, "H"), self.k.card(setting, "K")]);
        let title = "G, in double cosets made of right cosets of H".to_owned();
        Slide { badge, say, diagrams: vec![Diagram::Tiling { title, tiles }], cards }
    }
}
