//! The door to the course and the labs: a module of their own, so that the first picture need not
//! wait for their code.

#![cfg(target_arch = "wasm32")]

use cosetree::page;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

/// Carries out a graph reduction or a lab.
#[wasm_bindgen]
pub fn lab(query: Ts<page::LabQuery>) -> Result<Ts<page::LabReport>> {
    Ok(page::lab(&query.to_rust()?).into_ts()?)
}

/// A view of the course on one input.
#[wasm_bindgen]
pub struct Course(page::Course);

#[wasm_bindgen]
impl Course {
    #[wasm_bindgen(constructor)]
    pub fn new(query: Ts<page::CourseQuery>) -> Result<Course> {
        Ok(Self(page::Course::new(&query.to_rust()?)))
    }

    pub fn outline(&self) -> Result<Ts<page::CourseOutline>> {
        Ok(self.0.outline().into_ts()?)
    }

    pub fn slide(&self, step: usize, pick: &[usize]) -> Result<Option<Ts<page::Slide>>> {
        Ok(self.0.slide(step, pick).map(|slide| slide.into_ts()).transpose()?)
    }
}
