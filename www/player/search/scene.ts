import { computed, signal } from "@preact/signals";
import type { LevelView, NodeView, Request } from "../../engine";
import { type Jump, Player } from "../player";
import { type Film, nextAfter } from "./film";
import type { TreeNode } from "./node";

/** The engine's answers about the tree of one request. */
export interface Inspector {
  node(path: number[]): Promise<NodeView | undefined>;
  level(depth: number): Promise<LevelView | undefined>;
}

/** One film on show, with the user's place in it. All views of a search share one scene. */
export class Scene {
  /** Position 0 is the stage, then come the steps, and the conclusion has one position more. */
  readonly player = new Player();
  /** Counts changes to the film's tree, which is not itself a signal. */
  readonly revision = signal(0);
  /** The engine's last word, once the film reaches the end of the search. */
  readonly conclusion = signal<string>();
  readonly hovered = signal<TreeNode>();
  private readonly picked = signal<{ node?: TreeNode; level?: number; command: number }>();
  /** The user's pick lapses when they move the player, so that the views follow the search again. */
  readonly pick = computed(() =>
    this.picked.value?.command === this.player.commands.value ? this.picked.value : undefined,
  );

  readonly step = computed(() => this.film.steps[this.player.told.value - 1]);
  readonly current = computed(() => this.film.nodeAt(this.player.told.value));
  readonly selected = computed(() => this.pick.value?.node);
  /** The node that the side views are about. */
  readonly focus = computed(() => this.selected.value ?? this.current.value);
  /** The level that they are about: the one whose base point the focus gives an image. */
  readonly level = computed(
    () => this.pick.value?.level ?? Math.max(0, this.focus.value.depth - 1),
  );

  readonly jumps: Jump[] = [
    { label: "Next cut", icon: "cut", key: "c", after: (at) => nextAfter(this.film.cuts, at) },
    {
      label: "Next solution",
      icon: "check",
      key: "s",
      after: (at) => nextAfter(this.film.solutions, at),
    },
  ];

  constructor(
    readonly request: Request,
    readonly film: Film,
    readonly inspect: Inspector,
  ) {}

  select(node: TreeNode | undefined) {
    this.picked.value = { node, command: this.player.commands.value };
  }

  selectLevel(level: number) {
    this.picked.value = { ...this.pick.value, level, command: this.player.commands.value };
  }

  /** Whether `unfold` would show more of the tree, or hide what it showed before. */
  canUnfold(node: TreeNode): boolean {
    if (this.film.full) return false;
    const skipped = node.seenAt === Infinity || node.judgedAt <= this.player.position.value;
    return node.isBundle || (skipped && node.depth < this.film.stage.levels.length);
  }

  /** Shows what a cut skipped, one level at a time, or folds it up again. */
  async unfold(node: TreeNode) {
    if (!this.canUnfold(node)) return;
    if (node.isBundle) this.select(this.film.split(node)[0]);
    else if (node.children.length > 0) this.film.fold(node);
    else await this.addSkipped(node);
    this.revision.value++;
  }

  /** Adds every node that the search never made, to a tree that is laid out in full. */
  async fillIn(node = this.film.root): Promise<void> {
    const level = this.film.stage.levels[node.depth];
    if (!level) return;
    if (node.children.length < level.orbit.length) await this.addSkipped(node);
    await Promise.all(node.children.map((child) => this.fillIn(child)));
  }

  private async addSkipped(node: TreeNode) {
    // If the engine fails here the node stays folded, and can be tried again.
    const view = await this.inspect.node(node.path()).catch(() => undefined);
    this.film.addSkipped(node, view?.children.map(({ image }) => image) ?? []);
  }
}
