// The strokes that the search's picture and the editor share.

import type { Spot } from "./geometry";

interface EdgesProps {
  links: [number, number][];
  spots: Spot[];
  radius: number;
  directed: boolean;
  /** Do not bow round vertices: in motion that would flicker. */
  straight?: boolean;
  look?: string;
}

/** All edges as one path, which is cheap enough to redraw in every frame of a motion. */
export function Edges({ links, spots, radius, directed, straight, look = "" }: EdgesProps) {
  const obstacles = straight || spots.length > 100 ? [] : spots;
  const strokes = links.map(([a, b]) => {
    const [from, to] = [spots[a], spots[b]];
    if (!from || !to) return "";
    return a === b ? loop(from, radius) : edge(from, to, obstacles, radius, directed);
  });
  return <path class={`graph-edges ${look}`} d={strokes.join("")} stroke-width={2 + radius / 14} />;
}

function loop([x, y]: Spot, r: number): string {
  return `M${x} ${y}c${-3.4 * r} ${-0.4 * r} ${-0.4 * r} ${-3.4 * r} 0 0`;
}

/** An edge bows round any vertex in its way, which it would otherwise seem to end at. */
function edge([x, y]: Spot, [u, v]: Spot, obstacles: Spot[], radius: number, directed: boolean) {
  const length = Math.hypot(u - x, v - y) || 1;
  const [dx, dy] = [(u - x) / length, (v - y) / length];
  let [bow, passed] = [0, 0];
  for (const [p, q] of obstacles) {
    const along = ((p - x) * dx + (q - y) * dy) / length;
    const aside = (q - y) * dx - (p - x) * dy;
    if (along < 0.15 || along > 0.85 || Math.abs(aside) > 0.8 * radius) continue;
    const needed = (1.3 * radius - Math.abs(aside)) / (2 * along * (1 - along));
    if (needed > Math.abs(bow)) bow = aside > 1 ? -needed : needed;
    passed++;
  }
  // Along a row of vertices the longer edges go outside the shorter ones.
  if (passed > 1) bow *= 1.4;
  const [cx, cy] = [(x + u) / 2 - bow * dy, (y + v) / 2 + bow * dx];
  const stroke = `M${x} ${y}Q${cx} ${cy} ${u} ${v}`;
  if (!directed) return stroke;
  const heading = Math.atan2(v - cy, u - cx);
  const [tipX, tipY] = [
    u - 1.15 * radius * Math.cos(heading),
    v - 1.15 * radius * Math.sin(heading),
  ];
  const barb = (turn: number) =>
    `${tipX - 0.7 * radius * Math.cos(heading + turn)} ${tipY - 0.7 * radius * Math.sin(heading + turn)}`;
  return `${stroke}M${barb(0.45)}L${tipX} ${tipY}L${barb(-0.45)}`;
}

interface VertexProps {
  label: string;
  radius: number;
  fill?: string;
  /** Printed beside the vertex, to tell in words what its fill tells. */
  mark?: string;
  square?: boolean;
}

/** A vertex at the origin. */
export function Vertex({ label, radius, fill = "var(--well)", mark, square }: VertexProps) {
  const shown = label.length > 6 ? `${label.slice(0, 5)}…` : label;
  const half = square ? 0.92 * radius : radius;
  return (
    <>
      <title>{label}</title>
      <rect
        class="graph-body"
        x={-half}
        y={-half}
        width={2 * half}
        height={2 * half}
        rx={square ? radius / 4 : radius}
        style={{ fill }}
        stroke-width={radius / 12}
      />
      <text font-size={radius * Math.min(1.1, 3 / shown.length)}>{shown}</text>
      {mark && (
        <text
          class="graph-mark"
          x={1.2 * radius}
          y={-1.15 * radius}
          font-size={0.9 * radius}
          stroke-width={radius / 4}
        >
          {mark}
        </text>
      )}
    </>
  );
}
