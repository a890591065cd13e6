import type { LiftingFrame, LiftingSetting } from "../../engine/pgroups";
import { Diagrams } from "../course/diagrams";
import { Multiplicator } from "./multiplicator";
import { OrderProduct } from "./order-product";
import "./lifting.css";
import { Tower } from "./tower";

interface Props {
  setting: LiftingSetting;
  frame: LiftingFrame;
  onStep(step: number): void;
}

/** The tower of layers, what the present step is about, and the order so far. */
export function LiftingView({ setting, frame, onStep }: Props) {
  return (
    <div class="descent">
      <Tower setting={setting} frame={frame} onStep={onStep} />
      <div class="lifting-focus">
        {frame.cover && <Multiplicator cover={frame.cover} />}
        {frame.diagrams.length > 0 && (
          <>
            <h2 class="lifting-title">{frame.title}</h2>
            <Diagrams diagrams={frame.diagrams} label={frame.title} beside onPick={() => {}} />
          </>
        )}
      </div>
      <OrderProduct factors={setting.factors.slice(0, frame.factors)} />
    </div>
  );
}
