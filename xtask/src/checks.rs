//! Lints, types and tests, the quickest first; and the benchmarks.

use anyhow::Result;

use crate::node::Node;
use crate::shell::{Run, announce, command};
use crate::wasm::{self, Profile};
use crate::{dist, system};

pub fn all(node: &Node) -> Result<()> {
    lints(node)?;
    announce("Rust tests");
    command("cargo test --locked").run()?;

    dist::all(node, Profile::Release)?;
    if wasm::has_target() {
        announce("Clippy, for WebAssembly");
        let (doors, target) = (wasm::ALL.join(" -p "), wasm::TARGET);
        let scope = format!("--lib -p cosetree -p {doors} --target {target}");
        command(&format!("cargo clippy {scope} -- -D warnings")).run()?;
    }
    announce("Types");
    node.tool("typescript/bin/tsc").run()?;
    announce("Unit tests of the page");
    node.tool("vitest/vitest.mjs run").run()?;
    announce("Tests of the npm package");
    node.command("tests/npm", "--test").run()?;
    browser(node, &[])
}

fn lints(node: &Node) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if command(&format!("cargo {subcommand} --version")).read().is_none() {
            command(&format!("rustup component add {component}")).run()?;
        }
    }
    announce("rustfmt");
    command("cargo fmt --all --check").run()?;
    announce("Biome");
    node.tool("@biomejs/biome/bin/biome check --error-on-warnings . ../tests/bench ../tests/browser ../tests/npm")
        .run()?;
    announce("Clippy");
    command("cargo clippy --workspace --all-targets --locked -- -D warnings").run()
}

pub fn benchmarks(node: &Node) -> Result<()> {
    dist::all(node, Profile::Release)?;
    command("cargo build --release --locked").run()?;
    announce("The engine's speed");
    node.command("tests/bench", "engine.mjs").run()?;
    node.command("tests/bench", "tables.mjs").run()?;
    node.command("tests/bench", "p-groups.mjs").run()?;
    node.command("tests/bench", "two-normalizers.mjs").run()?;
    browser(node, &["--config=bench.config.ts".to_owned()])
}

/// Runs Playwright on what is in dist.
pub fn browser(node: &Node, arguments: &[String]) -> Result<()> {
    let chromium = system::chromium()?;
    node.install_packages("tests/browser")?;
    announce("Browser tests");
    let mut playwright = node.command("tests/browser", "node_modules/@playwright/test/cli.js test");
    playwright.args(arguments).env("CHROMIUM", chromium).run()
}
