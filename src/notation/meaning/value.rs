//! The values of expressions, on the user's own labels.

use num_bigint::BigInt;

use crate::limits;
use crate::notation::domain::{Domain, Label};
use crate::notation::fault::{Outcome, Span};
use crate::notation::named::{Action, Order};
use crate::notation::syntax::{Bracket, Numbers};
use crate::perm::Perm;

/// A permutation of the labels that it mentions.
#[derive(Clone, Debug)]
pub struct Element {
    pub points: Domain,
    pub perm: Perm,
}

impl Element {
    pub fn identity() -> Self {
        Self { points: Domain::default(), perm: Perm::identity(0) }
    }

    /// Applies `operation` once both are on the same points.
    pub fn combine(self, other: Self, operation: impl FnOnce(&Perm, &Perm) -> Perm) -> Self {
        let points = Domain::union([&self.points, &other.points].into_iter());
        let [a, b] = [self, other].map(|element| points.extend(&element.points, element.perm));
        Self { perm: operation(&a, &b), points }
    }

    pub fn times(self, other: Self) -> Self {
        self.combine(other, |a, b| a * b)
    }

    pub fn inverse(self) -> Self {
        Self { perm: self.perm.inverse(), ..self }
    }

    pub fn moved_labels(&self) -> impl Iterator<Item = Label> {
        self.perm.moved_points().map(|point| self.points.labels()[point])
    }

    /// The memory that it takes, in four-byte words.
    pub fn words(&self) -> usize {
        3 * self.points.len()
    }
}

/// A group on the labels that it mentions or implies.
#[derive(Clone, Debug)]
pub struct Group {
    pub points: Domain,
    pub action: Action,
    pub names: Vec<Option<String>>,
}

impl Group {
    pub fn new(points: Domain, action: Action) -> Self {
        Self { names: vec![None; action.generators.len()], points, action }
    }

    pub fn generator(&self, index: usize) -> Option<Element> {
        let perm = self.action.generators.get(index)?.clone();
        Some(Element { points: self.points.clone(), perm })
    }

    pub fn words(&self) -> usize {
        let order = if let Order::Exactly(order) = &self.action.order { order.bits() } else { 0 };
        (self.names.len() + 2) * (self.points.len() + 10) + order as usize
    }
}

#[derive(Clone, Debug)]
pub enum Value {
    Number(BigInt),
    /// A named vertex is a list of one label, without brackets.
    Numbers(Numbers),
    List(Bracket, Vec<Term>),
    Element(Element),
    Group(Box<Group>),
    /// The result of a question put to another system, such as `Size(G)`.
    Nothing,
}

impl From<Group> for Value {
    fn from(group: Group) -> Self {
        Self::Group(Box::new(group))
    }
}

impl Value {
    pub fn words(&self) -> usize {
        40 + match self {
            Self::Number(number) => number.bits() as usize / 32,
            Self::Numbers(numbers) => 2 * numbers.values.len(),
            Self::List(_, terms) => terms.iter().map(|term| term.value.words()).sum(),
            Self::Element(element) => element.words(),
            Self::Group(group) => group.words(),
            Self::Nothing => 0,
        }
    }

    pub fn depth(&self) -> usize {
        let Self::List(_, terms) = self else { return 0 };
        1 + terms.iter().map(|term| term.value.depth()).max().unwrap_or(0)
    }

    /// Makes every fault in a recalled value point at the name that recalled it.
    pub fn move_to(&mut self, span: Span) {
        match self {
            Self::Numbers(numbers) => numbers.span = span,
            Self::List(_, terms) => terms.iter_mut().for_each(|term| {
                term.span = span;
                term.value.move_to(span);
            }),
            _ => {}
        }
    }
}

/// A value with its place, and the name that it goes by.
#[derive(Clone, Debug)]
pub struct Term {
    pub name: Option<String>,
    pub value: Value,
    pub span: Span,
}

impl Term {
    pub fn new(value: Value, span: Span) -> Self {
        Self { name: None, value, span }
    }

    /// The number that this is, bare or in brackets as in `a^(2)` and `a^{2}`.
    pub fn integer(&self) -> Option<BigInt> {
        match &self.value {
            Value::Number(number) => Some(number.clone()),
            Value::Numbers(Numbers { values, .. }) if values.len() == 1 => Some(values[0].into()),
            Value::List(_, terms) if terms.len() == 1 => terms[0].integer(),
            _ => None,
        }
    }

    /// A degree, an order or an index. Those past any limit become `usize::MAX`.
    pub fn size(&self) -> Outcome<usize> {
        let natural = self.integer().and_then(|number| number.to_biguint());
        let natural = natural.ok_or_else(|| self.span.fault("A whole number belongs here."))?;
        Ok(natural.try_into().unwrap_or(usize::MAX))
    }
}

pub fn label(number: &BigInt, span: Span) -> Outcome<Label> {
    match Label::try_from(number) {
        Ok(label) if label <= limits::LABEL => Ok(label),
        _ if *number < BigInt::ZERO => Err(span.fault("A point cannot be negative.")),
        _ => Err(span.fault(format!("This point is too large: the limit is {}.", limits::LABEL))),
    }
}
