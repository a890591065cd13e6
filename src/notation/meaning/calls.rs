//! The functions of GAP, Magma, Sage, SymPy and Mathematica that build permutations, sets and
//! groups. Names are matched without regard to letter case or underscores.

use super::Evaluator;
use super::elements::two_rows;
use super::lists::{is_points, points_of};
use super::value::{Element, Group, Term, Value};
use crate::limits;
use crate::notation::domain::{Domain, Label};
use crate::notation::fault::{At, Fault, Outcome, Span, quoted};
use crate::notation::named::{self, Convention};
use crate::notation::syntax::{Bracket, Item, Node, Numbers};
use crate::notation::text::Dialect;

/// What one asks about a group. A pasted session may hold these, and they define nothing.
const QUESTIONS: &[&str] = &[
    "size",
    "order",
    "cardinality",
    "degree",
    "print",
    "display",
    "view",
    "show",
    "grouporder",
    "structuredescription",
    "isabelian",
    "istransitive",
    "isprimitive",
    "loadpackage",
    "setname",
];

/// Functions whose arguments are generators.
const CONSTRUCTORS: &[&str] = &[
    "group",
    "permutationgroup",
    "permgroup",
    "groupwithgenerators",
    "groupbygenerators",
    "closuregroup",
];

/// Keyword arguments of Sage and SymPy that do not change the group.
const OPTIONS: &[&str] = &["size", "domain", "check", "canonicalize", "dups", "category"];

