//! p-groups that are given by a presentation: typed out, or as GAP's code.

mod code;
mod order;
mod rules;
#[cfg(test)]
mod tests;
mod words;

pub use order::prime_power;

use super::fault::{Outcome, Span};
use super::text::{Side, Source};
use crate::error::Result;
use crate::pgroup::{Clash, Overlap, Presented, letters};

/// A consistent presentation, with what the user calls its generators.
pub struct TypedPresentation {
    pub group: Presented,
    pub names: Vec<String>,
}

/// Reads a presentation or a code. There is none if the text is neither, and may be permutations.
pub fn read_presentation(field: &'static str, text: &str) -> Result<Option<TypedPresentation>> {
    let (source, dialect) =
        Source::new(field, text)?.without_markup().without_prompts(Side::Commands);
    read(source.text(), dialect.is_some()).map_err(|fault| source.locate(fault))
}

fn read(text: &str, is_session: bool) -> Outcome<Option<TypedPresentation>> {
    let lower = text.to_ascii_lowercase();
    let find = |name: &str| lower.find(name).map(|at| Span::new(at, at + name.len()));
    let everything = Span::of(text.trim(), text);
    if let Some(name) = find("pcgroupcode") {
        return code::read(text, name)?.consistent(everything).map(Some);
    }
    if let Some(bar) = words::bar(text) {
        return rules::presentation(text, words::parse(text, bar)?).map(Some);
    }
    // A session may go on to print permutations, which the other reader finds.
    if let Some(name) = find("smallgroup").filter(|_| !is_session) {
        return Err(name.fault(
            "There is no library of small groups here. In GAP, CodePcGroup(G) prints a code: \
             type PcGroupCode(code, order).",
        ));
    }
    let is_relation = |left: &str| {
        let left = left.trim_end();
        left.ends_with(']') || left.trim_end_matches(char::is_alphanumeric).ends_with('^')
    };
    match text.split_once('=').filter(|(left, _)| is_relation(left)) {
        Some(_) => Err(everything.fault(
            "A presentation lists its generators first, as in <a, b, c | a^2 = c, [b,a] = c>.",
        )),
        None => Ok(None),
    }
}

impl TypedPresentation {
    /// `a*c^2`, or `1`.
    pub fn word(&self, element: &[u32]) -> String {
        let letter = |(generator, exponent): (usize, u32)| match exponent {
            1 => self.names[generator].clone(),
            _ => format!("{}^{exponent}", self.names[generator]),
        };
        let letters: Vec<String> = letters(element).map(letter).collect();
        if letters.is_empty() { "1".to_owned() } else { letters.join("*") }
    }

    /// All the powers, and the commutators that are not trivial. It reads back as the same.
    pub fn reading(&self) -> String {
        let (presentation, names) = (&self.group.presentation, &self.names);
        let generator = |i| presentation.element(&[(i, 1)]);
        let powers = presentation.orders().iter().enumerate().map(|(i, order)| {
            let value = presentation.element(presentation.power_word(i));
            format!("{}^{order} = {}", names[i], self.word(&value))
        });
        let pairs = (0..names.len()).flat_map(|i| (i + 1..names.len()).map(move |j| (j, i)));
        let commutators = pairs.filter(|&(j, i)| presentation.conjugate_word(j, i).is_some());
        let commutators = commutators.map(|(j, i)| {
            let value = presentation.commutator(&generator(j), &generator(i));
            format!("[{},{}] = {}", names[j], names[i], self.word(&value))
        });
        format!("⟨{} | {}⟩", names.join(", "), Vec::from_iter(powers.chain(commutators)).join(", "))
    }

    fn consistent(self, span: Span) -> Outcome<Self> {
        let Some(Clash { overlap, results }) = self.group.presentation.clash() else {
            return Ok(self);
        };
        let name = |i: usize| &self.names[i];
        let power = |i: usize| format!("{}^{}", name(i), self.group.presentation.orders()[i]);
        let word = match overlap {
            Overlap::Triple(k, j, i) => format!("{}*{}*{}", name(k), name(j), name(i)),
            Overlap::PowerFirst(j, i) => format!("{}*{}", power(j), name(i)),
            Overlap::PowerLast(j, i) => format!("{}*{}", name(j), power(i)),
            Overlap::Power(i) => format!("{}*{}", power(i), name(i)),
        };
        let [one, other] = results.map(|result| self.word(&result));
        Err(span.fault(format!(
            "This presentation is inconsistent: {word} collects to {one} in one way and to \
             {other} in another, so the group is smaller than its relative orders say."
        )))
    }
}
