//! One point of the chart: the automorphisms that keep a series, by Luks and by generator enumeration.

use serde::Serialize;

use crate::error::Result;
use crate::luks;
use crate::notation::read_table;
use crate::table::{Direction, Enumeration, Event, Series, series_automorphisms};
use crate::trace::{Observer, Silent};

/// Enumeration is stopped after comparing so many products, a fraction of a second's worth.
const MOST_PRODUCTS: u64 = 40_000_000;
/// A short run is repeated for this long, since a browser's clock is coarse.
const BATCH_MILLISECONDS: f64 = 10.0;
const BATCHES: f64 = 5.0;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Contest {
    pub order: usize,
    /// How many automorphisms keep the series.
    pub answer: String,
    /// Its steps are calls of the recursion.
    pub luks: Effort,
    /// Its steps are lists of images. Absent if it was not asked for, or gave up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enumeration: Option<Effort>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Effort {
    pub steps: u64,
    pub milliseconds: f64,
}

/// Runs both methods on a composition series of `group`. `now` is a clock in milliseconds.
pub fn contest(group: &str, enumerates: bool, now: &dyn Fn() -> f64) -> Result<Contest> {
    let table = &read_table("table", group)?.table;
    let series = &Series::first(table);
    let mut calls = Calls(0);
    let answer = series_automorphisms(series, Direction::BottomUp, &mut calls).order.to_string();
    let luks = timed(now, || {
        std::hint::black_box(series_automorphisms(series, Direction::BottomUp, &mut Silent));
        calls.0
    });
    let mut gave_up = false;
    let enumeration = enumerates.then(|| {
        timed(now, || {
            let mut enumeration = Enumeration::new([table; 2], Some([series; 2]), MOST_PRODUCTS);
            enumeration.count();
            gave_up = enumeration.gave_up();
            enumeration.tried
        })
    });
    Ok(Contest {
        order: table.order(),
        answer,
        luks,
        enumeration: enumeration.filter(|_| !gave_up),
    })
}

/// The best of a few batches of runs, or one long run.
fn timed(now: &dyn Fn() -> f64, mut run: impl FnMut() -> u64) -> Effort {
    let (start, mut best) = (now(), Effort { steps: 0, milliseconds: f64::MAX });
    while best.milliseconds == f64::MAX || now() - start < BATCHES * BATCH_MILLISECONDS {
        let (began, mut runs) = (now(), 0.0);
        while runs == 0.0 || now() - began < BATCH_MILLISECONDS {
            (best.steps, runs) = (run(), runs + 1.0);
        }
        best.milliseconds = best.milliseconds.min((now() - began) / runs);
    }
    best
}

struct Calls(u64);

impl Observer<Event> for Calls {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        self.0 += u64::from(matches!(event(), Event::Recursion(luks::Event::Enter { .. })));
    }
}
