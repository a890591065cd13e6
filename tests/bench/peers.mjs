// GAP, bliss and Traces on the same requests. Each gives its time and answer, or nothing if the
// program is not installed.

import { spawnSync } from "node:child_process";

export const LIMIT_MS = 20_000;

function run(program, args, input) {
  const began = performance.now();
  const { error, stdout } = spawnSync(program, args, {
    input,
    encoding: "utf8",
    timeout: LIMIT_MS,
    killSignal: "SIGKILL",
    maxBuffer: 1 << 28,
  });
  if (error?.code === "ENOENT") return undefined;
  if (error) return { milliseconds: LIMIT_MS, isOut: true };
  return { milliseconds: performance.now() - began, stdout };
}

const GAP_CALLS = {
  order: "Size(r.group)",
  centralizer: "Size(Centralizer(r.group, r.element))",
  conjugate: "RepresentativeAction(r.group, r.from, r.to) <> fail",
  normalizer: "Size(Normalizer(r.group, r.subgroup))",
  intersection: "Size(Intersection(r.group, r.other))",
  "set-stabilizer": "Size(Stabilizer(r.group, r.set, OnSets))",
  "p-group-automorphisms": "AutomorphismGroupPGroup(Image(IsomorphismPcGroup(r.group))).size",
};

/** GAP's time leaves out its start-up and its reading of the input. */
export function gap({ problem, ...fields }) {
  const record = Object.entries(fields).map(([name, text]) => `${name} := ${text}`);
  const script = `SetPrintFormattingStatus("*stdout*", false); r := rec(${record});;
    began := NanosecondsSinceEpoch();; answer := ${GAP_CALLS[problem]};;
    Print(NanosecondsSinceEpoch() - began, " ", answer, "\\n"); QUIT;`;
  const result = run("gap", ["-q", "-b"], script);
  if (!result || result.isOut) return result;
  const [nanoseconds, answer] = result.stdout.trim().split(" ");
  return { milliseconds: Number(nanoseconds) / 1e6, answer };
}

export function bliss({ graph }) {
  const result = run("bliss", [], graph);
  return result && { ...result, answer: result.stdout?.match(/\|Aut\|:\s*(\d+)\s*$/m)?.[1] };
}

export function traces({ graph }) {
  const [header, ...edges] = graph.trim().split("\n");
  const lists = edges.map((edge) => edge.slice(2).replace(" ", ":"));
  return run("dreadnaut", [], `At -m $=1 n=${header.split(" ")[2]} g ${lists.join(" ")}. x q\n`);
}
