import type { TrickView as Trick } from "../../engine/two-normalizers";
import { Sentence } from "../../ui/maths";
import { ElementView } from "./element-view";
import { arrowhead, polar } from "./geometry";
import "./trick.css";

const RADIUS = 100;
/** With more sides than this, the polygon is drawn as a circle and not to scale. */
const MOST_SIDES = 32;

/** Two involutions as mirrors of a polygon, beside the elements that they stand for. */
export function TrickView({ trick }: { trick: Trick }) {
  const { whole, alternating, turn, elements } = trick;
  const toScale = trick.sides <= MOST_SIDES;
  const sides = toScale ? trick.sides : 15;
  const end = (at: number, radius: number) => polar(radius, (Math.PI * at) / sides);
  const mirror = (at: number) => `M${end(at, 1.12 * RADIUS)}L${end(at + sides, 1.12 * RADIUS)}`;
  const numbers = [...Array(sides).keys()];
  // With one mirror or two there is no polygon, and an ellipse has the same symmetries to show.
  const outline = !toScale ? (
    <circle class="trick-polygon" r={RADIUS} />
  ) : sides < 3 ? (
    <ellipse class="trick-polygon" rx={RADIUS} ry={0.62 * RADIUS} />
  ) : (
    <path class="trick-polygon" d={`M${numbers.map((at) => end(2 * at, RADIUS)).join("L")}z`} />
  );

  /** An arrow round the centre, from one mirror's end to another's. */
  function arc(from: number, to: number, radius: number) {
    const [start, tip] = [end(from, radius), end(to - 0.004 * sides, radius)];
    const before = end(to - 0.025 * sides, radius);
    return (
      <g key={from}>
        <path class="trick-arc" d={`M${start}A${radius},${radius} 0 0 0 ${before}`} />
        <path class="trick-head" d={arrowhead(before, tip, 8)} />
      </g>
    );
  }

  function label(at: number, radius: number, text: string, look = "") {
    const [[x, y], [base, exponent]] = [end(at, radius), text.split("^")];
    return (
      <text class={look} x={x} y={y} font-size={15}>
        {base}
        <tspan dy={-5} font-size={10.5}>
          {exponent}
        </tspan>
      </text>
    );
  }

  const hops = (from: number) => numbers.filter((at) => at >= from && (at - from) % 2 === 0);
  return (
    <div class="trick">
      <figure>
        <figcaption class="heading">{trick.title}</figcaption>
        <svg viewBox="-145 -148 290 268" role="img" aria-label="Dihedral group of Bray's trick">
          {whole && outline}
          {whole &&
            toScale &&
            numbers
              .slice(2)
              .map((at) => (
                <path
                  key={at}
                  class="trick-mirror"
                  data-like={alternating && at % 2 === 1 ? "y" : "x"}
                  d={mirror(at)}
                />
              ))}
          <path class="trick-mirror trick-given" data-like="x" d={mirror(0)} />
          <path class="trick-mirror trick-given" data-like="y" d={mirror(1)} />
          {label(0, 1.32 * RADIUS, "x", "trick-x")}
          {label(1, 1.32 * RADIUS, "y", "trick-y")}
          {whole && !turn && sides > 1 && arc(0, 2, 0.42 * RADIUS)}
          {whole && !turn && label(Math.min(1.5, 0.6 * sides), 0.55 * RADIUS, "z")}
          {turn && turn[0] < sides && (
            <>
              {toScale
                ? hops(turn[0]).map((at) => arc(at, at + 2, 1.2 * RADIUS))
                : arc(turn[0], sides, 1.2 * RADIUS)}
              {label((turn[0] + sides) / 2, 1.35 * RADIUS, turn[1])}
            </>
          )}
        </svg>
      </figure>
      <dl class="trick-elements" data-matrices={elements[0]?.[1].startsWith("[")}>
        {elements.map(([name, text], at) => (
          <div key={name} data-result={at === 4}>
            <dt>
              <Sentence text={name} />
            </dt>
            <dd>
              <ElementView text={text} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
