//! Products, powers and conjugates.

use std::collections::HashMap;

use num_bigint::BigInt;
use num_integer::Integer;

use super::Evaluator;
use super::lists::{is_points, points_of};
use super::value::{Element, Term, Value};
use crate::limits;
use crate::notation::fault::{At, Outcome, Span};
use crate::notation::syntax::{Bracket, Expr, Node, Numbers, Operator};
use crate::perm::Perm;

impl Evaluator<'_> {
    pub(super) fn chain(&mut self, first: &Expr, links: &[(Operator, Expr)]) -> Outcome<Value> {
        let mut left = self.expr(first)?;
        if let [(Operator::Direct, _), ..] = links {
            let others = links.iter().map(|(_, factor)| self.expr(factor));
            let factors = std::iter::once(Ok(left)).chain(others).collect::<Outcome<Vec<_>>>()?;
            let span = first.span.to(factors[factors.len() - 1].span);
            return Ok(self.direct_product(factors, span)?.into());
        }
        // A word such as `ab²` is read left to right. Cycles side by side must be disjoint.
        let is_word = is_named(first) || links.iter().any(|(_, factor)| is_named(factor));
        for (operator, right) in links {
            let span = first.span.to(right.span);
            // Like `!`, it is then a product that nothing makes ambiguous.
            let operator =
                if *operator == Operator::Beside && is_word { Operator::Coerce } else { *operator };
            let value = match (operator, &right.node) {
                (Operator::Member, Node::Call(name, bracket, items)) => {
                    self.call(name, *bracket, Some(left), items, span)?
                }
                (Operator::Member, _) => self.member(left, right)?,
                _ => {
                    let right = self.expr(right)?;
                    self.apply(operator, left, right, span)?
                }
            };
            self.spend(value.words(), span)?;
            left = Term::new(value, span);
        }
        Ok(left.value)
    }

    fn apply(&mut self, operator: Operator, left: Term, right: Term, span: Span) -> Outcome<Value> {
        let beside = matches!(operator, Operator::Beside | Operator::Coerce);
        Ok(match (operator, &left.value, &right.value) {
            (Operator::Wreath, ..) => self.wreath_product(left, right, span)?.into(),
            (Operator::Power, ..) => self.power(left, right, span)?,
            (Operator::Times, Value::Number(a), Value::Number(b)) => {
                check_bits(a.bits() + b.bits(), span)?;
                Value::Number(a * b)
            }
            (_, Value::Group(_), Value::Group(_)) => {
                return Err(span.fault("Write x between groups for their direct product, or wr."));
            }
            // Magma's `G!(1,2)` and Sage's `G("(1,2)")`.
            (_, Value::Group(_), _) if beside => Value::Element(self.element(right)?),
            _ if beside && is_points(&left) && is_points(&right) => {
                Value::Numbers(Numbers::new(Bracket::None, points_of(&[left, right])?, span))
            }
            _ => {
                let (left, right) = (self.element(left)?, self.element(right)?);
                let product = self.product(operator, left, right, span)?;
                limits::check_degree(product.points.len()).at(span)?;
                Value::Element(product)
            }
        })
    }

    fn product(&self, operator: Operator, a: Element, b: Element, span: Span) -> Outcome<Element> {
        let reason = match operator {
            Operator::Over => return Ok(a.times(b.inverse())),
            Operator::Beside if overlap(&a, &b) => "These permutations overlap",
            Operator::Compose => "The sign ∘ is read in both directions",
            _ => return Ok(a.times(b)),
        };
        let (left_first, right_first) = (a.clone().times(b.clone()), b.times(a));
        if operator == Operator::Compose && left_first.perm == right_first.perm {
            return Ok(left_first);
        }
        Err(self.ambiguous_product(reason, &left_first, &right_first, span))
    }

    /// A power, or with a permutation above, a conjugate.
    fn power(&mut self, base: Term, above: Term, span: Span) -> Outcome<Value> {
        let is_cycle = |cycle| self.conventions.digits_are_points && self.digits(cycle).is_some();
        let exponent =
            above.integer().filter(|_| !matches!(&above.value, Value::Numbers(n) if is_cycle(n)));
        let is_group = matches!(base.value, Value::Group(_) | Value::List(Bracket::Angle, _));
        Ok(match (exponent, &base.value) {
            (Some(_), Value::Number(number)) => {
                let exponent = above.size()?;
                let least_bits = number.bits().saturating_sub(1).saturating_mul(exponent as u64);
                check_bits(least_bits.max(exponent as u64), span)?;
                Value::Number(number.pow(exponent as u32))
            }
            (Some(_), _) if is_group => self.direct_power(base, above.size()?, span)?.into(),
            (None, _) if is_group => self.conjugate_group(base, above, span)?.into(),
            (Some(exponent), _) => {
                let element = self.element(base)?;
                Value::Element(Element { perm: raised(&element.perm, &exponent), ..element })
            }
            (None, _) => {
                let (element, by) = (self.element(base)?, self.element(above)?);
                Value::Element(element.combine(by, Perm::conjugated))
            }
        })
    }

    /// `G.1`, the first generator.
    fn member(&mut self, group: Term, member: &Expr) -> Outcome<Value> {
        let span = group.span.to(member.span);
        if is_points(&group) {
            return Err(span.fault("Points are whole numbers, apart by commas or spaces."));
        }
        if let Node::Name(name) = &member.node {
            return self.call(name, Bracket::Round, Some(group), &[], span);
        }
        let (group, index) = (self.group(group)?, self.expr(member)?.size()?);
        let generator = index.checked_sub(1).and_then(|index| group.generator(index));
        let missing =
            || span.fault(format!("The generators are numbered 1 to {}.", group.names.len()));
        generator.map(Value::Element).ok_or_else(missing)
    }
}

fn is_named(factor: &Expr) -> bool {
    match &factor.node {
        Node::Name(_) => true,
        Node::Chain(first, _) => is_named(first),
        Node::List(_, items) => items.iter().any(|item| is_named(&item.expr)),
        _ => false,
    }
}

fn overlap(a: &Element, b: &Element) -> bool {
    b.moved_labels().any(|label| a.points.contains(label) && !a.perm.fixes(a.points.point(label)))
}

fn check_bits(bits: u64, span: Span) -> Outcome<()> {
    if bits > limits::DIGITS as u64 * 10 / 3 {
        let message = format!("This number is too large: the limit is {} digits.", limits::DIGITS);
        return Err(span.fault(message));
    }
    Ok(())
}

/// Turns each cycle by the exponent modulo its length, so that the exponent's size hardly matters.
fn raised(perm: &Perm, exponent: &BigInt) -> Perm {
    let mut turns = HashMap::new();
    let mut images: Vec<_> = (0..perm.degree()).collect();
    for cycle in perm.cycles() {
        let remainder = || exponent.mod_floor(&cycle.len().into()).try_into().unwrap_or(0);
        let turn: usize = *turns.entry(cycle.len()).or_insert_with(remainder);
        for (&point, &image) in cycle.iter().zip(cycle.iter().cycle().skip(turn)) {
            images[point] = image;
        }
    }
    Perm::from_images(images)
}
