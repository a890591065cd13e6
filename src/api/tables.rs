//! The problems on multiplication tables.

use super::inputs::{missing, optional, random_of};
use super::{Problem, Request, Response, TableMethod};
use crate::error::{Error, Result};
use crate::notation::{TypedTable, read_series, read_table};
use crate::perm::Perm;
use crate::table::{
    self, Automorphisms, Census, Difference, Direction, Enumeration, Event, Series,
};
use crate::trace::{Observer, Silent};

/// The most composition series that are listed.
const MOST_SERIES: usize = 1_000;
/// The most products that generator enumeration may compare: a few seconds' worth.
const MOST_PRODUCTS: u64 = 500_000_000;

pub fn solve(request: &Request) -> Result<Response> {
    let tables = read_tables(request)?;
    if request.problem == Problem::CompositionSeries {
        return composition_series(request, &tables[0]);
    }
    let series = given_series(request, &tables, |field, _| Err(missing(field)))?;
    let mut response = match run(request, &tables, &series, &mut Silent)? {
        Outcome::Automorphisms(group) => described(&group, &tables[0]),
        Outcome::Counted(order) => {
            Response { order: Some(order.to_string()), ..Response::default() }
        }
        Outcome::Isomorphism(Err(reason)) => {
            Response { found: Some(false), reason: Some(reason), ..Response::default() }
        }
        Outcome::Isomorphism(Ok(map)) => {
            let map = map.images().map(|image| tables[1].names.label(image).to_owned()).collect();
            Response { found: Some(true), map: Some(map), ..Response::default() }
        }
    };
    // The rows of a table that was made here are not known to the caller.
    if response.map.is_some() && tables[0].generated_by.is_some() {
        response.elements = Some(tables[0].names.labels().to_vec());
    }
    Ok(response)
}

pub enum Outcome {
    Automorphisms(Automorphisms),
    /// Automorphisms that were listed one by one.
    Counted(u64),
    /// The map, or the reason why there is none.
    Isomorphism(Result<Perm, String>),
}

