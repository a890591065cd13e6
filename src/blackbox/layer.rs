//! One elementary abelian layer of X, as a vector space over GF(2).

use super::colours::{Colours, MAX_LISTED_RANK};
use super::element::{Acting, Invertible};
use super::two_group::{TwoGroup, products};

/// The most that colouring a layer may cost, in the units of `BlackBox::cost`.
const COLOURING: u64 = 1 << 25;

/// The quotient `top / below`. A vector is a word whose binary digits choose from `basis`.
pub struct Layer<E: Acting> {
    pub below: TwoGroup<E>,
    /// An element's tag is its vector.
    pub top: TwoGroup<E>,
    pub basis: Vec<E>,
    /// Absent if the layer is too wide to list.
    pub colours: Option<Colours>,
}

impl<E: Acting> Layer<E> {
    /// The layer that `spanning` spans over `below`, unless its rank passes `most`.
    pub fn new(below: &TwoGroup<E>, spanning: &[E], most: usize, coloured: bool) -> Option<Self> {
        let (mut top, mut basis) = (below.clone(), Vec::new());
        for element in spanning {
            if !top.contains(element) {
                let tag = (basis.len() < most).then(|| 1 << basis.len())?;
                top.double(element, tag);
                basis.push(element.clone());
            }
        }
        let mut layer = Self { below: below.clone(), top, basis, colours: None };
        layer.colours = (layer.rank() <= MAX_LISTED_RANK).then(|| layer.colouring(coloured));
        Some(layer)
    }

    pub fn rank(&self) -> usize {
        self.basis.len()
    }

    /// An element of the coset that `vector` stands for.
    pub fn element(&self, vector: u64) -> E {
        let factors = self.basis.iter().enumerate().filter(|(digit, _)| vector >> digit & 1 == 1);
        factors.fold(self.basis[0].one(), |product, (_, factor)| product.times(factor))
    }

    /// The images of the basis under an element that normalizes `below`, if it normalizes `top`.
    pub fn induced(&self, element: &E) -> Option<Vec<u64>> {
        let by = Invertible::new(element.clone());
        self.basis.iter().map(|x| self.top.tag(&by.conjugate(x))).collect()
    }

    fn colouring(&self, is_wanted: bool) -> Colours {
        let one = self.basis[0].one();
        let affordable = (COLOURING / one.cost()).checked_ilog2().unwrap_or(0) as usize;
        if !is_wanted || self.top.length() > affordable {
            return Colours::plain(self.rank());
        }
        let below = self.below.elements();
        let shapes = |x: E| below.iter().map(move |y| x.times(y).shape());
        Colours::new(products(&one, &self.basis).into_iter().map(shapes))
    }
}
