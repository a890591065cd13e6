//! Running a request for an audience: the observer that turns events into a film.

use num_bigint::BigUint;

use super::ledger::{Entry, Ledger, images};
use super::narration::{Narrator, counted};
use super::reading::{drawings, names};
use super::rounds::refinement;
use super::summary::summary;
use super::{Action, Dispatch, Element, Progress, Reel, Stage, StageLevel, Step};
use crate::api::inputs::Given;
use crate::api::searches::{Prepared, Search};
use crate::api::solve::without_search;
use crate::api::{Request, Response};
use crate::error::{Error, Result};
use crate::search::{Event, Happening, Tree};
use crate::trace::Observer;

/// Recording stops once the steps hold about this many bytes.
const MAX_FILM_BYTES: usize = 80_000_000;
const MAX_BATCH: usize = 2_000;
/// The work between progress reports, in points looked at: a few hundredths of a second.
const PROGRESS_EVERY: u64 = 8_000_000;
/// The most that the basic orbits of a drawn tree may hold in all.
const MAX_STAGE_POINTS: usize = 3_000_000;

/// Answers `request`, and sends the film of its search as it goes.
pub fn trace(request: &Request, reel: Reel, send: &mut dyn FnMut(Dispatch)) {
    let answer = Given::read(request).and_then(|mut given| match Prepared::new(&mut given)? {
        Some(prepared) => record(&prepared.with(&given), reel, send),
        None => without_search(&mut given),
    });
    let response = answer.unwrap_or_else(Response::from);
    send(Dispatch::Done { say: summary(request.problem, &response), response: Box::new(response) });
}

fn record(search: &Search, reel: Reel, send: &mut dyn FnMut(Dispatch)) -> Result<Response> {
    let (tree, inputs) = (search.tree(), &search.given.inputs);
    let widths = (0..tree.height()).map(|depth| tree.group().orbit(tree.level(depth)).len() as u64);
    if widths.sum::<u64>() > MAX_STAGE_POINTS as u64 {
        return Err(Error::new(format!(
            "This tree is too large to draw: its basic orbits pass the limit of {MAX_STAGE_POINTS} \
             points in all. The command line and the npm package give the answer without a picture."
        )));
    }
    let narrator = Narrator { labels: &inputs.labels, problem: search.given.request.problem };
    let ledger = Ledger::new(&tree);
    send(Dispatch::Stage { stage: stage(search, &tree, &ledger, &narrator) });
    let mut recorder = Recorder {
        send,
        narrator,
        ledger,
        reel,
        batch: Vec::new(),
        bytes: 0,
        steps: 0,
        nodes: 0,
        solutions: 0,
        known: 1u8.into(),
        known_generators: 0,
        reported_at: 0,
    };
    let response = search.run(tree, true, &mut recorder);
    recorder.report_progress();
    Ok(response)
}

fn stage(search: &Search, tree: &Tree, ledger: &Ledger, narrator: &Narrator) -> Stage {
    let level = |depth| StageLevel {
        point: tree.base_point(depth),
        orbit: tree.group().orbit(tree.level(depth)).to_vec(),
        order: ledger.sizes(depth).1.to_string(),
        each: ledger.sizes(depth + 1).0.to_string(),
    };
    let levels: Vec<StageLevel> = (0..tree.height()).map(level).collect();
    let base: Vec<_> = levels.iter().map(|level| level.point).collect();
    let order = &ledger.sizes(0).0;
    let say = match base.len() {
        0 => format!("G has {}, and there is no choice to make.", counted(order, "element")),
        _ => format!(
            "G has {}. The tree sorts them by where they send {}.",
            counted(order, "element"),
            narrator.list(&base, "and"),
        ),
    };
    let graphs = drawings(&search.given.inputs);
    Stage { labels: names(narrator.labels), order: order.to_string(), levels, graphs, say }
}

struct Recorder<'a> {
    send: &'a mut dyn FnMut(Dispatch),
    narrator: Narrator<'a>,
    ledger: Ledger,
    reel: Reel,
    batch: Vec<Step>,
    bytes: usize,
    steps: u64,
    nodes: u64,
    solutions: u64,
    known: BigUint,
    known_generators: usize,
    /// The work done when progress was last reported.
    reported_at: u64,
}

