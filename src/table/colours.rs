//! Colour refinement on the elements of a table.
//!
//! A colour is a hash of what an element has in common with its image under any isomorphism. A
//! collision can only cost pruning.

use super::cayley::{Element, Table};
use super::subgroup::Subgroup;

pub struct Palette<'a> {
    table: &'a Table,
    /// The commutator of each pair, row by row, with flags above it. See [`Palette::new`].
    pairs: Vec<u16>,
}

/// A digest of the colours before each round of a refinement, and after the last, which split nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digests(Vec<u64>);

const FLAGS: u32 = crate::limits::TABLE_ORDER.next_power_of_two().ilog2();

impl<'a> Palette<'a> {
    /// The flags of a pair say which of x², y² and their commutator are equal. Colours cannot.
    pub fn new(table: &'a Table) -> Self {
        let squares: Vec<Element> = table.elements().map(|x| table.product(x, x)).collect();
        let mut pairs = Vec::with_capacity(table.order() * table.order());
        for x in table.elements() {
            pairs.extend(table.elements().map(|y| {
                let commutator = table.commutator(x, y);
                let equal =
                    [[squares[x], squares[y]], [squares[x], commutator], [squares[y], commutator]];
                let flags = equal.iter().fold(0, |flags, [a, b]| flags << 1 | usize::from(a == b));
                (flags << FLAGS | commutator) as u16
            }));
        }
        Self { table, pairs }
    }

    /// The orders of the elements, as colours.
    pub fn plain(&self) -> Vec<u64> {
        self.table.elements().map(|x| mix(self.table.element_order(x) as u64)).collect()
    }

    /// Refines until no colour splits.
    pub fn refine(&self, mut colours: Vec<u64>) -> (Vec<u64>, Digests) {
        let mut digests = vec![digest(&colours)];
        loop {
            let next = self.round(&colours);
            digests.push(digest(&next));
            if count(&next) <= count(&colours) {
                return (colours, Digests(digests));
            }
            colours = next;
        }
    }

    /// Refines stable `colours` after marking the elements of `term`.
    pub fn single_out(&self, colours: &[u64], term: &Subgroup) -> (Vec<u64>, Digests) {
        let marked = marked(colours, term);
        if count(&marked) > count(colours) {
            return self.refine(marked);
        }
        let digest = digest(&marked);
        (marked, Digests(vec![digest; 1]))
    }

    /// Repeats what [`Self::single_out`] did in another table, unless the colours come out unlike.
    /// The last round can only show a difference, and is left out unless the search `is_wary`.
    pub fn follow(
        &self,
        colours: &[u64],
        term: &Subgroup,
        Digests(digests): &Digests,
        is_wary: bool,
    ) -> Option<Vec<u64>> {
        let mut colours =
            Some(marked(colours, term)).filter(|colours| digest(colours) == digests[0])?;
        let Some((&last, splitting)) = digests[1..].split_last() else { return Some(colours) };
        for &expected in splitting {
            colours = Some(self.round(&colours)).filter(|colours| digest(colours) == expected)?;
        }
        (!is_wary || digest(&self.round(&colours)) == last).then_some(colours)
    }

    /// Gives x the colour of its square and, over all y, those of y, x·y and their commutator.
    fn round(&self, colours: &[u64]) -> Vec<u64> {
        let salted = |salt: u64| colours.iter().map(move |&colour| mix(colour.wrapping_add(salt)));
        let of_product: Vec<u64> = salted(1).collect();
        let mut of_pair = vec![0; 8 << FLAGS];
        for (salt, block) in (2..).zip(of_pair.chunks_mut(1 << FLAGS)) {
            block.iter_mut().zip(salted(salt)).for_each(|(entry, colour)| *entry = colour);
        }
        let rows = self.pairs.chunks(colours.len()).enumerate();
        let recoloured = rows.map(|(x, pairs)| {
            let cells = colours.iter().zip(self.table.row(x)).zip(pairs);
            let sum = cells.fold(0u64, |sum, ((y, &product), &pair)| {
                sum.wrapping_add(mix(y
                    ^ of_product[usize::from(product)]
                    ^ of_pair[usize::from(pair)]))
            });
            mix(mix(sum ^ colours[x]) ^ colours[self.table.product(x, x)])
        });
        recoloured.collect()
    }
}

fn marked(colours: &[u64], term: &Subgroup) -> Vec<u64> {
    colours
        .iter()
        .enumerate()
        .map(|(x, colour)| mix(colour ^ u64::from(term.contains(x))))
        .collect()
}

fn digest(colours: &[u64]) -> u64 {
    colours.iter().fold(0, |sum, &colour| sum.wrapping_add(colour))
}

/// How many colours there are.
pub fn count(colours: &[u64]) -> usize {
    let mut sorted = colours.to_vec();
    sorted.sort_unstable();
    sorted.dedup();
    sorted.len()
}

#[inline]
pub fn mix(value: u64) -> u64 {
    let spread = (value ^ value >> 31).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    spread ^ spread >> 29
}
