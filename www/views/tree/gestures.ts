import { pointers, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomTransform } from "d3-zoom";
import type { TreeNode } from "../../player/search/node";
import type { Scene } from "../../player/search/scene";
import type { Picture } from "./picture";

/** Drag to pan; scroll or pinch to zoom. The camera has its own limits, so it takes only changes. */
export function listenForGestures(canvas: HTMLCanvasElement, picture: Picture): () => void {
  let before = zoomTransform(canvas);
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .clickDistance(5)
    .filter((event) => !event.button && !isSideways(event))
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      const factor = transform.k / before.k;
      const [from, to] = [
        picture.locate(before.x, before.y),
        picture.locate(transform.x, transform.y),
      ];
      const touches = pointers(sourceEvent, canvas);
      const mean = (axis: 0 | 1) =>
        touches.reduce((sum, touch) => sum + touch[axis], 0) / touches.length;
      const pivot = picture.locate(mean(0), mean(1));
      before = transform;
      picture.steer((camera, subject) =>
        factor === 1
          ? camera.pan(to.x - from.x, to.y - from.y)
          : camera.magnify(factor, pivot.x, pivot.y, subject),
      );
    });
  const selection = select(canvas).call(behaviour).on("dblclick.zoom", null);
  selection.on("wheel.pan", (event: WheelEvent) => {
    if (!isSideways(event)) return;
    event.preventDefault();
    picture.steer((camera) => camera.pan(-event.deltaX, 0));
  });
  return () => selection.on(".zoom .pan", null);
}

const isSideways = (event: Event) =>
  event instanceof WheelEvent && Math.abs(event.deltaX) > Math.abs(event.deltaY);

/** The node that an arrow key leads to from the scene's focus. */
export function neighbour({ focus, player }: Scene, key: string): TreeNode | undefined {
  const node = focus.value;
  const shown = (nodes: TreeNode[]) =>
    nodes.filter((other) => other.shownAt <= player.position.value);
  const siblings = shown(node.parent?.children ?? []);
  if (key === "ArrowUp") return node.parent ?? node;
  if (key === "ArrowDown") return shown(node.children)[0] ?? node;
  if (key === "ArrowLeft") return siblings[siblings.indexOf(node) - 1] ?? node;
  if (key === "ArrowRight") return siblings[siblings.indexOf(node) + 1] ?? node;
  return undefined;
}
