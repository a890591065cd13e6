import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { LabFilm } from "../../engine";
import type { Jump } from "../../player/player";
import { useScript } from "../../player/script";
import { Caption, Transport } from "../../player/transport";
import { Sentence } from "../../ui/maths";
import { Placard, Workbench } from "../../ui/workbench";
import "./labs.css";
import type { LabState } from "./use-lab";

interface Props<Setting, Frame> {
  state: LabState<Setting, Frame>;
  summary: string;
  inputs: ComponentChildren;
  /** What this lab calls a step that turns out well, and one that does not. */
  words: { yes: string; no: string };
  boundsTitle?: string;
  /** Whether the answer shows before the film reaches it, as it should where people come for it. */
  answersAtOnce?: boolean;
  /** How far a long run has come. */
  progress?: string;
  picture(setting: Setting, frame: Frame): ComponentChildren;
  /** A running count to show over the bounds. */
  meter?(frame: Frame): ComponentChildren;
  /** Cards to show under the answer, in place of the bounds and the notes. */
  cards?(setting: Setting, frame: Frame): ComponentChildren;
}

/** What the labs share: inputs, a picture on the player, and cards for answer, bounds and notes. */
export function LabPage<Setting, Frame>(props: Props<Setting, Frame>) {
  const { state, summary, inputs, words, boundsTitle, picture, meter, cards } = props;
  const { film, fault, player, stale } = state;
  const position = player.position.value;
  const step = film?.steps[position];
  const jumps = useMemo((): Jump[] => {
    const after = (from: number) => {
      const next = film?.steps.findIndex(({ finding }, at) => at > from && finding) ?? -1;
      return next < 0 ? undefined : next;
    };
    return [{ label: "Next result", icon: "check", key: "r", after }];
  }, [film]);
  const badges = { plain: "", yes: `✓ ${words.yes}`, no: `✗ ${words.no}`, answer: "Answer" };
  useScript(() => {
    function lineAt(at: number) {
      const told = film?.steps[at];
      return told && { badge: badges[told.tone], say: told.text };
    }
    return film && { player, lineAt };
  }, [film, player]);

  const waiting = (
    <>
      <div class="spinner" />
      {props.progress && <span class="soft lab-stop">{props.progress}</span>}
      <button type="button" class="button outlined lab-stop" onClick={state.stop}>
        Stop
      </button>
    </>
  );
  const side = film && step && (
    <>
      <section class="lab-card card" aria-label="Answer">
        <h2 class="heading">Answer</h2>
        {stale ? (
          <p class="soft">Working…</p>
        ) : props.answersAtOnce || player.finished.value ? (
          <p class="lab-answer" data-long={film.answer.length > 45}>
            <Sentence text={film.answer} />
          </p>
        ) : (
          <button type="button" class="link" onClick={() => player.seek(player.last.value)}>
            Skip to the answer
          </button>
        )}
      </section>
      {cards?.(film.setting, step.frame) ?? (
        <>
          <section class="lab-card card" aria-label={boundsTitle}>
            <h2 class="heading">{boundsTitle}</h2>
            {meter && <p class="lab-meter">{meter(step.frame)}</p>}
            {film.bounds.map((bound) => (
              <p key={bound}>
                <Sentence text={bound} />
              </p>
            ))}
          </section>
          <Notes steps={film.steps.slice(0, position + 1)} />
        </>
      )}
    </>
  );

  return (
    <Workbench
      summary={summary.slice(0, 90)}
      faulty={fault?.field !== undefined}
      inputs={<div class="lab-inputs">{inputs}</div>}
      side={side}
    >
      {film && step ? (
        <div class="lab-stage" inert={stale} data-tone={step.tone}>
          {picture(film.setting, step.frame)}
          <Caption player={player} text={step.text}>
            {badges[step.tone] && <b class="lab-badge">{badges[step.tone]}</b>}
          </Caption>
          <Transport player={player} jumps={jumps} />
        </div>
      ) : (
        <Placard>
          {!fault && waiting}
          {fault && <p>{fault.field ? "Mend the input marked above to go on." : fault.message}</p>}
        </Placard>
      )}
      {film && stale && <div class="lab-waiting">{waiting}</div>}
    </Workbench>
  );
}

function Notes({ steps }: Pick<LabFilm<unknown, unknown>, "steps">) {
  const card = useRef<HTMLElement>(null);
  const notes = steps.map(({ finding }) => finding).filter(Boolean);
  useEffect(() => {
    card.current?.scrollTo(0, card.current.scrollHeight);
  }, [notes.length]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the card scrolls, so keys must reach it
    <section ref={card} class="lab-card lab-notes card" aria-label="Results so far" tabIndex={0}>
      <h2 class="heading">Results so far</h2>
      {notes.length === 0 && <p class="soft">None yet.</p>}
      {notes.map((note, at) => (
        <p key={at}>{note}</p>
      ))}
    </section>
  );
}
