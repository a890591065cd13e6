// Times the engine beside its peers, checks that the answers agree, and prints Markdown tables.
// `cargo xtask bench` builds what it needs and runs it.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { solve } from "../../dist/npm/cosetree.js";
import { graphCases, groupCases } from "./families.mjs";
import { bliss, gap, traces } from "./peers.mjs";
import { printPeakMemory, table, timed } from "./table.mjs";

const COMMAND = fileURLToPath(new URL("../../target/release/cosetree", import.meta.url));

const inWasm = (request) => timed(() => solve(request));
const natively = (request) =>
  timed(() => {
    const options = { input: JSON.stringify(request), encoding: "utf8", maxBuffer: 1 << 28 };
    return JSON.parse(spawnSync(COMMAND, ["batch"], options).stdout);
  });

// The first calls compile the module, which the peers' times leave out as well.
solve({ problem: "normalizer", group: "M24", subgroup: "M12" });
table(groupCases(), inWasm, { GAP: gap });
printPeakMemory();
table(graphCases(), natively, { bliss, Traces: traces });
