import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Request } from "../../engine";
import type { Scene } from "../../player/search/scene";
import { onDemand } from "../../ui/on-demand";
import { Tabs } from "../../ui/tabs";
import { Placard, WidenButton, Workbench } from "../../ui/workbench";
import { ChainView } from "../../views/chain/chain-view";
import { fields, options } from "../session";
import { AnswerCard } from "./answer";
import { type Checked, ProblemForm } from "./form";
import { PANELS } from "./panels";
import { BASE, hasTree } from "./problems";
import { Pruning } from "./pruning";
import { formOf, summaryOf, toRequest } from "./request";
import "./search.css";
import { ReelNote, Theatre } from "./theatre";
import { useSearch } from "./use-search";

const LuksPage = onDemand(async () => (await import("./luks-page")).LuksPage);

export function SearchPage() {
  const request = toRequest({ fields: fields.value, options: options.value });
  const byLuks = formOf(fields.value)?.luks && options.value.method === "luks";
  return request && byLuks ? <LuksPage request={request} /> : <BacktrackPage request={request} />;
}

function BacktrackPage({ request }: { request?: Request }) {
  const form = formOf(fields.value);
  const { reading, search, rerun } = useSearch(request);
  const answer = search?.answer.value;
  const fault = reading?.error ?? answer?.response.error;
  const checked: Checked = { request: reading?.request, readings: reading?.fields, fault };
  const inField = form && [...form.fields, BASE].some(({ name }) => name === fault?.field);
  const tree = form !== undefined && hasTree(form);
  const live = search?.scene.value;
  const settled = search !== undefined && search.state.value !== "running";
  const { scene, serial } = useLastScene(live, !tree || (settled && !fault));
  const card = search && !fault && <AnswerCard search={search} onRerun={() => rerun()} />;
  const problem =
    fault &&
    (inField ? "The answer will follow once the marked input is corrected." : fault.message);

  return (
    <Workbench
      summary={summaryOf(fields.value)}
      faulty={inField}
      inputs={<ProblemForm checked={checked} />}
      side={
        scene && (
          <>
            {card || (
              <div class="answer card">
                <h2 class="heading">Answer</h2>
                <p role={fault && !inField ? "alert" : undefined}>{problem ?? "Working…"}</p>
              </div>
            )}
            <div key={serial} class="stale-unless-live" inert={!live}>
              <ChainView scene={scene} />
              <Panels scene={scene} />
            </div>
          </>
        )
      }
    >
      {tree && <Pruning checked={checked} search={search} />}
      {search && live && <ReelNote search={search} scene={live} onRerun={rerun} />}
      {scene ? (
        <div class="stale-unless-live" inert={!live}>
          <Theatre scene={scene} />
        </div>
      ) : (
        <Placard>
          {!form && (
            <p role="alert">
              This release has no problem called “{fields.value.problem}”. Pick one above.
            </p>
          )}
          {problem ? <p role="alert">{problem}</p> : card || (form && <div class="spinner" />)}
        </Placard>
      )}
    </Workbench>
  );
}

/** The last scene stays, dimmed, while the next is made or the input is at fault. */
function useLastScene(live: Scene | undefined, drop: boolean) {
  const last = useRef<{ scene?: Scene; serial: number }>({ serial: 0 });
  const before = last.current.scene;
  if (live ? live !== before : drop)
    last.current = { scene: live, serial: last.current.serial + 1 };
  useLayoutEffect(() => {
    before?.player.pause();
    if (live && before) live.player.speed.value = before.player.speed.value;
  }, [live]);
  return last.current;
}

/** The tab that the user picked outlives the scene. */
let picked: string | undefined;

function Panels({ scene }: { scene: Scene }) {
  const [title, setTitle] = useState(picked);
  const panels = PANELS.filter(({ suits }) => suits?.(scene) ?? true);
  const panel = panels.find((panel) => panel.title === title) ?? panels[0];
  // A click on a node or a level asks to see it.
  useLayoutEffect(
    () =>
      scene.pick.subscribe((pick) => {
        const kind = pick?.level !== undefined ? "level" : pick?.node && "node";
        const wanted = kind && PANELS.find(({ shows }) => shows === kind);
        if (wanted) setTitle(wanted.title);
      }),
    [scene],
  );
  picked = title;
  if (!panel) return null;
  return (
    <Tabs
      label="Views"
      titles={panels.map(({ title }) => title)}
      active={panel.title}
      tools={<WidenButton />}
      onChoose={setTitle}
    >
      <panel.View scene={scene} />
    </Tabs>
  );
}
