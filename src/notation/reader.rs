//! Reads the fields of a request together, so that they agree on conventions and on points.

use std::collections::HashSet;

use super::domain::{Domain, Label};
use super::fault::{Outcome, Span};
use super::graph::{Vocabulary, read_graph};
use super::inputs::Inputs;
use super::labelled::Labelled;
use super::labels::Labels;
use super::meaning::{Conventions, Evaluator};
use super::syntax::{Script, defined_names, parse};
use super::text::{Dialect, Side, Source};
use crate::error::{Error, Result};

/// What a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Group,
    Element,
    Set,
    Graph,
    /// An ordered list of distinct points.
    Points,
}

/// One field of a request, as typed.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a> {
    pub name: &'static str,
    pub kind: Kind,
    pub text: &'a str,
}

/// Reads all fields onto one dense numbering of the points that they mention, in rising order of
/// their labels. A field may use the names that earlier fields define.
pub fn read(fields: &[Field]) -> Result<Inputs> {
    let mut sides = vec![Side::Commands; fields.len()];
    let mut outcome = read_sides(fields, &sides);
    // Where a pasted session's commands are beyond us, its last reply may have the answer.
    while let Err(first) = &outcome
        && let Some(index) =
            fields.iter().position(|field| Some(field.name) == first.field.as_deref())
        && sides[index] == Side::Commands
        && Formula::clean(fields[index], Side::Commands)
            .is_ok_and(|formula| formula.dialect.is_some())
    {
        sides[index] = Side::LastReply;
        match read_sides(fields, &sides) {
            Err(second) if second.field == first.field => break,
            better => outcome = better,
        }
    }
    outcome
}

/// A field that is not a graph, cleaned.
struct Formula<'a> {
    field: Field<'a>,
    source: Source<'a>,
    dialect: Option<Dialect>,
}

impl<'a> Formula<'a> {
    fn clean(field: Field<'a>, side: Side) -> Result<Self> {
        let (source, dialect) =
            Source::new(field.name, field.text)?.without_markup().without_prompts(side);
        Ok(Self { field, source, dialect })
    }
}

fn read_sides(fields: &[Field], sides: &[Side]) -> Result<Inputs> {
    let (mut graphs, mut formulas) = (Vec::new(), Vec::new());
    let mut vocabulary = Vocabulary::default();
    for (&field, &side) in fields.iter().zip(sides) {
        if field.kind == Kind::Graph {
            let source = Source::new(field.name, field.text)?;
            graphs.push((field.name, read_graph(source, &mut vocabulary)?));
        } else {
            formulas.push(Formula::clean(field, side)?);
        }
    }
    let colour_names = vocabulary.colour_names();
    let vertex_names = vocabulary.rank_vertices(graphs.iter_mut().map(|(_, draft)| draft));
    let scripts = parse_all(&formulas, &vertex_names)?;
    let has_separator = formulas.iter().zip(&scripts).any(|(formula, script)| {
        script.has_separated_cycle && matches!(formula.field.kind, Kind::Group | Kind::Element)
    });
    let origin = Label::from(!graphs.iter().any(|(_, draft)| draft.has_vertex_zero()));
    let mut conventions =
        Conventions { digits_are_points: !has_separator, origin, vertex_names: &vertex_names };
    let mut evaluation = Evaluation::run(&formulas, &scripts, conventions)?;
    if conventions.origin == 1 && evaluation.counts_from_zero {
        conventions.origin = 0;
        if evaluation.used_origin {
            evaluation = Evaluation::run(&formulas, &scripts, conventions)?;
        }
    }
    let Evaluation { mut values, lone_points, .. } = evaluation;
    values.extend(
        graphs
            .into_iter()
            .map(|(name, draft)| (name, Labelled::Graph(draft.counted_from(conventions.origin)))),
    );
    values.sort_by_key(|(name, _)| fields.iter().position(|field| field.name == *name));

    let parts: Vec<Domain> = values.iter().map(|(_, value)| value.domain()).collect();
    let domain = Domain::union(parts.iter());
    for (index, label, span) in lone_points {
        check_lone_point(label, span, &domain)
            .map_err(|fault| formulas[index].source.locate(fault))?;
    }
    let numbered = values.into_iter().map(|(name, value)| {
        let input =
            value.numbered(&domain).map_err(|message| Error::new(message).in_field(name))?;
        Ok((name, input))
    });
    Ok(Inputs {
        fields: numbered.collect::<Result<_>>()?,
        labels: Labels::new(domain, vertex_names),
        colour_names,
    })
}

fn parse_all(formulas: &[Formula], vertex_names: &[String]) -> Result<Vec<Script>> {
    let defined = formulas.iter().flat_map(|formula| defined_names(formula.source.text()));
    let names: HashSet<&str> = defined.chain(vertex_names.iter().map(String::as_str)).collect();
    let scripts = formulas.iter().map(|Formula { field, source, .. }| {
        parse(source.text(), &names, field.kind == Kind::Element)
            .map_err(|fault| source.locate(fault))
    });
    scripts.collect()
}

/// The formulas of a request, evaluated under one set of conventions.
struct Evaluation {
    values: Vec<(&'static str, Labelled)>,
    /// Each with the index of its formula.
    lone_points: Vec<(usize, Label, Span)>,
    used_origin: bool,
    counts_from_zero: bool,
}

impl Evaluation {
    fn run(formulas: &[Formula], scripts: &[Script], conventions: Conventions) -> Result<Self> {
        let mut evaluator = Evaluator::new(conventions);
        let (mut values, mut lone_points) = (Vec::new(), Vec::new());
        for (index, (formula, Script { items, .. })) in formulas.iter().zip(scripts).enumerate() {
            evaluator.start_field(formula.source.text(), formula.dialect);
            let value = match formula.field.kind {
                Kind::Group => evaluator.read_group(items).map(Labelled::Group),
                Kind::Element => evaluator.read_element(items).map(Labelled::Element),
                Kind::Set => evaluator.read_set(items).map(Labelled::Set),
                Kind::Points | Kind::Graph => evaluator.read_points(items).map(Labelled::Points),
            };
            values.push((formula.field.name, value.map_err(|fault| formula.source.locate(fault))?));
            lone_points
                .extend(evaluator.lone_points.drain(..).map(|(label, span)| (index, label, span)));
        }
        let has_zero = values.iter().any(|(_, value)| value.domain().contains(0));
        let counts_from_zero = evaluator.counts_from_zero || has_zero;
        Ok(Self { values, lone_points, used_origin: evaluator.used_origin, counts_from_zero })
    }
}

/// Refuses a `(12)` that was read as the identity, where 1 and 2 are points and 12 is not.
fn check_lone_point(label: Label, span: Span, domain: &Domain) -> Outcome<()> {
    let digits: Vec<String> = label.to_string().chars().map(String::from).collect();
    if domain.contains(label) || !digits.iter().all(|d| d.parse().is_ok_and(|d| domain.contains(d)))
    {
        return Ok(());
    }
    Err(span.fault(format!(
        "This is ambiguous: other cycles here have commas or spaces, so ({label}) would be the \
         one point {label}. Write ({}) for the cycle, or () for the identity.",
        digits.join(",")
    )))
}
