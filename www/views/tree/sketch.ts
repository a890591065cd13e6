import type { Film } from "../../player/search/film";
import type { TreeNode } from "../../player/search/node";
import { clamp, firstIndex } from "../../ui/numbers";
import { type Fate, fateOf } from "../fates";
import { MARGIN, type Viewpoint } from "./camera";

/** Subtrees narrower than this are drawn as streaks, which bounds the work by the picture's size. */
const FINEST = 4;
const LARGEST_RADIUS = 17;

export interface Spot {
  x: number;
  y: number;
}

export interface Mark extends Spot {
  node: TreeNode;
  /** The mark of its parent. */
  above: Mark | undefined;
  radius: number;
  /** The width that it has to itself. */
  room: number;
  fate: Fate;
  /** Whether the search has dealt with it. */
  seen: boolean;
  /** Whether it lies on the way from the root to the current step. */
  onPath: boolean;
}

/** Neighbouring subtrees too narrow to tell apart. */
export interface Streak extends Spot {
  width: number;
  height: number;
  fate: Fate;
  seen: boolean;
}

/** The edges from a node to children that are streaks. */
export interface Fan {
  apex: Mark;
  from: number;
  to: number;
}

/** The children of a node on the current path that the search has yet to reach. */
export interface Stub extends Spot {
  above: Mark;
  count: number;
  /** Whether it stands for all the children. */
  alone: boolean;
}

/** What is in view of a tree at one position, in the picture's coordinates. */
export interface Sketch {
  marks: Mark[];
  streaks: Streak[];
  fans: Fan[];
  stubs: Stub[];
}

export function sketch(
  film: Film,
  position: number,
  view: Viewpoint,
  width: number,
  height: number,
): Sketch {
  const result: Sketch = { marks: [], streaks: [], fans: [], stubs: [] };
  const current = film.nodeAt(position);
  const path = new Set(film.steps[position - 1] || position === 0 ? current.lineage() : []);
  const right = view.left + width / view.column;
  const toX = (column: number) => (column - view.left) * view.column;
  const toY = (depth: number) => MARGIN.top + depth * view.row - view.top;
  const rightOf = (node: TreeNode) => clamp(view.extent, node.left + 1, node.left + node.width);

  function place(node: TreeNode, above?: Mark): Mark {
    const [from, to] = [node.left, rightOf(node)];
    // A parent sits over the part of its subtree that is in view, so the path is never lost.
    const middle = clamp(
      (Math.max(from, view.left) + Math.min(to, right)) / 2,
      from + 0.5,
      to - 0.5,
    );
    const room = (to - from) * view.column;
    return {
      node,
      above,
      x: toX(middle),
      y: toY(node.depth),
      radius: Math.max(1.2, Math.min(LARGEST_RADIUS, room * 0.38, view.row * 0.33)),
      room,
      fate: fateOf(node.ruling(position)),
      seen: node.seenAt <= position,
      onPath: path.has(node),
    };
  }

  function addStreak(first: TreeNode, last: TreeNode) {
    const seen = first.seenAt <= position;
    const end = Math.min(last.doneAt, position);
    const found = seen && film.hasSolution(first.seenAt, end);
    const fate = found ? "solution" : fateOf(seen ? film.steps[end - 1] : first.ruling(position));
    const [x, y] = [toX(first.left), toY(first.depth)];
    const depths = Math.max(first.reach, last.reach) - first.depth;
    result.streaks.push({
      x,
      y,
      width: toX(rightOf(last)) - x,
      height: depths * view.row,
      fate,
      seen,
    });
  }

  function visit(mark: Mark) {
    result.marks.push(mark);
    if (mark.y > height) return;
    const { children } = mark.node;
    const shown = firstIndex(children, (child) => child.shownAt > position);
    // One child beyond each edge of the picture is kept, so that its edge shows there is more.
    const start = Math.max(
      0,
      firstIndex(children, (child) => child.left + child.width > view.left) - 1,
    );
    const end = Math.min(shown, firstIndex(children, (child) => child.left >= right) + 1);
    let fan: Fan | undefined;
    for (let at = start; at < end; ) {
      const child = children[at] as TreeNode;
      const limit = child.left + FINEST / view.column;
      const next = Math.min(
        end,
        firstIndex(children, (other) => rightOf(other) > limit, at),
      );
      if (next > at) {
        const last = children[next - 1] as TreeNode;
        addStreak(child, last);
        fan ??= { apex: mark, from: toX(child.left), to: 0 };
        if (result.fans.at(-1) !== fan) result.fans.push(fan);
        fan.to = toX(rightOf(last));
      } else {
        fan = undefined;
        if (!path.has(child)) visit(place(child, mark));
      }
      at = Math.max(next, at + 1);
    }
    const onward =
      children[firstIndex(children, (child) => child.left + child.width > current.left)];
    const below = onward && path.has(onward) ? place(onward, mark) : undefined;
    if (below) visit(below);
    if (mark.onPath && !film.full) addStub(mark, shown, below);
  }

  function addStub(above: Mark, shown: number, sibling?: Mark) {
    const { node } = above;
    const level = film.stage.levels[node.depth];
    // The earlier children of a node that was entered before the film began are not known.
    if (!level || node.judgedAt <= position || node.seenAt === 0) return;
    let count = level.orbit.length;
    for (let at = 0; at < shown; at++) count -= node.children[at]?.images.length ?? 0;
    const x = sibling ? sibling.x + 48 : above.x;
    if (count > 0) result.stubs.push({ above, count, alone: !sibling, x, y: toY(node.depth + 1) });
  }

  visit(place(film.layout()));
  return result;
}

/** The mark nearest to a spot, if one is within a fingertip of it. */
export function markAt({ marks }: Sketch, { x, y }: Spot): Mark | undefined {
  let [best, least]: [Mark | undefined, number] = [undefined, 22];
  for (const mark of marks) {
    const distance = Math.hypot(mark.x - x, mark.y - y);
    if (distance < least) [best, least] = [mark, distance];
  }
  return best;
}
