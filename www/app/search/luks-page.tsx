import { useMemo } from "preact/hooks";
import type { LuksReport, Request } from "../../engine";
import type { Jump, Player } from "../../player/player";
import { useScript } from "../../player/script";
import { Caption, Transport } from "../../player/transport";
import { formatCount, plural } from "../../ui/numbers";
import { Placard, Workbench } from "../../ui/workbench";
import { RecursionKey } from "../../views/recursion/recursion-key";
import { RecursionView } from "../../views/recursion/recursion-view";
import { laneOptions } from "../race/lanes";
import { edit, fields, open, options } from "../session";
import { Solved } from "./answer";
import { ProblemForm } from "./form";
import { entryOf } from "./problems";
import { summaryOf } from "./request";
import { useLuks } from "./use-luks";

/** A set problem solved by Luks's divide and conquer, in place of the backtrack tree. */
export function LuksPage({ request }: { request: Request }) {
  const { checked, report, player, stopped, stop, rerun } = useLuks(request);
  const { fault } = checked;
  const inField = entryOf(request)?.fields.some(({ name }) => name === fault?.field);
  const side = report && (
    <>
      <section class="answer card" aria-label="Answer">
        <Solved request={request} response={report.response} drawn />
        <p class="answer-effort soft">Found in {plural(report.film.callCount, "call")}</p>
      </section>
      <RecursionKey />
    </>
  );
  return (
    <Workbench
      summary={summaryOf(fields.value)}
      faulty={inField}
      inputs={<ProblemForm checked={checked} />}
      side={side}
    >
      <MethodBar />
      {report ? (
        <Theatre request={request} report={report} player={player} />
      ) : (
        <Placard>
          {fault && (
            <p role="alert">
              {inField
                ? "The answer will follow once the marked input is corrected."
                : fault.message}
            </p>
          )}
          {!fault && !stopped && <div class="spinner" />}
          {!fault && (
            <button type="button" class="button outlined" onClick={stopped ? rerun : stop}>
              {stopped ? "Run again" : "Stop"}
            </button>
          )}
        </Placard>
      )}
    </Workbench>
  );
}

function MethodBar() {
  const lanes = ["luks", options.value.prune ?? "all"].map((prune) => ({ prune, base: "" }));
  const race = () =>
    open({ topic: "race", fields: fields.peek(), options: laneOptions(lanes), step: 0 });
  return (
    <div class="pruning">
      <fieldset aria-label="Method">
        <span class="heading">Luks's divide and conquer</span>
        <span class="pruning-more">
          <button type="button" class="button outlined" onClick={race}>
            Race against backtrack
          </button>
          <button
            type="button"
            class="button outlined"
            onClick={() => edit({ options: { method: "backtrack" } })}
          >
            Use backtrack
          </button>
        </span>
      </fieldset>
    </div>
  );
}

interface TheatreProps {
  request: Request;
  report: LuksReport;
  player: Player;
}

function Theatre({ request, report: { film, say }, player }: TheatreProps) {
  const lineAt = (position: number) => {
    const step = film.steps[position - 1];
    const call = step && film.calls[step.call];
    if (call)
      return { badge: call.inCoset ? "Coset" : "Subgroup", say: step.say, depth: call.depth };
    if (position > 0) return { badge: "Done", say };
    const plan =
      request.problem === "set-transporter"
        ? "One tree finds the stabilizer of the first set. A second retraces it with the other set."
        : "Luks's method splits the points into orbits and blocks, and the group into cosets.";
    return { badge: "Ready", say: `${entryOf(request)?.question} ${plan}` };
  };
  const jumps = useMemo((): Jump[] => {
    const cuts = film.calls.filter(({ kept }) => kept === "0").map(({ ends }) => ends + 1);
    const after = (position: number) => cuts.toSorted((a, b) => a - b).find((at) => at > position);
    return [{ label: "Next cut", icon: "cut", key: "c", after }];
  }, [film]);
  useScript(() => ({ player, lineAt }), [player]);
  const line = lineAt(player.told.value);
  return (
    <>
      {film.callCount > film.calls.length && (
        <p class="reel-note">
          Showing the first {film.calls.length} calls of {formatCount(film.callCount)}.
        </p>
      )}
      <RecursionView film={film} position={player.position.value} />
      <Caption player={player} text={line.say}>
        <div class="badge">
          <b style={{ color: "var(--accent)" }}>{line.badge}</b>
        </div>
      </Caption>
      <Transport player={player} jumps={jumps} />
    </>
  );
}
