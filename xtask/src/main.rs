//! Builds, serves and tests cosetree. docs/building.md describes each task.

mod checks;
mod dist;
mod node;
mod shell;
mod system;
mod wasm;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use node::Node;
use wasm::Profile;

/// Builds, serves and tests cosetree. Every task first sets up what it lacks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the page and serve it on a loopback address
    Serve {
        /// The port to try first
        #[arg(long, default_value_t = 4173)]
        port: u16,
    },
    /// Run the lints, the type check and all tests
    Test,
    /// Write dist/site, dist/cosetree.html and dist/npm
    Dist {
        /// Build the engine in seconds, somewhat slower and larger
        #[arg(long)]
        quick: bool,
    },
    /// Time the engine beside GAP, bliss and Traces, and the page in Chromium
    Bench,
    /// Write a quick build of the engine, and its types, to www/engine/generated
    Wasm,
    /// Run the browser tests on a quick build
    Browser {
        /// Arguments for `playwright test`, such as a file name
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
}

fn main() -> ExitCode {
    let Err(error) = perform(Task::parse()) else { return ExitCode::SUCCESS };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}

fn perform(task: Task) -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let node = Node::set_up()?;
    match task {
        Task::Serve { port } => {
            wasm::build(&node, Profile::Release, wasm::PAGE)?;
            dist::site(&node)?;
            dist::serve(&node, port)
        }
        Task::Test => checks::all(&node),
        Task::Bench => checks::benchmarks(&node),
        Task::Dist { quick } => {
            dist::all(&node, if quick { Profile::Quick } else { Profile::Release })
        }
        Task::Wasm => wasm::build(&node, Profile::Quick, wasm::PAGE),
        Task::Browser { arguments } => {
            dist::all(&node, Profile::Quick)?;
            checks::browser(&node, &arguments)
        }
    }
}
