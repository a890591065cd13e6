//! The limits on input. Each is checked before the memory that it guards is taken.
//! docs/notation.md states them for users.

/// The most points, or vertices, in one request.
pub const DEGREE: usize = 250_000;

/// The largest number that can label a point: the largest integer that JavaScript holds exactly.
pub const LABEL: u64 = (1 << 53) - 1;

/// The most bytes of text in one field.
pub const TEXT_BYTES: usize = 16_000_000;

/// The most brackets open at once.
pub const NESTING: usize = 50;

/// The most cycles, lists and names in one field.
pub const TERMS: usize = 1_500_000;

/// The most digits in an exponent or any other number.
pub const DIGITS: usize = 1_000;

/// The most generators times degree in one group: 80 MB of images.
pub const IMAGES: usize = 20_000_000;

/// The most four-byte words that all the products, powers and ranges of a request may produce.
pub const EVALUATION: usize = 80_000_000;

/// The most edges in one graph.
pub const EDGES: usize = 5_000_000;

/// The most points for the black-box method, which keeps thousands of elements.
pub const BLACK_BOX_DEGREE: usize = 20_000;

/// The most rows of a matrix, once it is written over its prime field.
pub const DIMENSION: usize = 256;

/// The largest prime field of a matrix, and the largest other field.
pub const FIELDS: [usize; 2] = [65_521, 256];

/// The most elements in a multiplication table.
pub const TABLE_ORDER: usize = 2_048;

/// The most bytes of text in one table: room for the largest, with long labels.
pub const TABLE_BYTES: usize = 48_000_000;

/// The most n for a p-group of order pⁿ.
pub const P_GROUP_LENGTH: usize = 128;

/// Refuses a p-group of more than [`P_GROUP_LENGTH`] composition factors.
pub fn check_p_group_length(length: usize) -> Result<usize, String> {
    if length > P_GROUP_LENGTH {
        return Err(format!("This group is too large: the limit is the order p^{P_GROUP_LENGTH}."));
    }
    Ok(length)
}

/// Refuses more than [`DEGREE`] points.
pub fn check_degree(degree: usize) -> Result<usize, String> {
    if degree > DEGREE {
        return Err(format!("This is too large: the limit is {DEGREE} points."));
    }
    Ok(degree)
}

/// Refuses generators that would not fit in [`IMAGES`].
pub fn check_generators(count: usize, degree: usize) -> Result<(), String> {
    if count.saturating_mul(check_degree(degree)?) > IMAGES {
        return Err(format!(
            "{count} generators on {degree} points are too many: \
             the limit on generators times points is {IMAGES}."
        ));
    }
    Ok(())
}

/// Refuses more than [`EDGES`] edges.
pub fn check_edges(count: usize) -> Result<(), String> {
    if count > EDGES {
        return Err(format!("This graph is too large: the limit is {EDGES} edges."));
    }
    Ok(())
}

/// Refuses more than [`BLACK_BOX_DEGREE`] points.
pub fn check_black_box_degree(degree: usize) -> Result<(), String> {
    if degree > BLACK_BOX_DEGREE {
        return Err(format!(
            "This is too large for this method: the limit is {BLACK_BOX_DEGREE} points."
        ));
    }
    Ok(())
}

/// Refuses more than [`DIMENSION`] rows.
pub fn check_dimension(rows: usize) -> Result<(), String> {
    if rows > DIMENSION {
        return Err(format!(
            "This is too large: the limit is {DIMENSION} rows, and {DIMENSION}/d over GF(p^d)."
        ));
    }
    Ok(())
}

/// Refuses a field past [`FIELDS`].
pub fn check_field(size: usize, is_extension: bool) -> Result<(), String> {
    let [prime, other] = FIELDS;
    if size > if is_extension { other } else { prime } {
        return Err(format!(
            "This field is too large: the limit is {prime} for a prime, and {other} for its powers."
        ));
    }
    Ok(())
}
