//! Signs of life from a long run.

use super::film::NormalizerProgress;
use super::recorder::Recorder;
use crate::api::page::wording::{counted, plural};
use crate::blackbox::{Acting, Event, Fate};
use crate::trace::Observer;

/// Counts the work, and passes each event on to the recorder, if there is one.
pub struct Ticker<'a, E> {
    pub recorder: Option<Recorder<'a, E>>,
    send: &'a mut dyn FnMut(NormalizerProgress),
    layers: usize,
    begun: usize,
    chains: usize,
    steps: u64,
    is_measuring: bool,
}

impl<'a, E> Ticker<'a, E> {
    pub fn new(
        recorder: Option<Recorder<'a, E>>,
        send: &'a mut dyn FnMut(NormalizerProgress),
    ) -> Self {
        Self { recorder, send, layers: 0, begun: 0, chains: 0, steps: 0, is_measuring: false }
    }
}

impl<'e, E: Acting> Observer<Event<'e, E>> for Ticker<'_, E> {
    fn report(&mut self, event: impl FnOnce() -> Event<'e, E>) {
        self.note(event());
    }
}

impl<E: Acting> Ticker<'_, E> {
    fn note(&mut self, event: Event<E>) {
        match event {
            Event::Series(layers) => self.layers = layers.len(),
            Event::Chain { fate: Fate::Brayed { .. }, .. } => self.chains += 1,
            Event::Layer { .. } => self.begun += 1,
            Event::Working { steps } => self.steps = steps,
            Event::Measuring => self.is_measuring = true,
            _ => {}
        }
        let done = |layers: usize| layers as f64 / (self.layers + 1) as f64;
        if let Event::Layer { .. } | Event::Working { .. } = event
            && !self.is_measuring
        {
            let (chains, conjugates) =
                (plural(self.chains, "chain"), counted(&self.steps.into(), "conjugate"));
            let say = format!(
                "Layer {} of {}: {chains} Brayed, {conjugates} tried",
                self.begun, self.layers
            );
            (self.send)(NormalizerProgress { say, done: done(self.begun.saturating_sub(1)) });
        } else if let Event::Measuring = event {
            let say = "Choosing generators and computing the order".to_owned();
            (self.send)(NormalizerProgress { say, done: done(self.layers) });
        }
        if let Some(recorder) = &mut self.recorder {
            recorder.note(event);
        }
    }
}
