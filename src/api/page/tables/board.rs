//! What is drawn: two tables, the orders that their rows take, and the levels of the lifting.

use serde::Serialize;

use crate::api::page::recursion::RecursionFilm;
use crate::api::page::wording::{indexed, raised};
use crate::notation::TypedTable;
use crate::number::is_prime;
use crate::perm::Perm;
use crate::table::{Element, Table};

/// A larger table would have cells under a pixel wide.
const MOST_DRAWN: usize = 256;

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TablesSetting {
    /// The table whose series is fixed and, if one is matched to it, that one.
    pub grids: Vec<TableGrid>,
    pub arrangements: Vec<Arrangement>,
    /// Each state that the list of levels goes through.
    pub liftings: Vec<Vec<LiftLevel>>,
    pub trees: Vec<RecursionFilm>,
    /// Whether the levels are quotients of the group, rather than terms of the series.
    pub is_top_down: bool,
}

/// Its numbers are places in the lists of the setting.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TablesFrame {
    /// One for each grid.
    pub arrangements: Vec<usize>,
    pub lifting: usize,
    /// A tree, and how many of its steps are played.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<(usize, usize)>,
    /// How many terms above the trivial one are matched.
    pub matched: usize,
    /// Whether the next term has failed to match.
    pub is_stuck: bool,
    /// Whether each cell of the first grid moves to its image, the cell of its colours in the second.
    pub is_flying: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TableGrid {
    pub name: String,
    pub order: usize,
    /// Both are empty if the table is too large to draw.
    pub labels: Vec<String>,
    pub products: Vec<u16>,
}

/// An order of the rows and columns of a grid, with the series so far.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Arrangement {
    pub elements: Vec<usize>,
    /// An element's colour is its place in this arrangement, most often a later one.
    pub palette: usize,
    pub terms: Vec<SeriesTerm>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SeriesTerm {
    pub name: String,
    pub order: usize,
    /// Its quotient by the term below.
    pub factor: String,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftLevel {
    pub name: String,
    pub candidates: String,
    /// How many are left after each cut that removed some.
    pub survivors: Vec<String>,
}

/// The setting in the making, with the picture as it stands.
pub struct Board<'a> {
    pub tables: Vec<&'a TypedTable>,
    pub setting: TablesSetting,
    pub frame: TablesFrame,
    /// For each grid, its arrangements since it last went back on a term. They share one palette.
    runs: Vec<Vec<usize>>,
}

impl<'a> Board<'a> {
    pub fn new(sides: Vec<(&str, &'a TypedTable)>, is_top_down: bool) -> Self {
        let setting =
            TablesSetting { liftings: vec![Vec::new()], is_top_down, ..Default::default() };
        let mut board =
            Self { tables: Vec::new(), setting, frame: TablesFrame::default(), runs: Vec::new() };
        for (side, (name, typed)) in sides.into_iter().enumerate() {
            let table = &typed.table;
            let drawn = 0..if table.order() <= MOST_DRAWN { table.order() } else { 0 };
            board.tables.push(typed);
            board.setting.grids.push(TableGrid {
                name: name.to_owned(),
                order: table.order(),
                labels: drawn.clone().map(|x| board.label(side, x)).collect(),
                products: drawn.clone().flat_map(|x| table.row(x)).copied().collect(),
            });
            board.setting.arrangements.push(Arrangement {
                elements: drawn.collect(),
                palette: side,
                terms: Vec::new(),
            });
            board.frame.arrangements.push(side);
            board.runs.push(vec![side]);
        }
        board
    }

    /// A label with its exponents raised and its indices lowered.
    pub fn label(&self, side: usize, element: Element) -> String {
        let mut rest = self.tables[side].names.label(element);
        let mut label = String::new();
        while let Some(at) = rest.find(['^', '_']) {
            let (mark, after) = rest[at..].split_at(1);
            let unsigned = after.strip_prefix('-').filter(|_| mark == "^").unwrap_or(after);
            let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
            label += &rest[..at];
            (label, rest) = match unsigned[..digits].parse() {
                Ok(number) if mark == "_" => (indexed(&label, number), &unsigned[digits..]),
                Ok(number) => {
                    let sign = if unsigned.len() < after.len() { "⁻" } else { "" };
                    (label + sign + &raised(number), &unsigned[digits..])
                }
                Err(_) => (label + mark, after),
            };
        }
        label + rest
    }

    pub fn arrangement(&self, side: usize) -> &Arrangement {
        &self.setting.arrangements[self.frame.arrangements[side]]
    }

    /// `A₂`, the term above the first `level` ones.
    pub fn term_name(&self, side: usize, level: usize) -> String {
        let letter = &self.setting.grids[side].name;
        indexed(letter, level + 1)
    }

    /// Makes the subgroup with these `elements` the term above the first `level` ones.
    pub fn set_term(&mut self, side: usize, level: usize, elements: &[Element]) {
        let before = self.arrangement(side);
        // An automorphism is sought among the series that start as the fixed one does.
        let lower = if before.terms.len() < level { self.arrangement(0) } else { before };
        let (goes_on, mut terms) = (before.terms.len() == level, lower.terms[..level].to_vec());
        let index = elements.len() / terms.last().map_or(1, |term| term.order);
        let factor =
            if is_prime(index as u64) { indexed("C", index) } else { format!("simple, {index}") };
        let name = self.term_name(side, level);
        terms.push(SeriesTerm { name, order: elements.len(), factor });
        let elements = cosets(&self.tables[side].table, elements, &before.elements);
        if !goes_on {
            self.runs[side].clear();
        }
        let newest = self.show(side, Arrangement { elements, palette: 0, terms });
        self.runs[side].push(newest);
        self.runs[side]
            .iter()
            .for_each(|&earlier| self.setting.arrangements[earlier].palette = newest);
    }

    /// Gives each element of the second grid the colour of the one that `map` takes to it. Returns
    /// the arrangement in which the two grids look the same.
    pub fn colour_by(&mut self, map: &Perm) -> usize {
        let (present, palette) = (self.arrangement(1).clone(), self.setting.arrangements.len());
        let elements = self.arrangement(0).elements.iter().map(|&x| map.image(x)).collect();
        self.show(1, Arrangement { elements, palette, terms: present.terms.clone() });
        self.show(1, Arrangement { palette, ..present });
        palette
    }

    fn show(&mut self, side: usize, arrangement: Arrangement) -> usize {
        self.frame.arrangements[side] = self.setting.arrangements.len();
        self.setting.arrangements.push(arrangement);
        self.frame.arrangements[side]
    }

    /// Changes the list of levels from here on.
    pub fn change_levels(&mut self, change: impl FnOnce(&mut Vec<LiftLevel>)) {
        let mut levels = self.setting.liftings[self.frame.lifting].clone();
        change(&mut levels);
        self.frame.lifting = self.setting.liftings.len();
        self.setting.liftings.push(levels);
    }
}

/// The elements in `order`, regrouped in the right cosets of `subgroup`, which comes first.
fn cosets(table: &Table, subgroup: &[Element], order: &[Element]) -> Vec<Element> {
    let mut is_listed = vec![false; table.order()];
    let mut listed = Vec::new();
    for &t in order.first().map(|_| table.identity()).iter().chain(order) {
        if !is_listed[t] {
            for x in subgroup.iter().map(|&h| table.product(h, t)) {
                is_listed[x] = true;
                listed.push(x);
            }
        }
    }
    listed
}
