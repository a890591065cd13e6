//! Tables of what people type, each with the standard notation that it must read as.

mod elements;
mod faults;
mod graphs;
mod groups;
mod named;
mod properties;
mod requests;
mod sets;

use super::{Field, Inputs, Kind, read};
use crate::error::Result;

const NAMES: [&str; 3] = ["first", "second", "third"];

fn read_all(fields: &[(Kind, &str)]) -> Result<Inputs> {
    let field = |(name, &(kind, text))| Field { name, kind, text };
    read(&NAMES.into_iter().zip(fields).map(field).collect::<Vec<_>>())
}

/// The reading of the last field, or the message of the error.
fn reading(fields: &[(Kind, &str)]) -> String {
    match read_all(fields) {
        Ok(inputs) => inputs.readings().remove(fields.len() - 1).1,
        Err(error) => format!("error: {}", error.message),
    }
}

#[track_caller]
fn assert_all_read_as(kind: Kind, expected: &str, texts: &[&str]) {
    assert_readings(kind, &texts.iter().map(|&text| (text, expected)).collect::<Vec<_>>());
}

#[track_caller]
fn assert_readings(kind: Kind, cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|&(text, expected)| {
        let found = reading(&[(kind, text)]);
        (found != expected)
            .then(|| format!("{text:?}\n  reads as {found}\n  and not  {expected}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "\n{wrong}");
}
