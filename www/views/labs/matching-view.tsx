import type { MatchingFrame, MatchingSetting } from "../../engine";
import type { Spot } from "../graph/geometry";
import { Edges, Vertex } from "../graph/shapes";
import { Canvas, Label, PANE, useSecondPane } from "./canvas";

type Link = [number, number];

/** The graph as plain data: the rows down the left, then the columns down the right. */
export function bipartiteFigure({ rows, columns, joined }: MatchingSetting) {
  const gap = Math.min(260, 1300 / Math.max(rows.length, columns.length));
  const down = (names: string[], x: number) =>
    names.map((_, at): Spot => [x, 800 + (at - (names.length - 1) / 2) * gap]);
  const links = joined.flatMap((row, a) =>
    row.flatMap((isEdge, b): Link[] => (isEdge ? [[a, rows.length + b]] : [])),
  );
  const spots = [...down(rows, 350), ...down(columns, PANE - 350)];
  return { spots, links, labels: [...rows, ...columns], radius: Math.min(75, 0.45 * gap) };
}

interface Props {
  setting: MatchingSetting;
  frame: MatchingFrame;
}

export function MatchingView({ setting, frame }: Props) {
  const second = useSecondPane();
  const { spots, links, labels, radius } = bipartiteFigure(setting);
  const strokes = { spots, radius, directed: false, straight: true };
  const matched = frame.matched.map(([row, column]): Link => [row, setting.rows.length + column]);
  const crowded = links.filter(([row]) => frame.crowded.includes(row));
  const lit = [...matched.flat(), ...crowded.flat(), ...frame.crowded];
  return (
    <Canvas
      label="The bipartite graph and its Edmonds matrix"
      second={second}
      titles={["The graph", "Its Edmonds matrix"]}
    >
      <Edges links={links} {...strokes} />
      <Edges links={matched} look="matched" {...strokes} />
      <Edges links={crowded} look="crowded" {...strokes} />
      {spots.map((spot, at) => (
        <g key={at} transform={`translate(${spot})`}>
          <Vertex
            label={labels[at] ?? ""}
            radius={radius}
            fill={lit.includes(at) ? "var(--lit)" : undefined}
            square={at >= setting.rows.length}
          />
        </g>
      ))}
      <g transform={`translate(${second[0] + 60} ${second[1] + 140})`}>
        <Matrix setting={setting} frame={frame} />
      </g>
    </Canvas>
  );
}

function Matrix({ setting: { rows, columns, joined }, frame }: Props) {
  const cell = Math.min(250, 1300 / (Math.max(rows.length, columns.length) + 0.7));
  const place = (row: number, column: number): Spot => [(column + 1.2) * cell, (row + 1.2) * cell];
  const text = { size: Math.min(84, 0.6 * cell), room: 0.9 * cell };
  const marked = new Set([...frame.pivots, ...frame.matched].map(String));

  function entry(row: number, column: number, isEdge: boolean) {
    const [[x, y], value] = [place(row, column), frame.matrix[row]?.[column]];
    const isMarked = marked.has(`${row},${column}`);
    const index = `${rows[row]}${columns[column]}`;
    return (
      <g key={`${row},${column}`}>
        <rect
          class={isEdge ? "lab-cell shaded" : "lab-cell"}
          x={x - cell / 2}
          y={y - cell / 2}
          width={cell}
          height={cell}
        />
        {isMarked && <circle class="lab-good" cx={x} cy={y} r={0.47 * cell} />}
        {value === undefined && isEdge ? (
          <text x={x} y={y} font-size={text.size}>
            x
            <tspan dy={text.size / 4} font-size={0.65 * text.size}>
              {index.length * text.size < 1.5 * cell ? index : ""}
            </tspan>
          </text>
        ) : (
          <Label
            at={[x, y]}
            text={String(value ?? 0)}
            look={isMarked ? "reversed" : value ? undefined : "quiet"}
            {...text}
          />
        )}
      </g>
    );
  }

  return (
    <>
      {rows.map((name, at) => (
        <Label key={`row ${at}`} at={place(at, -0.9)} text={name.slice(0, 6)} {...text} />
      ))}
      {columns.map((name, at) => (
        <Label key={`column ${at}`} at={place(-0.85, at)} text={name.slice(0, 6)} {...text} />
      ))}
      {joined.flatMap((entries, row) => entries.map((isEdge, at) => entry(row, at, isEdge)))}
    </>
  );
}
