//! The command line: `batch` for programs, and a subcommand for each problem for people.

mod answer;
mod arguments;
mod batch;
mod complaint;
mod files;
mod problems;
mod trace;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use clap::ArgMatches;

use self::arguments::Question;
use self::problems::{PROBLEMS, Subcommand};

pub fn run() -> ExitCode {
    let matches = arguments::command().get_matches();
    let mut out = BufWriter::new(io::stdout().lock());
    let asked =
        |problem: &'static Subcommand| Some((problem, matches.subcommand_matches(problem.name)?));
    let outcome = match PROBLEMS.iter().find_map(asked) {
        Some((problem, matches)) => ask(problem, matches, &mut out),
        None => {
            batch::run(matches.subcommand_matches("batch"), &mut out).map(|()| ExitCode::SUCCESS)
        }
    };
    match outcome.and_then(|code| out.flush().map(|()| code)) {
        Ok(code) => code,
        // The reader has all that it wants, as with `| head`.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => fail(&format!("error: {error}\n")),
    }
}

fn ask(problem: &Subcommand, matches: &ArgMatches, out: &mut impl Write) -> io::Result<ExitCode> {
    let question = Question::new(problem, matches)?;
    let response = match question.trace_steps {
        Some(budget) => trace::print(&question.request, budget, out)?,
        None => cosetree::solve(&question.request),
    };
    if question.wants_json {
        writeln!(out, "{}", serde_json::to_string(&response)?)?;
        return Ok(if response.error.is_some() { ExitCode::FAILURE } else { ExitCode::SUCCESS });
    }
    if let Some(error) = &response.error {
        out.flush()?;
        return Ok(fail(&complaint::describe(error, &question.texts)));
    }
    answer::print(&response, out)?;
    Ok(ExitCode::SUCCESS)
}

fn fail(message: &str) -> ExitCode {
    // With standard error closed there is nobody left to tell.
    let _ = io::stderr().write_all(message.as_bytes());
    ExitCode::FAILURE
}
