import type { PrimalityFrame, PrimalitySetting } from "../../engine";
import { Canvas, Label, PANE, useSecondPane } from "./canvas";

const [MIDDLE, LEFT, WIDTH] = [PANE / 2, 90, PANE - 180];
const [GRID_TOP, GRID_HEIGHT] = [215, 640];
const BARS_FOOT = 1330;

interface Props {
  setting: PrimalitySetting;
  frame: PrimalityFrame;
}

/** For each test, all that it could look at, and under that the rounds that it has played. */
export function PrimalityView({ setting: { number, bases, coefficients }, frame }: Props) {
  const second = useSecondPane();
  const range = `1 to ${bases.length}${String(bases.length + 1) === number ? "" : " only"}`;
  const [base, power] = frame.powers.at(-1) ?? [];
  const failures = (marks: boolean[]) => marks.filter((passes) => !passes).length;
  const key = (marks: boolean[], pass: string, fail: string) =>
    `● ${marks.length - failures(marks)} ${pass}   ■ ${failures(marks)} ${fail}`;
  const bar = WIDTH / frame.remainder.length;
  return (
    <Canvas
      label={`Fermat's test and the Agrawal–Biswas test on ${number}`}
      second={second}
      titles={["Fermat: is aᴺ ≡ a?", "Agrawal–Biswas: is (1 + z)ᴺ ≡ 1 + zᴺ?"]}
    >
      <Label at={[MIDDLE, 160]} text={`The bases a from ${range}`} size={64} look="quiet" />
      <Grid marks={bases} tried={frame.powers.map(([base]) => Number(base))} />
      <Label at={[MIDDLE, 910]} text={key(bases, "pass", "fail")} size={64} look="quiet" />
      <Rounds passes={frame.powers.map(([a, power]) => a === power)} verdict={frame.verdicts[0]} />
      {base && <Label at={[MIDDLE, 1170]} text={`a = ${base}`} size={72} />}
      {base && <Label at={[MIDDLE, 1280]} text={`aᴺ ≡ ${power}`} size={72} />}
      <g transform={`translate(${second})`}>
        <Label
          at={[MIDDLE, 160]}
          text={`Coefficients of zᵏ, k from ${range}`}
          size={64}
          look="quiet"
        />
        <Grid marks={coefficients} tried={[]} />
        <Label
          at={[MIDDLE, 910]}
          text={key(coefficients, "vanish mod N", "do not")}
          size={64}
          look="quiet"
        />
        <Rounds passes={frame.rounds} verdict={frame.verdicts[1]} />
        {frame.remainder.length > 0 && (
          <Label at={[MIDDLE, 1130]} text="The remainder's coefficients" size={64} look="quiet" />
        )}
        {frame.remainder.map((share, at) => (
          <rect
            key={at}
            class={share ? "lab-bad" : "lab-good"}
            x={LEFT + at * bar}
            y={BARS_FOOT - 0.15 * share}
            width={0.8 * bar}
            height={0.15 * share + 8}
          />
        ))}
      </g>
    </Canvas>
  );
}

/** A dot for each of 1, 2, … that behaves as for a prime, and a square for each that does not. */
function Grid({ marks, tried }: { marks: boolean[]; tried: number[] }) {
  let columns = Math.ceil(Math.sqrt((marks.length * WIDTH) / GRID_HEIGHT));
  while ((Math.ceil(marks.length / columns) * WIDTH) / columns > GRID_HEIGHT) columns++;
  const cell = WIDTH / columns;
  const shapes = marks.map((passes, at) => {
    const x = LEFT + ((at % columns) + 0.5) * cell;
    const y = GRID_TOP + (Math.floor(at / columns) + 0.5) * cell;
    const half = cell * (passes && cell < 80 ? 0.25 : 0.43);
    return (
      <g key={at}>
        <rect
          class={passes ? "lab-good" : "lab-bad"}
          x={x - half}
          y={y - half}
          width={2 * half}
          height={2 * half}
          rx={passes ? half : 0}
        />
        {cell >= 80 && <Label at={[x, y]} text={`${at + 1}`} size={0.42 * cell} look="reversed" />}
        {tried.includes(at + 1) && <circle class="lab-ring" cx={x} cy={y} r={cell / 2 + 8} />}
      </g>
    );
  });
  return <>{shapes}</>;
}

function Rounds({ passes, verdict }: { passes: boolean[]; verdict?: string }) {
  const marks = passes.map((passed) => (passed ? "✓" : "✗")).join(" ");
  return (
    <>
      <Label at={[MIDDLE, 1030]} text={marks ? `Rounds: ${marks}` : "No rounds yet"} size={64} />
      {verdict && <Label at={[MIDDLE, 1430]} text={`Says: ${verdict}`} size={80} look="verdict" />}
    </>
  );
}
