//! The Edmonds matrix has a variable for each edge. Its determinant has a term for each perfect
//! matching, and no two terms cancel.

use rand::Rng;

use super::determinant::determinant;
use super::{Bipartite, Matrix};
use crate::chain::Random;
use crate::number::Modulus;
use crate::trace::{Observer, Silent};

pub enum Event {
    /// A round began with these values for the variables.
    Substituted {
        matrix: Matrix,
    },
    /// `row` cleared `column`. `None` means that the unused rows were all zero there.
    Eliminated {
        column: usize,
        row: Option<usize>,
        matrix: Matrix,
    },
    Evaluated {
        determinant: u64,
    },
    /// Without this row and column, and those matched before, the determinant is `minor`, not 0.
    Matched {
        row: usize,
        column: usize,
        minor: u64,
    },
}

/// The column of each row in a perfect matching of a square graph. If there is one, a round misses
/// it with probability at most n / `prime`.
pub fn random_matching(
    graph: &Bipartite,
    prime: u64,
    rounds: usize,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Option<Vec<usize>> {
    (0..rounds).find_map(|_| {
        let matrix = substituted(graph, &mut || random.random_range(0..prime));
        observer.report(|| Event::Substituted { matrix: matrix.clone() });
        let determinant = determinant(matrix.clone(), Modulus(prime), observer);
        observer.report(|| Event::Evaluated { determinant });
        if determinant == 0 { None } else { expand(&matrix, Modulus(prime), observer) }
    })
}

/// The determinant with 1 for every variable, over the integers. It is exact up to 25 rows, where
/// Hadamard's bound is still less than half of the modulus.
pub fn determinant_of_ones(graph: &Bipartite) -> i64 {
    const PRIME: i64 = (1 << 61) - 1;
    let residue = determinant(substituted(graph, &mut || 1), Modulus(PRIME as u64), &mut Silent);
    (residue as i64 + PRIME / 2) % PRIME - PRIME / 2
}

fn substituted(graph: &Bipartite, value: &mut dyn FnMut() -> u64) -> Matrix {
    let row = |row: &Vec<bool>| row.iter().map(|&edge| if edge { value() } else { 0 }).collect();
    graph.joined.iter().map(row).collect()
}

/// Expanding a determinant that is not 0 along a row meets an entry and a minor that are not 0.
fn expand(
    matrix: &Matrix,
    prime: Modulus,
    observer: &mut impl Observer<Event>,
) -> Option<Vec<usize>> {
    let mut columns = Vec::new();
    for (row, entries) in matrix.iter().enumerate() {
        let free = Vec::from_iter((0..matrix.len()).filter(|column| !columns.contains(column)));
        let (column, minor) = free.iter().filter(|&&at| entries[at] != 0).find_map(|&column| {
            let kept = || free.iter().filter(|&&at| at != column);
            let rest = matrix[row + 1..].iter().map(|row| kept().map(|&at| row[at]).collect());
            let minor = determinant(rest.collect(), prime, &mut Silent);
            (minor != 0).then_some((column, minor))
        })?;
        observer.report(|| Event::Matched { row, column, minor });
        columns.push(column);
    }
    Some(columns)
}
