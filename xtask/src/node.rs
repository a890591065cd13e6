//! Node.js and the npm packages.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Result, ensure};
use which::which;

use crate::shell::{Run, announce, root, target};
use crate::system;

/// A Node.js that is new enough for the page's tools.
pub struct Node {
    program: PathBuf,
    /// The PATH with this Node first, for the programs that it starts.
    path: OsString,
}

impl Node {
    /// Finds or fetches Node, and installs the page's packages.
    pub fn set_up() -> Result<Self> {
        let program = find()?;
        let inherited = env::var_os("PATH").unwrap_or_default();
        let first = program.parent().map(Path::to_owned);
        let path = env::join_paths(first.into_iter().chain(env::split_paths(&inherited)))?;
        let node = Self { program, path };
        node.install_packages("www")?;
        Ok(node)
    }

    /// Installs what the lock file in `folder` lists, unless that is done already.
    pub fn install_packages(&self, folder: &str) -> Result<()> {
        let folder = root().join(folder);
        let lock = fs::read(folder.join("package-lock.json"))?;
        let installed = folder.join("node_modules/.installed-lock.json");
        if fs::read(&installed).is_ok_and(|installed| installed == lock) {
            return Ok(());
        }
        announce(&format!("Installing the npm packages of {}", folder.display()));
        let mut npm = npm("ci --include=dev")?;
        npm.env("PATH", &self.path).current_dir(folder).run()?;
        Ok(fs::write(installed, lock)?)
    }

    /// `node` with the words of `line`, in `folder`.
    pub fn command(&self, folder: &str, line: &str) -> Command {
        let mut node = Command::new(&self.program);
        node.args(line.split(' ')).env("PATH", &self.path).current_dir(root().join(folder));
        node
    }

    /// A program from the page's packages, named by its path in node_modules.
    pub fn tool(&self, line: &str) -> Command {
        self.command("www", &format!("node_modules/{line}"))
    }
}

/// The system's Node if it will do. Debian's is too old, but its npm can fetch a newer one.
fn find() -> Result<PathBuf> {
    if which("npm").is_err() {
        system::install("Node.js with npm", "nodejs npm")?;
    }
    if let Some(node) = which("node").ok().filter(|node| is_new_enough(node)) {
        return Ok(node);
    }
    let folder = target().join("node");
    let node = folder.join("node_modules/node/bin/node");
    if !is_new_enough(&node) {
        announce(&format!("Node.js is too old: fetching version 22 into {}", folder.display()));
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("package.json"), r#"{"allowScripts":{"node":true}}"#)?;
        npm("install node@22")?.current_dir(&folder).run()?;
        ensure!(is_new_enough(&node), "install Node.js 22.12 or later, and run this again");
    }
    Ok(node)
}

fn npm(line: &str) -> Result<Command> {
    // On Windows npm is a script, which only its full name starts.
    let mut npm = Command::new(which("npm")?);
    npm.args(line.split(' ')).args(["--no-audit", "--no-fund"]);
    Ok(npm)
}

/// Vite needs 20.19 or later in the 20 series, or else 22.12 or later.
fn is_new_enough(node: &Path) -> bool {
    let version = Command::new(node).arg("--version").read().unwrap_or_default();
    let mut numbers = version.trim_start_matches('v').split('.').map(|n| n.parse().unwrap_or(0u32));
    let version = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
    ((20, 19)..(21, 0)).contains(&version) || version >= (22, 12)
}
