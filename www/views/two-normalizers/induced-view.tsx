import type { LayerView } from "../../engine/two-normalizers";
import { formatCount } from "../../ui/numbers";
import { ElementView } from "./element-view";
import { arrowhead, polar } from "./geometry";
import "./induced.css";

const RADIUS = 100;
/** How many of the latest orders are listed. */
const MOST_ORDERS = 5;

interface Props {
  layer: LayerView;
  /** The place in the layer's growth. */
  growth: number;
  subject: string;
  /** Whether the newest generator has just come. */
  fresh: boolean;
}

const logarithm = (count: string) => Math.log10(Number(`0.${count}`)) + count.length;

/** The group induced on a layer: how its generators move the vectors, and its order so far. */
export function InducedView({ layer, growth, subject, fresh }: Props) {
  const views = layer.growth.slice(0, growth + 1);
  const newest = views.at(-1);
  if (!newest) return null;
  const orders = views.flatMap(({ order }) => (order ? [formatCount(order, 9)] : []));
  const part = logarithm(newest.order ?? "1") / Math.max(logarithm(layer.general), 0.01);
  return (
    <figure class="induced" data-fresh={fresh}>
      <figcaption class="heading">Induced on {subject}</figcaption>
      {layer.vectors.length > 0 ? (
        <Arrows
          names={layer.vectors}
          maps={views.map(({ images }) => images)}
          orbits={newest.orbits}
        />
      ) : (
        <div class="induced-matrix">
          <ElementView text={newest.matrix} />
          <span class="soft">{growth > 0 ? "The newest generator" : "The identity"}</span>
        </div>
      )}
      {newest.order ? (
        <>
          <p class="induced-orders">
            <span class="soft">
              Order {orders.length > MOST_ORDERS && "… → "}
              {orders.slice(-MOST_ORDERS, -1).map((order) => `${order} → `)}
            </span>
            <b>{orders.at(-1)}</b>
          </p>
          <div class="induced-bar">
            <div style={{ width: `${100 * part}%` }} />
          </div>
          <p class="soft">
            of at most |GL({layer.basis.length},2)| = {formatCount(layer.general, 9)}
          </p>
        </>
      ) : (
        <p class="induced-orders">{formatCount(growth)} maps found</p>
      )}
    </figure>
  );
}

interface ArrowsProps {
  names: string[];
  maps: number[][];
  orbits: number[];
}

/** The vectors round a circle. The newest map's arrows are bold, and the earlier ones faint. */
function Arrows({ names, maps, orbits }: ArrowsProps) {
  const count = names.length;
  const size = Math.min(19, (0.93 * Math.PI * RADIUS) / count);
  const angle = (at: number) => Math.PI / 2 - (2 * Math.PI * at) / count;
  const place = (at: number) => polar(count > 1 ? RADIUS : 0, angle(at));

  function arrow(from: number, to: number, isSwap: boolean) {
    const [[x0, y0], [x1, y1]] = [place(from), place(to)];
    const bend = [0.3 * (x0 + x1), 0.3 * (y0 + y1)] as const;
    const rim = (x: number, y: number) => {
      const part = (size + 1) / Math.hypot(bend[0] - x, bend[1] - y);
      return [x + part * (bend[0] - x), y + part * (bend[1] - y)];
    };
    const [start, tip] = [rim(x0, y0), rim(x1, y1)];
    const back = isSwap ? arrowhead([...bend], start, 9) : "";
    return { line: `M${start}Q${bend} ${tip}`, heads: arrowhead([...bend], tip, 9) + back };
  }

  const arrowsOf = (images: number[]) =>
    images.flatMap((to, from) => {
      const isSwap = images[to] === from;
      return isSwap && to <= from ? [] : [arrow(from, to, isSwap)];
    });
  const [older, newest] = [maps.slice(0, -1).flatMap(arrowsOf), arrowsOf(maps.at(-1) ?? [])];
  const moved = [...new Set(orbits.filter((orbit, at) => orbits.indexOf(orbit) !== at))];
  return (
    <svg viewBox="-122 -122 244 244" role="img" aria-label="Induced group on the vectors">
      <path class="induced-older" d={older.map(({ line }) => line).join("")} />
      <path class="induced-newest" d={newest.map(({ line }) => line).join("")} />
      <path class="induced-heads" d={newest.map(({ heads }) => heads).join("")} />
      {names.map((name, at) => {
        const [[x, y], orbit] = [place(at), moved.indexOf(orbits[at] ?? -1)];
        return (
          <g key={name} class="induced-vector" data-orbit={orbit < 0 ? undefined : orbit % 6}>
            <circle cx={x} cy={y} r={size} />
            <text x={x} y={y} font-size={size * Math.min(0.9, 2.9 / name.length)}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
