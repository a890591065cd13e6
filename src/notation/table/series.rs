//! A composition series, as sets of a table's labels or as subgroups `<a, b>` by their generators.

use super::TypedTable;
use super::cells::{Separator, enclosed, inside};
use crate::error::Result;
use crate::notation::fault::{Fault, Outcome, Span, quoted};
use crate::notation::text::Source;
use crate::table::{Break, Element, Series, Subgroup};

/// What may stand between two terms.
const BETWEEN: &str = " \t\n,;<>=≤≥⊂⊃⊆⊇◁▷⊲⊳⊴⊵";

/// The terms may fall or rise, and the whole group and the trivial one may be left out.
pub fn read_series<'a>(
    field: &'static str,
    text: &str,
    typed: &'a TypedTable,
) -> Result<Series<'a>> {
    let source = Source::new(field, text)?;
    series(source.text(), typed).map_err(|fault| source.locate(fault))
}

fn series<'a>(text: &str, typed: &'a TypedTable) -> Outcome<Series<'a>> {
    let table = &typed.table;
    let (mut spans, mut sets) = (Vec::new(), Vec::new());
    for term in terms(text, typed)? {
        spans.push(Span::of(term, text));
        sets.push(members(term, text, typed)?);
    }
    if sets.first().map(Vec::len) > sets.last().map(Vec::len) {
        spans.reverse();
        sets.reverse();
    }
    if sets.last().is_none_or(|set| set.len() < table.order()) {
        spans.push(spans.last().copied().unwrap_or_default());
        sets.push(table.elements().collect());
    }
    let skipped = usize::from(sets[0] == [table.identity()]);
    Series::checked(table, &sets[skipped..])
        .map_err(|broken| explain(broken, &spans[skipped..], typed))
}

/// Each term with its brackets. Without any, a line is a term.
fn terms<'a>(text: &'a str, typed: &TypedTable) -> Outcome<Vec<&'a str>> {
    let starts_set = |text: &str| {
        let group = enclosed(text, usize::MAX).unwrap_or(text);
        text.starts_with(['{', '[', '<']) && typed.names.find(group).is_none()
    };
    let whole = text.trim().trim_end_matches(';');
    let mut rest = inside(whole).map(str::trim).filter(|inner| starts_set(inner)).unwrap_or(whole);
    let mut terms = Vec::new();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let is_sign = first != '<' || after.trim_start().starts_with(['{', '[', '<']);
        if BETWEEN.contains(first) && is_sign {
            rest = after;
            continue;
        }
        let term = if starts_set(rest) {
            let unclosed = || Span::of(&rest[..1], text).fault("This bracket is never closed.");
            enclosed(rest, usize::MAX).ok_or_else(unclosed)?
        } else {
            rest.split(['\n', ';', '<', '>', '◁', '▷', '⊲', '⊳']).next().unwrap_or(rest)
        };
        // A series of the largest table has 12 terms.
        if terms.len() > usize::BITS as usize {
            return Err(Span::of(term, text).fault("This series has too many terms."));
        }
        terms.push(term.trim_end());
        rest = &rest[term.len()..];
    }
    Ok(terms)
}

fn members(term: &str, text: &str, typed: &TypedTable) -> Outcome<Vec<Element>> {
    let TypedTable { table, names, .. } = typed;
    let list = inside(term).filter(|_| names.find(term).is_none()).unwrap_or(term);
    let stranger = |label| {
        Span::of(label, text).fault(format!("{} is no element of the table.", quoted(label)))
    };
    let mut members = Vec::new();
    let has_commas = Separator::Only(b',').split(list).nth(1).is_some()
        || list.contains("..")
        || names.find(list.trim()).is_some();
    let separator = if has_commas { Separator::Only(b',') } else { Separator::Loose };
    for label in separator.split(list).filter(|label| !label.is_empty()) {
        if let Some(element) = names.find(label).or_else(|| product(label, typed)) {
            members.push(element);
        } else if term == "G" {
            members.extend(table.elements());
        } else if list.trim() == "1" {
            members.push(table.identity());
        } else {
            let ends = label
                .split_once("..")
                .map(|(low, high)| [low, high].map(|end| end.trim().parse::<u16>()));
            let Some([Ok(low), Ok(high)]) = ends else { return Err(stranger(label)) };
            for number in low..=high {
                members.push(names.find(&number.to_string()).ok_or_else(|| stranger(label))?);
            }
        }
        if members.len() > 2 * table.order() {
            members.sort_unstable();
            members.dedup();
        }
    }
    if term.starts_with('<') || members.is_empty() {
        members = Subgroup::generated(table, members).elements().to_vec();
    }
    members.sort_unstable();
    members.dedup();
    Ok(members)
}

/// The value of a product of powers of labels, such as `a*b^-1`.
fn product(word: &str, TypedTable { table, names, .. }: &TypedTable) -> Option<Element> {
    let power = |factor: &str| {
        let (base, exponent) = factor.rsplit_once('^')?;
        let exponent = exponent.trim().parse::<i64>().ok()?.rem_euclid(table.order() as i64);
        Some(table.power(names.find(base.trim())?, exponent as usize))
    };
    word.split(['*', '·']).try_fold(table.identity(), |so_far, factor| {
        Some(table.product(so_far, names.find(factor.trim()).or_else(|| power(factor))?))
    })
}

fn explain(broken: Break, spans: &[Span], typed: &TypedTable) -> Fault {
    let name = |element| typed.names.label(element);
    let (set, reason) = match broken {
        Break::NotClosed { set, factors: [x, y] } => {
            let (product, x, y) = (name(typed.table.product(x, y)), name(x), name(y));
            (set, format!("This is no subgroup: it has {x} and {y}, but not {x}·{y} = {product}."))
        }
        Break::NotNested { set, element } => {
            (set, format!("This term lacks {}, which the next smaller one has.", name(element)))
        }
        Break::Repeated { set } => (set, "This term stands twice in the series.".to_owned()),
        Break::NotNormal { set, element, by } => {
            let (image, x, by) =
                (name(typed.table.conjugate(element, by)), name(element), name(by));
            let reason = format!(
                "This term is not normal in the next larger: conjugation by {by} takes {x} out of it, to {image}."
            );
            (set.saturating_sub(1), reason)
        }
        Break::NotSimple { set, between: [below, order, above] } => {
            let reason = format!(
                "This is no composition series: a normal subgroup of order {order} fits between the terms \
                 of orders {above} and {below}, so their quotient is not simple."
            );
            (set, reason)
        }
    };
    spans[set].fault(reason)
}
