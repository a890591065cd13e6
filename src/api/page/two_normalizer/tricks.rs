//! Bray's trick for one random element, in three steps.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::film::{NormalizerStep, NormalizerStepKind as Kind, TrickView};
use crate::api::page::wording::number;
use crate::blackbox::{Acting, Case, Trick, order_modulo};

pub struct SeenTrick {
    pub is_odd: bool,
    order: BigUint,
    is_modulo: bool,
    /// x, h, y, z and the result.
    texts: [String; 5],
}

impl SeenTrick {
    pub fn new<E: Acting>(trick: &Trick<E>, write: impl Fn(&E) -> String) -> Self {
        let z = trick.x.inverted().times(trick.y);
        let order = order_modulo(&z, trick.modulo);
        let (is_odd, power) = (matches!(trick.case, Case::Odd(_)), z.power(&(&order >> 1)));
        let result = if is_odd { trick.h.times(&power) } else { power };
        let texts = [trick.x, trick.h, trick.y, &z, &result].map(write);
        Self { is_odd, order, is_modulo: trick.modulo.length() > 0, texts }
    }

    /// Lower for a polygon that shows the case better.
    pub fn awkwardness(&self) -> u64 {
        self.order.to_u64().map_or(u64::MAX, |order| if order < 5 { 20 - order } else { order })
    }

    /// `name` is what the lattice calls x.
    pub fn steps(&self, name: &str, is_first: bool) -> [NormalizerStep; 3] {
        let (order, half) = (number(&self.order), &self.order >> 1u8);
        let power = match half.bits() {
            1 => "z".to_owned(),
            14.. => "z^m".to_owned(),
            _ => format!("z^{half}"),
        };
        let (modulo, size) = (
            if self.is_modulo { " modulo the layers below" } else { "" },
            number(&(&self.order * 2u8)),
        );
        let result = if self.is_odd { format!("h·{power}") } else { power.clone() };
        let names = ["x", "h", "y = x^h", "z = x⁻¹y", &result];
        let step = |kind, shown: usize, say: String| NormalizerStep {
            kind,
            say,
            trick: Some(TrickView {
                sides: self.order.to_f64().unwrap_or(f64::INFINITY),
                title: if shown > 3 {
                    format!("Dihedral group of order {size}")
                } else {
                    "Two involutions".to_owned()
                },
                whole: shown > 3,
                alternating: !self.is_odd,
                turn: (shown > 4).then(|| (usize::from(self.is_odd), power.clone())),
                elements: names
                    .iter()
                    .map(|name| name.to_string())
                    .zip(self.texts.clone())
                    .take(shown)
                    .collect(),
            }),
            ..NormalizerStep::default()
        };
        let opening = match is_first {
            true => format!(
                "To centralize x = {name}{modulo}, take a random element h and the \
                 conjugate y = x^h. Two involutions act like two mirrors."
            ),
            false => format!(
                "Another random element h gives another conjugate y of x = {name}{modulo}, \
                 and a mirror at another angle."
            ),
        };
        let conclusion = match self.is_odd {
            true => format!(
                "{order} is odd, so {power} turns the mirror y onto the mirror x. Then \
                 {result} takes x to y and back again: it centralizes x, and is as random \
                 as h was."
            ),
            false => format!(
                "{order} is even, so no turn takes y onto x. But the half turn {power} \
                 commutes with x. It is only ever an involution, so it is kept in reserve."
            ),
        };
        [
            step(Kind::Trick, 3, opening),
            step(
                Kind::Trick,
                4,
                format!(
                    "One reflection after the other is a rotation z, here of order \
                     {order}{modulo}. So x and y generate a dihedral group of order {size}."
                ),
            ),
            step(if self.is_odd { Kind::Odd } else { Kind::Even }, 5, conclusion),
        ]
    }
}
