//! Running a reduction, with the words that open and close it.

use num_bigint::BigUint;
use serde::Serialize;

use super::film::{LabFilm, LabQuery, LabTone};
use super::graphs::{self, Graphs};
use super::reduction_steps::{Narrator, ReductionFrame};
use crate::api::page::Drawing;
use crate::api::page::wording::plural;
use crate::error::{Error, Result};
use crate::labs::reductions::{
    Graph, Oracle, automorphisms_by_tower, automorphisms_on_pairs, coloured_isomorphic,
    count_isomorphisms, find_isomorphism, isomorphism_by_union, nontrivial_move,
};
use crate::perm::{Perm, Point};

const MOST_VERTICES: usize = 24;
const MOST_VERTICES_ON_PAIRS: usize = 16;
const MOST_LEAVES: usize = 1000;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ReductionSetting {
    /// One graph or two, each on its own vertices from 0.
    pub graphs: Vec<Drawing>,
    pub labels: Vec<Vec<String>>,
    /// The points of the action on pairs, if there is one, and the places of the edges among them.
    pub pairs: Vec<(Point, Point)>,
    pub set: Vec<usize>,
}

/// The answer in brief, the closing sentence, and the bound on calls.
struct Ending(String, String, String);

type Reduction = fn([&Graph; 2], &mut Oracle, &mut Narrator) -> Result<Ending>;

pub(super) fn film(query: &LabQuery) -> Result<LabFilm<ReductionSetting, ReductionFrame>> {
    let (one, two) = (&["graph"][..], &["graph", "other"][..]);
    let (reduction, fields, limit): (Reduction, _, _) = match query.text("reduction") {
        "colours" => (|graphs, oracle, to| colours(graphs, 1, oracle, to), two, MOST_VERTICES),
        "degrees" => (degrees, two, MOST_VERTICES),
        "find" => (find, two, MOST_VERTICES),
        "union" => (union, two, MOST_VERTICES),
        "tower" => (tower, one, MOST_VERTICES),
        "count" => (count, two, MOST_VERTICES),
        "rigid" => (rigid, one, MOST_VERTICES),
        "pairs" => (pairs, one, MOST_VERTICES_ON_PAIRS),
        _ => return Err(Error::new("Pick a reduction from the list.").in_field("reduction")),
    };
    let Graphs { graphs, names, readings } = graphs::read(query, fields, limit)?;
    let (mut oracle, mut narrator) = (Oracle::default(), Narrator::new(&graphs, &names));
    let Ending(answer, closing, bound) =
        reduction([&graphs[0], &graphs[graphs.len() - 1]], &mut oracle, &mut narrator)?;
    let Narrator { mut script, pairs, set, .. } = narrator;
    script.frame.calls = oracle.calls();
    let calls = plural(oracle.calls(), "call");
    script.say(LabTone::Answer, format!("{closing} It took {calls} to the oracle."));
    let graphs = graphs.into_iter().map(drawing).collect();
    let setting = ReductionSetting { graphs, labels: names, pairs, set };
    Ok(LabFilm { setting, steps: script.steps, answer, bounds: vec![bound], readings })
}

fn drawing(Graph { colours, edges, directed }: Graph) -> Drawing {
    let (vertices, colours) = (0..colours.len(), colours.iter().map(|&colour| colour as u32));
    Drawing { vertices: vertices.collect(), colours: colours.collect(), edges, directed }
}

fn verdict(isomorphic: bool) -> String {
    if isomorphic { "Isomorphic" } else { "Not isomorphic" }.to_owned()
}

fn at_most(formula: &str, calls: usize) -> String {
    format!("At most {formula} = {calls} yes-or-no questions about plain graphs.")
}

fn colours(
    graphs: [&Graph; 2],
    scale: usize,
    oracle: &mut Oracle,
    to: &mut Narrator,
) -> Result<Ending> {
    to.open(
        "Is there an isomorphism from X to Y that keeps the colours? The oracle cannot see \
         colours, so they must be built into the shape.",
    );
    to.gadget_proof = Some(if scale == 1 {
        "Now drop the colours. Leaves go to leaves, so an isomorphism must send each vertex to \
         one with as many leaves: one of the same colour."
    } else {
        "Now drop the colours. A vertex of colour k has from nk to nk + n − 1 neighbours and a \
         leaf has one, so the degree alone tells the colour."
    });
    let answer = coloured_isomorphic(graphs, scale, oracle, to);
    to.show_graphs();
    let closing = format!(
        "{} isomorphism from X to Y keeps the colours.",
        if answer { "Some" } else { "No" }
    );
    Ok(Ending(verdict(answer), closing, "One yes-or-no question about plain graphs.".to_owned()))
}

