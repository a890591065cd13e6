import type { Step } from "../../engine";
import { type Line, useScript } from "../../player/script";
import type { Scene } from "../../player/search/scene";
import { type Search, STEP_BUDGET } from "../../player/search/search";
import { Caption, Transport } from "../../player/transport";
import { IconButton } from "../../ui/icon";
import { formatCount } from "../../ui/numbers";
import { onDemand } from "../../ui/on-demand";
import { FATES, fateOf, Glyph } from "../../views/fates";
import { LedgerBar } from "../../views/ledger/ledger-bar";
import { TreeView } from "../../views/tree/tree-view";
import { adjust, options } from "../session";
import { entryOf } from "./problems";

const GraphStage = onDemand(async () => (await import("../graphs/stage")).GraphStage);
const Predict = onDemand(async () => (await import("../predict/predict")).Predict);

/** The tree with its ledger, caption and transport. */
export function Theatre({ scene }: { scene: Scene }) {
  const predicting = Boolean(options.value.predict);
  useScript(
    () => ({ player: scene.player, offset: scene.film.skip, lineAt: (at) => lineAt(scene, at) }),
    [scene],
  );
  return (
    <>
      {scene.film.stage.graphs.length > 0 ? (
        <GraphStage scene={scene} />
      ) : (
        <TreeView scene={scene} />
      )}
      <Narration scene={scene} />
      {predicting && <Predict scene={scene} />}
      <Transport player={scene.player} jumps={scene.jumps} offset={scene.film.skip}>
        <IconButton
          icon="predict"
          label="Predict"
          worded
          pressed={predicting}
          onClick={() => adjust({ predict: predicting ? undefined : "steps" })}
        />
      </Transport>
    </>
  );
}

const fateShown = (step?: Step) => (step?.action === "enter" ? "open" : fateOf(step));

function lineAt({ film, request, conclusion }: Scene, position: number): Line {
  const step = film.steps[position - 1];
  if (step) return { badge: FATES[fateShown(step)].badge, say: step.say, depth: step.depth };
  if (position > 0) return { badge: "Done", say: conclusion.value ?? "" };
  const say =
    film.skip > 0
      ? `The search is ${formatCount(film.skip)} steps in.`
      : `${entryOf(request)?.question ?? ""} ${film.stage.say}`;
  return { badge: "Ready", say };
}

function Narration({ scene }: { scene: Scene }) {
  const { film, player } = scene;
  const [position, step] = [player.told.value, scene.step.value];
  const balance = film.ledger.at(position);
  const { badge, say } = lineAt(scene, position);
  const fate = fateShown(step);
  return (
    <>
      <LedgerBar balance={balance} order={film.stage.order} expected={film.accounts} />
      <Caption player={player} text={say}>
        <div class="badge">
          <b style={{ color: `var(--${fate === "open" ? "accent" : fate})` }}>
            {fate !== "open" && <Glyph fate={fate} />}
            {badge}
          </b>
          {balance.known > 1n && scene.request.strategy?.subgroup && (
            <span title="K is the subgroup of the solutions found so far">
              |K| = {formatCount(balance.known, 7)}
            </span>
          )}
        </div>
      </Caption>
    </>
  );
}

/** Says so when the film holds only a part of the search, and offers the other parts. */
export function ReelNote({
  search,
  scene,
  onRerun,
}: {
  search: Search;
  scene: Scene;
  onRerun(from: number): void;
}) {
  const { skip } = scene.film;
  const end = skip + scene.player.last.value;
  const total = search.progress.value?.steps ?? 0;
  const more = total > end && !scene.player.growing.value;
  if (!more && skip === 0) return null;
  return (
    <p class="reel-note">
      Showing steps {formatCount(skip)} to {formatCount(end)} of {formatCount(Math.max(total, end))}
      {search.state.value !== "done" && " so far"}.
      {skip > 0 && (
        <button type="button" class="link" onClick={() => onRerun(0)}>
          Back to the first steps
        </button>
      )}
      {more && (
        <button type="button" class="link" onClick={() => onRerun(end + 1)}>
          Record the next steps
        </button>
      )}
      {more && search.state.value === "done" && total > end + STEP_BUDGET && (
        <button type="button" class="link" onClick={() => onRerun(total - STEP_BUDGET + 1)}>
          Record the last steps
        </button>
      )}
    </p>
  );
}
