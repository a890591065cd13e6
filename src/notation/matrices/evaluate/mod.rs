//! The meaning of a formula about matrices.

mod calls;
mod operators;

use std::collections::HashMap;

use super::value::{Placed, Value};
use super::{Draft, TypedMatrices};
use crate::limits;
use crate::linear::{FiniteField, Matrix, Scalars};
use crate::notation::fault::{At, Outcome, Span, quoted};
use crate::notation::syntax::{Bracket, Expr, Item, Node, Numbers};

pub struct Evaluator {
    scalars: Scalars,
    /// That of the first matrix or name, which all others must share.
    pub dimension: Option<usize>,
    names: HashMap<String, Value>,
    /// What is left of [`limits::EVALUATION`].
    allowance: usize,
}

impl Evaluator {
    pub fn new(scalars: Scalars) -> Self {
        Self { scalars, dimension: None, names: HashMap::new(), allowance: limits::EVALUATION }
    }

    pub fn group(&mut self, draft: &Draft, span: Span) -> Outcome<TypedMatrices> {
        let value = match draft {
            Draft::Rows(rows) => rows.value(),
            Draft::Formula(items) => self.statements(items)?,
            Draft::Sheets(sheets) => {
                let mut matrices = Vec::new();
                for sheet in sheets {
                    let (scalars, subfield) =
                        (self.scalars.clone(), FiniteField::conway(sheet.field));
                    let entry = |row: usize, column: usize| {
                        let entry = sheet.entries[row * sheet.size + column];
                        subfield
                            .as_ref()
                            .map_or(0, |subfield| scalars.field().embed(subfield, entry))
                    };
                    let value = Value::Matrix(self.square(sheet.size, entry, sheet.span)?);
                    matrices.push(Placed { value, span: sheet.span });
                }
                Value::List(matrices)
            }
        };
        match value {
            Value::Group(group) => Ok(group),
            value => Ok(TypedMatrices {
                generators: self.matrices(&Placed { value, span })?,
                named: None,
            }),
        }
    }

    /// The group that comes last; or else what is not given a name; or else all that is.
    fn statements(&mut self, items: &[Item]) -> Outcome<Value> {
        let mut values = self.items(items)?;
        if let Some(Placed { value: Value::Group(_), .. }) = values.last() {
            return Ok(values.swap_remove(values.len() - 1).value);
        }
        let are_all_named = items.iter().all(|item| item.name.is_some());
        let is_meant = |(item, placed): &(&Item, Placed)| match item.name {
            Some(_) => {
                are_all_named && !placed.is_number() && !matches!(placed.value, Value::Field(_))
            }
            None => true,
        };
        Ok(Value::List(
            items.iter().zip(values).filter(is_meant).map(|(_, placed)| placed).collect(),
        ))
    }

    fn items(&mut self, items: &[Item]) -> Outcome<Vec<Placed>> {
        let mut values = Vec::new();
        for item in items {
            let placed = self.evaluate(&item.expr)?;
            self.names.extend(item.name.clone().map(|name| (name, placed.value.clone())));
            values.push(placed);
        }
        Ok(values)
    }

    fn evaluate(&mut self, expr: &Expr) -> Outcome<Placed> {
        let span = expr.span;
        let value = match &expr.node {
            Node::Number(number) => Value::Integer(number.clone()),
            Node::Name(name) => {
                let unknown = || {
                    span.fault(format!(
                        "{} is not defined. The groups with names are GL(n,q), SL(n,q) and \
                         Sp(n,q).",
                        quoted(name)
                    ))
                };
                let placed =
                    Placed { value: self.names.get(name).cloned().ok_or_else(unknown)?, span };
                self.spend(16 * placed.weight(), span)?;
                placed.value
            }
            Node::Numbers(numbers)
                if !numbers.row_starts.is_empty()
                    && numbers.rows().all(|row| row.len() == numbers.row_starts.len() + 1) =>
            {
                Value::List(
                    numbers.rows().map(|row| Placed::row(row.iter().copied(), span)).collect(),
                )
            }
            Node::Numbers(cycle) if cycle.bracket == Bracket::Round => {
                self.permutation(std::slice::from_ref(cycle), span)?
            }
            Node::Numbers(numbers) if numbers.values.is_empty() => Value::List(Vec::new()),
            Node::Numbers(numbers) => Placed::row(numbers.values.iter().copied(), span).value,
            Node::Cycles(cycles) => self.permutation(cycles, span)?,
            Node::List(Bracket::Round, items) if items.len() == 1 => {
                self.evaluate(&items[0].expr)?.value
            }
            Node::List(Bracket::Angle, items) => self.call("Group", items, span)?,
            Node::List(_, items) => Value::List(self.items(items)?),
            Node::Call(name, _, items) => self.call(name, items, span)?,
            Node::Chain(first, links) => return self.chain(first, links),
            Node::Dots => return Err(span.fault("A matrix needs all of its entries.")),
        };
        Ok(Placed { value, span })
    }

