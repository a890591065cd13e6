//! `--trace`: the steps of a search as indented text.

use std::io::{self, Write};

use cosetree::page::{self, Account, Action, Dispatch, Progress, Reel, Stage, Step};
use cosetree::{Request, Response};

/// How many points of an orbit, or of a cut, are listed.
const LISTED: usize = 12;

/// Prints at most `budget` steps and an account of all elements, and returns the response.
pub fn print(request: &Request, budget: u64, out: &mut impl Write) -> io::Result<Response> {
    let mut printer =
        Printer { out, stage: None, progress: None, printed: 0, response: Response::default() };
    let mut written = Ok(());
    page::trace(request, Reel { skip: 0, budget }, &mut |dispatch| {
        if written.is_ok() {
            written = printer.receive(dispatch);
        }
        // A search cannot be stopped from outside, and nobody is left to wait for its end.
        if written.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            std::process::exit(0);
        }
    });
    written.map(|()| printer.response)
}

struct Printer<W> {
    out: W,
    stage: Option<Stage>,
    progress: Option<Progress>,
    printed: u64,
    response: Response,
}

impl<W: Write> Printer<W> {
    fn receive(&mut self, dispatch: Dispatch) -> io::Result<()> {
        match dispatch {
            Dispatch::Stage { stage } => {
                self.opening(&stage)?;
                self.stage = Some(stage);
            }
            Dispatch::Steps { steps } => steps.iter().try_for_each(|step| self.step(step))?,
            Dispatch::Progress { progress } | Dispatch::Resume { progress, .. } => {
                self.progress = Some(progress)
            }
            Dispatch::Done { response, say } => {
                if response.error.is_none() {
                    self.closing(&say)?;
                }
                self.response = *response;
            }
        }
        self.out.flush()
    }

    fn opening(&mut self, stage: &Stage) -> io::Result<()> {
        writeln!(self.out, "{}", stage.say)?;
        for (index, level) in stage.levels.iter().enumerate() {
            let (point, orbit) = (&stage.labels[level.point], listed(stage, &level.orbit));
            writeln!(self.out, "  level {}: base point {point}, orbit {{{orbit}}}", index + 1)?;
        }
        writeln!(self.out)
    }

    fn step(&mut self, step: &Step) -> io::Result<()> {
        self.printed += 1;
        let choice = self.stage.as_ref().and_then(|stage| {
            let level = stage.levels.get(step.depth.checked_sub(1)?)?;
            Some(format!("{} ↦ {}", stage.labels[level.point], listed(stage, &step.images)))
        });
        let action = match step.action {
            Action::Enter => "enter",
            Action::Cut => "cut",
            Action::Solution => "found",
            Action::Failure => "fail",
        };
        let (indent, node) = ("  ".repeat(step.depth), choice.as_deref().unwrap_or("root"));
        writeln!(self.out, "{indent}{action} [{node}] {}", step.say)
    }

    fn closing(&mut self, say: &str) -> io::Result<()> {
        if let Some(progress) = &self.progress {
            if progress.steps > self.printed {
                let left = progress.steps - self.printed;
                writeln!(self.out, "… and {left} more steps, which a larger --steps would show")?;
            }
            writeln!(self.out, "\nnodes: {}\nelements:", progress.nodes)?;
            let open = (progress.open != "0").then_some((&progress.open, "still open"));
            let accounts = progress.accounts.iter().map(|(account, count)| (count, fate(*account)));
            let rows: Vec<_> = accounts.chain(open).collect();
            let width = rows.iter().map(|(count, _)| count.len()).max().unwrap_or(0).min(30);
            for (count, fate) in rows {
                writeln!(self.out, "  {count:>width$} {fate}")?;
            }
        }
        writeln!(self.out, "{say}\n")
    }
}

fn fate(account: Account) -> &'static str {
    match account {
        Account::Tested => "tested",
        Account::NodeTest => "cut by the test at a node",
        Account::Refinement => "cut by refinement",
        Account::FirstHit => "not needed after a first hit",
        Account::Known => "covered by the subgroup found",
        Account::DoubleCoset => "cut as failed double cosets",
    }
}

fn listed(stage: &Stage, points: &[usize]) -> String {
    let names = points.iter().take(LISTED).map(|&point| stage.labels[point].as_str());
    let more = (points.len() > LISTED).then(|| format!("… {} in all", points.len()));
    names.chain(more.as_deref()).collect::<Vec<_>>().join(",")
}
