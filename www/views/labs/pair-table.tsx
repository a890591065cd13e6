import type { ReductionSetting } from "../../engine";
import type { Spot } from "../graph/geometry";
import { Label } from "./canvas";

interface Props {
  setting: ReductionSetting;
  /** Where each pair is moved to. Empty until the edges are taken as a set. */
  images: number[];
  corner: Spot;
}

/** A cell for each pair, and a counter for each edge, which a permutation moves to another cell. */
export function PairTable({ setting: { pairs, set, labels }, images, corner }: Props) {
  const names = (labels[0] ?? []).map((name) => name.slice(0, 6));
  const cell = Math.min(210, 1250 / (names.length + 0.7));
  const place = ([row, column]: Spot = [0, 0]): Spot => [(column + 1.2) * cell, (row + 1.2) * cell];
  const text = { size: Math.min(70, 0.65 * cell), room: 0.8 * cell };
  return (
    <g transform={`translate(${corner[0] + 90} ${corner[1] + 150})`}>
      {names.map((name, at) => (
        <g key={at}>
          <Label at={place([at, -0.85])} text={name} {...text} />
          <Label at={place([-0.85, at])} text={name} {...text} />
        </g>
      ))}
      {pairs.map((pair, at) => (
        <rect
          key={at}
          class={set.includes(at) ? "lab-cell shaded" : "lab-cell"}
          transform={`translate(${place(pair)})`}
          x={-cell / 2}
          y={-cell / 2}
          width={cell}
          height={cell}
        />
      ))}
      {set.map((edge) => {
        const image = images[edge];
        if (image === undefined) return null;
        const [x, y] = place(pairs[image]);
        const [lost, half] = [!set.includes(image), 0.42 * cell];
        const name = pairs[edge]?.map((vertex) => names[vertex]).join(",") ?? "";
        return (
          <g key={edge} class="lab-counter" style={{ transform: `translate(${x}px, ${y}px)` }}>
            <rect
              class={lost ? "lab-bad" : "lab-good"}
              x={-half}
              y={-half}
              width={2 * half}
              height={2 * half}
              rx={lost ? 0 : half}
            />
            <Label at={[0, 0]} text={name} {...text} look="reversed" />
          </g>
        );
      })}
    </g>
  );
}
