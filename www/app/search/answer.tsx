import { useState } from "preact/hooks";
import { freshSeed, type Request, type Response } from "../../engine";
import type { Search } from "../../player/search/search";
import { Dialog } from "../../ui/dialog";
import { Icon } from "../../ui/icon";
import { complain, copy } from "../../ui/notice";
import { formatCount, plural, share } from "../../ui/numbers";
import { edit } from "../session";
import { Elsewhere } from "./elsewhere";
import { Digest, Listing } from "./listing";
import "./answer.css";
import { toGap } from "./gap";
import { entryOf } from "./problems";

/** The answer, or how the search for it is going. */
export function AnswerCard({ search, onRerun }: { search: Search; onRerun(): void }) {
  const answer = search.answer.value;
  const labels = search.scene.value?.film.stage.graphs.length
    ? search.scene.value.film.stage.labels
    : [];
  const drawn = search.scene.value !== undefined;
  const solved = answer && !answer.response.error;
  return (
    <section class="answer card" aria-label="Answer">
      {solved ? (
        <>
          <Solved request={search.request} response={answer.response} {...{ labels, drawn }} />
          {!drawn && answer.unseen && answer.say && (
            <p class="soft">The tree of this search is too large to draw.</p>
          )}
        </>
      ) : (
        <h2 class="heading">Answer</h2>
      )}
      <Effort search={search} onRerun={onRerun} />
    </section>
  );
}

interface SolvedProps {
  request: Request;
  response: Response;
  /** The names of a graph's vertices. */
  labels?: string[];
  /** Whether a picture stands beside the answer, which must then be short. */
  drawn: boolean;
}

/** The contents of an answer's card. */
export function Solved({ request, response, labels = [], drawn }: SolvedProps) {
  const [enlarged, setEnlarged] = useState(false);
  const headline = headlineOf(request, response);
  return (
    <>
      <div class="answer-top">
        <h2 class="heading">Answer</h2>
        <button
          type="button"
          class="link"
          onClick={() => copy(toGap(response, labels), "Copied as GAP input.")}
        >
          <Icon name="copy" /> Copy for GAP
        </button>
      </div>
      <p class="answer-headline">{headline}</p>
      {drawn ? (
        <Digest response={response} onEnlarge={() => setEnlarged(true)} />
      ) : (
        <Listing response={response} />
      )}
      {enlarged && (
        <Dialog title={headline} onClose={() => setEnlarged(false)}>
          <Listing response={response} />
        </Dialog>
      )}
      {request.problem === "random-element" && (
        <button
          type="button"
          class="button outlined"
          onClick={() =>
            freshSeed().then((seed) => edit({ options: { seed: String(seed) } }), complain)
          }
        >
          Draw another
        </button>
      )}
      <Elsewhere request={request} />
    </>
  );
}

function headlineOf(
  request: Request,
  { found, order, count, orbits, primitive, blocks, sizes }: Response,
): string {
  if (request.problem === "contains") return found ? "Yes, x lies in G" : "No, x is not in G";
  if (found === false) return "No such element";
  if (found) return order ? plural(order, "solution") : "Found an element";
  if (order) return `${entryOf(request)?.result ?? "Group"} of order ${formatCount(order, 21)}`;
  if (count) return plural(count, "element");
  if (orbits) return `${plural(orbits.length, "orbit")} of two or more points`;
  if (sizes) return plural(sizes.length, "double coset");
  if (blocks) return `Imprimitive, with ${plural(blocks.length, "block")}`;
  return primitive ? "Primitive" : "A random element";
}

function Effort({ search, onRerun }: { search: Search; onRerun(): void }) {
  const [state, progress, answer] = [
    search.state.value,
    search.progress.value,
    search.answer.value,
  ];
  const nodes = progress && plural(progress.nodes, "node");
  if (state === "done") {
    const time =
      answer &&
      (answer.milliseconds < 1000
        ? `${Math.max(1, Math.round(answer.milliseconds))} ms`
        : `${(answer.milliseconds / 1000).toFixed(1)} s`);
    return (
      <p class="answer-effort soft">
        {nodes ? `Searched ${nodes} in ${time}` : `Computed in ${time}`}
        {entryOf(search.request)?.luks && (
          <button type="button" class="link" onClick={() => edit({ options: { method: "luks" } })}>
            Try Luks's method
          </button>
        )}
      </p>
    );
  }
  const order = search.scene.value?.film.stage.order;
  const done = progress && order ? 1 - share(BigInt(progress.open), BigInt(order)) : undefined;
  return (
    <div class="answer-effort">
      {answer?.unseen && <p class="soft">Found with all the pruning on.</p>}
      {state === "failed" && (
        <p class="field-fault" role="alert">
          The engine failed: {search.failure.value.replace(/\.$/, "")}. Your input is kept.
        </p>
      )}
      <div class="answer-status">
        {state === "running" && <div class="spinner" />}
        <span>
          {state === "running" && (nodes ? `Searching: ${nodes}` : "Working…")}
          {state === "stopped" && (nodes ? `Stopped after ${nodes}` : "Stopped")}
        </span>
        <button
          type="button"
          class="button outlined"
          onClick={() => (state === "running" ? search.stop() : onRerun())}
        >
          {state === "running" ? "Stop" : "Run again"}
        </button>
      </div>
      {state === "running" && done !== undefined && (
        <progress aria-label="Part of G dealt with" value={done} />
      )}
    </div>
  );
}
