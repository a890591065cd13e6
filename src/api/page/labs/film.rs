//! What the page asks of a lab, and the film that it gets.

use serde::{Deserialize, Serialize};

use super::matching::{MatchingFrame, MatchingSetting};
use super::primality::{PrimalityFrame, PrimalitySetting};
use super::reduction_steps::ReductionFrame;
use super::reductions::ReductionSetting;
use crate::error::Error;

#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LabQuery {
    /// `reductions`, `primality` or `matching`.
    pub lab: String,
    /// The name and text of each field, as typed.
    pub fields: Vec<(String, String)>,
}

impl LabQuery {
    /// A field that is left out is blank.
    pub(super) fn text(&self, name: &str) -> &str {
        self.fields.iter().find(|(field, _)| field == name).map_or("", |(_, text)| text)
    }
}

/// The film of the lab that was asked for, or else an error.
#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LabReport {
    pub error: Option<Error>,
    pub reduction: Option<LabFilm<ReductionSetting, ReductionFrame>>,
    pub primality: Option<LabFilm<PrimalitySetting, PrimalityFrame>>,
    pub matching: Option<LabFilm<MatchingSetting, MatchingFrame>>,
}

/// A picture is drawn from the `setting`, which never changes, and from the frame of a step.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LabFilm<Setting, Frame> {
    pub setting: Setting,
    pub steps: Vec<LabStep<Frame>>,
    pub answer: String,
    /// What is promised beforehand: the bound on calls, or on error.
    pub bounds: Vec<String>,
    /// Each field with the way that it was read.
    pub readings: Vec<(String, String)>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LabStep<Frame> {
    pub tone: LabTone,
    pub text: String,
    /// A line to add to the running notes, or blank.
    pub finding: String,
    pub frame: Frame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum LabTone {
    Plain,
    Yes,
    No,
    Answer,
}

impl LabTone {
    pub fn of(answer: bool) -> Self {
        if answer { Self::Yes } else { Self::No }
    }
}

/// A film in the making, with the picture as it stands.
pub struct Script<Frame> {
    pub steps: Vec<LabStep<Frame>>,
    pub frame: Frame,
}

impl<Frame: Clone> Script<Frame> {
    pub fn new(frame: Frame) -> Self {
        Self { steps: Vec::new(), frame }
    }

    pub fn say(&mut self, tone: LabTone, text: impl Into<String>) {
        let frame = self.frame.clone();
        self.steps.push(LabStep { tone, text: text.into(), finding: String::new(), frame });
    }

    /// Gives the last step a line in the notes.
    pub fn note(&mut self, finding: String) {
        if let Some(step) = self.steps.last_mut() {
            step.finding = finding;
        }
    }
}
