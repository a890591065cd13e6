//! Matrices as text that GAP and this reader both take.

use crate::linear::{FiniteField, Matrix, Scalars};

/// The list of rows.
pub fn matrix_text(scalars: &Scalars, matrix: &Matrix) -> String {
    let row = |row: &Vec<usize>| {
        let entries: Vec<String> =
            row.iter().map(|&entry| entry_text(scalars.field(), entry)).collect();
        format!("[{}]", entries.join(","))
    };
    format!("[{}]", scalars.entries(matrix).iter().map(row).collect::<Vec<_>>().join(","))
}

/// An integer in a prime field, and else a power of Z(q).
fn entry_text(field: &FiniteField, entry: usize) -> String {
    let size = field.size();
    match field.logarithm(entry) {
        _ if field.degree() == 1 => entry.to_string(),
        None => format!("0*Z({size})"),
        Some(1) => format!("Z({size})"),
        Some(exponent) => format!("Z({size})^{exponent}"),
    }
}
