//! Which field the matrices lie over.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Draft;
use crate::blackbox::Family;
use crate::error::{Error, Result};
use crate::limits;
use crate::linear::Scalars;
use crate::notation::fault::{At, Outcome, Span, quoted};
use crate::notation::syntax::{Expr, Item, Node, Operator};
use crate::notation::text::Source;

pub fn classical_family(name: &str) -> Option<Family> {
    let name = name.to_lowercase();
    match name.strip_suffix("group").unwrap_or(&name) {
        "gl" | "generallinear" => Some(Family::General),
        "sl" | "speciallinear" => Some(Family::Special),
        "sp" | "symplectic" => Some(Family::Symplectic),
        _ => None,
    }
}

pub fn is_field_name(name: &str) -> bool {
    ["gf", "galoisfield", "finitefield"].contains(&name.to_lowercase().as_str())
}

/// Reads `9`, `3^2`, `GF(9)` or `F9`.
pub fn read_size(text: &str) -> Result<usize> {
    let source = Source::new("field", text)?.without_markup();
    let word = source.text().trim();
    let digits = word.trim_start_matches(|c: char| c.is_alphabetic() || " _(".contains(c));
    let digits = digits.trim_end_matches(')');
    let (base, exponent) = digits.split_once('^').unwrap_or((digits, "1"));
    let numbers = base.trim().parse::<u64>().ok().zip(exponent.trim().parse::<u32>().ok());
    let size = numbers
        .map(|(base, exponent)| base.saturating_pow(exponent).to_usize().unwrap_or(usize::MAX));
    let size =
        size.ok_or_else(|| format!("{} is no size of a field, such as 2, 3 or 9.", quoted(word)));
    let checked = size.and_then(|size| prime_power(size).map(|_| size));
    checked.at(Span::of(word, source.text())).map_err(|fault| source.locate(fault))
}

/// A number such as `9` or `3^2`.
pub fn small_number(expr: &Expr) -> Option<usize> {
    match &expr.node {
        Node::Number(number) => Some(number.to_usize().unwrap_or(usize::MAX)),
        Node::Chain(base, links) => {
            links.iter().try_fold(small_number(base)?, |base, (operator, exponent)| {
                let exponent = small_number(exponent).filter(|_| *operator == Operator::Power)?;
                Some(base.saturating_pow(exponent.min(64) as u32))
            })
        }
        _ => None,
    }
}

/// The prime and the degree.
fn prime_power(size: usize) -> Result<(usize, u32), String> {
    limits::check_field(size, false)?;
    let prime = (2..=size).find(|&divisor| size.is_multiple_of(divisor));
    let found = prime
        .map(|prime| (prime, size.ilog(prime)))
        .filter(|&(prime, degree)| prime.pow(degree) == size);
    let (prime, degree) = found.ok_or_else(|| {
        format!("There is no field of {size} elements: {size} is not a prime power.")
    })?;
    limits::check_field(size, degree > 1)?;
    Ok((prime, degree))
}

/// The least field that holds those seen so far.
pub struct FieldChoice {
    size: Option<usize>,
    is_given: bool,
}

impl FieldChoice {
    pub fn new(size: Option<usize>) -> Self {
        Self { size, is_given: size.is_some() }
    }

    pub fn note(&mut self, draft: &Draft) -> Outcome<()> {
        match draft {
            Draft::Formula(items) => self.note_items(items),
            Draft::Sheets(sheets) => {
                sheets.iter().try_for_each(|sheet| self.include(sheet.field).at(sheet.span))
            }
            Draft::Rows(_) => Ok(()),
        }
    }

    pub fn scalars(&self) -> Result<Scalars> {
        let message = "These matrices need a field: give its size, such as 2, 3 or 9.";
        self.size.and_then(Scalars::new).ok_or_else(|| Error::new(message).in_field("field"))
    }

    fn note_items(&mut self, items: &[Item]) -> Outcome<()> {
        items.iter().try_for_each(|item| self.note_expression(&item.expr))
    }

    fn note_expression(&mut self, expr: &Expr) -> Outcome<()> {
        match &expr.node {
            Node::Call(name, _, items) => {
                let is_sized =
                    name == "Z" || is_field_name(name) || classical_family(name).is_some();
                if let Some(size) =
                    items.last().and_then(|item| small_number(&item.expr)).filter(|_| is_sized)
                {
                    self.include(size).at(expr.span)?;
                }
                self.note_items(items)
            }
            Node::List(_, items) => self.note_items(items),
            Node::Chain(first, links) => {
                self.note_expression(first)?;
                links.iter().try_for_each(|(_, operand)| self.note_expression(operand))
            }
            _ => Ok(()),
        }
    }

    fn include(&mut self, size: usize) -> Result<(), String> {
        let known = *self.size.get_or_insert(size);
        if self.is_given && size == known {
            return Ok(());
        }
        let ((prime, degree), (known_prime, known_degree)) =
            (prime_power(size)?, prime_power(known)?);
        let joined = prime.saturating_pow(degree.lcm(&known_degree));
        if prime != known_prime || self.is_given && joined != known {
            let which =
                if self.is_given { "the field given is" } else { "what came before is over" };
            return Err(format!("This is over GF({size}), but {which} GF({known})."));
        }
        self.size = Some(joined);
        limits::check_field(joined, joined > prime)
    }
}
