//! The diagrams of the film.

use std::ops::Range;

use crate::api::page::course::slide::{Chip, Diagram, Emphasis, Stroke, Tile, chip, plain};
use crate::api::page::wording::{indexed, joined, plural, raised};
use crate::api::pgroup::PGroup;
use crate::linear::{Matrix, Vector};
use crate::pgroup::{Relation, Stage, Weighted, letters};

/// The most rows of a list, and of a matrix's shape.
const ROWS: usize = 40;
const SHAPE_ROWS: usize = 12;

/// Past so many arrows, those outside the spanning tree are faint, and past three times that,
/// absent.
const PLAIN_ARROWS: usize = 30;

pub fn generator(index: usize) -> String {
    indexed("a", index + 1)
}

fn relation(group: &Weighted, relation: Relation) -> String {
    match relation {
        Relation::Power(i) => generator(i) + &raised(group.field.prime() as usize),
        Relation::Commutator(j, i) => format!("[{},{}]", generator(j), generator(i)),
    }
}

/// The part of a word in some of the generators.
fn word(letters: &[(usize, u32)], within: &Range<usize>) -> String {
    let letters = letters.iter().filter(|(k, _)| within.contains(k));
    let power = |&(k, e): &(usize, u32)| {
        generator(k) + &if e > 1 { raised(e as usize) } else { String::new() }
    };
    joined(letters.map(power), "")
}

/// A list under headings, cut short if it is long.
pub fn list(headings: &[&str], rows: impl ExactSizeIterator<Item = Vec<String>>) -> Diagram {
    let more = rows.len().checked_sub(ROWS).filter(|&more| more > 0);
    let last = more.map(|more| {
        let mut row = vec![String::new(); headings.len() - 1];
        row.push(format!("and {more} more"));
        row
    });
    let headings = headings.iter().map(|&heading| heading.to_owned()).collect();
    let rows = std::iter::once(headings).chain(rows.take(ROWS)).chain(last);
    Diagram::Table {
        rows: rows.map(|row| row.into_iter().map(plain).collect()).collect(),
        grid: false,
    }
}

pub fn weighted_generators(group: &PGroup) -> Diagram {
    let weighted = &group.weighted;
    let row = |k: usize| {
        let definition = k.checked_sub(weighted.rank()).map(|at| weighted.definitions[at]);
        let definition =
            definition.map(|definition| format!(" = {}", relation(weighted, definition)));
        let value = group.text(&weighted.presentation.element(&[(k, 1)]));
        vec![weighted.weight(k).to_string(), generator(k) + &definition.unwrap_or_default(), value]
    };
    list(&["Layer", "Generator", "In G"], (0..weighted.presentation.len()).map(row))
}

/// The pattern of the block triangular matrices that keep a flag.
pub fn shape(blocks: &[usize]) -> Diagram {
    let block_of: Vec<usize> =
        blocks.iter().enumerate().flat_map(|(at, &size)| vec![at; size]).collect();
    if block_of.len() > SHAPE_ROWS {
        let row = |(at, size): (usize, &usize)| vec![(at + 1).to_string(), size.to_string()];
        return list(&["Block", "Dimension"], blocks.iter().enumerate().map(row));
    }
    let entry = |row: usize, column: usize| match block_of[row].cmp(&block_of[column]) {
        std::cmp::Ordering::Less => plain("∗"),
        std::cmp::Ordering::Equal => Chip { hue: Some(block_of[row]), ..plain("∗") },
        std::cmp::Ordering::Greater => chip("0", Emphasis::Ghost),
    };
    grid("v", block_of.len(), entry)
}

/// The minimal overgroups, sorted by fingerprint.
pub fn classes(classes: &[(usize, Vec<Vector>)]) -> Diagram {
    let member = |v: &Vector| {
        let exponents: Vec<u32> = v.entries().collect();
        plain(word(&Vec::from_iter(letters(&exponents)), &(0..v.len())))
    };
    let tile = |(at, (size, first)): (usize, &(usize, Vec<Vector>))| Tile {
        title: Chip { hue: Some(at), ..plain(plural(*size, "overgroup")) },
        members: first
            .iter()
            .map(member)
            .chain((*size > first.len()).then(|| plain("…")))
            .collect(),
        ..Tile::default()
    };
    let title =
        if classes.len() > ROWS { format!("The first {ROWS} classes") } else { String::new() };
    Diagram::Tiling { title, tiles: classes.iter().take(ROWS).enumerate().map(tile).collect() }
}

