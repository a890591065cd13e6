//! Names for the vectors, subspaces and maps of a layer.

use crate::api::page::wording::{indexed, joined};
use crate::blackbox::MAX_CROWN_RANK;
use crate::blackbox::flags::{flag_through, space_of, span};

/// The most letters in the name of a vector, and the most vectors in that of a subspace or map.
const MOST: usize = 7;

/// `ac`, or `x₁x₃` where the letters would run into h.
pub fn vector(rank: usize, vector: u64) -> String {
    let letter = |digit: usize| match rank {
        ..=MOST => char::from(b'a' + digit as u8).to_string(),
        _ => indexed("x", digit + 1),
    };
    listed(
        (0..rank).filter(|digit| vector >> digit & 1 == 1).map(letter),
        "",
        if rank > MOST { 4 } else { MOST },
    )
}

/// `⟨a, bc⟩`, or `1`.
pub fn subspace(rank: usize, basis: &[u64]) -> String {
    // One name for a subspace, whichever basis it comes with.
    let least = (rank <= MAX_CROWN_RANK).then(|| flag_through([space_of(span(basis))]));
    let basis = least.as_deref().unwrap_or(basis);
    match basis {
        [] => "1".to_owned(),
        _ => format!(
            "⟨{}⟩",
            listed(
                basis.iter().map(|&v| vector(rank, v)),
                ", ",
                if rank > MOST { 2 } else { MOST }
            )
        ),
    }
}

/// `⟨a⟩ < ⟨a, b⟩`: the subspaces between the ends, or the first few.
pub fn chain(flag: &[u64]) -> String {
    listed((1..flag.len()).map(|length| subspace(flag.len(), &flag[..length])), " < ", 3)
}

/// `a ↦ b, b ↦ a`: the basis vectors that move.
pub fn map(images: &[u64]) -> String {
    let name = |v| vector(images.len(), v);
    let moved = images.iter().enumerate().filter(|&(digit, &image)| image != 1 << digit);
    listed(moved.map(|(digit, &image)| format!("{} ↦ {}", name(1 << digit), name(image))), ", ", 4)
}

fn listed(mut parts: impl Iterator<Item = String>, between: &str, most: usize) -> String {
    let start = joined(parts.by_ref().take(most), between);
    if parts.next().is_some() { format!("{start}{between}…") } else { start }
}
