import type { SeriesTerm } from "../../engine";
import { tinyCount } from "../../ui/numbers";

export const LADDER_WIDTH = 232;
const PILL = { width: 66, height: 24 };

interface Props {
  /** For each table, its terms so far from the foot up. */
  series: SeriesTerm[][];
  /** How many terms a whole series has. */
  length: number;
  height: number;
  matched: number;
  isStuck: boolean;
  /** For each level, how many maps match it. */
  counts: string[];
}

/** The composition series side by side, with a rung wherever they have been matched. */
export function SeriesLadder({ series, length, height, matched, isStuck, counts }: Props) {
  const pitch = Math.min(84, (height - PILL.height) / Math.max(1, length));
  const y = (level: number) => height / 2 + (length / 2 - level - 1) * pitch;
  const inset = PILL.width / 2;
  const columns = series.length === 1 ? [LADDER_WIDTH / 2] : [inset, LADDER_WIDTH - inset];
  const rungs = Array.from({ length: matched + Number(isStuck) }, (_, level) => level);
  return (
    <g class="terms">
      {rungs.map((level) => (
        <g key={level} class="terms-rung" data-stuck={level === matched}>
          <path d={`M${PILL.width} ${y(level)}H${LADDER_WIDTH - PILL.width}`} />
          <text x={LADDER_WIDTH / 2} y={y(level) - 9}>
            {level === matched ? "✗" : `✓ ${tinyCount(counts[level] ?? "")}`}
          </text>
        </g>
      ))}
      {series.map((terms, side) => (
        <g key={side} transform={`translate(${columns[side]})`}>
          <path class="terms-plan" d={`M0 ${y(-1)}V${y(length - 1)}`} />
          <path class="terms-rail" d={`M0 ${y(-1)}V${y(terms.length - 1)}`} />
          <Pill y={y(-1)} name="1" />
          {terms.map(({ name, order, factor }, level) => (
            <g key={name}>
              <Pill y={y(level)} name={name} order={order} />
              {pitch > PILL.height + 12 && (
                <text class="terms-factor" data-side={side} x={side ? -7 : 7} y={y(level - 0.5)}>
                  {factor}
                </text>
              )}
            </g>
          ))}
        </g>
      ))}
    </g>
  );
}

function Pill({ y, name, order }: { y: number; name: string; order?: number }) {
  const { width, height } = PILL;
  return (
    <g class="terms-pill" transform={`translate(0 ${y})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text x={order ? -15 : 0} font-weight={650}>
        {name}
      </text>
      {order && (
        <text class="terms-order" x={13}>
          {order}
        </text>
      )}
    </g>
  );
}
