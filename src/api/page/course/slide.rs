//! What the page is sent for one step: a sentence, diagrams and facts, all ready to draw.

use serde::Serialize;

/// One step of a view.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Slide {
    /// The kind of step, in a word or two.
    pub badge: Chip,
    pub say: String,
    pub diagrams: Vec<Diagram>,
    /// The first holds the result.
    pub cards: Vec<FactCard>,
}

/// How a part of a diagram stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Emphasis {
    /// Not reached yet.
    Ghost,
    #[default]
    Plain,
    Strong,
    Current,
    Good,
    Bad,
    Chosen,
}

/// A short text: a point, an element or a cell of a table.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chip {
    pub text: String,
    pub emphasis: Emphasis,
    /// The number, from 0, of the class that it belongs to.
    pub hue: Option<usize>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Diagram {
    Graph {
        dots: Vec<Chip>,
        /// The pairs of dots to lay out near each other, the same at every step. The first of
        /// them are a spanning tree from dot 0: pair i leads to dot i + 1.
        links: Vec<(usize, usize)>,
        strokes: Vec<Stroke>,
        /// The name of each kind of stroke.
        pens: Vec<String>,
        /// Whether the graph goes on past these dots.
        partial: bool,
    },
    Tiling {
        title: String,
        tiles: Vec<Tile>,
    },
    Chain {
        rungs: Vec<Rung>,
    },
    Table {
        /// The first row is the heading, and so is the first column of a `grid`.
        rows: Vec<Vec<Chip>>,
        grid: bool,
    },
}

/// An arrow between two dots.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stroke {
    pub from: usize,
    pub to: usize,
    pub pen: usize,
    pub emphasis: Emphasis,
}

/// A coset or a block, with its members or its parts.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Tile {
    pub title: Chip,
    pub note: String,
    pub members: Vec<Chip>,
    pub parts: Vec<Tile>,
    /// The pick that opens it, unless empty.
    pub pick: Vec<usize>,
    /// Whether it stands for tiles that another page would list.
    pub more: bool,
}

/// A level of a stabilizer chain, with what a sift does there.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Rung {
    pub name: Chip,
    /// The basic orbit, base point first.
    pub orbit: Vec<Chip>,
    /// The element that arrives at this level.
    pub carried: String,
    pub verdict: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FactCard {
    pub title: String,
    pub headline: String,
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Fact {
    /// If empty, `value` is a sentence, and otherwise notation.
    pub name: String,
    pub value: String,
    /// The dot that it describes.
    pub pick: Option<usize>,
}

#[inline(never)]
pub fn chip(text: impl Into<String>, emphasis: Emphasis) -> Chip {
    Chip { text: text.into(), emphasis, hue: None }
}

#[inline(never)]
pub fn plain(text: impl Into<String>) -> Chip {
    chip(text, Emphasis::Plain)
}

#[inline(never)]
pub fn fact(name: impl Into<String>, value: impl Into<String>) -> Fact {
    Fact { name: name.into(), value: value.into(), pick: None }
}

#[inline(never)]
pub fn card(title: &str, headline: impl Into<String>, facts: Vec<Fact>) -> FactCard {
    FactCard { title: title.to_owned(), headline: headline.into(), facts }
}

/// The emphasis of the thing that step `at` brings in, when the film is at `step`.
pub fn arriving(at: usize, step: usize) -> Emphasis {
    match at.cmp(&step) {
        std::cmp::Ordering::Less => Emphasis::Plain,
        std::cmp::Ordering::Equal => Emphasis::Current,
        std::cmp::Ordering::Greater => Emphasis::Ghost,
    }
}
