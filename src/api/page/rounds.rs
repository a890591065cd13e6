//! The two partitions of a node, round by round.

use super::{Refinement, Round};
use crate::search::{Event, Happening, Objection};

/// The most rounds shown for a node, and the most that rounds × degree may be.
const MAX_ROUNDS: usize = 12;
const MAX_POINTS: usize = 4_000;

/// The refinement of the current node, if `event` is the arrival at it.
pub fn refinement(event: &Event) -> Option<Refinement> {
    let partitions = event.tree.partitions()?;
    let mismatch = match event.happening {
        Happening::Entered => None,
        Happening::Refused(Objection::Refinement(mismatch)) => Some(mismatch),
        _ => return None,
    };
    let (all, degree) = (partitions.rounds(), partitions.right().degree());
    let shown = MAX_ROUNDS.min(MAX_POINTS / degree.max(1)).max(1);
    let mut rounds = Vec::new();
    for (index, &(by, cells)) in all.iter().enumerate() {
        let is_last = index + 1 == all.len();
        if is_last || index + 1 < shown {
            let left_cells = mismatch.filter(|_| is_last).map_or(cells, |found| found.left_cells);
            let (left, right) =
                (partitions.left().as_it_was(left_cells), partitions.right().as_it_was(cells));
            rounds.push(Round { by: by.to_owned(), left, right });
        }
    }
    let mismatch = mismatch.zip(rounds.last()).and_then(|(mismatch, last)| {
        let sizes_differ = last.left.iter().zip(&last.right).position(|(a, b)| a.len() != b.len());
        let mut end = 0;
        let holds_place = |cell: &Vec<usize>| {
            end += cell.len();
            mismatch.place.is_some_and(|place| place < end)
        };
        sizes_differ.or_else(|| last.right.iter().position(holds_place))
    });
    Some(Refinement { rounds, mismatch })
}
