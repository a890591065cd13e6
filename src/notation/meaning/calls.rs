//! Calls, and groups by name. Names are matched without regard to letter case or underscores.

use super::Evaluator;
use super::value::{Element, Group, Term, Value};
use crate::notation::domain::Domain;
use crate::notation::fault::{At, Fault, Outcome, Span, quoted};
use crate::notation::named::{self, Convention};
use crate::notation::syntax::{Bracket, Item, Node};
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
        if matches!(key.as_str(), "id" | "one" | "identity")
            && items.len() <= 1
            && !span.text(self.text).contains(',')
        {
            return Ok(Value::Element(Element::identity()));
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

pub fn unknown(name: &str, span: Span) -> Fault {
    let is_library = ["smallgroup", "transitivegroup", "primitivegroup", "atlasgroup"]
        .contains(&name.to_lowercase().as_str());
    let hint = match name.chars().count() {
        _ if is_library => "It needs a library of groups: paste the group's generators instead.",
        1 => "Points are numbers, and a generator gets a name as in a = (1,2,3).",
        _ => "Groups go by generators, or by names such as S5, A5, C6, M11 and PSL(2,7).",
    };
    span.fault(format!("The name {} is not known. {hint}", quoted(name)))
}
