//! Composition series: checking one, and listing them all.

use super::cayley::{Element, Table};
use super::subgroup::Subgroup;
use crate::number::is_prime;

/// A composition series from the trivial group up. Each term is grown from the one below.
#[derive(Clone, Debug)]
pub struct Series<'a> {
    pub(super) terms: Vec<Subgroup<'a>>,
}

/// Why a list of sets is no composition series. `set` is a place in that list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Break {
    /// The product of two `factors` in the set lies outside it.
    NotClosed { set: usize, factors: [Element; 2] },
    /// The set lacks an `element` of the next smaller one.
    NotNested { set: usize, element: Element },
    /// The set has no more elements than the next smaller one.
    Repeated { set: usize },
    /// An element `by` of the set conjugates an `element` of the next smaller one out of that.
    NotNormal { set: usize, element: Element, by: Element },
    /// A normal subgroup lies strictly between the next smaller set and this. These are the orders.
    NotSimple { set: usize, between: [usize; 3] },
}

impl<'a> Series<'a> {
    /// Checks `sets`, which have no repeats and rise from above the trivial group to the whole.
    pub fn checked(table: &'a Table, sets: &[Vec<Element>]) -> Result<Self, Break> {
        let mut terms = vec![Subgroup::trivial(table)];
        for (set, members) in sets.iter().enumerate() {
            let below = &terms[set];
            let mut is_member = vec![false; table.order()];
            members.iter().for_each(|&x| is_member[x] = true);
            let above = Subgroup::generated(table, members.iter().copied());
            for &x in members {
                if let Some(&y) =
                    above.generators().iter().find(|&&y| !is_member[table.product(x, y)])
                {
                    return Err(Break::NotClosed { set, factors: [x, y] });
                }
            }
            if let Some(&element) = below.elements().iter().find(|&&x| !is_member[x]) {
                return Err(Break::NotNested { set, element });
            }
            if above.order() == below.order() {
                return Err(Break::Repeated { set });
            }
            if let Some([element, by]) = below.escape(above.generators()) {
                return Err(Break::NotNormal { set, element, by });
            }
            if let Some(between) = refinement(below, &above) {
                let between = [below, &between, &above].map(Subgroup::order);
                return Err(Break::NotSimple { set, between });
            }
            terms.push(regrown(below, &above));
        }
        Ok(Self { terms })
    }

    /// Every composition series, each once and only when asked for.
    pub fn all(table: &'a Table) -> impl Iterator<Item = Self> {
        let mut path = vec![Covers::new(Subgroup::trivial(table))];
        std::iter::from_fn(move || {
            loop {
                let last = path.last_mut()?;
                if last.below.order() == table.order() {
                    let terms = path.iter().map(|covers| covers.below.clone()).collect();
                    path.pop();
                    return Some(Self { terms });
                }
                match last.next() {
                    Some(term) => path.push(Covers::new(term)),
                    None => drop(path.pop()),
                }
            }
        })
    }

    pub fn first(table: &'a Table) -> Self {
        Self::all(table).next().expect("every finite group has a composition series")
    }

    pub fn terms(&self) -> &[Subgroup<'a>] {
        &self.terms
    }

    pub fn whole(&self) -> &Subgroup<'a> {
        &self.terms[self.terms.len() - 1]
    }

    /// For each element, how many terms lack it.
    pub fn depths(&self) -> Vec<u32> {
        let depth = |x| self.terms.iter().filter(|term| !term.contains(x)).count() as u32;
        self.whole().table().elements().map(depth).collect()
    }
}

/// The subnormal subgroups in which the subnormal subgroup `below` is a maximal normal one. So every
/// choice among them leads on to a composition series.
struct Covers<'a> {
    below: Subgroup<'a>,
    is_spent: Vec<bool>,
}

impl<'a> Covers<'a> {
    fn new(below: Subgroup<'a>) -> Self {
        Self { is_spent: below.table().elements().map(|x| below.contains(x)).collect(), below }
    }
}

impl<'a> Iterator for Covers<'a> {
    type Item = Subgroup<'a>;

    /// A cover is the least subnormal subgroup that holds `below` and any one of its new elements.
    fn next(&mut self) -> Option<Subgroup<'a>> {
        let (below, table) = (&self.below, self.below.table());
        while let Some(x) = self.is_spent.iter().position(|&is_spent| !is_spent) {
            below.elements().iter().for_each(|&h| self.is_spent[table.product(h, x)] = true);
            if below.escape(&[x]).is_some() {
                continue;
            }
            let cyclic = below.clone().joined(&[x]);
            if !is_prime((cyclic.order() / below.order()) as u64) {
                continue;
            }
            let cover = subnormal_closure(cyclic);
            if below.escape(cover.generators()).is_none() && refinement(below, &cover).is_none() {
                cover.elements().iter().for_each(|&x| self.is_spent[x] = true);
                return Some(regrown(below, &cover));
            }
        }
        None
    }
}

fn subnormal_closure(subgroup: Subgroup) -> Subgroup {
    let mut above = Subgroup::whole(subgroup.table());
    loop {
        let closure = subgroup.clone().normal_closure(above.generators());
        if closure.order() == above.order() {
            return closure;
        }
        above = closure;
    }
}

fn refinement<'a>(below: &Subgroup<'a>, above: &Subgroup<'a>) -> Option<Subgroup<'a>> {
    if is_prime((above.order() / below.order()) as u64) {
        None
    } else {
        below.normal_between(above)
    }
}

/// `above`, listed by the cosets of `below` and with few more generators.
pub(super) fn regrown<'a>(below: &Subgroup<'a>, above: &Subgroup<'a>) -> Subgroup<'a> {
    let stepwise = below.clone().grown(above.generators().iter().copied());
    below.clone().joined(stepwise.generators())
}