/// The fields of each table and of its series.
fn fields(request: &Request) -> Vec<[(&'static str, &Option<String>); 2]> {
    match request.problem {
        Problem::TableIsomorphism | Problem::SeriesIsomorphism => vec![
            [("from", &request.from), ("fromSeries", &request.from_series)],
            [("to", &request.to), ("toSeries", &request.to_series)],
        ],
        _ => vec![[("table", &request.table), ("series", &request.series)]],
    }
}

pub fn read_tables(request: &Request) -> Result<Vec<TypedTable>> {
    let read = |[(field, text), _]: [(&'static str, &Option<String>); 2]| {
        read_table(field, text.as_deref().ok_or_else(|| missing(field))?)
    };
    fields(request).into_iter().map(read).collect()
}

/// A series for each table, if the problem is about series. `if_blank` stands in for one not given.
pub fn given_series<'a>(
    request: &Request,
    tables: &'a [TypedTable],
    if_blank: impl Fn(&str, &'a TypedTable) -> Result<Series<'a>>,
) -> Result<Vec<Series<'a>>> {
    if !matches!(request.problem, Problem::SeriesAutomorphisms | Problem::SeriesIsomorphism) {
        return Ok(Vec::new());
    }
    let each = fields(request).into_iter().zip(tables);
    each.map(|([_, (field, text)], typed)| match optional(text) {
        Some(text) => read_series(field, text, typed),
        None => if_blank(field, typed),
    })
    .collect()
}

pub fn run(
    request: &Request,
    tables: &[TypedTable],
    series: &[Series],
    observer: &mut impl Observer<Event>,
) -> Result<Outcome> {
    let (first, last) = (&tables[0].table, &tables[tables.len() - 1].table);
    let direction = match request.method {
        Some(TableMethod::Generators) => return enumerate(tables, series),
        Some(TableMethod::TopDown) if series.is_empty() => {
            let message = "The top-down method needs a problem about given series.";
            return Err(Error::new(message).in_field("method"));
        }
        Some(TableMethod::TopDown) => Direction::TopDown,
        Some(TableMethod::BottomUp) | None => Direction::BottomUp,
    };
    let random = &mut random_of(request);
    Ok(match (tables, series) {
        (_, [own]) => Outcome::Automorphisms(table::series_automorphisms(own, direction, observer)),
        (_, [from, to]) => {
            let map = table::series_isomorphism(from, to, direction, observer);
            Outcome::Isomorphism(map.ok_or_else(|| mismatch(from, to)))
        }
        ([_], _) => Outcome::Automorphisms(table::automorphisms(first, random, observer)),
        _ => {
            Outcome::Isomorphism(table::isomorphism(first, last, random, observer).map_err(reason))
        }
    })
}

fn enumerate(tables: &[TypedTable], series: &[Series]) -> Result<Outcome> {
    let pair = [&tables[0].table, &tables[tables.len() - 1].table];
    let series = series.first().zip(series.last()).map(<[_; 2]>::from);
    let mut enumeration = Enumeration::new(pair, series, MOST_PRODUCTS);
    let outcome = match tables {
        [_] => Outcome::Counted(enumeration.count()),
        _ => Outcome::Isomorphism(enumeration.first().ok_or_else(|| {
            format!(
                "No images of the generators give an isomorphism: {} were tried.",
                enumeration.tried
            )
        })),
    };
    if enumeration.gave_up() {
        let message = format!(
            "Generator enumeration gave up after {} choices of images. Leave out the method.",
            enumeration.tried
        );
        return Err(Error::new(message).in_field("method"));
    }
    Ok(outcome)
}

fn described(group: &Automorphisms, typed: &TypedTable) -> Response {
    let generators = group.generators.iter().map(|map| typed.names.cycles(map)).collect();
    Response {
        order: Some(group.order.to_string()),
        generators: Some(generators),
        ..Response::default()
    }
}

fn composition_series(request: &Request, typed: &TypedTable) -> Result<Response> {
    let lists_all = request.all == Some(true);
    let mut found: Vec<String> = match optional(&request.series) {
        Some(_) if lists_all => {
            return Err(Error::new("Ask for `all` series or give one to check, not both.")
                .in_field("series"));
        }
        Some(text) => vec![typed.names.series(&read_series("series", text, typed)?)],
        None => {
            let wanted =
                Series::all(&typed.table).take(if lists_all { MOST_SERIES + 1 } else { 1 });
            wanted.map(|series| typed.names.series(&series)).collect()
        }
    };
    let is_complete = lists_all && found.len() <= MOST_SERIES;
    let count = is_complete.then(|| found.len().to_string());
    let reason =
        (found.len() > MOST_SERIES).then(|| format!("Only the first {MOST_SERIES} are listed."));
    found.truncate(MOST_SERIES);
    Ok(Response { series: Some(found), count, reason, ..Response::default() })
}

fn reason(difference: Difference) -> String {
    match difference {
        Difference::Count { of, counts: [first, second] } => {
            let with = |count, noun: &str| {
                format!("with {count} {noun}{}", if count == 1 { "" } else { "s" })
            };
            let kind = match of {
                Census::All => {
                    return format!("The first group has order {first}, and the second {second}.");
                }
                Census::Order(order) => format!("of order {order}"),
                Census::Class(1) => "in its centre".to_owned(),
                Census::Derived => "in its commutator subgroup".to_owned(),
                Census::Squares => "in the subgroup that its squares generate".to_owned(),
                Census::Class(size) => with(size, "conjugate"),
                Census::Roots(roots) => with(roots, "square root"),
                Census::OrderAndClass(order, size) => {
                    format!("of order {order} {}", with(size, "conjugate"))
                }
                Census::OrderAndRoots(order, roots) => {
                    format!("of order {order} {}", with(roots, "square root"))
                }
            };
            let plural = if first == 1 { "" } else { "s" };
            format!(
                "The first group has {first} element{plural} {kind}, and the second has {second}."
            )
        }
        Difference::Layers { orders: [first, second] } => format!(
            "Their characteristic series differ: the terms have orders {} in the first group, and {} in the second.",
            listed(first),
            listed(second)
        ),
        Difference::Colours => {
            "Colour each element by its order, and then again and again by the colours of its \
             square, products and commutators: the two groups end with different colours."
                .to_owned()
        }
        Difference::Series { tried } => format!(
            "No composition series of the second group matches the one fixed in the first: \
             each of {tried} choices of a term led to a dead end."
        ),
    }
}

fn mismatch(from: &Series, to: &Series) -> String {
    let orders =
        [from, to].map(|series| listed(series.terms().iter().rev().map(|term| term.order())));
    match &orders {
        [first, second] if first != second => {
            format!(
                "The terms have orders {first} in the first series, and {second} in the second."
            )
        }
        _ => {
            "No isomorphism takes each term of the first series to its match in the second.".into()
        }
    }
}

fn listed(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(", ")
}
