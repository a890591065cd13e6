//! Products, powers and conjugates of scalars and matrices.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Evaluator;
use crate::blackbox::BlackBox;
use crate::linear::Matrix;
use crate::notation::fault::{Outcome, Span};
use crate::notation::matrices::value::{Placed, Value};
use crate::notation::syntax::{Expr, Operator};

impl Evaluator {
    pub(super) fn chain(&mut self, first: &Expr, links: &[(Operator, Expr)]) -> Outcome<Placed> {
        let mut left = self.evaluate(first)?;
        for (operator, operand) in links {
            let right = self.evaluate(operand)?;
            let span = left.span.to(right.span);
            let value = match (operator, &left.value, &right.value) {
                (Operator::Times | Operator::Beside, ..) => self.product(&left, &right, span)?,
                (Operator::Power, _, Value::Integer(exponent)) => {
                    self.power(&left, exponent, span)?
                }
                (Operator::Power, ..) => {
                    let (x, by) = (self.matrix(&left)?, self.matrix(&right)?);
                    self.charge(&x, 4, span)?;
                    Value::Matrix(by.inverted().times(&x).times(&by))
                }
                (Operator::Member, Value::Group(group), Value::Integer(number)) => {
                    let generator =
                        number.to_usize().and_then(|at| group.generators.get(at.checked_sub(1)?));
                    Value::Matrix(
                        generator
                            .cloned()
                            .ok_or_else(|| span.fault("The group has no such generator."))?,
                    )
                }
                _ => {
                    return Err(span.fault(
                        "Matrices can be multiplied with * and raised with ^, and no more.",
                    ));
                }
            };
            left = Placed { value, span };
        }
        Ok(left)
    }

    fn product(&mut self, left: &Placed, right: &Placed, span: Span) -> Outcome<Value> {
        let scalars = self.scalars.clone();
        for (number, other) in [(left, right), (right, left)] {
            let Some(factor) = number.scalar(scalars.field()) else { continue };
            self.spend(16 * other.weight(), span)?;
            if let Some(scaled) = other.scaled(factor, scalars.field()) {
                return Ok(scaled.value);
            }
            let matrix = self.matrix(other)?;
            let entry = |row, column| if row == column { factor } else { 0 };
            let scalar = self.square(matrix.height() / scalars.field().degree(), entry, span)?;
            return Ok(Value::Matrix(&matrix * &scalar));
        }
        let (left, right) = (self.matrix(left)?, self.matrix(right)?);
        self.charge(&left, 1, span)?;
        Ok(Value::Matrix(&left * &right))
    }

    fn power(&mut self, base: &Placed, exponent: &BigInt, span: Span) -> Outcome<Value> {
        let field = self.scalars.field();
        match &base.value {
            Value::Integer(number) => {
                let power = number
                    .to_i64()
                    .zip(exponent.to_u32())
                    .and_then(|(number, times)| number.checked_pow(times));
                power
                    .map(|power| Value::Integer(power.into()))
                    .ok_or_else(|| span.fault("This power is no small whole number."))
            }
            Value::Scalar(scalar) => {
                let logarithm = field
                    .logarithm(*scalar)
                    .ok_or_else(|| span.fault("This is a power of zero."))?;
                let reduced = (exponent * logarithm).mod_floor(&(field.size() - 1).into());
                Ok(Value::Scalar(field.power(reduced.to_usize().unwrap_or(0))))
            }
            _ => {
                let matrix = self.matrix(base)?;
                self.charge(&matrix, 2 + 2 * exponent.bits() as usize, span)?;
                let matrix =
                    if exponent.sign() == Sign::Minus { matrix.inverted() } else { matrix };
                Ok(Value::Matrix(matrix.power(exponent.magnitude())))
            }
        }
    }

    fn charge(&mut self, matrix: &Matrix, products: usize, span: Span) -> Outcome<()> {
        self.spend(products.saturating_mul(matrix.height() * matrix.word_count()), span)
    }
}
