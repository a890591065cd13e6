import type { Chip, Rung } from "../../engine";
import { ChipBox, type DiagramOf, Label, LINE, type Plan, type Size, widest } from "./parts";

const NAME = 60;
const COUNT = 42;
/** In less room than this, a sift is written under its level and not beside it. */
const WIDE = 480;
const MOST_ROOMY = 9;

/** A row for each level of a chain: its name, its basic orbit, and what a sift does there. */
export function planLadder({ rungs }: DiagramOf<"chain">, room: Size): Plan {
  const stacked = room.width < WIDE;
  const tight = !stacked && rungs.length > MOST_ROOMY;
  const row = stacked ? 68 : tight ? 24 : 44;
  const cell = Math.max(
    LINE + 2,
    widest(rungs.flatMap(({ orbit }) => orbit.map(({ text }) => text))) + 8,
  );
  const longest = Math.max(4, ...rungs.map(({ orbit }) => orbit.length));
  const share = stacked ? room.width - NAME - COUNT : room.width * 0.42 - NAME;
  const places = Math.max(3, Math.min(longest, Math.floor(share / (cell + 2))));
  const textLeft = stacked ? 10 : NAME + places * (cell + 2) + COUNT + 8;
  const textWidth = room.width - textLeft - 6;

  function drawRung({ name, orbit, carried, verdict }: Rung, level: number) {
    const middle = stacked ? 16 : (row - 2) / 2;
    const shown = windowOn(orbit, places);
    const lines = (tight ? [verdict || carried] : [carried, verdict]).filter(Boolean);
    const first = stacked ? 37 : middle - (lines.length - 1) * 9;
    return (
      <g
        key={level}
        class="rung"
        data-emphasis={name.emphasis}
        transform={`translate(0 ${level * row})`}
      >
        <rect width={room.width} height={row - 3} rx={6} />
        <text class="rung-name" x={10} y={middle}>
          {name.text}
        </text>
        {shown.map((chip, at) => (
          <ChipBox
            key={at}
            chip={chip}
            x={NAME + at * (cell + 2)}
            y={middle - LINE / 2}
            width={cell}
            round={LINE / 2}
            point
          />
        ))}
        {orbit.length > 0 && (
          <text class="aside" x={NAME + shown.length * (cell + 2) + 4} y={middle}>
            ×{orbit.length}
          </text>
        )}
        {lines.map((text, at) => (
          <Label
            key={at}
            kind={text === carried ? "rung-carried" : "rung-verdict"}
            text={text}
            x={textLeft}
            y={first + 18 * at}
            width={textWidth}
          />
        ))}
      </g>
    );
  }

  // A short chain claims the room of four levels, so that it keeps its scale as it starts to grow.
  const height = Math.max(rungs.length, 4) * row;
  const width = stacked ? Math.max(room.width, 340) : Math.max(room.width, longest > 8 ? 760 : 600);
  return { width, height, draw: () => rungs.map(drawRung) };
}

/** As many points as there are places, the one that a sift hit among them. */
function windowOn(orbit: Chip[], places: number): Chip[] {
  if (orbit.length <= places) return orbit;
  const hidden = orbit.slice(places - 2);
  const marked = hidden.find(({ emphasis }) => emphasis !== "plain") ?? hidden.at(-1);
  const gap: Chip = { text: "…", emphasis: "ghost", hue: undefined };
  return [...orbit.slice(0, places - 2), gap, marked ?? gap];
}
