//! The two problems on given composition series. Both take polynomial time.

use num_bigint::BigUint;

use super::bottom_up::BottomUp;
use super::cayley::Element;
use super::colours::{Palette, mix};
use super::event::Event;
use super::series::Series;
use super::subgroup::Subgroup;
use super::top_down::TopDown;
use crate::luks::AlmostSolvable;
use crate::perm::Perm;
use crate::trace::Observer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    BottomUp,
    TopDown,
}

/// A group of automorphisms, as permutations of the elements.
#[derive(Clone, Debug)]
pub struct Automorphisms {
    pub generators: Vec<Perm>,
    pub order: BigUint,
}

impl Automorphisms {
    /// From a `group` that moves the places in a list of the `elements`.
    pub(super) fn new(group: &AlmostSolvable, elements: &[Element]) -> Self {
        let element_at = Perm::from_images(elements.iter().copied());
        let generators = group.generators().map(|map| map.conjugated(&element_at)).collect();
        Self { generators, order: group.order() }
    }
}

/// The automorphisms that keep every term of `series`.
pub fn series_automorphisms(
    series: &Series,
    direction: Direction,
    observer: &mut impl Observer<Event>,
) -> Automorphisms {
    match direction {
        Direction::BottomUp => {
            Automorphisms::new(bottom_up(series, observer).group(), series.whole().elements())
        }
        Direction::TopDown => {
            let tower = TopDown::new(series, &refined_colours(series), observer);
            Automorphisms::new(&tower.group, &tower.elements)
        }
    }
}

/// An isomorphism that takes each term of `from` to its match in `to`.
pub fn series_isomorphism(
    from: &Series,
    to: &Series,
    direction: Direction,
    observer: &mut impl Observer<Event>,
) -> Option<Perm> {
    if !from.terms.iter().map(Subgroup::order).eq(to.terms.iter().map(Subgroup::order)) {
        return None;
    }
    match direction {
        Direction::BottomUp => {
            let (tower, colours) = (bottom_up(from, observer), no_colours(to));
            let mut map = Perm::identity(1);
            for (level, term) in to.terms[1..].iter().enumerate() {
                map = tower.transport(level, &map, term, &colours, observer)?;
            }
            Some(on_elements(from.whole().elements(), to.whole().elements(), &map))
        }
        Direction::TopDown => {
            let tower = TopDown::new(from, &refined_colours(from), observer);
            let (elements, map) = tower.transport(to, &refined_colours(to), observer)?;
            Some(on_elements(&tower.elements, &elements, &map))
        }
    }
}

/// The isomorphism from our elements to theirs, given the `map` from their places to ours.
pub(super) fn on_elements(ours: &[Element], theirs: &[Element], map: &Perm) -> Perm {
    let [ours, theirs] = [ours, theirs].map(|list| Perm::from_images(list.iter().copied()));
    &(map * &ours).inverse() * &theirs
}

fn bottom_up<'a>(series: &Series<'a>, observer: &mut impl Observer<Event>) -> BottomUp<'a> {
    let (mut tower, colours) = (BottomUp::new(), no_colours(series));
    series.terms[1..].iter().for_each(|term| tower.push(term, &colours, observer));
    tower
}

fn no_colours(series: &Series) -> Vec<u64> {
    vec![0; series.whole().order()]
}

/// Top-down, the groups to be cut are far larger, and it pays to tell elements apart first.
fn refined_colours(series: &Series) -> Vec<u64> {
    let palette = Palette::new(series.whole().table());
    let depths = series.depths().into_iter().map(u64::from);
    let marked = palette.plain().into_iter().zip(depths).map(|(colour, depth)| mix(colour ^ depth));
    palette.refine(marked.collect()).0
}