impl<'e> Observer<Event<'e>> for Recorder<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event<'e>) {
        let event = event();
        let Some(entry) = Ledger::entry(&event) else { return };
        if self.steps == self.reel.skip && self.steps > 0 {
            let path =
                event.path[..entry.depth.saturating_sub(1)].iter().map(|pair| pair.1).collect();
            let progress = self.progress();
            (self.send)(Dispatch::Resume { path, progress });
        }
        let has_grown = event.known.generators().len() > self.known_generators;
        if has_grown {
            (self.known, self.known_generators) =
                (event.known.order(), event.known.generators().len());
        }
        let recorded = self.steps.checked_sub(self.reel.skip);
        if recorded.is_some_and(|count| count < self.reel.budget) && self.bytes < MAX_FILM_BYTES {
            self.record(&event, &entry, has_grown);
        }
        self.count(&event, &entry);
    }
}

impl Recorder<'_> {
    fn record(&mut self, event: &Event, entry: &Entry, has_grown: bool) {
        let elements = self.ledger.elements(entry);
        let element = matches!(entry.action, Action::Solution | Action::Failure).then(|| {
            let element = event.tree.coset().element();
            Element { text: self.narrator.labels.perm(element), cycles: element.cycles() }
        });
        let mut step = Step {
            images: images(event),
            account: (elements != BigUint::ZERO).then_some(entry.account),
            element,
            known: has_grown.then(|| self.known.to_string()),
            refinement: refinement(event),
            ..Step::new(entry.action, entry.depth, elements.to_string())
        };
        self.narrator.narrate(&mut step, event, &elements, &self.ledger);
        self.bytes += bytes(&step);
        self.batch.push(step);
    }

    fn count(&mut self, event: &Event, entry: &Entry) {
        self.ledger.post(entry);
        self.steps += 1;
        self.solutions += u64::from(entry.action == Action::Solution);
        self.nodes += u64::from(match event.happening {
            Happening::Entered | Happening::Refused(_) => true,
            // Under refinement the node has been counted on entering.
            Happening::Tested { .. } => !event.tree.pruning().partitions,
            _ => false,
        });
        let refining = event.tree.partitions().map_or(0, |partitions| partitions.work());
        let work = refining + self.steps * (100 + event.tree.group().degree() as u64);
        // Small batches first, so that the picture starts at once.
        let full_batch = MAX_BATCH.min(64 + self.steps.saturating_sub(self.reel.skip) as usize / 2);
        if self.batch.len() >= full_batch || work - self.reported_at >= PROGRESS_EVERY {
            self.reported_at = work;
            self.report_progress();
        }
    }

    fn flush(&mut self) {
        if !self.batch.is_empty() {
            (self.send)(Dispatch::Steps { steps: std::mem::take(&mut self.batch) });
        }
    }

    fn report_progress(&mut self) {
        self.flush();
        let progress = self.progress();
        (self.send)(Dispatch::Progress { progress });
    }

    fn progress(&self) -> Progress {
        let (accounts, open) = self.ledger.balance();
        Progress {
            steps: self.steps,
            nodes: self.nodes,
            solutions: self.solutions,
            accounts: accounts
                .into_iter()
                .map(|(account, total)| (account, total.to_string()))
                .collect(),
            open: open.to_string(),
            known: self.known.to_string(),
        }
    }
}

/// Roughly what a step takes in the page's memory.
fn bytes(step: &Step) -> usize {
    let lists = |lists: &[Vec<usize>]| lists.iter().map(|list| 32 + 4 * list.len()).sum::<usize>();
    let rounds = step.refinement.iter().flat_map(|refinement| &refinement.rounds);
    let partitions: usize = rounds.map(|round| lists(&round.left) + lists(&round.right)).sum();
    let element =
        step.element.as_ref().map_or(0, |element| element.text.len() + lists(&element.cycles));
    step.say.len() + step.elements.len() + 4 * step.images.len() + element + partitions
}
