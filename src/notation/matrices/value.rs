//! What a part of a formula about matrices can stand for.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::TypedMatrices;
use crate::linear::{FiniteField, Matrix};
use crate::notation::fault::{Outcome, Span};

#[derive(Clone)]
pub enum Value {
    Integer(BigInt),
    Scalar(usize),
    /// By its size.
    Field(usize),
    List(Vec<Placed>),
    Matrix(Matrix),
    Group(TypedMatrices),
}

#[derive(Clone)]
pub struct Placed {
    pub value: Value,
    pub span: Span,
}

impl Placed {
    pub fn row(entries: impl Iterator<Item = impl Into<BigInt>>, span: Span) -> Self {
        let entries = entries.map(|entry| Self { value: Value::Integer(entry.into()), span });
        Self { value: Value::List(entries.collect()), span }
    }

    pub fn is_number(&self) -> bool {
        matches!(self.value, Value::Integer(_) | Value::Scalar(_))
    }

    /// Its entries, if it is a list that starts with a number.
    pub fn as_row(&self) -> Option<&[Self]> {
        let Value::List(entries) = &self.value else { return None };
        entries.first()?.is_number().then_some(entries)
    }

    /// How many values it holds, as a measure of the cost of a copy.
    pub fn weight(&self) -> usize {
        match &self.value {
            Value::List(entries) => 1 + entries.iter().map(Self::weight).sum::<usize>(),
            Value::Matrix(matrix) => 1 + matrix.word_count(),
            Value::Group(group) => {
                1 + group.generators.iter().map(Matrix::word_count).sum::<usize>()
            }
            _ => 1,
        }
    }

    /// As an entry of a matrix. Over GF(9), the MeatAxe's 5 is not the integer 5.
    pub fn entry(&self, field: &FiniteField) -> Outcome<usize> {
        let (prime, size) = (field.characteristic(), field.size());
        if let Value::Integer(integer) = &self.value
            && integer.to_usize().is_some_and(|integer| (prime..size).contains(&integer))
        {
            return Err(self.span.fault(format!(
                "Over GF({size}) the entry {integer} is ambiguous. Write it as a power of \
                 Z({size}), or multiply the matrix by Z({size})^0 to reduce it modulo {prime}."
            )));
        }
        self.scalar(field).ok_or_else(|| self.span.fault("An entry of a matrix must be a number."))
    }

    pub fn scalar(&self, field: &FiniteField) -> Option<usize> {
        match &self.value {
            Value::Integer(integer) => integer.mod_floor(&field.characteristic().into()).to_usize(),
            Value::Scalar(scalar) => Some(*scalar),
            _ => None,
        }
    }

    /// Multiplies every number of a list, however deep. `None` if it holds anything else.
    pub fn scaled(&self, factor: usize, field: &FiniteField) -> Option<Self> {
        let value = match &self.value {
            Value::List(entries) => Value::List(
                entries.iter().map(|entry| entry.scaled(factor, field)).collect::<Option<_>>()?,
            ),
            _ => Value::Scalar(field.multiply(self.scalar(field)?, factor)),
        };
        Some(Self { value, span: self.span })
    }
}
