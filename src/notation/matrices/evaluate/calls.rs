//! The functions of GAP, Magma and Sage that make matrices and their groups.

use num_traits::ToPrimitive;

use super::Evaluator;
use crate::blackbox::{Classical, Family};
use crate::notation::fault::{Outcome, Span, quoted};
use crate::notation::matrices::TypedMatrices;
use crate::notation::matrices::fields::{classical_family, is_field_name, small_number};
use crate::notation::matrices::value::{Placed, Value};
use crate::notation::syntax::Item;

impl Evaluator {
    pub(super) fn call(&mut self, name: &str, items: &[Item], span: Span) -> Outcome<Value> {
        let size = items.last().and_then(|item| small_number(&item.expr));
        let size = || {
            size.filter(|_| items.len() == 1)
                .ok_or_else(|| span.fault("This takes the size of a field, such as 9 or 3^2."))
        };
        if name == "Z" {
            let field = self.scalars.field();
            return Ok(Value::Scalar(field.power((field.size() - 1) / (size()? - 1))));
        }
        if is_field_name(name) {
            return size().map(Value::Field);
        }
        let lowered = name.to_lowercase();
        if lowered == "permutationmat" && !items.is_empty() {
            if let Some(dimension) = items.get(1).and_then(|item| small_number(&item.expr)) {
                self.agree_on(dimension, span)?;
            }
            return Ok(self.evaluate(&items[0].expr)?.value);
        }
        let arguments = self.items(items)?;
        if let Some(family) = classical_family(name) {
            return self.classical(family, &arguments, span);
        }
        if let ("diagonalmat" | "diagonalmatrix", Some(row)) =
            (lowered.as_str(), arguments.last().and_then(Placed::as_row))
        {
            let entries: Vec<usize> = row
                .iter()
                .map(|entry| entry.entry(self.scalars.field()))
                .collect::<Outcome<_>>()?;
            let entry = |row: usize, column: usize| if row == column { entries[row] } else { 0 };
            return self.square(entries.len(), entry, span).map(Value::Matrix);
        }
        // Fields and dimensions only repeat what is known, and a parent group adds nothing.
        let parent = usize::from(["subgroup", "sub"].contains(&lowered.as_str()));
        let is_content =
            |placed: &&Placed| !matches!(placed.value, Value::Field(_) | Value::Integer(_));
        let contents: Vec<Placed> =
            arguments.iter().skip(parent).filter(is_content).map(squared).collect();
        let contents = Placed { value: Value::List(contents), span };
        Ok(match lowered.as_str() {
            "one" => Value::Scalar(1),
            "zero" => Value::Scalar(0),
            "matrix" | "immutablematrix" => Value::Matrix(self.matrix(&contents)?),
            "array" => contents.value,
            "inverse" => Value::Matrix(
                self.matrix(&contents)?
                    .inverse()
                    .ok_or_else(|| span.fault("This has no inverse."))?,
            ),
            "group"
            | "groupbygenerators"
            | "groupwithgenerators"
            | "matrixgroup"
            | "subgroup"
            | "sub" => {
                Value::Group(TypedMatrices { generators: self.matrices(&contents)?, named: None })
            }
            _ => {
                let message = format!(
                    "{} is not known for matrices. Give generators, or GL(n,q), SL(n,q) or \
                     Sp(n,q).",
                    quoted(name)
                );
                return Err(span.fault(message));
            }
        })
    }

    fn classical(&mut self, family: Family, arguments: &[Placed], span: Span) -> Outcome<Value> {
        let number = |placed: &Placed| match &placed.value {
            Value::Integer(number) => number.to_usize(),
            Value::Field(size) => Some(*size),
            _ => None,
        };
        let numbers: Option<Vec<usize>> = arguments.iter().map(number).collect();
        let Some(&[dimension @ (1..), size]) = numbers.as_deref() else {
            return Err(
                span.fault("This name takes a dimension and the size of a field, as in Sp(4,3).")
            );
        };
        let common = self.scalars.field().size();
        if size != common {
            return Err(span.fault(format!(
                "This group is over GF({size}), but the matrices are over GF({common})."
            )));
        }
        if family == Family::Symplectic && dimension % 2 == 1 {
            return Err(span.fault("A symplectic group has an even dimension."));
        }
        self.agree_on(dimension, span)?;
        let classical = Classical { family, dimension, scalars: self.scalars.clone() };
        let group = Value::Group(TypedMatrices {
            generators: classical.generators(),
            named: Some(classical),
        });
        let placed = Placed { value: group, span };
        self.spend(256 * placed.weight(), span)?;
        Ok(placed.value)
    }
}

/// Magma and Sage take a matrix as one long row.
fn squared(placed: &Placed) -> Placed {
    let row =
        |entries: &[Placed]| Placed { value: Value::List(entries.to_vec()), span: placed.span };
    match placed.as_row() {
        Some(entries) if entries.len().isqrt().pow(2) == entries.len() => {
            let rows = entries.chunks(entries.len().isqrt()).map(row);
            Placed { value: Value::List(rows.collect()), span: placed.span }
        }
        _ => placed.clone(),
    }
}
