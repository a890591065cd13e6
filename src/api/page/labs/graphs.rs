//! Reading the graphs of a lab, each onto its own vertices.

use super::LabQuery;
use crate::error::{Error, Result};
use crate::labs::reductions::Graph;
use crate::notation::{self, Field, Kind};

pub(super) struct Graphs {
    pub graphs: Vec<Graph>,
    /// What the user calls the vertices of each.
    pub names: Vec<Vec<String>>,
    pub readings: Vec<(String, String)>,
}

/// Colours are numbered from 1 across all the graphs. If one is directed, then so are all.
pub(super) fn read(query: &LabQuery, fields: &[&'static str], limit: usize) -> Result<Graphs> {
    let field = |&name: &&'static str| Field { name, kind: Kind::Graph, text: query.text(name) };
    let inputs = notation::read(&Vec::from_iter(fields.iter().map(field)))?;
    let typed: Vec<_> = fields.iter().filter_map(|name| inputs.graph(name)).collect();
    let mut palette = Vec::new();
    for (graph, field) in typed.iter().zip(fields) {
        let count = graph.colours.iter().flatten().count();
        if !(1..=limit).contains(&count) {
            let message =
                format!("This graph has {count} vertices. Here it may have 1 to {limit}.");
            return Err(Error::new(message).in_field(field));
        }
        palette.extend(graph.colours.iter().flatten().map(|&colour| colour as usize));
    }
    palette.sort_unstable();
    palette.dedup();

    let directed = typed.iter().any(|graph| graph.directed);
    let (mut graphs, mut names) = (Vec::new(), Vec::new());
    for graph in typed {
        let points =
            Vec::from_iter((0..inputs.labels.len()).filter(|&p| graph.colours[p].is_some()));
        let (size, vertex) = (points.len(), |point| points.partition_point(|&p| p < point));
        let mut is_arc = vec![false; size * size];
        for &(a, b) in &graph.edges {
            is_arc[vertex(a) * size + vertex(b)] = true;
            is_arc[vertex(b) * size + vertex(a)] |= !graph.directed;
        }
        let arcs = (0..size * size).filter(|&at| is_arc[at]).map(|at| (at / size, at % size));
        let rank = |&colour: &u32| palette.partition_point(|&other| other <= colour as usize);
        graphs.push(Graph {
            colours: graph.colours.iter().flatten().map(rank).collect(),
            edges: arcs.filter(|(a, b)| directed || a <= b).collect(),
            directed,
        });
        names.push(points.iter().map(|&point| inputs.labels.name(point)).collect());
    }
    Ok(Graphs { graphs, names, readings: inputs.readings() })
}
