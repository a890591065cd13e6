import { useState } from "preact/hooks";
import type { Response } from "../../engine";
import type { LayerView } from "../../engine/two-normalizers";
import { Dialog } from "../../ui/dialog";
import { Icon } from "../../ui/icon";
import { Sentence } from "../../ui/maths";
import { copy } from "../../ui/notice";
import { formatCount, plural, superscript } from "../../ui/numbers";
import { ElementView } from "../../views/two-normalizers/element-view";
import { duration, RaceLanes } from "../../views/two-normalizers/race-lanes";
import { toGap } from "../search/gap";
import { Listing } from "../search/listing";
import { edit, fields } from "../session";
import type { Race } from "./use-race";

/** The most basis elements that are listed. */
const MOST_LISTED = 8;

interface AnswerProps {
  found: Response;
  /** Backtrack's answer, once there is one. */
  exact?: Response;
  /** The size of the field, if the generators are matrices. */
  field?: number;
  milliseconds: number;
}

export function AnswerCard({ found, exact, field, milliseconds }: AnswerProps) {
  const [listed, setListed] = useState(false);
  const agrees = exact?.order === found.order;
  const response = exact && !agrees ? exact : found;
  const { order, generators = [] } = response;
  const proved = found.proved || exact !== undefined;
  const headline = order ? `Order ${formatCount(order, 21)}` : "Order unknown";
  const verdict = agrees
    ? "Backtrack confirms that this is the whole normalizer."
    : "The black box found only a part. This is backtrack's answer.";
  const forGap = () =>
    field ? `Group([ ${generators.join(",\n")} ] * One(GF(${field})));` : toGap(response);
  return (
    <section class="normalizer-card card" aria-label="Answer">
      <div class="normalizer-row">
        <h2 class="heading">Answer</h2>
        <button type="button" class="link" onClick={() => copy(forGap(), "Copied as GAP input.")}>
          <Icon name="copy" /> Copy for GAP
        </button>
      </div>
      <p class="normalizer-row">
        <b class="normalizer-headline">{headline}</b>{" "}
        <span class="normalizer-verdict" data-proved={proved}>
          {proved ? "✓ Proved" : "Not proved"}
        </span>
      </p>
      <p class="soft">
        <Sentence text={exact ? verdict : (found.note ?? "").replace("^{2'}", "²′")} />
      </p>
      <div class="normalizer-row">
        <button type="button" class="link" onClick={() => setListed(true)}>
          Show {plural(generators.length, "generator")}
        </button>
        <span class="soft">{duration(milliseconds)}</span>
      </div>
      {listed && (
        <Dialog title={headline} onClose={() => setListed(false)}>
          {field ? (
            <div class="normalizer-matrices">
              {generators.map((text, at) => (
                <ElementView key={at} text={text} />
              ))}
              {order && order.length > 21 && <p class="soft">The order is exactly {order}.</p>}
            </div>
          ) : (
            <Listing response={response} />
          )}
        </Dialog>
      )}
    </section>
  );
}

export function RaceCard({ race }: { race: Race }) {
  const running = race.lanes.some(({ state }) => state === "running");
  return (
    <section class="normalizer-card card" aria-label="Race">
      <div class="normalizer-row">
        <h2 class="heading">Against backtrack</h2>
        <button type="button" class="button outlined" onClick={running ? race.stop : race.start}>
          {running ? "Stop" : race.lanes.length > 0 ? "Race again" : "Race and confirm"}
        </button>
      </div>
      {race.lanes.length > 0 && <RaceLanes lanes={race.lanes} />}
    </section>
  );
}

/** The layers of X, with the basis of the one on show. */
export function LayersCard({ layers, current }: { layers: LayerView[]; current: number }) {
  const basis = layers[current]?.basis ?? [];
  return (
    <section class="normalizer-card card" aria-label="Layers of X">
      <h2 class="heading">
        {layers.length > 1 ? "Layers of X, and this one's basis" : "Basis of X"}
      </h2>
      {layers.length > 1 && (
        <ol class="normalizer-layers">
          {layers.map(({ basis }, at) => (
            <li key={at} aria-current={at === current} data-done={at < current}>
              2{superscript(basis.length)}
            </li>
          ))}
        </ol>
      )}
      <dl class="normalizer-basis" data-matrices={basis[0]?.[1].startsWith("[")}>
        {basis.slice(0, MOST_LISTED).map(([name, text]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <ElementView text={text} room={70} />
            </dd>
          </div>
        ))}
      </dl>
      {basis.length > MOST_LISTED && <p class="soft">and {basis.length - MOST_LISTED} more</p>}
      <label class="normalizer-switch">
        <input
          type="checkbox"
          checked={fields.value.shapes !== "off"}
          onChange={({ currentTarget }) =>
            edit({ fields: { shapes: currentTarget.checked ? "on" : "off" } })
          }
        />
        Skip chains by the shapes of the elements
      </label>
    </section>
  );
}
