//! Reading and printing groups of matrices. docs/two-normalizers.md lists the forms.
//!
//! Formulas go through the common `syntax`, and `evaluate` gives them their meaning. The MeatAxe's
//! files and bare rows of numbers are read a line at a time.

mod evaluate;
mod fields;
mod meataxe;
mod printing;
mod rows;
#[cfg(test)]
mod tests;
mod value;

use std::collections::HashSet;

pub use printing::matrix_text;

use self::evaluate::Evaluator;
use self::fields::{FieldChoice, classical_family};
use self::meataxe::Sheet;
use self::rows::Rows;
use super::Field;
use super::fault::{Outcome, Span};
use super::syntax::{Item, defined_names, parse};
use super::text::{Side, Source, decimals};
use crate::blackbox::{Classical, Family};
use crate::error::{Error, Result};
use crate::linear::{Matrix, Scalars};

/// Two groups of matrices of one size, over one field.
pub struct MatrixInputs {
    pub scalars: Scalars,
    /// Over that field. The matrices themselves are written over its prime field.
    pub dimension: usize,
    pub groups: [TypedMatrices; 2],
}

impl MatrixInputs {
    /// How the group at this place was understood.
    pub fn reading(&self, at: usize) -> String {
        let (size, q, group) = (self.dimension, self.scalars.field().size(), &self.groups[at]);
        match (group.named.as_ref().map(|named| named.family), group.generators.len()) {
            (Some(Family::General), _) => format!("GL({size},{q}), as matrices"),
            (Some(Family::Special), _) => format!("SL({size},{q}), as matrices"),
            (Some(Family::Symplectic), _) => {
                format!("Sp({size},{q}), with GAP's antidiagonal form")
            }
            (None, 1) => format!("1 matrix, {size} × {size} over GF({q})"),
            (None, count) => format!("{count} matrices, {size} × {size} over GF({q})"),
        }
    }
}

#[derive(Clone)]
pub struct TypedMatrices {
    pub generators: Vec<Matrix>,
    pub named: Option<Classical>,
}

/// A field's text, parsed as far as can be without knowing the scalars.
enum Draft {
    Formula(Vec<Item>),
    Sheets(Vec<Sheet>),
    Rows(Rows),
}

/// Whether these texts can only mean matrices. A name like GL(2,3) is a group of permutations too,
/// so it counts only beside rows.
pub fn are_matrices(texts: [&str; 2]) -> bool {
    let clean = |source: Source| source.with_whole_numbers().text().to_owned();
    let [group, subgroup] = texts.map(|text| Source::new("", text).map_or(String::new(), clean));
    let packed = |text: &str| text.split_whitespace().collect::<String>();
    let is_plainly = |text: &str| {
        let marks = ["[[[", "*Z(", "[Z(", "Mat(", "atrix(", "atrixGroup", "*One("];
        meataxe::starts_with_matrix(text) || marks.iter().any(|mark| packed(text).contains(mark))
    };
    let has_rows = packed(&subgroup).contains("[[")
        || Rows::read(&subgroup).is_some_and(|rows| rows.is_square());
    let mut families = group.split(|c: char| !c.is_alphabetic()).filter_map(classical_family);
    is_plainly(&group)
        || is_plainly(&subgroup)
        || families.any(|family| has_rows || family == Family::Symplectic)
}

/// If the text is the MeatAxe's for permutations, their lists of images.
pub fn meataxe_permutations(field: Field) -> Result<Option<String>> {
    let source = Source::new(field.name, field.text)?;
    meataxe::image_lists(source.text()).map_err(|fault| source.locate(fault))
}

/// Reads two groups. Unless `size` gives the field, it is the least that holds all that they name.
pub fn read_matrices(fields: [Field; 2], size: Option<&str>) -> Result<MatrixInputs> {
    let size = size.map(fields::read_size).transpose()?;
    let read = |sides| read_sides(fields, sides, size);
    // Where a pasted session's commands are beyond us, its last reply may have the matrices.
    let replies = [
        [Side::LastReply, Side::Commands],
        [Side::Commands, Side::LastReply],
        [Side::LastReply; 2],
    ];
    read([Side::Commands; 2])
        .or_else(|error| replies.into_iter().find_map(|sides| read(sides).ok()).ok_or(error))
}

fn read_sides(fields: [Field; 2], sides: [Side; 2], size: Option<usize>) -> Result<MatrixInputs> {
    let clean = |at: usize| {
        let source = Source::new(fields[at].name, fields[at].text)?;
        Ok::<_, Error>(source.without_markup().without_prompts(sides[at]).0.with_whole_numbers())
    };
    let sources = [clean(0)?, clean(1)?];
    let names: HashSet<&str> =
        sources.iter().flat_map(|source| defined_names(source.text())).collect();
    let (mut choice, mut drafts) = (FieldChoice::new(size), Vec::new());
    for source in &sources {
        let draft =
            draft(source.text(), &names).and_then(|draft| choice.note(&draft).map(|()| draft));
        drafts.push(draft.map_err(|fault| source.locate(fault))?);
    }
    let scalars = choice.scalars()?;
    let mut evaluator = Evaluator::new(scalars.clone());
    let mut group = |at: usize| {
        let text = sources[at].text();
        evaluator
            .group(&drafts[at], Span::of(text.trim(), text))
            .map_err(|fault| sources[at].locate(fault))
    };
    let groups = [group(0)?, group(1)?];
    let message = "Give a matrix such as [[0,1],[1,0]], or a name such as GL(4,3).";
    let dimension =
        evaluator.dimension.ok_or_else(|| Error::new(message).in_field(fields[0].name))?;
    Ok(MatrixInputs { scalars, dimension, groups })
}

fn draft(text: &str, names: &HashSet<&str>) -> Outcome<Draft> {
    if text.trim().is_empty() {
        return Err(Span::default()
            .fault("Give matrices such as [[0,1],[1,0]], or [] for the trivial group."));
    }
    if let Some(start) = text.find("matrix over").and_then(|at| text[..at].rfind('<')) {
        let end = text[start..].find('>').map_or(text.len(), |length| start + length + 1);
        let message =
            "This describes a matrix without giving its entries. In GAP, Print(G); shows them.";
        return Err(Span::new(start, end).fault(message));
    }
    if let Some((decimal, _)) = decimals(text).next() {
        let message = "An entry of a matrix is a whole number, or a power of Z(q).";
        return Err(Span::of(decimal, text).fault(message));
    }
    let rows = Rows::read(text);
    if meataxe::starts_with_matrix(text) {
        match meataxe::sheets(text) {
            // A first row such as `1 2 2 2` only looks like a header.
            Err(_) if rows.as_ref().is_some_and(Rows::is_square) => {}
            sheets => return sheets.map(Draft::Sheets),
        }
    }
    rows.map_or_else(
        || Ok(Draft::Formula(parse(text, names, false)?.items)),
        |rows| Ok(Draft::Rows(rows)),
    )
}
