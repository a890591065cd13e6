//! The search for a perfect matching by determinants, told as steps.

use serde::Serialize;

use super::film::{LabFilm, LabQuery, LabTone, Script};
use super::graphs::{self, Graphs};
use super::numbers::{self, odds};
use crate::api::page::wording::{joined, plural};
use crate::error::{Error, Result};
use crate::labs::matching::{Bipartite, Event, Matrix, determinant_of_ones, random_matching};
use crate::labs::reductions::Graph;
use crate::number::is_prime;
use crate::trace::Observer;

const MOST_ROWS: usize = 16;
/// The largest prime whose residues fit in a cell of the picture.
const LARGEST_PRIME: u64 = 9973;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct MatchingSetting {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    pub joined: Vec<Vec<bool>>,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct MatchingFrame {
    /// Empty while the entries are variables.
    pub matrix: Vec<Vec<usize>>,
    /// Places, as row and column.
    pub pivots: Vec<(usize, usize)>,
    pub matched: Vec<(usize, usize)>,
    /// Rows with too few neighbours.
    pub crowded: Vec<usize>,
}

struct Narrator<'a> {
    setting: &'a MatchingSetting,
    script: Script<MatchingFrame>,
    prime: u64,
    round: usize,
    values: Vec<Vec<usize>>,
}

pub(super) fn film(query: &LabQuery) -> Result<LabFilm<MatchingSetting, MatchingFrame>> {
    let (graph, setting, reading) = read(query)?;
    let readings = vec![("graph".to_owned(), reading)];
    let prime = numbers::read(query, "prime", 2..=LARGEST_PRIME, Some(101))?;
    if let Some(next) = (prime..).find(|&next| is_prime(next)).filter(|&next| next > prime) {
        return Err(Error::new(format!("{prime} is not prime. Try {next}.")).in_field("prime"));
    }
    let (rounds, mut random) = (numbers::rounds(query)?, numbers::random(query)?);
    let script = Script::new(MatchingFrame::default());
    let mut narrator = Narrator { setting: &setting, script, prime, round: 0, values: Vec::new() };
    narrator.script.say(
        LabTone::Plain,
        "Can the edges pair off all the vertices? The Edmonds matrix has a variable for each \
         edge, and its determinant has one term for each perfect matching.",
    );
    let size = setting.rows.len();
    let (answer, closing) = if graph.is_square() {
        narrator.try_ones(&graph);
        let found = random_matching(&graph, prime, rounds, &mut random, &mut narrator);
        narrator.conclude(&graph, found.is_some())
    } else {
        let closing = format!(
            "The sides have {size} and {} vertices, so there is no perfect matching, and no \
             determinant to take.",
            setting.columns.len()
        );
        ("No perfect matching", closing)
    };
    narrator.script.say(LabTone::Answer, closing);
    let bound = match size < prime as usize {
        true => format!(
            "If there is a perfect matching, a round misses it with chance at most n/p \
             (Schwartz–Zippel). For {}: {}.",
            plural(rounds, "round"),
            odds(size, prime as usize, rounds)
        ),
        false => format!(
            "A round misses a perfect matching with chance at most n/p = {size}/{prime}, which \
             promises nothing. Take a prime above {size}."
        ),
    };
    let bounds = vec![bound, "A determinant that is not 0 is never wrong.".to_owned()];
    Ok(LabFilm {
        steps: narrator.script.steps,
        setting,
        answer: answer.to_owned(),
        bounds,
        readings,
    })
}

fn read(query: &LabQuery) -> Result<(Bipartite, MatchingSetting, String)> {
    let Graphs { graphs, mut names, mut readings } =
        graphs::read(query, &["graph"], 2 * MOST_ROWS)?;
    let (typed, mut names) = (&graphs[0], names.remove(0));
    let refuse = |message| Error::new(message).in_field("graph");
    let graph = match Bipartite::split(typed) {
        Ok(graph) if !typed.directed => graph,
        _ if is_matrix(query.text("graph"), typed.len()) => {
            let size = typed.len();
            readings[0].1 = format!("{size} rows against {size} columns");
            names = ["r", "c"]
                .iter()
                .flat_map(|side| (1..=size).map(move |at| format!("{side}{at}")))
                .collect();
            rows_against_columns(typed)
        }
        split => split.map_err(|(a, b)| {
            refuse(format!(
                "This graph is not bipartite: the edge {}-{} closes a cycle of odd length.",
                names[a], names[b]
            ))
        })?,
    };
    if graph.sides.iter().any(|side| side.len() > MOST_ROWS) {
        return Err(refuse(format!(
            "A side of this graph is too large: the limit is {MOST_ROWS} vertices."
        )));
    }
    let side =
        |side: usize| graph.sides[side].iter().map(|&vertex| names[vertex].clone()).collect();
    let setting = MatchingSetting { rows: side(0), columns: side(1), joined: graph.joined.clone() };
    Ok((graph, setting, readings.remove(0).1))
}

