//! Multiplication tables as people type, paste and save them, and composition series in them.
//!
//! `grid` cuts the text into cells, `headers` finds what they stand for, and `witness` words the
//! reason if that is no group. Text that is no grid is a group, which `generated` tabulates.

mod cells;
mod generated;
mod grid;
mod headers;
mod names;
mod series;
mod stray;
#[cfg(test)]
mod tests;
mod witness;

pub use names::Names;
pub use series::read_series;

use super::fault::Fault;
use super::text::Source;
use crate::error::Result;
use crate::limits;
use crate::table::Table;

/// A table as it was given.
pub struct TypedTable {
    pub table: Table,
    pub names: Names,
    /// The generators, if it was given as a group.
    pub generated_by: Option<String>,
}

pub fn read_table(field: &'static str, text: &str) -> Result<TypedTable> {
    let mut source = Source::within(limits::TABLE_BYTES, field, text)?;
    if grid::nested_lists(source.text()).is_some() {
        source = source.without_markup();
    }
    let locate = |fault| source.locate(fault);
    let Some(rows) = grid::rows(source.text()).map_err(locate)? else {
        return generated::tabulate(field, text);
    };
    // The rows are cut again after a fault, which spares a sound table a copy of them.
    let blame = |fault: Fault| {
        let rows = grid::rows(source.text()).ok().flatten().unwrap_or_default();
        let stray = stray::fault(source.text(), &rows);
        locate(stray.filter(|stray| stray.span != fault.span).unwrap_or(fault))
    };
    let body = headers::resolve(source.text(), rows).map_err(blame)?;
    match Table::new(body.names.len(), body.products().map_err(blame)?) {
        Ok(table) => Ok(TypedTable { table, names: body.names, generated_by: None }),
        Err(flaw) => Err(locate(witness::fault(flaw, &body))),
    }
}
