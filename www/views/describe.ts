import type { Film } from "../player/search/film";
import type { TreeNode } from "../player/search/node";
import { plural } from "../ui/numbers";
import { FATES, fateOf } from "./fates";

/** The choice that a node makes, such as `1 ↦ 3`, or `1 ↦ 3, 4 or 7` for a bundle. */
function choiceOf(film: Film, { depth, images }: TreeNode): string {
  const labels = images.slice(0, 6).map((image) => film.label(image));
  if (images.length > labels.length) labels.push(`${images.length - labels.length} more`);
  const last = labels.pop();
  const from = film.label(film.stage.levels[depth - 1]?.point);
  return `${from} ↦ ${labels.length > 0 ? `${labels.join(", ")} or ` : ""}${last}`;
}

export function sizeOf(film: Film, node: TreeNode): bigint {
  return BigInt(film.sizeAt(node.depth)) * BigInt(Math.max(1, node.images.length));
}

export function statusOf(node: TreeNode, position: number): string {
  const fate = fateOf(node.ruling(position));
  if (node.seenAt > position) return fate === "open" ? "not reached" : "skipped";
  if (fate === "tested") return "tested, not a solution";
  if (fate !== "open") return FATES[fate].name;
  return node.doneAt <= position ? "searched" : "being searched";
}

/** A node by its base images. Many fixed base points are counted, not listed. */
export function nameOf(film: Film, node: TreeNode): string {
  const line = node.lineage().slice(1);
  if (line.length === 0) return "The whole group G";
  const moves = (above: TreeNode) =>
    above === node || above.images[0] !== film.stage.levels[above.depth - 1]?.point;
  const moved = line.filter(moves);
  const fixed = line.length - moved.length;
  const listed = fixed > 3 ? moved : line;
  const choices = listed.slice(-6).map((above) => choiceOf(film, above));
  if (listed.length > choices.length) choices.unshift("…");
  return `${fixed > 3 ? `${fixed} base points fixed; ` : ""}${choices.join(", ")}`;
}

/** A node in a line, for a tooltip or a screen reader. */
export function describeNode(film: Film, node: TreeNode, position: number): string {
  return `${nameOf(film, node)}: ${plural(sizeOf(film, node), "element")}, ${statusOf(node, position)}`;
}
