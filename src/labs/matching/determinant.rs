//! The determinant modulo a prime, by Gaussian elimination.

use super::Event;
use crate::number::Modulus;
use crate::trace::Observer;

pub type Matrix = Vec<Vec<u64>>;

/// Rows stay in their places, so that each still belongs to its vertex.
pub(super) fn determinant(
    mut matrix: Matrix,
    prime: Modulus,
    observer: &mut impl Observer<Event>,
) -> u64 {
    let (mut unused, mut product) = (Vec::from_iter(0..matrix.len()), 1);
    for column in 0..matrix.len() {
        let Some(place) = unused.iter().position(|&row| matrix[row][column] != 0) else {
            observer.report(|| Event::Eliminated { column, row: None, matrix });
            return 0;
        };
        let row = unused.remove(place);
        let pivots = matrix[row].clone();
        // Moving the row to the top would take `place` exchanges.
        let signed = if place % 2 == 0 { pivots[column] } else { prime.0 - pivots[column] };
        product = prime.multiply(product, signed);
        let inverse = prime.power(pivots[column], prime.0 - 2);
        for &other in &unused {
            let factor = prime.multiply(matrix[other][column], inverse);
            for (entry, &above) in matrix[other].iter_mut().zip(&pivots) {
                *entry = prime.subtract(*entry, prime.multiply(factor, above));
            }
        }
        observer.report(|| Event::Eliminated { column, row: Some(row), matrix: matrix.clone() });
    }
    product
}
