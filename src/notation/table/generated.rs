//! The table of a permutation group. Its elements are named by words in the generators.

use super::TypedTable;
use super::names::Names;
use crate::chain::seeded;
use crate::error::{Error, Result};
use crate::group::generated;
use crate::limits::TABLE_ORDER;
use crate::notation::inputs::Input;
use crate::notation::{Field, Kind, read};
use crate::table::{Element, Table};

/// If a word is longer than this, the elements are numbered instead.
const LONGEST_WORD: usize = 24;

pub fn tabulate(field: &'static str, text: &str) -> Result<TypedTable> {
    let refuse = |message: String| Error::new(message).in_field(field);
    if text.trim().is_empty() {
        return Err(refuse("Give a multiplication table, or a group such as S4.".into()));
    }
    let mut inputs = read(&[Field { name: field, kind: Kind::Group, text }])?;
    let mut typed = inputs.group(field).expect("it was read as a group").clone();
    let degree = inputs.labels.len();
    let group = generated(degree, &typed.generators, typed.order.as_ref(), &mut seeded(1))
        .map_err(|error| error.in_field(field))?;
    if group.order_up_to(0, TABLE_ORDER).is_none() {
        let order = group.order_up_to(0, u32::MAX as usize);
        let size = order.map_or("far more".into(), |order| order.to_string());
        return Err(refuse(format!(
            "This group is too large for a table: the limit is {TABLE_ORDER} elements, and it has {size}."
        )));
    }
    let base: Vec<_> = (0..group.base_length()).map(|level| group.base_point(level)).collect();
    let (table, tree) = Table::of_permutations(&typed.generators, &base);
    let letters = typed.generator_names();
    let names =
        words(&tree, &letters).map_or_else(|| Names::numbered(1, table.order()), Names::new);
    typed.names = letters.into_iter().map(Some).collect();
    inputs.fields = vec![(field, Input::Group(typed))];
    Ok(TypedTable {
        table,
        names,
        generated_by: inputs.readings().pop().map(|(_, reading)| reading),
    })
}

/// The identity, and the word along the `tree` to each other element.
fn words(tree: &[(Element, usize)], letters: &[String]) -> Option<Vec<String>> {
    let between = if letters.iter().all(|letter| letter.chars().count() == 1) { "" } else { "*" };
    let mut words =
        vec![if letters.iter().any(|letter| letter == "e") { "1" } else { "e" }.to_owned()];
    // Each word as the part before its last run of one letter, that letter, and the run's length.
    let mut endings = vec![(0, usize::MAX, 0)];
    for &(from, letter) in tree {
        let (stem, length) = match endings[from] {
            (stem, last, length) if last == letter => (stem, length + 1),
            _ => (from, 1),
        };
        let start = if stem == 0 { String::new() } else { format!("{}{between}", words[stem]) };
        let exponent = if length == 1 { String::new() } else { format!("^{length}") };
        words.push(
            Some(start + &letters[letter] + &exponent).filter(|word| word.len() <= LONGEST_WORD)?,
        );
        endings.push((stem, letter, length));
    }
    Some(words)
}
