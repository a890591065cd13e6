//! What the page draws from.

use serde::Serialize;

use crate::api::page::course::slide::Diagram;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftingSetting {
    pub prime: u32,
    /// The dimension of each layer, from the top.
    pub layers: Vec<usize>,
    /// `over`, `char` or `full`, once the start is known.
    pub start: Option<String>,
    pub factors: Vec<OrderFactor>,
    /// Each generating automorphism as images of generators.
    pub automorphisms: Vec<String>,
}

/// One term of the product that gives the order.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct OrderFactor {
    /// `×`, `÷`, or blank for the first.
    pub sign: String,
    pub value: String,
    pub reason: String,
    /// The product up to and with this term.
    pub total: String,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftingFrame {
    /// The number of the step, or 0 before the first.
    pub step: usize,
    /// How many layers the quotient has whose automorphisms are known.
    pub reached: usize,
    pub cover: Option<CoverSizes>,
    /// How many of the setting's factors are known.
    pub factors: usize,
    /// What the diagrams show.
    pub title: String,
    pub diagrams: Vec<Diagram>,
}

/// The dimensions of M, N and U.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CoverSizes {
    pub multiplicator: usize,
    pub nucleus: usize,
    pub allowable: usize,
    /// The dimensions of the composition factors of M from the top, once they are known.
    pub series: Vec<usize>,
    /// The first and last of them in the section that is being stabilized.
    pub section: Option<(usize, usize)>,
}
