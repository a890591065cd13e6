//! The Mathieu groups, by their customary generators, on the same points as in GAP.

use super::{Action, Built, Order};
use crate::perm::{Perm, Point};

/// Disjoint cycles on points that count from 1.
type Cycles = &'static [&'static [Point]];

const ELEVEN_CYCLE: &[Point] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

const M9: [Cycles; 2] = [&[&[1, 4, 9, 8], &[2, 5, 3, 6]], &[&[1, 6, 5, 2], &[3, 7, 9, 8]]];

const M10: [Cycles; 2] = [&[&[1, 9, 6, 7, 5], &[2, 10, 3, 8, 4]], &[&[1, 10, 7, 8], &[2, 9, 4, 6]]];

/// The first two generate M11.
const M12: [Cycles; 3] = [
    &[ELEVEN_CYCLE],
    &[&[3, 7, 11, 8], &[4, 10, 5, 6]],
    &[&[1, 12], &[2, 11], &[3, 6], &[4, 8], &[5, 9], &[7, 10]],
];

const M21: [Cycles; 2] = [
    &[&[1, 4, 5, 9, 3], &[2, 8, 10, 7, 6], &[12, 15, 16, 20, 14], &[13, 19, 21, 18, 17]],
    &[&[1, 21, 5, 12, 20], &[2, 16, 3, 4, 17], &[6, 18, 7, 19, 15], &[8, 13, 9, 14, 11]],
];

const M22: [Cycles; 3] = [
    &[ELEVEN_CYCLE, &[12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22]],
    M21[0],
    &[&[1, 21], &[2, 10, 8, 6], &[3, 13, 4, 17], &[5, 19, 9, 18], &[11, 22], &[12, 14, 16, 20]],
];

/// The first two generate M23.
#[rustfmt::skip]
const M24: [Cycles; 3] = [
    &[&[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23]],
    &[&[3, 17, 10, 7, 9], &[4, 13, 14, 19, 5], &[8, 18, 11, 12, 23], &[15, 20, 22, 21, 16]],
    &[&[1, 24], &[2, 23], &[3, 12], &[4, 16], &[5, 18], &[6, 10],
      &[7, 20], &[8, 14], &[9, 21], &[11, 17], &[13, 22], &[15, 19]],
];

pub fn mathieu(degree: usize) -> Built {
    let (generators, order): (&[Cycles], usize) = match degree {
        9 => (&M9, 72),
        10 => (&M10, 720),
        11 => (&M12[..2], 7_920),
        12 => (&M12, 95_040),
        21 => (&M21, 20_160),
        22 => (&M22, 443_520),
        23 => (&M24[..2], 10_200_960),
        24 => (&M24, 244_823_040),
        _ => return Err("The Mathieu groups are M9 to M12 and M21 to M24.".into()),
    };
    let from_zero = |cycle: &&[Point]| cycle.iter().map(|point| point - 1).collect::<Vec<_>>();
    let perm = |cycles: &Cycles| {
        Perm::from_cycles(degree, &cycles.iter().map(from_zero).collect::<Vec<_>>())
    };
    Ok(Action::new(degree, generators.iter().map(perm).collect(), Order::of(order)))
}
