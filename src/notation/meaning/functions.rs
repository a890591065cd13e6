//! The functions of GAP, Magma, Sage, SymPy and Mathematica that build permutations, sets and groups.

use super::Evaluator;
use super::elements::two_rows;
use super::lists::{is_points, points_of};
use super::value::{Element, Group, Term, Value};
use crate::limits;
use crate::notation::domain::{Domain, Label};
use crate::notation::fault::{At, Outcome, Span};
use crate::notation::syntax::{Bracket, Numbers};

/// Functions whose arguments are generators.
const CONSTRUCTORS: &[&str] = &[
    "group",
    "permutationgroup",
    "permgroup",
    "groupwithgenerators",
    "groupbygenerators",
    "closuregroup",
];

impl Evaluator<'_> {
    /// The value of a function other than a family of groups, if there is one of this name.
    pub(super) fn function(
        &mut self,
        key: &str,
        mut terms: Vec<Term>,
        span: Span,
    ) -> Outcome<Option<Value>> {
        Ok(Some(match key {
            _ if CONSTRUCTORS.contains(&key) => self.constructed(terms, span)?.into(),
            "sub" | "subgroup" | "subgroupnc" => {
                self.generated_by_arguments(terms.split_off(terms.len().min(1)), span)?.into()
            }
            "directproduct" | "directproductpermgroups" => {
                if let [Term { value: Value::List(Bracket::Square, factors), .. }] = &mut terms[..]
                {
                    terms = std::mem::take(factors);
                }
                self.direct_product(terms, span)?.into()
            }
            "wreathproduct" | "wreathproductimprimitiveaction" | "wreath" => {
                let [base, top] = exactly(terms, span)?;
                self.wreath_product(base, top, span)?.into()
            }
            "conjugategroup" | "conjugatesubgroup" => {
                let [group, by] = exactly(terms, span)?;
                self.conjugate_group(group, by, span)?.into()
            }
            "generatorsofgroup" | "generators" | "gens" | "groupgenerators" => {
                let [group] = exactly(terms, span)?;
                self.group(group)?.into()
            }
            "set" | "asset" | "frozenset" | "finiteset" | "list" | "tuple" | "sorted"
            | "seqset" => match terms.len() {
                1 if !is_points(&terms[0]) => terms.remove(0).value,
                _ => Value::Numbers(Numbers::new(Bracket::Curly, points_of(&terms)?, span)),
            },
            "range" => self.python_range(terms, span)?,
            "gf" | "galoisfield" | "finitefield" => exactly::<1>(terms, span)?[0].value.clone(),
            _ => return Ok(self.element_function(key, terms, span)?.map(Value::Element)),
        }))
    }

    fn element_function(
        &mut self,
        key: &str,
        terms: Vec<Term>,
        span: Span,
    ) -> Outcome<Option<Element>> {
        Ok(Some(match key {
            "permutation" | "cycle" if terms.iter().all(is_points) => {
                self.counts_from_zero = true;
                let cycle = Numbers::new(Bracket::Square, points_of(&terms)?, span);
                self.disjoint_cycles(&[cycle], span)?
            }
            "permutation"
            | "perm"
            | "permlist"
            | "permutationgroupelement"
            | "permutationcycles" => {
                let [term] = exactly(terms, span)?;
                self.element(term)?
            }
            "cycles" | "cycle" | "cyclefromlist" => match exactly(terms, span)? {
                [Term { value: Value::List(_, cycles), .. }] => {
                    self.list_of_cycles(cycles, span)?
                }
                cycle => self.list_of_cycles(cycle.into(), span)?,
            },
            "mappingpermlistlist" => {
                let [top, bottom] = exactly(terms, span)?;
                two_rows(&self.point_list(top)?, &self.point_list(bottom)?)
                    .ok_or_else(|| span.fault("This is not a permutation: each point must be mapped once, and be an image once."))?
            }
            "inverse" | "inv" | "inversepermutation" => {
                let [term] = exactly(terms, span)?;
                self.element(term)?.inverse()
            }
            "comm" | "commutator" => self.commutator(terms, span)?,
            "permutationproduct" | "product" => {
                let factors = terms.into_iter().map(|term| self.element(term));
                let factors = factors.collect::<Outcome<Vec<_>>>()?;
                self.spend(
                    factors.iter().map(Element::words).sum::<usize>().saturating_mul(factors.len()),
                    span,
                )?;
                factors.into_iter().fold(Element::identity(), Element::times)
            }
            _ => return Ok(None),
        }))
    }

    /// `Group(…)` and its like. Magma's `PermutationGroup<5 | …>` gives the degree first.
    fn constructed(&mut self, mut terms: Vec<Term>, span: Span) -> Outcome<Group> {
        let is_magma = span.text(self.text).ends_with('>');
        let (true, Some(first)) = (is_magma, terms.first()) else {
            return self.generated_by_arguments(terms, span);
        };
        let points = match first.integer() {
            Some(_) => Domain::range(1, limits::check_degree(first.size()?).at(first.span)?),
            None => Domain::of(self.point_list(first.clone())?.into_iter()),
        };
        let Group { points: used, mut action, names } =
            self.generated_by_arguments(terms.split_off(1), span)?;
        if let Some(&outside) = used.labels().iter().find(|&&label| !points.contains(label)) {
            let (outside, degree) = (self.label_name(outside), points.len());
            return Err(span.fault(format!(
                "The point {outside} is not one of this group's {degree} points."
            )));
        }
        limits::check_generators(names.len(), points.len()).at(span)?;
        action.degree = points.len();
        action.generators =
            action.generators.into_iter().map(|perm| points.extend(&used, perm)).collect();
        let group = Group { points, action, names };
        self.spend(group.words(), span)?;
        Ok(group)
    }

    fn python_range(&mut self, terms: Vec<Term>, span: Span) -> Outcome<Value> {
        let is_mathematica = span.text(self.text).ends_with(']');
        let extra = Label::from(is_mathematica);
        let range = match points_of(&terms)?[..] {
            [end] => extra..end + extra,
            [start, end] => start..end + extra,
            _ => return Err(span.fault("A range takes its end, or its start and its end.")),
        };
        let count = range.end.saturating_sub(range.start).try_into().unwrap_or(usize::MAX);
        self.spend(2 * limits::check_degree(count).at(span)?, span)?;
        Ok(Value::Numbers(Numbers::new(Bracket::Square, range.collect(), span)))
    }
}

fn exactly<const N: usize>(terms: Vec<Term>, span: Span) -> Outcome<[Term; N]> {
    let wanted = if N == 1 { "one argument" } else { "two arguments" };
    terms.try_into().map_err(|_| span.fault(format!("This function takes {wanted}.")))
}
