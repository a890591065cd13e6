import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Scene } from "../../player/search/scene";
import { IconButton } from "../../ui/icon";
import { hoverPoint } from "../../ui/maths";
import { describeNode } from "../describe";
import { listenForGestures, neighbour } from "./gestures";
import { Picture } from "./picture";
import "./tree.css";

/** The search tree of a scene. It fills the room that its flex container leaves. */
export function TreeView({ scene }: { scene: Scene }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const minimap = useRef<HTMLCanvasElement>(null);
  const [picture, setPicture] = useState<Picture>();

  useLayoutEffect(() => {
    if (!canvas.current || !minimap.current) return;
    const made = new Picture(scene, canvas.current, minimap.current);
    const stopListening = listenForGestures(canvas.current, made);
    setPicture(made);
    return () => {
      stopListening();
      made.close();
    };
  }, [scene]);

  const nodeUnder = (event: MouseEvent) => picture?.nodeAt(event.offsetX, event.offsetY);
  const zoomBy = (factor: number) =>
    picture?.steer((camera, subject) => {
      const { following } = camera;
      camera.magnify(factor, subject.width / 2, subject.height / 2, subject);
      camera.following = following;
    });
  const frame = (zoom?: 0) =>
    picture?.steer((camera) => Object.assign(camera, { zoom, following: true }));

  useLayoutEffect(() => {
    const commands: Record<string, () => void> = {
      "+": () => zoomBy(1.6),
      "=": () => zoomBy(1.6),
      "-": () => zoomBy(1 / 1.6),
      "0": () => frame(0),
      Escape: () => scene.select(undefined),
    };
    function onKeyDown({ target, key, ctrlKey, metaKey }: KeyboardEvent) {
      const typing =
        target instanceof Element && target.matches("textarea, input[type=text], select, dialog *");
      if (!typing && !ctrlKey && !metaKey) commands[key]?.();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [picture]);

  function hover(event: PointerEvent) {
    const node =
      event.type === "pointermove" && event.pointerType !== "touch" ? nodeUnder(event) : undefined;
    if (node === scene.hovered.value) return;
    scene.hovered.value = node;
    hoverPoint(node?.images.length === 1 ? scene.film.label(node.images[0]) : undefined);
    const element = event.currentTarget as HTMLElement;
    element.style.cursor = node ? "pointer" : "";
    element.title = node ? describeNode(scene.film, node, scene.player.position.value) : "";
  }

  function walk(event: KeyboardEvent) {
    const next = neighbour(scene, event.key);
    if (event.key === "Enter") scene.unfold(scene.focus.value);
    if (!next) return;
    event.preventDefault();
    scene.select(next);
    picture?.steer((camera) => Object.assign(camera, { following: true }));
  }

  function dragMinimap(event: PointerEvent) {
    const element = minimap.current;
    if (!element || event.buttons !== 1) return;
    element.setPointerCapture(event.pointerId);
    picture?.steer((camera, subject) =>
      camera.centreOn((event.offsetX / element.clientWidth) * subject.extent, subject),
    );
  }

  return (
    <div class="tree">
      <canvas
        ref={canvas}
        class="tree-canvas"
        onPointerMove={hover}
        onPointerLeave={hover}
        onClick={(event) => {
          // Selecting must not move the tree from under the pointer.
          const node = nodeUnder(event);
          if (node && !scene.film.full) picture?.steer((camera) => camera.hold());
          scene.select(node);
        }}
        onDblClick={() => scene.selected.value && scene.unfold(scene.selected.value)}
      />
      {/* Only Tab reaches this, so that a click on the tree leaves the arrow keys with the player. */}
      <div
        class="tree-keys"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is walked with the arrow keys
        tabIndex={0}
        aria-label="Search tree"
        onKeyDown={walk}
      >
        <span>Arrow keys walk the tree. Enter unfolds a cut.</span>
      </div>
      <Announcement scene={scene} />
      <canvas
        ref={minimap}
        class="tree-minimap"
        hidden={!picture?.overflowing.value}
        onPointerDown={dragMinimap}
        onPointerMove={dragMinimap}
      />
      <div class="tree-tools">
        {picture?.steered.value && (
          <IconButton icon="follow" label="Follow the search" worded onClick={() => frame()} />
        )}
        <IconButton icon="minus" label="Zoom out" shortcut="−" onClick={() => zoomBy(1 / 1.6)} />
        <IconButton icon="plus" label="Zoom in" shortcut="+" onClick={() => zoomBy(1.6)} />
        <IconButton icon="fit" label="Show the whole tree" shortcut="0" onClick={() => frame(0)} />
      </div>
    </div>
  );
}

function Announcement({ scene }: { scene: Scene }) {
  const node = scene.selected.value;
  return (
    <p class="unseen tree-announcement" aria-live="polite">
      {node && describeNode(scene.film, node, scene.player.position.peek())}
    </p>
  );
}
