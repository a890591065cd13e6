//! The three things that ship: the site, the offline file and the npm package.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::node::Node;
use crate::shell::{Run, announce, command, target};
use crate::wasm::{self, GENERATED, Profile};

pub fn all(node: &Node, profile: Profile) -> Result<()> {
    wasm::build(node, profile, wasm::ALL)?;
    npm_package()?;
    site(node)?;
    offline_file(node)
}

pub fn site(node: &Node) -> Result<()> {
    announce("Writing dist/site");
    node.tool("vite/bin/vite.js build --logLevel warn --outDir ../dist/site").run()
}

fn offline_file(node: &Node) -> Result<()> {
    announce("Writing dist/cosetree.html");
    let folder = target().join("offline");
    node.tool("vite/bin/vite.js build --logLevel warn --mode offline --outDir")
        .arg(&folder)
        .run()?;
    fs::copy(folder.join("index.html"), "dist/cosetree.html")?;
    Ok(())
}

fn npm_package() -> Result<()> {
    announce("Writing dist/npm");
    let (package, generated) = (Path::new("dist/npm"), Path::new(GENERATED));
    if package.exists() {
        fs::remove_dir_all(package)?;
    }
    fs::create_dir_all(package)?;
    for (from, to) in [
        (generated.join("package_bg.wasm"), "cosetree_bg.wasm"),
        (generated.join("package.js"), "bindings.js"),
        ("www/npm/cosetree.js".into(), "cosetree.js"),
        ("www/npm/cosetree.d.ts".into(), "cosetree.d.ts"),
        ("docs/npm.md".into(), "README.md"),
        ("LICENSE".into(), "LICENSE"),
    ] {
        fs::copy(&from, package.join(to)).with_context(|| format!("copying {}", from.display()))?;
    }
    let declarations = fs::read_to_string(generated.join("package.d.ts"))?;
    fs::write(package.join("bindings.d.ts"), data_types(&declarations))?;
    let mut manifest: Value = serde_json::from_slice(&fs::read("www/npm/manifest.json")?)?;
    manifest["version"] = crate_version()?.into();
    Ok(fs::write(package.join("package.json"), format!("{manifest:#}\n"))?)
}

/// The declarations that come from the Rust types. The loader's would need the DOM's types.
fn data_types(declarations: &str) -> String {
    let is_data = |block: &&str| {
        let starts = |prefix| block.lines().any(|line| line.starts_with(prefix));
        (starts("export interface") || starts("export type"))
            && !["InitInput", "InitOutput"].iter().any(|loader| block.contains(loader))
    };
    declarations.split("\n\n").filter(is_data).collect::<Vec<_>>().join("\n\n") + "\n"
}

fn crate_version() -> Result<String> {
    let id = command("cargo pkgid cosetree").read().context("`cargo pkgid` failed")?;
    Ok(id.rsplit(['#', '@']).next().unwrap_or_default().to_owned())
}

/// Serves dist/site until interrupted. Vite takes the next free port and prints the address.
pub fn serve(node: &Node, port: u16) -> Result<()> {
    announce("Open this address in a browser. Ctrl+C stops the server.");
    let mut vite =
        node.tool(&format!("vite/bin/vite.js preview --outDir ../dist/site --port {port}"));
    // Colour codes would land in the middle of the address.
    vite.env("NO_COLOR", "1");
    // Becoming the server means that whatever stops this process stops the server too.
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(&mut vite).into());
    #[cfg(not(unix))]
    vite.run()
}