impl Evaluator<'_> {
    /// Calls a function, or a method of `receiver`. A bare name is a call without brackets.
    pub(super) fn call(
        &mut self,
        name: &str,
        bracket: Bracket,
        receiver: Option<Term>,
        items: &[Item],
        span: Span,
    ) -> Outcome<Value> {
        let key = name.to_lowercase().replace('_', "");
        if QUESTIONS.contains(&key.as_str()) && bracket != Bracket::None {
            return Ok(Value::Nothing);
        }
        if key == "assignnames" {
            return self.assign_names(items, span);
        }
        let is_known_name = || named::group_named(stem(&key).0, &[], None).is_some();
        if bracket == Bracket::None {
            return self.named_group(name, &key, Vec::new(), None, span);
        }
        let terms = self.arguments(receiver, items, span).map_err(|fault| {
            // The arguments of a function that we do not know may be in any notation.
            let is_known = is_known_name()
                || !self.function(&key, Vec::new(), span).is_ok_and(|v| v.is_none());
            if is_known { fault } else { unknown(name, span) }
        })?;
        if !is_known_name() {
            return self.function(&key, terms, span)?.ok_or_else(|| unknown(name, span));
        }
        let filter = items.first().map(|item| item.expr.span.text(self.text).to_lowercase());
        let convention = match (filter.as_deref(), bracket) {
            (Some("ispermgroup"), _) => Some(Convention::Order),
            (Some("grpperm"), _) | (_, Bracket::Square) => Some(Convention::Degree),
            _ => None,
        };
        self.named_group(name, &key, terms, convention, span)
    }

    fn arguments(
        &mut self,
        receiver: Option<Term>,
        items: &[Item],
        span: Span,
    ) -> Outcome<Vec<Term>> {
        if items.iter().any(|item| matches!(item.expr.node, Node::Dots)) {
            return Ok(vec![self.list(Bracket::Round, items, span)?]);
        }
        let is_option =
            |item: &&Item| item.name.as_deref().is_some_and(|name| OPTIONS.contains(&name));
        let terms = items.iter().filter(|item| !is_option(item)).map(|item| self.item(item));
        let mut terms = receiver.map(Ok).into_iter().chain(terms).collect::<Outcome<Vec<_>>>()?;
        terms.retain(|term| !matches!(term.value, Value::Nothing));
        Ok(terms)
    }

    /// The value of a function other than a family of groups, if there is one of this name.
    fn function(&mut self, key: &str, mut terms: Vec<Term>, span: Span) -> Outcome<Option<Value>> {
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
                    .ok_or_else(|| span.fault("Both lists must hold the same points, once each."))?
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
            "id" | "one" | "identity" => Element::identity(),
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

    fn assign_names(&mut self, items: &[Item], span: Span) -> Outcome<Value> {
        let (group, names) =
            items.split_first().ok_or_else(|| span.fault("A group is missing."))?;
        let group = self.item(group)?;
        let mut group = self.group(group)?;
        for (index, item) in names.iter().enumerate() {
            let (Node::Name(name), Some(generator)) = (&item.expr.node, group.generator(index))
            else {
                return Err(span.fault("This group has fewer generators than are named."));
            };
            self.define(name, &Term::new(Value::Element(generator), span))?;
            group.names[index] = Some(name.clone());
        }
        Ok(group.into())
    }

    fn named_group(
        &mut self,
        name: &str,
        key: &str,
        terms: Vec<Term>,
        convention: Option<Convention>,
        span: Span,
    ) -> Outcome<Value> {
        let (family, subscript) = stem(key);
        if let ("f" | "gf", Some(size)) = (family, subscript) {
            return Err(span.fault(format!("Write the size of a field as a number: {size}.")));
        }
        let mut numbers = Vec::from_iter(subscript);
        for term in terms {
            match (&term.value, family) {
                (Value::Numbers(list), "abelian") => {
                    numbers.extend(list.values.iter().map(|&n| n.try_into().unwrap_or(usize::MAX)));
                }
                (Value::Numbers(list), "s" | "sym" | "symmetric" | "a" | "alt" | "alternating")
                    if numbers.is_empty()
                        && (list.values.len() != 1 || list.bracket != Bracket::Round) =>
                {
                    let points = Domain::of(list.values.iter().copied());
                    let build =
                        if family.starts_with('s') { named::symmetric } else { named::alternating };
                    let action = build(points.len()).at(span)?;
                    self.spend(4 * points.len(), span)?;
                    return Ok(Group::new(points, action).into());
                }
                _ => numbers.push(term.size()?),
            }
        }
        let convention = convention.or(match self.dialect {
            Some(Dialect::Gap) => Some(Convention::Order),
            Some(Dialect::Sage | Dialect::Other) => Some(Convention::Degree),
            _ => None,
        });
        let is_bare_letter = numbers.is_empty() && name.len() == 1 && name != "V";
        let built = named::group_named(family, &numbers, convention).filter(|_| !is_bare_letter);
        Ok(self.placed(built.ok_or_else(|| unknown(name, span))?, span)?.into())
    }
}

/// The family and the subscript of a name: `psl2` is `psl` with 2.
fn stem(key: &str) -> (&str, Option<usize>) {
    let letters = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let subscript =
        (letters.len() < key.len()).then(|| key[letters.len()..].parse().unwrap_or(usize::MAX));
    let family = letters.strip_suffix("group").filter(|family| !family.is_empty());
    (family.unwrap_or(letters), subscript)
}

fn exactly<const N: usize>(terms: Vec<Term>, span: Span) -> Outcome<[Term; N]> {
    let wanted = if N == 1 { "one argument" } else { "two arguments" };
    terms.try_into().map_err(|_| span.fault(format!("This function takes {wanted}.")))
}

fn unknown(name: &str, span: Span) -> Fault {
    let is_library = ["smallgroup", "transitivegroup", "primitivegroup", "atlasgroup"]
        .contains(&name.to_lowercase().as_str());
    let hint = match name.chars().count() {
        _ if is_library => "It needs a library of groups: paste the group's generators instead.",
        1 => "Points are numbers, and a generator gets a name as in a = (1,2,3).",
        _ => "Groups go by generators, or by names such as S5, A5, C6, M11 and PSL(2,7).",
    };
    span.fault(format!("The name {} is not known. {hint}", quoted(name)))
}