/// The gadget with n leaves for each unit of colour.
fn degrees([x, y]: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    let scale = x.len().max(y.len());
    for (graph, field) in [(x, "graph"), (y, "other")] {
        let leaves = scale * graph.colours.iter().sum::<usize>();
        if leaves > MOST_LEAVES {
            let message = format!(
                "This gadget would have {leaves} leaves, and the limit is {MOST_LEAVES}. Choose \
                 the one with k leaves."
            );
            return Err(Error::new(message).in_field(field));
        }
    }
    colours([x, y], scale, oracle, to)
}

fn isomorphism(found: Option<Perm>, reason: &str, bound: String, to: &mut Narrator) -> Ending {
    to.show_graphs();
    let Some(map) = found else {
        return Ending(verdict(false), format!("X and Y are not isomorphic{reason}."), bound);
    };
    to.show_map(&map);
    let closing = "Here is an isomorphism from X to Y: each vertex goes to the one of its colour \
                   and number.";
    Ending(format!("Isomorphic: {}", to.map_text(&map)), closing.to_owned(), bound)
}

fn find(graphs: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "The oracle only says yes or no. To get an isomorphism out of it, pin a vertex of X to \
         one of Y by giving both a new colour, and ask again.",
    );
    let (found, n) = (find_isomorphism(graphs, oracle, to), graphs[0].len());
    let bound = at_most("1 + n(n + 1)/2", 1 + n * (n + 1) / 2);
    Ok(isomorphism(found, ", so there is nothing to find", bound, to))
}

fn union(graphs: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "Are X and Y isomorphic? This oracle takes one graph, and gives generators of its \
         automorphism group.",
    );
    let found = isomorphism_by_union(graphs, oracle, to);
    let reason = ": no generator exchanges them, so no product of generators does";
    Ok(isomorphism(found, reason, "One request for the automorphisms of a graph.".to_owned(), to))
}

fn group((order, generators): (BigUint, Vec<Perm>), why: &str, bound: String) -> Ending {
    let count = plural(generators.len(), "generator");
    let closing = format!("Aut(X) has order {order}, {why}, and we hold {count} for it.");
    Ending(format!("|Aut(X)| = {order}"), closing, bound)
}

fn tower([x, _]: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "Fixing the vertices one by one gives a tower of subgroups of Aut(X). Compare X with a \
         pinned copy to find a representative of each coset at each level.",
    );
    let found = automorphisms_by_tower(x, oracle, to);
    to.show_graphs();
    let levels = x.len() * (x.len() - 1) / 2;
    let bound = at_most("n(n − 1)/2", levels)
        + " Each yes costs up to as many again, to find its automorphism.";
    Ok(group(found, &format!("the product of the orbit lengths{}", to.product()), bound))
}

fn count(graphs: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "How many isomorphisms go from X to Y? Either none, or as many as X has automorphisms.",
    );
    let (count, n) = (count_isomorphisms(graphs, oracle, to), graphs[0].len());
    to.script.frame.copy = false;
    to.show_graphs();
    let answer = format!("{count} isomorphism{}", if count.bits() == 1 { "" } else { "s" });
    let closing = match count.bits() {
        0 => "X and Y are not isomorphic, so the count is 0.".to_owned(),
        _ => format!(
            "The product of the orbit lengths{} counts them without finding any: {answer}.",
            to.product()
        ),
    };
    Ok(Ending(answer, closing, at_most("1 + n(n − 1)/2", 1 + n * (n - 1) / 2)))
}

fn rigid([x, _]: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "Is the identity the only automorphism of X? Any other has a first vertex that it moves, \
         so ask about each vertex in turn, with the earlier ones fixed.",
    );
    let (answer, closing) = match nontrivial_move(x, oracle, to) {
        Some((vertex, image)) => {
            let names = &to.names[0];
            (
                "Not rigid",
                format!(
                    "X is not rigid: an automorphism sends {} to {}.",
                    names[vertex], names[image]
                ),
            )
        }
        None => {
            to.show_graphs();
            ("Rigid", "No vertex can be the first to move, so X is rigid.".to_owned())
        }
    };
    Ok(Ending(answer.to_owned(), closing, at_most("n(n − 1)/2", x.len() * (x.len() - 1) / 2)))
}

fn pairs([x, _]: [&Graph; 2], oracle: &mut Oracle, to: &mut Narrator) -> Result<Ending> {
    to.open(
        "An automorphism is a permutation that sends edges to edges. This oracle knows nothing \
         of graphs: it takes a group and a set, and gives the set's stabilizer.",
    );
    let found = automorphisms_on_pairs(x, oracle, to)?;
    to.show_graphs();
    Ok(group(
        found,
        "being the stabilizer of the edge set",
        "One request for a set stabilizer.".to_owned(),
    ))
}
