//! A group tiled by the cosets of a subgroup: Lagrange's theorem.

use num_bigint::BigUint;

use super::Film;
use super::gather::Gather;
use super::setting::{Setting, generators_of};
use super::slide::{
    Chip, Diagram, Emphasis, Fact, FactCard, Slide, Tile, arriving, card, chip, fact, plain,
};
use crate::api::page::wording::{counted, number, plural, word};
use crate::chain::{Coset, Group};
use crate::error::{Error, Result};
use crate::group::{Orbit, Side, is_tiling, left_transversal, right_cosets};
use crate::perm::Perm;

/// A group up to this order is drawn with all its elements.
pub const SMALL_ORDER: usize = 120;
/// How many elements an opened coset shows.
const OPENED: usize = 24;

#[inline(never)]
pub fn is_small(setting: &Setting) -> bool {
    setting.group.order_up_to(0, SMALL_ORDER).is_some()
}

/// No picture is drawn unless it has been checked.
#[inline(never)]
pub fn require(is_partition: bool) -> Result<()> {
    let message = "These cosets failed the check that they partition the group. This is a bug.";
    if is_partition { Ok(()) } else { Err(Error::new(message)) }
}

#[inline(never)]
pub fn require_tiling(
    setting: &Setting,
    subgroup: &Group,
    side: Side,
    representatives: &[Perm],
    is_whole: bool,
) -> Result<()> {
    require(is_tiling(&setting.group, subgroup, side, representatives, is_whole))
}

#[inline(never)]
pub fn checked(is_whole: bool) -> Fact {
    let all = "✓ Checked: the tiles lie in G, do not overlap, and their sizes add up to |G|.";
    fact("", if is_whole { all } else { "✓ Checked: the tiles drawn lie in G and do not overlap." })
}

/// The tile that stands for all those not listed.
#[inline(never)]
pub fn remainder(setting: &Setting, how_many: &BigUint, noun: &str) -> Tile {
    let more = setting.can_list_more();
    let title = chip(format!("+ {}", counted(how_many, noun)), Emphasis::Ghost);
    Tile {
        title,
        note: if more { "list more" } else { "not listed" }.to_owned(),
        more,
        ..Tile::default()
    }
}

/// A subgroup with the elements that its tiles show.
pub struct Subgroup {
    pub group: Group,
    pub order: BigUint,
    generators: Vec<Perm>,
    shown: Vec<Perm>,
}

impl Subgroup {
    pub fn new(setting: &Setting, field: &str) -> Result<Self> {
        let group = setting.subgroup(field)?;
        let (most, mut shown) = (if is_small(setting) { SMALL_ORDER } else { OPENED }, Vec::new());
        Coset::new(group.clone()).for_each(|element| {
            shown.push(element.clone());
            shown.len() < most
        });
        let typed = setting.inputs.group(field).map(|typed| typed.generators.clone());
        let generators = typed.unwrap_or_else(|| generators_of(&group, 0));
        Ok(Self { order: group.order(0), group, generators, shown })
    }

    #[inline(never)]
    pub fn members(&self, side: Side, representative: &Perm) -> Vec<Perm> {
        self.shown.iter().map(|h| side.member(representative, h)).gather()
    }

    /// The tile of one coset. In a large group it shows members only if it `is_open`.
    #[inline(never)]
    pub fn tile(
        &self,
        setting: &Setting,
        side: Side,
        representative: &Perm,
        is_open: bool,
    ) -> Tile {
        let mut tile = Tile {
            title: plain(coset_name(side, representative, &setting.brief(representative))),
            ..Tile::default()
        };
        if !is_small(setting) {
            tile.note = counted(&self.order, "element");
            if is_open && self.order > self.shown.len().into() {
                tile.note = format!("{} of {}", self.shown.len(), tile.note);
            }
        }
        if is_small(setting) || is_open {
            let members = self.members(side, representative);
            tile.members = members.iter().map(|member| plain(setting.full(member))).gather();
        }
        tile
    }

    #[inline(never)]
    pub fn card(&self, setting: &Setting, name: &str) -> FactCard {
        let facts = setting.list(self.generators.iter().map(|perm| ("•".to_owned(), perm)));
        card(&format!("Generators of {name}"), "", facts)
    }
}

#[inline(never)]
fn coset_name(side: Side, representative: &Perm, name: &str) -> String {
    match side {
        _ if representative.is_identity() => "H".to_owned(),
        Side::Left => format!("{name}H"),
        Side::Right => format!("H{name}"),
    }
}

/// `g` is an element of the orbit's transversal, or the inverse of one.
fn name_of(setting: &Setting, orbit: &Orbit, g: &Perm) -> String {
    let place = |g: &Perm| orbit.transversal.iter().position(|known| known == g);
    let (object, inverted) = (place(g).or_else(|| place(&g.inverse())), place(g).is_none());
    let Some(object) = object.filter(|_| !is_small(setting)) else { return setting.brief(g) };
    let mut letters = orbit.path(object).iter().map(|step| (step.generator, inverted)).gather();
    if inverted {
        letters.reverse();
    }
    word(&setting.names, &letters)
}

