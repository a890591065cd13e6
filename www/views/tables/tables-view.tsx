import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TablesFrame, TablesSetting } from "../../engine";
import { prefersStillness } from "../../ui/theme";
import { useMotion } from "../graph/motion";
import { Cells, coloursOf, SIDE } from "./cells";
import { eased, Grid, onTheWay, placesIn } from "./grid";
import { LADDER_WIDTH, SeriesLadder } from "./series";
import "./tables.css";

const MOVE_MILLISECONDS = 1150;
/** A larger table cannot be redrawn in one frame. */
const MOST_MOVED = 128;
const TITLE = 28;
const GAP = 18;
/** In less width than this, the series go under the tables. */
const NARROW = 520;

export interface Props {
  setting: TablesSetting;
  frame: TablesFrame;
  speed: number;
}

/** The tables as grids of colours, with their composition series between them. */
export function TablesView({ setting, frame, speed }: Props) {
  const { grids, arrangements } = setting;
  const box = useRef<HTMLDivElement>(null);
  const [isNarrow, setNarrow] = useState(false);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(() => setNarrow((box.current?.clientWidth ?? 0) < NARROW));
    if (box.current) watcher.observe(box.current);
    return () => watcher.disconnect();
  }, []);
  const length = useMemo(
    () => Math.max(...arrangements.map(({ terms }) => terms.length)),
    [arrangements],
  );

  const sides = grids.flatMap((grid, side) => {
    const arrangement = arrangements[frame.arrangements[side] ?? side];
    const palette = arrangements[arrangement?.palette ?? side]?.elements ?? [];
    return arrangement ? [{ grid, arrangement, palette }] : [];
  });
  const isStill = prefersStillness() || speed > 4 || grids.some(({ order }) => order > MOST_MOVED);
  const milliseconds = isStill ? 0 : MOVE_MILLISECONDS / speed;
  const time = useMotion(frame, frame.isFlying ? milliseconds : 0);
  const [first, second] = sides;
  const isFlying = frame.isFlying && time < 1;

  const between = isNarrow || length === 0 ? GAP : LADDER_WIDTH + 2 * GAP;
  const width = second ? 2 * SIDE + between : SIDE + between - GAP;
  // Under the tables the ladder is enlarged, since the whole picture is shrunk to fit.
  const ladder = isNarrow
    ? { zoom: width / 350, y: SIDE + GAP, height: length && 30 + 40 * length }
    : { zoom: 1, y: 0, height: SIDE };
  const ladderLeft = isNarrow ? (width - ladder.zoom * LADDER_WIDTH) / 2 : SIDE + GAP;
  const height = TITLE + Math.max(SIDE, ladder.y + ladder.zoom * ladder.height);
  const levels = setting.isTopDown ? [] : (setting.liftings[frame.lifting] ?? []);
  const landings = second && placesIn(second.arrangement.elements);

  return (
    <div class="tables" ref={box} data-narrow={isNarrow}>
      <svg
        role="img"
        aria-label="Tables and series"
        viewBox={`-2 ${-TITLE} ${width + 4} ${height + 2}`}
      >
        {sides.map((side, at) => (
          <g key={side.grid.name} transform={`translate(${at * (SIDE + between)})`}>
            <Grid {...side} milliseconds={milliseconds} waiting={isFlying && at === 1} />
          </g>
        ))}
        {length > 0 && (
          <g transform={`translate(${ladderLeft} ${ladder.y}) scale(${ladder.zoom})`}>
            <SeriesLadder
              series={sides.map(({ arrangement }) => arrangement.terms)}
              length={length}
              height={ladder.height}
              matched={frame.matched}
              isStuck={frame.isStuck}
              counts={levels.map(({ candidates, survivors }) => survivors.at(-1) ?? candidates)}
            />
          </g>
        )}
        {isFlying && first && second && (
          <g class="table-flight" transform={`translate(${eased(time / 0.45) * (SIDE + between)})`}>
            <Cells
              grid={first.grid}
              colours={coloursOf(first.palette)}
              {...onTheWay(
                placesIn(first.arrangement.elements),
                placesIn(first.palette).map((place) => landings?.[second.palette[place] ?? 0] ?? 0),
                (time - 0.4) / 0.55,
              )}
            />
          </g>
        )}
      </svg>
    </div>
  );
}
