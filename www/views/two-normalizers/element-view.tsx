import { Cycles } from "../../ui/maths";
import { superscript } from "../../ui/numbers";
import "./element.css";

/** A larger matrix is drawn as shaded cells, with no digits. */
const MOST_WRITTEN = 8;

/** An element as the engine printed it: a permutation in cycles, or a matrix as a grid. */
export function ElementView({ text, room = 90 }: { text: string; room?: number }) {
  if (!text.startsWith("[[")) return <Cycles text={text} room={room} />;
  if (!text.endsWith("]]")) return <span class="soft">a large matrix</span>;
  const short = (entry: string) =>
    entry
      .replace(/^0\*.*/, "0")
      .replace(/Z\(\d+\)\^0$/, "1")
      .replace(/Z\(\d+\)\^?/, "ω");
  const rows = text
    .slice(2, -2)
    .split("],[")
    .map((row) => row.split(",").map(short));
  const cells = rows.flatMap((row, y) => row.map((entry, x) => ({ entry, x, y })));
  const size = rows.length;
  const shade = (wanted: (entry: string) => boolean) =>
    cells
      .filter(({ entry }) => wanted(entry))
      .map(({ x, y }) => `M${x} ${y}h1v1h-1z`)
      .join("");
  return (
    <svg
      class="matrix"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      data-written={size <= MOST_WRITTEN}
    >
      <title>{text.slice(0, 400)}</title>
      <path class="matrix-ones" d={shade((entry) => entry === "1")} />
      <path class="matrix-others" d={shade((entry) => entry !== "0" && entry !== "1")} />
      {size <= MOST_WRITTEN &&
        cells.map(({ entry, x, y }) => (
          <text
            key={`${x} ${y}`}
            x={x + 0.5}
            y={y + 0.5}
            font-size={Math.min(size < 4 ? 0.5 : 0.7, 1.3 / entry.length)}
          >
            {entry.replace(/(?<=ω)\d+/, (exponent) => superscript(Number(exponent)))}
          </text>
        ))}
    </svg>
  );
}
