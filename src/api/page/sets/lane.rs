//! Luks's recursion in the terms of a backtrack search, so that the two can race. A call is a node.

use num_bigint::BigUint;

use crate::api::luks::SetProblem;
use crate::api::page::summary::summary;
use crate::api::page::{Account, Action, Dispatch, Progress, Reel, Stage, Step};
use crate::api::{Request, Response};
use crate::luks::Event;
use crate::trace::Observer;

const CALLS_PER_REPORT: u64 = 4_096;

/// Like [`trace`](crate::api::page::trace), with no sentences, no levels and no skipping.
pub fn trace_luks(request: &Request, reel: Reel, send: &mut dyn FnMut(Dispatch)) {
    let answer = SetProblem::read(request).and_then(|problem| {
        let order = problem.group.order(0);
        send(Dispatch::Stage { stage: Stage { order: order.to_string(), ..Stage::default() } });
        let mut lane = Lane {
            send,
            budget: reel.budget,
            is_preparing: problem.to.is_some(),
            open: order,
            calls: Vec::new(),
            batch: Vec::new(),
            steps: 0,
            nodes: 0,
        };
        let answer = problem.run(&mut lane);
        lane.report_progress();
        answer
    });
    let response = answer.unwrap_or_else(Response::from);
    send(Dispatch::Done { say: summary(request.problem, &response), response: Box::new(response) });
}

struct OpenCall {
    /// Its elements that no call below it has ruled out.
    left: BigUint,
    order: BigUint,
    /// The count of nodes once it was entered.
    node: u64,
}

struct Lane<'a> {
    send: &'a mut dyn FnMut(Dispatch),
    budget: u64,
    /// A transporter first finds the stabilizer of one set, which rules out no element.
    is_preparing: bool,
    open: BigUint,
    calls: Vec<OpenCall>,
    batch: Vec<Step>,
    steps: u64,
    nodes: u64,
}

impl Observer<Event> for Lane<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        match event() {
            Event::Enter { call, .. } => {
                self.nodes += 1;
                self.step(Action::Enter, None, BigUint::ZERO);
                let (left, order) = (call.order.clone(), call.order);
                self.calls.push(OpenCall { left, order, node: self.nodes });
                if self.nodes.is_multiple_of(CALLS_PER_REPORT) {
                    self.report_progress();
                }
            }
            Event::Leave { kept } => self.leave(&kept),
        }
    }
}

impl Lane<'_> {
    fn leave(&mut self, kept: &BigUint) {
        let Some(OpenCall { left, order, node }) = self.calls.pop() else { return };
        // Solutions stay open until the root ends, since a later window may yet rule them out.
        let closed = match self.calls.last_mut() {
            Some(parent) => {
                parent.left -= order - kept;
                left - kept
            }
            None => left,
        };
        let closed = if self.is_preparing { BigUint::ZERO } else { closed };
        self.is_preparing &= !self.calls.is_empty();
        match (node == self.nodes, *kept == BigUint::ZERO) {
            (true, true) => self.step(Action::Cut, Some(Account::NodeTest), closed),
            (true, false) => self.step(Action::Solution, Some(Account::Tested), closed),
            // A cut without a look, which is no node.
            (false, _) => self.step(Action::Cut, Some(Account::Known), closed),
        }
    }

    fn step(&mut self, action: Action, account: Option<Account>, closed: BigUint) {
        self.open -= &closed;
        self.steps += 1;
        if self.steps <= self.budget {
            let step = Step::new(action, self.calls.len(), closed.to_string());
            self.batch.push(Step { account, ..step });
        }
    }

    fn report_progress(&mut self) {
        if !self.batch.is_empty() {
            (self.send)(Dispatch::Steps { steps: std::mem::take(&mut self.batch) });
        }
        let (steps, nodes, open) = (self.steps, self.nodes, self.open.to_string());
        (self.send)(Dispatch::Progress {
            progress: Progress { steps, nodes, open, ..Progress::default() },
        });
    }
}