    /// All the matrices in a value. Rows that follow one another are cut into squares.
    fn matrices(&mut self, placed: &Placed) -> Outcome<Vec<Matrix>> {
        let entries = match &placed.value {
            Value::Matrix(matrix) => return Ok(vec![matrix.clone()]),
            Value::Group(group) => return Ok(group.generators.clone()),
            Value::List(entries) if placed.as_row().is_none() => entries,
            _ => {
                return Err(placed
                    .span
                    .fault("This is no matrix. Write one by its rows, as [[0,1],[1,0]]."));
            }
        };
        let Some(size) = entries.first().and_then(Placed::as_row).map(<[Placed]>::len) else {
            let lists = entries.iter().map(|entry| self.matrices(entry));
            return Ok(lists.collect::<Outcome<Vec<_>>>()?.concat());
        };
        let mut rows = Vec::new();
        for placed in entries {
            let row = placed.as_row().filter(|row| row.len() == size);
            let row = row.ok_or_else(|| {
                placed.span.fault(format!("This is no row of {size} numbers, as the first one is."))
            })?;
            rows.push(
                row.iter()
                    .map(|entry| entry.entry(self.scalars.field()))
                    .collect::<Outcome<Vec<_>>>()?,
            );
        }
        if !rows.len().is_multiple_of(size) {
            let message = format!("This matrix is {} × {size}, but must be square.", rows.len());
            return Err(placed.span.fault(message));
        }
        let square = |(rows, placed): (&[Vec<usize>], &[Placed])| {
            self.square(
                size,
                |row, column| rows[row][column],
                placed[0].span.to(placed[size - 1].span),
            )
        };
        rows.chunks(size).zip(entries.chunks(size)).map(square).collect()
    }

    fn matrix(&mut self, placed: &Placed) -> Outcome<Matrix> {
        let one = <[Matrix; 1]>::try_from(self.matrices(placed)?).ok();
        let one = one.filter(|_| !matches!(placed.value, Value::Group(_)));
        one.map(|[matrix]| matrix).ok_or_else(|| placed.span.fault("One matrix is needed here."))
    }

    /// The matrix that permutes the basis vectors.
    fn permutation(&mut self, cycles: &[Numbers], span: Span) -> Outcome<Value> {
        let message = "A permutation stands for its matrix only once a matrix or a name has set the \
            dimension.";
        let size = self.dimension.ok_or_else(|| span.fault(message))?;
        let mut images = vec![None; size];
        for cycle in cycles {
            for (&point, &next) in cycle.values.iter().zip(cycle.values.iter().cycle().skip(1)) {
                let image = usize::try_from(point)
                    .ok()
                    .and_then(|point| images.get_mut(point.checked_sub(1)?));
                let image = image.ok_or_else(|| {
                    cycle.span.fault(format!(
                        "The basis vectors are numbered from 1 to {size}, so there is no {point}."
                    ))
                })?;
                if image.replace(next).is_some() {
                    return Err(span
                        .fault(format!("The point {point} comes twice. Write a product with *.")));
                }
            }
        }
        let entry = |row: usize, column: usize| {
            usize::from(images[row].unwrap_or(row as u64 + 1) == column as u64 + 1)
        };
        self.square(size, entry, span).map(Value::Matrix)
    }

    fn square(
        &mut self,
        size: usize,
        entry: impl Fn(usize, usize) -> usize,
        span: Span,
    ) -> Outcome<Matrix> {
        self.agree_on(size, span)?;
        let matrix = self.scalars.matrix(size, entry);
        self.spend(matrix.height() * matrix.word_count(), span)?;
        if matrix.rank() < matrix.height() {
            let size = self.scalars.field().size();
            return Err(span.fault(format!(
                "This matrix has no inverse over GF({size}), so it lies in no group."
            )));
        }
        Ok(matrix)
    }

    fn agree_on(&mut self, size: usize, span: Span) -> Outcome<()> {
        if size == 0 {
            return Err(span.fault("A matrix needs at least one row."));
        }
        limits::check_dimension(size.saturating_mul(self.scalars.field().degree())).at(span)?;
        match *self.dimension.get_or_insert(size) {
            known if known == size => Ok(()),
            known => Err(span.fault(format!(
                "This is {size} × {size}, but the matrices before it are {known} × {known}."
            ))),
        }
    }

    fn spend(&mut self, words: usize, span: Span) -> Outcome<()> {
        let left = self.allowance.checked_sub(words);
        self.allowance = left.ok_or_else(|| {
            span.fault("These matrices are too many, or too much to multiply out.")
        })?;
        Ok(())
    }
}
