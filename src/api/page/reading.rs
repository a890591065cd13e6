//! Checking a request as it is typed.

use super::{Drawing, Reading};
use crate::api::inputs::Given;
use crate::api::searches::cycle_shape;
use crate::api::{Problem, Request};
use crate::error::Result;
use crate::graph::ColouredGraph;
use crate::notation::{Inputs, Labels};

/// How the text of `request` reads, or its first fault.
pub fn read(request: &Request) -> Reading {
    try_read(request).unwrap_or_else(|error| Reading { error: Some(error), ..Reading::default() })
}

fn try_read(request: &Request) -> Result<Reading> {
    let inputs = Given::read(request)?.inputs;
    if request.problem == Problem::Elements {
        cycle_shape(request)?;
    }
    let graphs = drawings(&inputs);
    let labels = if graphs.is_empty() { Vec::new() } else { names(&inputs.labels) };
    let fields = inputs.readings();
    Ok(Reading { error: None, fields, labels, graphs, colour_names: inputs.colour_names })
}

pub(super) fn names(labels: &Labels) -> Vec<String> {
    (0..labels.len()).map(|point| labels.name(point)).collect()
}

pub(super) fn drawings(inputs: &Inputs) -> Vec<Drawing> {
    ["graph", "from", "to"].into_iter().filter_map(|name| inputs.graph(name)).map(drawing).collect()
}

fn drawing(graph: &ColouredGraph) -> Drawing {
    let coloured = graph.colours.iter().enumerate();
    let (vertices, colours) =
        coloured.filter_map(|(vertex, &colour)| Some((vertex, colour?))).unzip();
    let tidy =
        |&(a, b): &(usize, usize)| if graph.directed { (a, b) } else { (a.min(b), a.max(b)) };
    let mut edges: Vec<_> = graph.edges.iter().map(tidy).collect();
    edges.sort_unstable();
    edges.dedup();
    Drawing { vertices, colours, edges, directed: graph.directed }
}
