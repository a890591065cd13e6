import type { Step } from "../../engine";

/**
 * A node of the search tree, or a bundle of siblings that one step cut. It holds the positions of
 * the film at which things happen to it, so its state at any position needs no replay.
 */
export class TreeNode {
  children: TreeNode[] = [];
  readonly depth: number;
  /** From when it is drawn. */
  shownAt = 0;
  /** When the search first deals with it: never, for a node that was skipped. */
  seenAt = Infinity;
  /** When it is cut or tested. */
  judgedAt = Infinity;
  /** The last position that concerns it or a node under it. */
  doneAt = Infinity;
  entry: Step | undefined;
  verdict: Step | undefined;
  /** Its place in the layout, in columns of one leaf each. */
  left = 0;
  width = 1;
  /** The depth of the deepest node under it. */
  reach = 0;

  constructor(
    readonly parent: TreeNode | undefined,
    /** Its image of the base point: several for a bundle, none for the root. */
    public images: number[],
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get isBundle(): boolean {
    return this.images.length > 1;
  }

  /** The nodes from the root down to this one. */
  lineage(): TreeNode[] {
    const nodes: TreeNode[] = [];
    for (let node: TreeNode | undefined = this; node; node = node.parent) nodes.push(node);
    return nodes.reverse();
  }

  /** The images of the base points, as the engine names a node. A bundle goes by its first. */
  path(): number[] {
    return this.lineage().flatMap((node) => node.images.slice(0, 1));
  }

  childAt(image: number): TreeNode | undefined {
    return this.children.find((child) => child.images.includes(image));
  }

  /** The step that ruled the node out by `position`: its own, or one at a node above it. */
  ruling(position: number): Step | undefined {
    if (this.seenAt <= position) return this.judgedAt <= position ? this.verdict : undefined;
    const { parent } = this;
    if (!parent) return undefined;
    const skippedOnEntry = this.seenAt === Infinity && parent.doneAt <= position;
    return parent.ruling(position) ?? (skippedOnEntry ? parent.entry : undefined);
  }
}

/** Gives every leaf a column of its own, from left to right. Later steps move no earlier node. */
export function layOut(node: TreeNode, left = 0) {
  node.left = left;
  node.reach = node.depth;
  let right = left;
  for (const child of node.children) {
    layOut(child, right);
    right += child.width;
    node.reach = Math.max(node.reach, child.reach);
  }
  node.width = Math.max(1, right - left);
}
