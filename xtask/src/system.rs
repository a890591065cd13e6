//! System packages. Only root has them installed; anyone else is shown the command.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use which::which;

use crate::shell::{Run, announce, command};

/// Installs the Debian `packages` that provide `what`.
pub fn install(what: &str, packages: &str) -> Result<()> {
    ensure!(which("apt-get").is_ok(), "{what} is missing. Install it and run this again.");
    let install = format!("apt-get install -y --no-install-recommends {packages}");
    ensure!(
        command("id -u").read().as_deref() == Some("0"),
        "{what} is missing. Install it, then run this again:\n\n    \
         sudo sh -c 'apt-get update && {install}'"
    );
    announce(&format!("{what} is missing: installing the system packages {packages}"));
    // One unreachable source fails the update, yet the others may have what is needed.
    if let Err(error) = command("apt-get update").run() {
        eprintln!("warning: {error}");
    }
    command(&install).env("DEBIAN_FRONTEND", "noninteractive").run()
}

/// The browser to test in: `$CHROMIUM`, or the first on the PATH.
pub fn chromium() -> Result<PathBuf> {
    let find = || {
        let names = ["chromium", "chromium-browser", "google-chrome", "chrome"];
        let on_path = || names.into_iter().find_map(|name| which(name).ok());
        env::var_os("CHROMIUM").map(PathBuf::from).or_else(on_path)
    };
    if find().is_none() {
        install("Chromium (on the PATH, or named by $CHROMIUM)", "chromium fonts-dejavu-core")?;
    }
    find().context("Chromium is not on the PATH")
}
