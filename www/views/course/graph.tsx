import { type Arc, DOT_HEIGHT, type Dot, dotWidth, graphFigure } from "./graph-figure";
import {
  ChipBox,
  type DiagramOf,
  hueOf,
  Label,
  LINE,
  type Plan,
  type Size,
  widthOf,
} from "./parts";

const DASHES = ["none", "8 4", "2 4", "10 4 2 4", "15 5", "4 3"];
const SAMPLE = 34;
/** The room that a dot wants around it, so that its arrows can be followed. */
const elbowFor = (pens: number) => Math.min(52, 24 + 5 * pens);

interface Place {
  x: number;
  y: number;
}

/** Dots and arrows over a legend, with a colour and a dash for each generator. */
export function planGraph(graph: DiagramOf<"graph">, room: Size, points: boolean): Plan {
  const legend: Place[] = [];
  let [x, y] = [0, LINE / 2];
  for (const name of graph.pens) {
    const width = SAMPLE + widthOf(name) + 24;
    if (x > 0 && x + width > room.width) [x, y] = [0, y + LINE];
    legend.push({ x, y });
    x += width;
  }
  const elbow = graph.partial ? elbowFor(1) : elbowFor(graph.pens.length);
  const area = graph.dots.reduce(
    (sum, { text }) => sum + (dotWidth(text) + elbow) * (DOT_HEIGHT + elbow),
    0,
  );
  const foot = y + LINE / 2;
  const size = { width: room.width, height: Math.max(room.height - foot, area / room.width) };
  return {
    width: room.width,
    height: size.height + foot,
    draw(onPick) {
      const { dots, arcs, pens } = graphFigure(graph, size);
      return (
        <>
          {arcs.map((arc) => (
            <Arrow key={`${arc.from} ${arc.pen}`} arc={arc} dots={dots} />
          ))}
          {dots.map((dot, at) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: the list beside the picture does the same for the keyboard
            <g key={at} class="dot" onClick={() => onPick([at])}>
              <ChipBox
                chip={dot}
                x={dot.x - dot.width / 2}
                y={dot.y - DOT_HEIGHT / 2}
                width={dot.width}
                height={DOT_HEIGHT}
                round={DOT_HEIGHT / 2}
                point={points}
              />
            </g>
          ))}
          {legend.map(({ x, y }, pen) => (
            <g key={pen} transform={`translate(${x} ${size.height + y})`}>
              <g class="arc" data-emphasis="strong" style={{ "--hue": hueOf(pen) }}>
                <path d={`M0 0h${SAMPLE - 6}`} stroke-dasharray={DASHES[pen % DASHES.length]} />
                <Head tip={{ x: SAMPLE, y: 0 }} tail={{ x: 0, y: 0 }} />
              </g>
              <Label text={pens[pen] ?? ""} x={SAMPLE + 6} y={0} width={room.width - SAMPLE} />
            </g>
          ))}
        </>
      );
    },
  };
}

/** Where the line from the centre of a dot to `aim` leaves the dot. */
function rim(dot: Dot, aim: Place): Place {
  const [dx, dy] = [aim.x - dot.x, aim.y - dot.y];
  const share = 1 / (Math.hypot(dx / (dot.width / 2 + 3), dy / (DOT_HEIGHT / 2 + 3)) || 1);
  return { x: dot.x + dx * share, y: dot.y + dy * share };
}

function Arrow({ arc, dots }: { arc: Arc; dots: Dot[] }) {
  const [from, to] = [dots[arc.from], dots[arc.to]];
  if (!from || !to) return null;
  const bow = {
    x: (from.x + to.x) / 2 + (to.y - from.y) * arc.bend,
    y: (from.y + to.y) / 2 - (to.x - from.x) * arc.bend,
  };
  const loop = (turns: number) => ({
    x: from.x + (from.width / 2 + 34) * Math.cos(2 * Math.PI * turns),
    y: from.y + (DOT_HEIGHT / 2 + 34) * Math.sin(2 * Math.PI * turns),
  });
  const [out, back] = from === to ? [loop(arc.bend - 0.09), loop(arc.bend + 0.09)] : [bow, bow];
  const [start, end] = [rim(from, out), rim(to, back)];
  const curve = from === to ? `C${out.x} ${out.y} ${back.x} ${back.y}` : `Q${bow.x} ${bow.y}`;
  const line = `M${start.x} ${start.y}${curve} ${end.x} ${end.y}`;
  return (
    <g class="arc" data-emphasis={arc.emphasis} style={{ "--hue": hueOf(arc.pen) }}>
      {arc.emphasis === "chosen" && <path class="halo" d={line} />}
      <path d={line} stroke-dasharray={DASHES[arc.pen % DASHES.length]} />
      <Head tip={end} tail={back} />
      {arc.twoWay && <Head tip={start} tail={out} />}
    </g>
  );
}

function Head({ tip, tail }: { tip: Place; tail: Place }) {
  const degrees = (Math.atan2(tip.y - tail.y, tip.x - tail.x) * 180) / Math.PI;
  return (
    <polygon
      points="2,0 -9,4.5 -9,-4.5"
      transform={`translate(${tip.x} ${tip.y}) rotate(${degrees})`}
    />
  );
}