/// Whether the text is nothing but a square of noughts and ones.
fn is_matrix(text: &str, size: usize) -> bool {
    let bare = || text.lines().flat_map(|line| line.chars().take_while(|&c| c != '#'));
    let is_bit = |c: &char| matches!(c, '0' | '1');
    bare().filter(is_bit).count() == size * size
        && bare().all(|c| is_bit(&c) || !c.is_numeric() && !"->".contains(c))
}

/// A matrix that is no bipartite graph's adjacency matrix can only be meant as its one corner.
fn rows_against_columns(graph: &Graph) -> Bipartite {
    let size = graph.len();
    let mut joined = vec![vec![false; size]; size];
    for &(row, column) in &graph.edges {
        joined[row][column] = true;
        joined[column][row] |= !graph.directed;
    }
    Bipartite { sides: [(0..size).collect(), (size..2 * size).collect()], joined }
}

fn entries(matrix: Matrix) -> Vec<Vec<usize>> {
    matrix.iter().map(|row| row.iter().map(|&entry| entry as usize).collect()).collect()
}

impl Narrator<'_> {
    fn try_ones(&mut self, graph: &Bipartite) {
        let ones = |row: &Vec<bool>| row.iter().map(|&edge| usize::from(edge)).collect();
        self.script.frame.matrix = graph.joined.iter().map(ones).collect();
        let determinant = determinant_of_ones(graph);
        let moral = match determinant {
            0 => "That proves nothing, since matchings of opposite sign cancel",
            _ => "Here that is enough, but in general matchings of opposite sign can cancel",
        };
        let text = format!(
            "With 1 for every variable the determinant is {determinant}. {moral}. Random values \
             are unlikely to."
        );
        self.script.say(LabTone::Plain, text);
        self.script.note(format!("All ones: determinant {determinant}"));
    }

    fn conclude(&mut self, graph: &Bipartite, is_found: bool) -> (&'static str, String) {
        let MatchingSetting { rows, columns, .. } = self.setting;
        if is_found {
            let edge =
                |&(row, column): &(usize, usize)| format!("{}–{}", rows[row], columns[column]);
            let edges = joined(self.script.frame.matched.iter().map(edge), ", ");
            return ("A perfect matching exists", format!("Here is a perfect matching: {edges}."));
        }
        self.script.frame = MatchingFrame::default();
        let opening = "Every determinant was 0, so the test says that there is probably no \
                       perfect matching.";
        let Some(crowded) = graph.crowded_rows() else {
            let closing = format!(
                "{opening} It was unlucky: augmenting paths find one. Try more rounds or a \
                 larger prime."
            );
            return ("The test missed a perfect matching", closing);
        };
        let set = joined(crowded.iter().map(|&row| rows[row].clone()), ", ");
        let neighbours = plural(crowded.len() - 1, "neighbour");
        self.script.frame.crowded = crowded;
        (
            "No perfect matching",
            format!(
                "{opening} Augmenting paths prove it right: {{{set}}} has {neighbours}, one too \
                 few."
            ),
        )
    }

    fn tell(&mut self, event: Event) {
        let (MatchingSetting { rows, columns, .. }, prime) = (self.setting, self.prime);
        let (script, round) = (&mut self.script, self.round);
        match event {
            Event::Substituted { matrix } => {
                (self.round, self.values) = (round + 1, entries(matrix));
                script.frame = MatchingFrame { matrix: self.values.clone(), ..Default::default() };
                let text = format!(
                    "Round {}: give each variable a random value modulo {prime}.",
                    round + 1
                );
                script.say(LabTone::Plain, text);
            }
            Event::Eliminated { column, row, matrix } => {
                let name = &columns[column];
                let text = match row {
                    Some(row) => format!(
                        "Column {name}: take the pivot {} in row {}, and clear the column in any \
                         rows not yet used.",
                        matrix[row][column], rows[row]
                    ),
                    None => {
                        format!("Column {name} is 0 in every row not yet used, so it has no pivot.")
                    }
                };
                script.frame.matrix = entries(matrix);
                script.frame.pivots.extend(row.map(|row| (row, column)));
                script.say(LabTone::Plain, text);
            }
            Event::Evaluated { determinant } => {
                let text = match determinant {
                    0 => "The determinant is 0. Either there is no perfect matching, or these \
                          values happen to be a root."
                        .to_owned(),
                    _ => format!(
                        "The determinant, the product of the pivots up to sign, is {determinant} \
                         modulo {prime}. So the polynomial is not 0, and a perfect matching \
                         exists."
                    ),
                };
                script.say(LabTone::of(determinant != 0), text);
                script.note(format!("Round {round}: determinant {determinant}"));
            }
            Event::Matched { row, column, minor } => {
                script.frame.matrix.clone_from(&self.values);
                script.frame.pivots.clear();
                script.frame.matched.push((row, column));
                let why = match row + 1 == rows.len() {
                    true => "They are the last two".to_owned(),
                    false => format!(
                        "Without their row and column the determinant is {minor}, not 0, so the \
                         rest can still be matched"
                    ),
                };
                script.say(
                    LabTone::Plain,
                    format!("Match {} with {}. {why}.", rows[row], columns[column]),
                );
            }
        }
    }
}

impl Observer<Event> for Narrator<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        self.tell(event());
    }
}
