import { useMemo } from "preact/hooks";
import type { RecursionCall } from "../../engine";
import { formatCount } from "../../ui/numbers";
import { CARD_HEIGHT, CHIP, type Place } from "./layout";

/** How far above a card its line turns, which leaves room for the parent's split. */
const BEND = 8;

export type CallState = "waiting" | "open" | "solved" | "empty";

interface Props {
  call: RecursionCall;
  place: Place;
  above?: Place;
  state: CallState;
  current: boolean;
}

/** One call, with the line from its parent: its window, its split, and what it keeps of how many. */
export function CallCard({ call, place, above, state, current }: Props) {
  return useMemo(() => {
    const { x, y, width } = place;
    const bend = y - BEND;
    const order = formatCount(call.order, 5);
    const tally = { open: order, solved: `${order} → ${formatCount(call.kept, 5)}` };
    return (
      <g class="call" data-state={state} data-coset={call.inCoset} data-current={current}>
        {above && <path d={`M${above.x} ${above.y + CARD_HEIGHT}V${bend}H${x}V${y}`} />}
        <g transform={`translate(${x} ${y})`}>
          <rect x={-width / 2} width={width} height={CARD_HEIGHT} rx={call.inCoset ? 3 : 11} />
          {state !== "waiting" && (
            <>
              <Window call={call} />
              <Fitted y={38} room={width - 10} look="call-tally">
                {state === "empty" ? `${order} → ✗` : tally[state]}
              </Fitted>
              {call.ends > call.begins && (
                <text class="call-split" x={5} y={CARD_HEIGHT + 9}>
                  {call.split}
                </text>
              )}
            </>
          )}
        </g>
      </g>
    );
  }, [call, place, state, current]);
}

function Window({ call: { points, window } }: { call: RecursionCall }) {
  if (points.length === 0) return <text y={15}>{window}</text>;
  return points.map(([name, inSet], at) => (
    <g
      key={name}
      class="call-point"
      data-in-set={inSet}
      transform={`translate(${(at - (points.length - 1) / 2) * CHIP} 15)`}
    >
      <circle r={CHIP / 2 - 0.8} />
      <Fitted y={0} room={CHIP - 4} size={11.5}>
        {name}
      </Fitted>
    </g>
  ));
}

interface FittedProps {
  y: number;
  room: number;
  size?: number;
  look?: string;
  children: string;
}

function Fitted({ y, room, size = 14, look, children }: FittedProps) {
  return (
    <text class={look} y={y} font-size={Math.min(size, room / (0.6 * children.length))}>
      {children}
    </text>
  );
}
