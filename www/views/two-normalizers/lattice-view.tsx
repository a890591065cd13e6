import type { LatticeSpot, LayerView, NormalizerStep } from "../../engine/two-normalizers";
import { useSize } from "../../ui/hooks";
import { clamp, formatCount } from "../../ui/numbers";
import "./lattice.css";

/** The room that a subspace's name takes for each character, in ems. */
const LETTER = 0.52;

interface Props {
  layer: LayerView;
  /** What the top of the lattice is called, and the bottom. */
  ends: [top: string, bottom: string];
  step: NormalizerStep;
  /** The steps of this layer up to this one. */
  past: NormalizerStep[];
}

const keyOf = (spot: LatticeSpot) => spot.join();

/** The subspaces of a layer by dimension, with the chains that have been used and the one in use. */
export function LatticeView({ layer, ends, step, past }: Props) {
  const [box, { width, height, em }] = useSize<HTMLDivElement>();
  const rank = layer.rows.length - 1;
  const [left, right] = [2.9 * em, width - 0.5 * em];
  const rise = Math.min((height - 2.6 * em) / rank, 9 * em);
  const x = ([, place]: LatticeSpot) => left + place * (right - left);
  const y = ([dimension]: LatticeSpot) => height / 2 + (rank / 2 - dimension) * rise;
  const path = (spots: LatticeSpot[]) =>
    `M${spots.map((spot) => `${x(spot)} ${y(spot)}`).join("L")}`;

  const brayed = past.filter(({ kind }) => kind === "brayed");
  const spotsOf = ({ chain }: NormalizerStep) => chain.map(([spot]) => spot);
  const used = new Set(brayed.flatMap(spotsOf).map(keyOf));
  const spared = new Set(past.some(({ kind }) => kind === "crown") ? layer.spared.map(keyOf) : []);
  const crowned = step.crown?.edges.flat() ?? [];
  const looks = new Map<string, string>([
    ...[...used].map((key) => [key, "used"] as const),
    ...crowned.map((spot) => [keyOf(spot), "crowned"] as const),
  ]);

  const fitted = layer.rows.map(({ names }) => {
    const longest = Math.max(0, ...names.map((name) => name.length));
    const size = (right - left) / names.length / (longest * LETTER + 1);
    return size >= 0.66 * em ? Math.min(size, em) : undefined;
  });
  const every = Math.ceil((1.1 * em) / rise);

  /** A subspace with its name in it, or as a dot where names do not fit. */
  function node(spot: LatticeSpot, name: string, look: string, size = fitted[spot[0]]) {
    const [dimension] = spot;
    const text = dimension === rank ? ends[0] : dimension === 0 ? ends[1] : name;
    const gap = (right - left) / Math.max(1, layer.rows[dimension]?.names.length ?? 1);
    const half = size ? Math.max(0.85, (text.length * LETTER + 0.6) / 2) * size : 0;
    const radius = size ? 0.85 * size : clamp(0.36 * gap, 1.2, 0.36 * em);
    const middle = clamp(x(spot), half + 1, width - half - 1);
    const isSpared = spared.has(keyOf(spot));
    return (
      <g key={keyOf(spot)} class="lattice-node" data-look={isSpared ? "spared" : look}>
        <title>{text}</title>
        <rect
          x={middle - (half || radius)}
          y={y(spot) - radius}
          width={2 * (half || radius)}
          height={2 * radius}
          rx={isSpared ? 0 : radius}
        />
        {size && (
          <text x={middle} y={y(spot)} font-size={size}>
            {text}
          </text>
        )}
        {isSpared && radius > 3 && <Coronet x={middle} y={y(spot) - radius} size={radius} />}
      </g>
    );
  }

  const lit = spotsOf(step);
  const look = step.kind === "skipped" ? "skipped" : step.kind === "grew" ? "grew" : "lit";
  const named = rise > 1.6 * em ? 0.85 * em : undefined;
  return (
    <div class="lattice" ref={box}>
      <svg width={width} height={height} role="img" aria-label="Lattice of subspaces">
        {width > 0 && (
          <>
            <path class="lattice-edges" d={layer.edges.map(path).join("")} />
            {layer.rows.map(({ count, names }, dimension) => (
              <g key={dimension}>
                {dimension % every === 0 && (
                  <text class="lattice-count" x={0} y={y([dimension, 0])} font-size={0.75 * em}>
                    dim {dimension}
                  </text>
                )}
                {names.length === 0 && dimension % rank !== 0 && (
                  <Band
                    x={left}
                    y={y([dimension, 0])}
                    width={right - left}
                    {...{ count, rise, em }}
                  />
                )}
              </g>
            ))}
            <path class="lattice-used" d={brayed.map(spotsOf).map(path).join("")} />
            <path class="lattice-crown" d={step.crown?.edges.map(path).join("")} />
            {lit.length > 0 && (
              <g class="lattice-chain" data-look={look}>
                <path class="lattice-unreached" d={path(lit)} />
                {step.reached > 1 && <path d={path(lit.slice(0, step.reached))} />}
              </g>
            )}
            {layer.rows.map(({ names }, dimension) =>
              dimension % rank === 0
                ? node([dimension, 0.5], "", "plain", em)
                : names.map((name, at) => {
                    const spot: LatticeSpot = [dimension, (at + 0.5) / names.length];
                    return node(spot, name, looks.get(keyOf(spot)) ?? "plain");
                  }),
            )}
            {step.kind === "crown" &&
              step.crown &&
              node(...step.crown.spared, "spared", fitted[step.crown.spared[0][0]] ?? named)}
            {step.chain.map(([spot, name]) =>
              node(spot, name, look, spot[0] % rank === 0 ? em : (fitted[spot[0]] ?? named)),
            )}
          </>
        )}
      </svg>
    </div>
  );
}

function Coronet({ x, y, size }: Record<"x" | "y" | "size", number>) {
  const scale = Math.max(size, 7) / 8;
  return (
    <path
      class="lattice-coronet"
      transform={`translate(${x} ${y - 1}) scale(${scale})`}
      d="M-5 0l-1.5-7.5 4 3L0-9l2.5 4.5 4-3L5 0z"
    />
  );
}

type BandProps = Record<"x" | "y" | "width" | "rise" | "em", number> & { count: string };

/** A row of more subspaces than can be drawn. */
function Band({ x, y, width, count, rise, em }: BandProps) {
  const half = Math.min(0.6 * em, 0.35 * rise);
  return (
    <>
      <rect class="lattice-band" x={x} y={y - half} width={width} height={2 * half} rx={half} />
      {rise > 1.2 * em && (
        <text class="lattice-count" x={x + half} y={y} font-size={0.75 * em}>
          {formatCount(count, 7)} subspaces
        </text>
      )}
    </>
  );
}
