import { useId, useMemo } from "preact/hooks";
import type { Arrow, LevelView } from "../../engine";
import { lighting, litPoint } from "../../ui/maths";
import { layOutOrbit, MOST_TANGLED, type Place } from "./layout";
import "./orbit.css";

const [WIDTH, HEIGHT] = [300, 170];
const COLOURS = [
  "accent",
  "nodeTest",
  "solution",
  "refinement",
  "known",
  "doubleCoset",
  "firstHit",
];
const DASHES = ["none", "6 3", "1.5 3", "8 3 1.5 3", "11 4"];

/** The colour and dash of a generator's arrows. */
export function strokeOf(generator: number) {
  return {
    stroke: `var(--${COLOURS[generator % COLOURS.length]})`,
    "stroke-dasharray": DASHES[generator % DASHES.length],
  };
}

interface Props {
  view: LevelView;
  label(point: number): string;
  /** The point whose way from the root is marked. */
  chosen: number | undefined;
  onChoose(point: number): void;
}

/** An orbit with an arrow for each generator. The arrows of the Schreier tree are bold. */
export function OrbitGraph({ view, label, chosen, onChoose }: Props) {
  const id = useId();
  const points = view.points.map(({ point }) => point);
  const places = useMemo(() => layOutOrbit(points, view.arrows, WIDTH - 30, HEIGHT - 30), [view]);
  const radius = Math.max(2.5, Math.min(11, 42 / Math.sqrt(points.length)));
  const arrows = view.arrows.filter(
    (arrow) => arrow.tree || (points.length <= MOST_TANGLED && view.arrows.length <= 160),
  );
  const way = wayTo(chosen, view.arrows);
  const at = (point: number) => places.get(point) ?? { x: 0, y: 0 };
  return (
    <svg
      class="orbit-graph"
      viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The orbit graph. The table below lists its Schreier tree."
    >
      {COLOURS.map((colour, index) => (
        <marker
          key={colour}
          id={`${id}-${index}`}
          viewBox="0 -3 6 6"
          refX="5"
          markerUnits="userSpaceOnUse"
          markerWidth={radius * 0.75}
          markerHeight={radius * 0.75}
          orient="auto"
        >
          <path d="M0-3 6 0 0 3z" fill={`var(--${colour})`} />
        </marker>
      ))}
      {arrows.map((arrow) => (
        <path
          key={`${arrow.from} ${arrow.generator}`}
          d={curve(at(arrow.from), at(arrow.to), radius + 1, arrow.generator)}
          fill="none"
          {...strokeOf(arrow.generator)}
          stroke-width={(way.has(arrow) ? 3 : arrow.tree ? 1.8 : 0.9) * Math.min(1, radius / 8)}
          opacity={arrow.tree ? 1 : 0.35}
          marker-end={`url(#${id}-${arrow.generator % COLOURS.length})`}
        />
      ))}
      {points.map((point, index) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the table's buttons do the same for the keyboard
        <g
          key={point}
          transform={`translate(${at(point).x} ${at(point).y})`}
          data-role={
            litPoint() === label(point)
              ? "lit"
              : index === 0
                ? "root"
                : point === chosen
                  ? "chosen"
                  : "plain"
          }
          onClick={() => onChoose(point)}
          {...lighting(label(point))}
        >
          <title>{label(point)}</title>
          <circle r={radius} />
          {radius > 4 && (
            <text font-size={radius * (label(point).length > 2 ? 0.75 : 1.05)}>{label(point)}</text>
          )}
        </g>
      ))}
    </svg>
  );
}

function wayTo(point: number | undefined, arrows: Arrow[]): Set<Arrow> {
  const into = new Map(arrows.filter(({ tree }) => tree).map((arrow) => [arrow.to, arrow]));
  const way = new Set<Arrow>();
  for (let arrow = into.get(point ?? -1); arrow && !way.has(arrow); arrow = into.get(arrow.from))
    way.add(arrow);
  return way;
}

/** An arc between the rims of two points. Generators bend differently, so that none hides another. */
function curve(from: Place, to: Place, rim: number, generator: number): string {
  const bend = 0.1 + 0.09 * (generator % 4);
  const control = {
    x: (from.x + to.x) / 2 + (to.y - from.y) * bend,
    y: (from.y + to.y) / 2 - (to.x - from.x) * bend,
  };
  const onRim = ({ x, y }: Place) => {
    const part = rim / (Math.hypot(control.x - x, control.y - y) || 1);
    return `${x + (control.x - x) * part} ${y + (control.y - y) * part}`;
  };
  return `M${onRim(from)}Q${control.x} ${control.y} ${onRim(to)}`;
}
