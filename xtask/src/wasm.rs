//! Compiling the engine to WebAssembly, with its JavaScript bindings and types.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use wasm_bindgen_cli_support::Bindgen;

use crate::node::Node;
use crate::shell::{Run, announce, command, root, target};
use crate::system;

pub const TARGET: &str = "wasm32-unknown-unknown";
/// Where the page imports the engine from.
pub const GENERATED: &str = "www/engine/generated";

/// The page's modules. It starts with the first, and fetches the others on demand.
pub const PAGE: &[&str] = &["search", "classroom", "methods"];
/// Those, and the module of the npm package.
pub const ALL: &[&str] = &["search", "classroom", "methods", "package"];
/// wasm-opt takes minutes on the larger modules, so it is kept for that of the first picture.
const OPTIMIZED: &str = "search";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    /// Incremental, with function names kept for stack traces and profiles.
    Quick,
    /// Link-time optimization, then wasm-opt on [`OPTIMIZED`].
    Release,
}

/// Writes the engine's modules, bindings and types to [`GENERATED`].
pub fn build(node: &Node, profile: Profile, modules: &[&str]) -> Result<()> {
    let (mut cargo, folder) = toolchain()?;
    let name = if profile == Profile::Quick { "quick" } else { "release" };
    announce(&format!("Compiling the engine to WebAssembly ({name})"));
    cargo.args(["--lib", "--target", TARGET, "--profile", name]);
    cargo.args(modules.iter().map(|module| format!("--package={module}")));
    cargo.env("CARGO_PROFILE_QUICK_DEBUG", "false").arg("--target-dir").arg(&folder).run()?;

    let (built, generated) = (folder.join(TARGET).join(name), root().join(GENERATED));
    let bound = built.join("bound");
    fs::create_dir_all(&generated)?;
    for module in modules {
        let (code, stamp) =
            (built.join(format!("{module}.wasm")), built.join(format!("{module}.stamp")));
        if modified(&stamp) <= modified(&code).max(modified(&env::current_exe()?)) {
            bind(profile, &code, &bound)?;
            if profile == Profile::Release && *module == OPTIMIZED {
                announce(&format!("Optimizing the module {module}"));
                let code = bound.join(format!("{module}_bg.wasm"));
                node.tool("binaryen/bin/wasm-opt -O3").arg(&code).arg("-o").arg(&code).run()?;
            }
            fs::write(stamp, name)?;
        }
        for file in [".js", ".d.ts", "_bg.wasm"].map(|ending| format!("{module}{ending}")) {
            fs::copy(bound.join(&file), generated.join(&file))?;
        }
    }
    Ok(())
}

fn modified(path: &Path) -> Option<std::time::SystemTime> {
    path.metadata().and_then(|metadata| metadata.modified()).ok()
}

fn bind(profile: Profile, module: &Path, folder: &Path) -> Result<()> {
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .reset_state_function(true)
        .remove_name_section(profile == Profile::Release)
        .remove_producers_section(true)
        .generate(folder)
}

/// Whether the toolchain on the PATH has a standard library for WebAssembly.
pub fn has_target() -> bool {
    let folder = command(&format!("rustc --print target-libdir --target {TARGET}")).read();
    folder.is_some_and(|folder| Path::new(&folder).exists())
}

/// A `cargo build` that can compile to WebAssembly, and the target folder that it is to use.
fn toolchain() -> Result<(Command, PathBuf)> {
    if env::var_os("COSETREE_DEBIAN_RUST").is_none() {
        if !has_target() {
            announce(&format!("Asking rustup for the {TARGET} target"));
            if let Err(error) = command(&format!("rustup target add {TARGET}")).run() {
                eprintln!("{error}; turning to Debian's Rust");
            }
        }
        if has_target() {
            return Ok((command("cargo build"), target()));
        }
    }
    Ok((debian_cargo()?, target().join("debian")))
}

/// Debian's Rust ships the standard library's source, so it can build that for any target.
fn debian_cargo() -> Result<Command> {
    let needed = ["/usr/bin/cargo", "/usr/bin/rustc", "/usr/lib/rustlib/src/rust/library"];
    if !needed.iter().all(|path| Path::new(path).exists()) {
        let what = format!("Rust's {TARGET} target (`rustup target add {TARGET}`)");
        system::install(&what, "rustc-web cargo-web rust-web-src")?;
    }
    let mut cargo = command("/usr/bin/cargo build -Zbuild-std=std,panic_abort");
    cargo.env("RUSTC_BOOTSTRAP", "1").env("RUSTC", "/usr/bin/rustc");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker()?);
    // `cargo run` points this at its own toolchain's libraries.
    cargo.env_remove("LD_LIBRARY_PATH");
    Ok(cargo)
}

/// Debian's Rust has no WebAssembly linker, so the toolchain on the PATH lends its own.
fn linker() -> Result<PathBuf> {
    let libraries = command("rustc --print target-libdir").read().context("rustc does not run")?;
    let lent = Path::new(&libraries).with_file_name("bin").join("rust-lld");
    if lent.exists() {
        return Ok(lent);
    }
    if which::which("wasm-ld").is_err() {
        system::install("A WebAssembly linker", "lld")?;
    }
    Ok(which::which("wasm-ld")?)
}
