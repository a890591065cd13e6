//! The table of a permutation group or a presented p-group. Its elements are named by words in the generators.

use super::TypedTable;
use super::names::Names;
use crate::chain::seeded;
use crate::error::{Error, Result};
use crate::group::generated;
use crate::limits::TABLE_ORDER;
use crate::notation::inputs::Input;
use crate::notation::{Field, Kind, TypedPresentation, read, read_presentation};
use crate::perm::{Perm, Point};
use crate::table::{Element, Table};

/// If a word is longer than this, the elements are numbered instead.
const LONGEST_WORD: usize = 24;

pub fn tabulate(field: &'static str, text: &str) -> Result<TypedTable> {
    let made = match read_presentation(field, text)? {
        Some(typed) => of_presentation(&typed),
        None if text.trim().is_empty() => {
            Err(Error::new("Give a multiplication table, or a group such as S4."))
        }
        None => of_permutations(field, text),
    };
    made.map_err(|error| error.in_field(field))
}

fn of_permutations(field: &'static str, text: &str) -> Result<TypedTable> {
    let mut inputs = read(&[Field { name: field, kind: Kind::Group, text }])?;
    let mut typed = inputs.group(field).expect("it was read as a group").clone();
    let group =
        generated(inputs.labels.len(), &typed.generators, typed.order.as_ref(), &mut seeded(1))?;
    within_limit(group.order_up_to(0, u32::MAX as usize))?;
    let base: Vec<_> = (0..group.base_length()).map(|level| group.base_point(level)).collect();
    let (generators, letters) = (typed.generators.clone(), typed.generator_names());
    typed.names = letters.iter().cloned().map(Some).collect();
    inputs.fields = vec![(field, Input::Group(typed))];
    let reading = inputs.readings().into_iter().map(|(_, reading)| reading).collect();
    Ok(named(&generators, &base, &letters, reading))
}

/// Goes by the regular action, on exponent vectors that are numbered by their digits.
fn of_presentation(typed: &TypedPresentation) -> Result<TypedTable> {
    let presentation = &typed.group.presentation;
    let radices = presentation.orders();
    let order = radices.iter().try_fold(1u32, |order, &radix| order.checked_mul(radix));
    let order = within_limit(order.map(|order| order as usize))? as u32;
    let generator = |index| {
        Perm::from_images((0..order).map(|mut rest| {
            let digit = |&radix: &u32| {
                let digit = rest % radix;
                rest /= radix;
                digit
            };
            let mut element: Vec<u32> = radices.iter().map(digit).collect();
            presentation.collect(&mut element, [(index, 1)]);
            let digits = element.iter().zip(radices).rev();
            digits.fold(0, |number, (digit, radix)| number * radix + digit) as Point
        }))
    };
    let generators: Vec<Perm> = (0..presentation.len()).map(generator).collect();
    Ok(named(&generators, &[0], &typed.names, format!("⟨{}⟩", typed.names.join(", "))))
}

/// An `order` that is too large to state is left out.
fn within_limit(order: Option<usize>) -> Result<usize> {
    order.filter(|&order| order <= TABLE_ORDER).ok_or_else(|| {
        let size = order.map_or("far more".into(), |order| order.to_string());
        Error::new(format!(
            "This group is too large for a table: the limit is {TABLE_ORDER} elements, and it has {size}."
        ))
    })
}

fn named(generators: &[Perm], base: &[Point], letters: &[String], reading: String) -> TypedTable {
    let (table, tree) = Table::of_permutations(generators, base);
    let names = words(&tree, letters).map_or_else(|| Names::numbered(1, table.order()), Names::new);
    TypedTable { table, names, generated_by: Some(reading) }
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
