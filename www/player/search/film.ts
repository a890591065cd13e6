import type { Account, Progress, Stage, Step } from "../../engine";
import { firstIndex } from "../../ui/numbers";
import { balanceOf, Ledger } from "./ledger";
import { layOut, TreeNode } from "./node";

/** A tree with at most this many leaves is laid out in full from the start. */
const FULL_LEAVES = 200;
/** The most nodes that one unfolding adds. The rest stay in a bundle. */
const UNFOLD_LIMIT = 200;

/** The steps of a search and the tree that they trace. At position p, p steps have happened. */
export class Film {
  readonly steps: Step[] = [];
  readonly root = new TreeNode(undefined, []);
  /** The positions of the cuts and of the solutions, rising. */
  readonly cuts: number[] = [];
  readonly solutions: number[] = [];
  /** The accounts that any step pays into. */
  readonly accounts = new Set<Account>();
  /** Whether the tree is small enough to show every node, searched or not. */
  readonly full: boolean;
  ledger: Ledger;
  private readonly nodes: TreeNode[] = [];
  /** The nodes from the root to the one most lately dealt with. */
  private readonly branch = [this.root];
  private laidOut = false;

  constructor(
    readonly stage: Stage,
    /** How many steps of the search come before these. */
    readonly skip = 0,
  ) {
    const leaves = stage.levels.reduce((count, { orbit }) => count * orbit.length, 1);
    this.full = skip === 0 && leaves <= FULL_LEAVES;
    this.ledger = new Ledger(
      { accounts: new Map(), open: BigInt(stage.order), known: 1n },
      this.steps,
    );
  }

  /** Starts the film in the middle of a search, at the node with this path. */
  resume(path: number[], progress: Progress) {
    this.ledger = new Ledger(balanceOf(progress), this.steps);
    for (const image of path) this.branch.push(this.addChild(this.tip(), [image], 0));
    for (const node of this.branch) node.seenAt = 0;
  }

  append(steps: Step[]) {
    for (const step of steps) {
      const position = this.steps.push(step);
      const node = this.nodeFor(step, position);
      node.seenAt = Math.min(node.seenAt, position);
      if (step.action === "enter") node.entry = step;
      else Object.assign(node, { verdict: step, judgedAt: position, doneAt: position });
      // Nothing draws a failed element, and its cycles would be most of a long film's memory.
      if (step.action === "failure") step.element = undefined;
      if (step.action === "cut") this.cuts.push(position);
      if (step.action === "solution") this.solutions.push(position);
      if (step.account) this.accounts.add(step.account);
      this.nodes.push(node);
      if (this.full && node.isBundle) this.split(node);
    }
  }

  /** Closes the nodes that are still open when the search ends. */
  finish() {
    for (const node of this.branch) node.doneAt = this.steps.length;
  }

  /** The node of the step at `position`: the root before the first step and after the last. */
  nodeAt(position: number): TreeNode {
    return this.nodes[position - 1] ?? this.root;
  }

  /** The root, with the layout brought up to date. */
  layout(): TreeNode {
    if (!this.laidOut) layOut(this.root);
    this.laidOut = true;
    return this.root;
  }

  /** How many columns of the layout are in use at `position`. */
  extent(position: number): number {
    const root = this.layout();
    if (this.full || position > this.steps.length) return root.width;
    const node = this.nodeAt(position);
    return node.left + (node.judgedAt <= position ? node.width : 1);
  }

  /** Whether a solution is found from position `from` to `to`. */
  hasSolution(from: number, to: number): boolean {
    return (nextAfter(this.solutions, from - 1) ?? Infinity) <= to;
  }

  /** How many elements lie under a node, or under each node of a bundle. */
  sizeAt(depth: number): string {
    return this.stage.levels[depth - 1]?.each ?? this.stage.order;
  }

  label(point: number | undefined): string {
    return this.stage.labels[point ?? -1] ?? "";
  }

  /** Gives `node` the children with these images that the search did not make. */
  addSkipped(node: TreeNode, images: number[]) {
    const present = new Set(node.children.flatMap((child) => child.images));
    const missing = images.filter((image) => !present.has(image));
    const shownAt = node.verdict ? node.judgedAt : node.shownAt;
    for (const part of portions(missing)) this.addChild(node, part, shownAt);
  }

  fold(node: TreeNode) {
    node.children = [];
    this.laidOut = false;
  }

  /** Turns a bundle into its siblings. The bundle's own object becomes the last of them. */
  split(bundle: TreeNode): TreeNode[] {
    const siblings = bundle.parent?.children ?? [];
    const parts = portions(bundle.images);
    bundle.images = parts.pop() ?? [];
    const nodes = parts.map((images) =>
      Object.assign(new TreeNode(bundle.parent, []), bundle, { images, children: [] }),
    );
    siblings.splice(siblings.lastIndexOf(bundle), 0, ...nodes);
    this.laidOut = false;
    return [...nodes, bundle];
  }

  private tip(): TreeNode {
    return this.branch.at(-1) ?? this.root;
  }

  private nodeFor({ depth, images }: Step, position: number): TreeNode {
    const former = this.branch[depth];
    const again = former && !former.verdict && images.length <= 1 && former.images[0] === images[0];
    for (const left of this.branch.splice(again || depth === 0 ? depth + 1 : depth)) {
      left.doneAt = Math.min(left.doneAt, position - 1);
    }
    if (this.branch.length <= depth) this.branch.push(this.addChild(this.tip(), images, position));
    return this.tip();
  }

  private addChild(parent: TreeNode, images: number[], shownAt: number): TreeNode {
    const child = new TreeNode(parent, images);
    child.shownAt = this.full ? 0 : shownAt;
    parent.children.push(child);
    this.laidOut = false;
    return child;
  }
}

function portions(images: number[]): number[][] {
  const singles = images.slice(0, UNFOLD_LIMIT).map((image) => [image]);
  return images.length > UNFOLD_LIMIT ? [...singles, images.slice(UNFOLD_LIMIT)] : singles;
}

/** The first of the rising `positions` that is past `position`. */
export function nextAfter(positions: number[], position: number): number | undefined {
  return positions[firstIndex(positions, (other) => other > position)];
}