/// The relations whose tails are a basis of M, and where each tail lands in the next layer.
pub fn tails(group: &Weighted, basis: &[Relation], layer: &Range<usize>) -> Diagram {
    let row = |(at, &tailed): (usize, &Relation)| {
        let (tail, right) = (indexed("t", at + 1), group.right_side(tailed));
        let image = Some(word(right, layer)).filter(|image| !image.is_empty());
        vec![
            format!("{} = {}{tail}", relation(group, tailed), word(right, &(0..layer.start))),
            format!("{tail} ↦ {}", image.as_deref().unwrap_or("1")),
        ]
    };
    list(&["In the cover", "Maps to"], basis.iter().enumerate().map(row))
}

pub fn matrix(matrix: &Matrix) -> Diagram {
    grid("t", matrix.height(), |row, column| match matrix.get(row, column) {
        0 => chip("0", Emphasis::Ghost),
        entry => Chip { hue: Some(0), ..plain(entry.to_string()) },
    })
}

fn grid(letter: &str, size: usize, entry: impl Fn(usize, usize) -> Chip) -> Diagram {
    let name = |index: usize| plain(indexed(letter, index + 1));
    let headings = std::iter::once(plain("")).chain((0..size).map(name)).collect();
    let row = |row| std::iter::once(name(row)).chain((0..size).map(|at| entry(row, at))).collect();
    Diagram::Table {
        rows: std::iter::once(headings).chain((0..size).map(row)).collect(),
        grid: true,
    }
}

/// An orbit of one point.
pub fn fixed_point() -> Diagram {
    let dots = vec![chip("U", Emphasis::Current)];
    Diagram::Graph { dots, links: vec![], strokes: vec![], pens: vec![], partial: false }
}

/// The orbit, and whether only its spanning tree is drawn. A listed dot stands for `each` subspaces.
/// The blocks of the solvable subgroup have a hue each, and what was never listed is faint.
pub fn orbit(stage: &Stage, each: Option<&str>) -> (Diagram, bool) {
    let (points, moves) = (stage.graph.points, &stage.graph.moves);
    let each = each.filter(|_| stage.listed > 1 && points <= 12);
    let others = if stage.listed == 1 { Emphasis::Ghost } else { Emphasis::Plain };
    let dot = |at: usize| {
        let name = if at == 0 {
            "U".to_owned()
        } else if points > 24 {
            (at + 1).to_string()
        } else {
            indexed("U", at + 1)
        };
        Chip {
            text: each.map_or(name.clone(), |each| format!("{name} ×{each}")),
            emphasis: if at == 0 { Emphasis::Current } else { others },
            hue: (1 < stage.block && stage.block < points).then_some(at / stage.block),
        }
    };
    let arrows = (0..points)
        .flat_map(|from| moves.iter().enumerate().map(move |(pen, to)| (from, to[from], pen)));
    let arrows: Vec<_> = arrows.filter(|&(_, to, _)| to < points).collect();
    let tree: Vec<_> =
        (1..points).filter_map(|dot| arrows.iter().find(|arrow| arrow.1 == dot)).collect();
    let is_tangled = arrows.len() > 3 * PLAIN_ARROWS;
    let stroke = |arrow @ &(from, to, pen): &(usize, usize, usize)| {
        let emphasis = match arrows.len() {
            _ if tree.contains(&arrow) && stage.listed == 1 => Emphasis::Plain,
            _ if tree.contains(&arrow) => Emphasis::Strong,
            ..=PLAIN_ARROWS => Emphasis::Plain,
            _ if is_tangled => return None,
            _ => Emphasis::Ghost,
        };
        Some(Stroke { from, to, pen, emphasis })
    };
    let links = tree.iter().copied().chain(&arrows).filter(|(from, to, _)| from != to);
    let is_cut = moves.iter().flatten().any(|&image| image >= points);
    let graph = Diagram::Graph {
        dots: (0..points).map(dot).collect(),
        links: links.map(|&(from, to, _)| (from, to)).collect(),
        strokes: arrows.iter().filter_map(stroke).collect(),
        pens: (1..=moves.len()).map(|pen| indexed("α", pen)).collect(),
        partial: is_tangled || is_cut,
    };
    (graph, is_tangled)
}

/// The maps that multiply one generator by one of the new layer.
pub fn central(rank: usize, layer: &Range<usize>) -> Diagram {
    let row = |i: usize| {
        let image = |k| format!("{}{}", generator(i), generator(k));
        vec![generator(i), joined(layer.clone().map(image), "  or  ")]
    };
    list(&["Moves", "To"], (0..rank).map(row))
}
