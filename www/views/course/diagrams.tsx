import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Diagram } from "../../engine";
import { hoverPoint } from "../../ui/maths";
import "./diagrams.css";
import { planGraph } from "./graph";
import { planLadder } from "./ladder";
import type { Plan, Size } from "./parts";
import { planTable } from "./table";
import { planTiling } from "./tiling";

/** A picture is drawn at the first of these that fits. If none does, it scrolls. */
const ZOOMS = [1.7, 1.5, 1.35, 1.2, 1.1, 1, 0.92, 0.85];
/** Points in blocks are so small that they can take more. */
const POINT_ZOOMS = [2.6, 2.1, ...ZOOMS];
const MARGIN = 8;
const BETWEEN = 14;

interface Props {
  diagrams: Diagram[];
  label: string;
  /** Set the diagrams side by side where there is room. */
  beside?: boolean;
  /** Whether dots and members are points, which light up with those in other views. */
  points?: boolean;
  onPick(pick: number[]): void;
}

function planOne(diagram: Diagram, room: Size, points: boolean): Plan {
  if (diagram.kind === "graph") return planGraph(diagram, room, points);
  if (diagram.kind === "tiling") return planTiling(diagram, room, points);
  return diagram.kind === "chain" ? planLadder(diagram, room) : planTable(diagram, room);
}

function planAll(diagrams: Diagram[], room: Size, beside: boolean, points: boolean) {
  const share = (length: number) => (length + BETWEEN) / diagrams.length - BETWEEN;
  const each = beside
    ? { ...room, width: share(room.width) }
    : { ...room, height: share(room.height) };
  let [width, height] = [0, 0];
  const placed = diagrams.map((diagram, at) => {
    const plan = planOne(diagram, each, points);
    const gap = at === 0 ? 0 : BETWEEN;
    const [x, y] = beside ? [width + gap, 0] : [0, height + gap];
    [width, height] = [Math.max(width, x + plan.width), Math.max(height, y + plan.height)];
    return { plan, x, y };
  });
  return { placed, width, height, fits: width <= room.width + 0.5 && height <= room.height + 0.5 };
}

/** The diagrams of a slide as one SVG, as large as the room allows. */
export function Diagrams({ diagrams, label, beside = false, points = false, onPick }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size & { scale: number }>();

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      setRoom({ width: element.clientWidth, height: element.offsetHeight - 1, scale });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (frame.current) followAction(frame.current);
  }, [diagrams, room]);

  // A point that vanishes from under the pointer sends no event to put it out.
  useLayoutEffect(() => hoverPoint(undefined), [diagrams]);

  function picture({ width, height, scale }: Size & { scale: number }) {
    const kind = diagrams[0]?.kind;
    // A list that must scroll anyway may as well be read at full size.
    const scrolled = width > 600 && (kind === "tiling" || kind === "chain") ? [1] : [];
    const zooms = [...(points && kind === "tiling" ? POINT_ZOOMS : ZOOMS), ...scrolled];
    for (const [at, step] of zooms.entries()) {
      const zoom = step * scale;
      const inner = { width: width / zoom - 2 * MARGIN, height: height / zoom - 2 * MARGIN };
      const all = planAll(diagrams, inner, beside && width > 600, points);
      if (!all.fits && at < zooms.length - 1) continue;
      const [across, down] = [all.width + 2 * MARGIN, all.height + 2 * MARGIN];
      return (
        // biome-ignore lint/a11y/useSemanticElements: a picture with buttons in it has no element of its own
        <svg
          role="group"
          aria-label={label}
          width={Math.floor(across * zoom)}
          height={Math.floor(down * zoom)}
          viewBox={`${-MARGIN} ${-MARGIN} ${across} ${down}`}
        >
          {all.placed.map(({ plan, x, y }, index) => (
            <g key={index} class="diagram" transform={`translate(${x} ${y})`}>
              {plan.draw(onPick)}
            </g>
          ))}
        </svg>
      );
    }
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
    <div ref={frame} class="diagrams" tabIndex={0}>
      {room && room.width > 0 && picture(room)}
    </div>
  );
}

/** Scrolls the picture, and never the page, to the part that the step is about. */
function followAction(frame: HTMLElement) {
  const marked = ["chosen", "bad", "current", "good"]
    .map((emphasis) => frame.querySelector(`[data-emphasis="${emphasis}"]:not(.arc)`))
    .find(Boolean);
  if (!marked) return;
  const [outer, inner] = [frame.getBoundingClientRect(), marked.getBoundingClientRect()];
  const shift = (before: number, after: number) => Math.min(before - 30, Math.max(0, after + 30));
  const wide = inner.width > outer.width / 2;
  frame.scrollBy(
    wide ? 0 : shift(inner.left - outer.left, inner.right - outer.right),
    shift(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}
