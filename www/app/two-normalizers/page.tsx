import { useMemo } from "preact/hooks";
import type { NormalizerReport, NormalizerStepKind } from "../../engine/two-normalizers";
import type { Jump, Player } from "../../player/player";
import { useScript } from "../../player/script";
import { Caption, Transport } from "../../player/transport";
import { Placard, Workbench } from "../../ui/workbench";
import { InducedView } from "../../views/two-normalizers/induced-view";
import { LatticeView } from "../../views/two-normalizers/lattice-view";
import "../../views/two-normalizers/pictures.css";
import { TrickView } from "../../views/two-normalizers/trick-view";
import { edit, fields } from "../session";
import { AnswerCard, LayersCard, RaceCard } from "./cards";
import { Inputs } from "./inputs";
import "./page.css";
import { type NormalizerState, useNormalizer } from "./use-normalizer";
import { useRace } from "./use-race";

const BADGES: Record<NormalizerStepKind, string> = {
  plan: "",
  trick: "Bray's trick",
  odd: "Odd case",
  even: "Even case",
  centralizer: "Centralizer",
  trouble: "Trouble",
  crown: "Crown",
  brayed: "Chain",
  skipped: "Skipped",
  grew: "New map",
  answer: "Answer",
};

const clipped = (text: string, room: number) =>
  text.length > room ? `${text.slice(0, room)}…` : text;
const subscript = (value: number) =>
  String(value).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

export function NormalizerPage() {
  const state = useNormalizer();
  const { film: report, player, fault, stale } = state;
  const race = useRace(report?.query, report?.forBacktrack ?? undefined);
  const { group = "", subgroup = "" } = fields.value;
  const side = report && (
    <div class="normalizer-side" inert={stale}>
      <AnswerCard
        found={report.response}
        exact={race.exact}
        field={report.field ?? undefined}
        milliseconds={report.milliseconds}
      />
      {report.forBacktrack && <RaceCard race={race} />}
      {report.layers.length > 0 && (
        <LayersCard layers={report.layers} current={report.steps[player.told.value]?.layer ?? 0} />
      )}
    </div>
  );
  return (
    <Workbench
      summary={`Normalizer in ${clipped(group, 30)} of ${clipped(subgroup, 40)}`}
      faulty={fault?.field !== undefined}
      inputs={<Inputs state={state} />}
      side={side}
    >
      {report ? (
        <Film {...{ report, player, stale }} />
      ) : (
        <Placard>{!stale && <Halt state={state} />}</Placard>
      )}
      {stale && <Waiting state={state} />}
    </Workbench>
  );
}

function Film({
  report,
  player,
  stale,
}: {
  report: NormalizerReport;
  player: Player;
  stale: boolean;
}) {
  const { steps, layers } = report;
  const jumps = useMemo((): Jump[] => {
    const after = (from: number) => {
      const next = steps.findIndex(({ kind }, at) => at > from && kind === "grew");
      return next < 0 ? undefined : next;
    };
    return [{ label: "Next new map", icon: "check", key: "n", after }];
  }, [steps]);
  useScript(() => {
    const lineAt = (at: number) =>
      steps[at] && { badge: BADGES[steps[at].kind], say: steps[at].say };
    return { player, lineAt };
  }, [steps, player]);

  const position = player.position.value;
  const step = steps[position];
  if (!step) return null;
  const layer = layers[step.layer];
  const term = (at: number) => (at === 0 ? "1" : at === layers.length ? "X" : `Y${subscript(at)}`);
  const subject = layers.length > 1 ? `layer ${step.layer + 1}` : "X";
  const past = steps.slice(0, position + 1).filter((earlier) => earlier.layer === step.layer);
  return (
    <div class="normalizer-film" inert={stale} data-kind={step.kind}>
      {step.trick ? (
        <TrickView trick={step.trick} />
      ) : layer ? (
        <div class="layer-picture">
          <figure>
            <figcaption class="heading">Subspaces of {subject}</figcaption>
            <LatticeView
              {...{ layer, step, past }}
              ends={[term(step.layer + 1), term(step.layer)]}
            />
          </figure>
          <InducedView {...{ layer, subject }} growth={step.growth} fresh={step.kind === "grew"} />
        </div>
      ) : (
        <Placard>
          <p class="normalizer-headline">N = G</p>
        </Placard>
      )}
      <Caption player={player} text={step.say}>
        {BADGES[step.kind] && <b class="normalizer-badge">{BADGES[step.kind]}</b>}
      </Caption>
      <Transport player={player} jumps={jumps} />
    </div>
  );
}

function Halt({ state: { fault } }: { state: NormalizerState }) {
  if (fault?.field) return <p>Mend the input marked above to go on.</p>;
  return (
    <>
      <p>{fault?.message}</p>
      <button type="button" class="button outlined" onClick={() => edit({ fields: {} })}>
        Run again
      </button>
    </>
  );
}

function Waiting({ state: { progress, stop } }: { state: NormalizerState }) {
  return (
    <section class="normalizer-waiting card" aria-label="Progress">
      <p>{progress?.say ?? "Reading the groups…"}</p>
      <progress aria-label="Layers done" value={progress?.done ?? 0} />
      <button type="button" class="button outlined" onClick={stop}>
        Stop
      </button>
    </section>
  );
}
