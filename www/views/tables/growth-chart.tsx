import type { Contest, Effort } from "../../engine";
import { formatCount } from "../../ui/numbers";

const PLOT = { left: 50, right: 288, top: 10, bottom: 150 };
/** The powers of ten of a millisecond at the foot and the head of the chart. */
const [FASTEST, SLOWEST] = [-2, 3];
const TICKS = ["10 µs", "0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s"];

interface Props {
  orders: number[];
  /** The runs so far, one for each of the first orders. */
  contests: Contest[];
}

/** Time against order, both on logarithmic scales, where a polynomial is a straight line. */
export function GrowthChart({ orders, contests }: Props) {
  const x = (at: number) => PLOT.left + ((PLOT.right - PLOT.left) * at) / (orders.length - 1);
  const y = (exponent: number) =>
    PLOT.bottom -
    ((PLOT.bottom - PLOT.top) * (Math.max(exponent, FASTEST) - FASTEST)) / (SLOWEST - FASTEST);
  const spots = (method: "luks" | "enumeration") =>
    contests.flatMap(({ [method]: effort }, at) =>
      effort ? [[x(at), y(Math.log10(effort.milliseconds))] as const] : [],
    );
  const [luks, enumeration] = [spots("luks"), spots("enumeration")];
  const [lastX, lastY] = enumeration.at(-1) ?? [];
  const steps = (effort?: Effort) => (effort ? formatCount(effort.steps, 7) : "gave up");
  return (
    <>
      <svg class="growth" viewBox="0 0 300 184" role="img" aria-label="Time against order">
        {TICKS.map((tick, at) => (
          <g key={tick} transform={`translate(0 ${y(FASTEST + at)})`}>
            <path class="growth-rule" d={`M${PLOT.left} 0H${PLOT.right}`} />
            <text x={PLOT.left - 6} text-anchor="end">
              {tick}
            </text>
          </g>
        ))}
        {orders.map((order, at) => (
          <text key={order} x={x(at)} y={PLOT.bottom + 11}>
            {order}
          </text>
        ))}
        <text x={(PLOT.left + PLOT.right) / 2} y={PLOT.bottom + 26}>
          order of the group
        </text>
        <g class="growth-baseline">
          <polyline points={enumeration.join(" ")} />
          {enumeration.map(([x, y]) => (
            <rect key={x} x={x - 3} y={y - 3} width={6} height={6} />
          ))}
          {lastX !== undefined && (
            <text x={lastX - 7} y={(lastY ?? 0) - 6} text-anchor="end">
              enumeration
            </text>
          )}
        </g>
        <g class="growth-luks">
          <polyline points={luks.join(" ")} />
          {luks.map(([x, y]) => (
            <circle key={x} cx={x} cy={y} r={3.2} />
          ))}
          {luks.slice(-1).map(([x, y]) => (
            <text key={x} x={x + 4} y={y + 14} text-anchor="end">
              Luks
            </text>
          ))}
        </g>
      </svg>
      <table class="growth-table">
        <thead>
          <tr>
            <th>Order</th>
            <th>Answer</th>
            <th>Luks's calls</th>
            <th>Images tried</th>
          </tr>
        </thead>
        <tbody>
          {contests.map(({ order, answer, luks, enumeration }) => (
            <tr key={order}>
              <td>{order}</td>
              <td>{formatCount(answer, 7)}</td>
              <td>{steps(luks)}</td>
              <td>{steps(enumeration)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
