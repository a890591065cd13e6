import { formatCount, magnitude, superscript } from "../../ui/numbers";
import type { Race } from "./race";
import type { Sample } from "./track";
import { laneColour, laneName } from "./verdicts";

/** The nodes used so far, on a plain scale that grows with the leader. */
export function NodeBars({ race }: { race: Race }) {
  const most = Math.max(10, ...race.lanes.map((lane) => race.used(lane)));
  return (
    <ul class="node-bars">
      {race.lanes.map((lane, at) => (
        <li key={laneName(at)} style={{ "--lane": laneColour(at) }}>
          <span class="lane-letter">{laneName(at)}</span>
          <span>
            <i style={{ width: `${(100 * race.used(lane)) / most}%` }} />
          </span>
          <data value={race.used(lane)}>{formatCount(race.used(lane))}</data>
        </li>
      ))}
    </ul>
  );
}

const PLOT = { left: 34, right: 284, top: 12, bottom: 150 };

/** About four whole exponents from 0 to `most`. */
function exponents(most: number): number[] {
  const stride = Math.ceil(most / 4) || 1;
  return Array.from({ length: Math.floor(most / stride) + 1 }, (_, at) => at * stride);
}

const power = (exponent: number) => (exponent < 3 ? 10 ** exponent : `10${superscript(exponent)}`);

/** Open elements against nodes, both on logarithmic scales. A lane's line ends on the floor. */
export function OpenChart({ race }: { race: Race }) {
  const across = Math.max(1, ...race.lanes.map((lane) => magnitude(lane.nodes.value)));
  const up = Math.max(1, ...race.lanes.map(({ track }) => magnitude(track?.order ?? 1)));
  const floor = -up / 8;
  const x = (exponent: number) =>
    PLOT.left + ((PLOT.right - PLOT.left) * Math.max(0, exponent)) / across;
  const y = (exponent: number) =>
    exponent < 0
      ? PLOT.bottom
      : PLOT.bottom - ((PLOT.bottom - PLOT.top) * (exponent - floor)) / (up - floor);
  const spot = ({ nodes, open }: Sample) => [x(magnitude(nodes)), y(magnitude(open))];
  return (
    <svg
      class="open-chart"
      viewBox="0 0 300 184"
      role="img"
      aria-label="Elements still open against nodes searched, a line for each lane"
    >
      {[-1, ...exponents(up)].map((exponent) => (
        <g key={exponent} transform={`translate(0 ${y(exponent)})`}>
          <line x1={PLOT.left} x2={PLOT.right} />
          <text x={PLOT.left - 5} y={3.5} text-anchor="end">
            {exponent < 0 ? 0 : power(exponent)}
          </text>
        </g>
      ))}
      {exponents(across).map((exponent) => (
        <text key={exponent} x={x(exponent)} y={PLOT.bottom + 19} text-anchor="middle">
          {power(exponent)}
        </text>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={182} text-anchor="middle">
        nodes searched
      </text>
      {race.lanes.map(({ track, nodes }, at) => {
        if (!track) return null;
        const spots = [0, ...landmarks(Math.min(nodes.value, race.clock.value))].map((nodes) =>
          spot({ nodes, open: track.sampleAt(nodes).open }),
        );
        return (
          <g key={laneName(at)} class="open-line" style={{ color: laneColour(at) }}>
            <polyline points={spots.join(" ")} />
            <g transform={`translate(${spots.at(-1)})`}>
              <circle r={7} />
              <text y={3.5} text-anchor="middle">
                {laneName(at)}
              </text>
            </g>
          </g>
        );
      })}
    </svg>
  );
}

/** Node counts up to `last`, about a pixel apart on the chart. */
function landmarks(last: number): number[] {
  const counts = [];
  for (let nodes = 1; nodes < last; nodes = Math.ceil(nodes * 1.04)) counts.push(nodes);
  return [...counts, last];
}
