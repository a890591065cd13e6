//! The film of a 2-normalizer: Bray's trick, the chains in the lattice, and the induced group.

mod film;
mod lattice;
mod progress;
mod recorder;
#[cfg(test)]
mod tests;
mod tricks;
mod words;

pub use film::{NormalizerProgress, NormalizerQuery, NormalizerReport};

use self::progress::Ticker;
use self::recorder::Recorder;
use crate::api::two_normalizer::{Posed, Question};
use crate::blackbox::{Acting, Extras};
use crate::error::Result;

/// Answers a `two-normalizer` request, and tells `send` now and then how far it has come.
pub fn film_normalizer(
    query: &NormalizerQuery,
    send: &mut dyn FnMut(NormalizerProgress),
) -> NormalizerReport {
    let mut report = NormalizerReport::default();
    let outcome = Posed::read(&query.request).and_then(|posed| match posed {
        Posed::Matrices(question, size) => {
            report.field = Some(size);
            fill(&mut report, &question, query, send)
        }
        Posed::Permutations(question, for_backtrack) => {
            report.for_backtrack = Some(*for_backtrack);
            fill(&mut report, &question, query, send)
        }
    });
    report.response.error = outcome.err();
    report
}

fn fill<E: Acting>(
    report: &mut NormalizerReport,
    question: &Question<E>,
    query: &NormalizerQuery,
    send: &mut dyn FnMut(NormalizerProgress),
) -> Result<()> {
    report.readings = question.readings.clone();
    let recorder = query.is_filmed.then(|| Recorder::new(&*question.write));
    let mut ticker = Ticker::new(recorder, send);
    let extras = Extras { colours: query.uses_colours, completion: true };
    let (found, response) = question.answer(extras, &mut ticker)?;
    (report.response, report.conjugates) = (response, found.steps as f64);
    if let Some(recorder) = ticker.recorder {
        (report.layers, report.steps) = recorder.finish(&found);
    }
    Ok(())
}
