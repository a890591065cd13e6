import { useMemo } from "preact/hooks";
import type { ReductionFrame, ReductionSetting } from "../../engine";
import { figureOf } from "../graph/figure";
import type { Spot } from "../graph/geometry";
import { Edges, Vertex } from "../graph/shapes";
import { cellColour } from "../partitions/cells";
import { Canvas, PANE, useSecondPane } from "./canvas";
import { arrowPath, gadgetOf } from "./gadget";
import { PairTable } from "./pair-table";

interface Props {
  setting: ReductionSetting;
  frame: ReductionFrame;
  layouts: (Spot[] | undefined)[];
}

/** The graphs of a reduction, with the gadget that the oracle is shown. */
export function ReductionView({ setting, frame, layouts }: Props) {
  const second = useSecondPane();
  const figures = useMemo(
    () => setting.graphs.map((graph, at) => figureOf(graph, layouts[at])),
    [setting, String(layouts)],
  );
  const onPairs = setting.pairs.length > 0;
  const panes = (onPairs ? [0] : [0, frame.copy ? 0 : 1]).flatMap((graph, at) => {
    const [figure, labels] = [figures[graph], setting.labels[graph] ?? []];
    const centre: Spot = [at * second[0] + PANE / 2, at * second[1] + PANE / 2 + 50];
    return figure ? [{ figure, labels, centre }] : [];
  });
  const { spots, labels, links, added, leaves, radius, directed } = gadgetOf(panes, frame);
  const strokes = { spots, radius, directed };
  const other = onPairs ? "Its pairs, with the edges shaded" : frame.copy ? "A copy of X" : "Y";
  return (
    <Canvas label={`The graph X. ${other}.`} second={second} titles={["X", other]}>
      {frame.union && (
        <rect
          class="lab-union"
          x={10}
          y={10}
          width={PANE + second[0] - 20}
          height={PANE + second[1] - 20}
          rx={60}
        />
      )}
      <Edges links={added} look="added" {...strokes} />
      <Edges links={links} {...strokes} />
      <path class="lab-stalks" d={leaves.map(([at, leaf]) => `M${spots[at]}L${leaf}`).join("")} />
      {leaves.map(([, [x, y]], at) => (
        <circle key={at} class="lab-leaf" cx={x} cy={y} r={radius / 5.5} />
      ))}
      {frame.arrows.map(([from, to]) => (
        <path
          key={from}
          class="lab-arrow"
          d={arrowPath(spots[from] ?? [0, 0], spots[to] ?? [0, 0], radius)}
        />
      ))}
      {spots.map((spot, at) => {
        const colour = frame.colours[at] ?? 1;
        return (
          <g key={at} transform={`translate(${spot})`}>
            <Vertex
              label={labels[at] ?? ""}
              radius={radius}
              fill={colour > 1 ? cellColour(colour - 2) : undefined}
              mark={colour > 1 ? String(colour) : undefined}
            />
          </g>
        );
      })}
      {onPairs && <PairTable setting={setting} images={frame.pairs} corner={second} />}
    </Canvas>
  );
}
