//! The orbital graphs of a stabilizer, as one digraph with a weight for each orbital.
//!
//! An orbital is an orbit on ordered pairs. Jefferson, Pfeiffer and Waldecker show that only those
//! that are not all the pairs between two orbits can split a cell.

use std::collections::HashMap;

use crate::chain::{Group, SchreierTree};
use crate::graph::{Adjacency, mix};
use crate::perm::Point;

/// The most arcs out of a point, and in all. The thinnest orbitals are taken first.
const MAX_VALENCY: usize = 160;
const MAX_ARCS: usize = 2_000_000;
/// Each orbit costs a base change, so only this many of the longest are used.
const MAX_ORBITS: usize = 12;

/// The useful orbitals of the stabilizer at `level`, if it has any.
pub fn orbital_graph(group: &Group, level: usize) -> Option<Adjacency> {
    let degree = group.degree();
    let numbers = group.orbit_numbers(level);
    let mut sources = group.orbits(level);
    sources.retain(|orbit| orbit.len() > 1);
    sources.sort_by_key(|orbit| std::cmp::Reverse(orbit.len()));
    let valency = MAX_VALENCY.min(MAX_ARCS / degree.max(1));
    let mut rows: Vec<Vec<(u32, u32)>> = vec![Vec::new(); degree];
    for orbit in sources.iter().take(MAX_ORBITS) {
        let next = group.base_point(level);
        let root = if numbers[next] == numbers[orbit[0]] { next } else { orbit[0] };
        let mut rebased = group.clone();
        rebased.set_base_point(level, root);
        rows[root] = arcs_from(root, &rebased, level + 1, &numbers, valency);
        carry_along(&rebased.tree(level, degree), &mut rows);
    }
    let graph = Adjacency::new(degree, |arc| {
        for (from, row) in rows.iter().enumerate() {
            row.iter().for_each(|&(to, weight)| arc(from, to as Point, weight));
        }
    });
    graph.has_arcs().then_some(graph)
}

/// The orbits of the stabilizer of `root`, less the longest within each orbit of the whole group:
/// counts along that one follow from the rest.
fn arcs_from(
    root: Point,
    group: &Group,
    stabilizer_level: usize,
    numbers: &[u32],
    valency: usize,
) -> Vec<(u32, u32)> {
    let mut suborbits = group.orbits(stabilizer_level);
    suborbits.retain(|suborbit| suborbit[0] != root);
    suborbits.sort_by_key(Vec::len);
    let longest: HashMap<u32, Point> = suborbits.iter().map(|s| (numbers[s[0]], s[0])).collect();
    let mut arcs = Vec::new();
    for suborbit in
        suborbits.iter().filter(|suborbit| longest[&numbers[suborbit[0]]] != suborbit[0])
    {
        if arcs.len() + suborbit.len() > valency {
            break;
        }
        let weight = mix(root as u64, suborbit[0] as u64) as u32 | 1;
        arcs.extend(suborbit.iter().map(|&to| (to as u32, weight)));
    }
    arcs
}

/// Gives each point of the tree the arcs of its parent, moved by the edge between them.
fn carry_along(tree: &SchreierTree, rows: &mut [Vec<(u32, u32)>]) {
    for &point in tree.orbit() {
        if let Some(label) = tree.path(point).next() {
            let arcs = rows[label.backward().image(point)].iter();
            rows[point] =
                arcs.map(|&(to, weight)| (label.image(to as Point) as u32, weight)).collect();
        }
    }
}