/// The cosets on one side, or the first of them, checked.
pub struct Cosets {
    pub subgroup: Subgroup,
    side: Side,
    pub representatives: Vec<Perm>,
    /// What each representative is called: its cycles, or in a large group a word, which is shorter.
    pub names: Vec<String>,
    pub index: BigUint,
    pub is_whole: bool,
}

impl Cosets {
    pub fn new(setting: &Setting, side: Side) -> Result<Self> {
        let subgroup = Subgroup::new(setting, "subgroup")?;
        let most = if is_small(setting) { SMALL_ORDER } else { setting.listed };
        let identity = Perm::identity(setting.degree());
        let orbit = right_cosets(&subgroup.group, &identity, &setting.generators, most);
        let representatives = match side {
            Side::Left => left_transversal(&subgroup.group, &orbit.transversal),
            Side::Right => orbit.transversal.clone(),
        };
        require_tiling(setting, &subgroup.group, side, &representatives, orbit.is_whole)?;
        let index = setting.group.order(0) / &subgroup.order;
        let names = representatives.iter().map(|g| name_of(setting, &orbit, g)).gather();
        Ok(Self { subgroup, side, representatives, names, index, is_whole: orbit.is_whole })
    }

    /// The number of the listed coset that holds `element`.
    #[inline(never)]
    pub fn holding(&self, element: &Perm) -> Option<usize> {
        let holds = |known: &Perm| self.side.share_coset(&self.subgroup.group, known, element);
        self.representatives.iter().position(holds)
    }

    /// A pick is the side and then the number of a coset.
    pub fn picked(&self, pick: &[usize]) -> Option<usize> {
        let &[side, coset] = pick else { return None };
        (side == self.side as usize && coset < self.representatives.len()).then_some(coset)
    }

    #[inline(never)]
    pub fn tiles(
        &self,
        setting: &Setting,
        pick: &[usize],
        emphasis: &dyn Fn(usize) -> Emphasis,
    ) -> Vec<Tile> {
        let mut tiles = Vec::new();
        for (coset, representative) in self.representatives.iter().enumerate() {
            let is_open = self.picked(pick) == Some(coset);
            let mut tile = self.subgroup.tile(setting, self.side, representative, is_open);
            let emphasis = if is_open { Emphasis::Chosen } else { emphasis(coset) };
            let text = coset_name(self.side, representative, &self.names[coset]);
            tile.title = Chip { text, emphasis, hue: Some(coset) };
            tile.pick = vec![self.side as usize, coset];
            tiles.push(tile);
        }
        if !self.is_whole {
            tiles.push(remainder(setting, &(&self.index - tiles.len()), "coset"));
        }
        tiles
    }

    #[inline(never)]
    pub fn chosen_card(&self, setting: &Setting, pick: &[usize]) -> Option<FactCard> {
        let g = &self.representatives[self.picked(pick)?];
        let headline = if self.side == Side::Left { "gH" } else { "Hg" };
        let facts = vec![fact("g", setting.full(g)), fact("size", self.subgroup.order.to_string())];
        Some(card("Chosen", headline, facts))
    }
}

impl Film for Cosets {
    fn last(&self) -> usize {
        self.representatives.len()
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let (index, size, order) =
            (number(&self.index), number(&self.subgroup.order), setting.order());
        let side = if self.side == Side::Left { "left" } else { "right" };
        let elements = counted(&self.subgroup.order, "element");
        let (badge, say) = match self.representatives.get(step) {
            Some(_) if step == 0 => (
                plain("Start"),
                format!(
                    "The first tile is H itself, with {elements} of the {order} in G. Its {side} cosets will cover the rest."
                ),
            ),
            Some(_) => (
                chip("New coset", Emphasis::Current),
                format!(
                    "g = {} lies in no tile so far. Multiplying H by g on the {side} gives {elements}, \
                     all new. Covered: {} of {order}.",
                    self.names[step],
                    number(&(&self.subgroup.order * (step + 1)))
                ),
            ),
            None => {
                let opening = match self.is_whole {
                    true => format!("Nothing is left: G is {} of one size.", plural(step, "coset")),
                    false => format!(
                        "The list stops at {step} cosets, and the others are the same size."
                    ),
                };
                let say = format!(
                    "{opening} So |H| divides |G|, which is Lagrange's theorem: {index} × {size} = {order}."
                );
                (chip("Done", Emphasis::Good), say)
            }
        };
        let facts = vec![fact("", "|G : H| × |H| = |G|"), checked(self.is_whole)];
        let mut cards = vec![card("Lagrange", format!("{index} × {size} = {order}"), facts)];
        cards.extend(self.chosen_card(setting, pick));
        cards.extend([self.subgroup.card(setting, "H"), setting.generator_card()]);
        let tiles = self.tiles(setting, pick, &|coset| arriving(coset, step));
        let title = format!("G, in {side} cosets of H");
        Slide { badge, say, diagrams: vec![Diagram::Tiling { title, tiles }], cards }
    }
}
