//! The labels of a table's elements.

use std::collections::HashMap;

use super::cells::{Separator, number};
use crate::perm::Perm;
use crate::table::{Element, Series};

pub struct Names {
    labels: Vec<String>,
    exact: HashMap<String, Element>,
    /// By their folded spelling, where that is unique.
    folded: HashMap<String, Option<Element>>,
}

impl Names {
    pub fn new(labels: Vec<String>) -> Self {
        let mut folded = HashMap::new();
        for (element, label) in labels.iter().enumerate() {
            folded.entry(fold(label)).and_modify(|only| *only = None).or_insert(Some(element));
        }
        Self { exact: labels.iter().cloned().zip(0..).collect(), folded, labels }
    }

    /// The numbers from `origin` on.
    pub fn numbered(origin: usize, count: usize) -> Self {
        Self::new((origin..origin + count).map(|number| number.to_string()).collect())
    }

    pub fn len(&self) -> usize {
        self.labels.len()
    }

    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    pub fn label(&self, element: Element) -> &str {
        &self.labels[element]
    }

    /// A label may differ in spaces, case and the form of a number, which spreadsheets change unasked.
    pub fn find(&self, label: &str) -> Option<Element> {
        self.exact.get(label).copied().or_else(|| *self.folded.get(&fold(label))?)
    }

    /// A permutation of the elements in cycle notation.
    pub fn cycles(&self, perm: &Perm) -> String {
        let cycle = |cycle: &Vec<Element>| format!("({})", self.list(cycle));
        if perm.is_identity() { "()".into() } else { perm.cycles().iter().map(cycle).collect() }
    }

    /// A series in the form that is read back, the whole group first.
    pub fn series(&self, series: &Series) -> String {
        let sets = series.terms().iter().rev().map(|term| {
            let mut elements = term.elements().to_vec();
            elements.sort_unstable();
            format!("{{{}}}", self.list(&elements))
        });
        sets.collect::<Vec<_>>().join(" > ")
    }

    fn list(&self, elements: &[Element]) -> String {
        let spell = |&element: &Element| {
            let label = self.label(element);
            let is_plain = Separator::Loose.split(label).eq([label]);
            if is_plain { label.to_owned() } else { format!("\"{label}\"") }
        };
        elements.iter().map(spell).collect::<Vec<_>>().join(",")
    }
}

/// What is left of a label without its spaces, its case and the form of its number.
pub fn fold(label: &str) -> String {
    number(label).map_or_else(|| label.replace(' ', "").to_lowercase(), |n| n.to_string())
}
