import { useRef, useState } from "preact/hooks";
import type { Strategy } from "../../engine";
import type { Search } from "../../player/search/search";
import { IconButton } from "../../ui/icon";
import { formatCount, plural } from "../../ui/numbers";
import { edit, fields, options } from "../session";
import { type Checked, ProblemField } from "./form";
import { BASE } from "./problems";
import { formOf, SWITCHES, switchesOn } from "./request";

export const prune = (names: string[]) => edit({ options: { prune: names.join(",") || "none" } });
export const pruneAll = () => prune(["all"]);

/** The pruning switches, and behind a button the rarer settings of a search. */
export function Pruning({ checked, search }: { checked: Checked; search?: Search }) {
  const on = switchesOn(options.value);
  const [unfolded, setUnfolded] = useState(Boolean(fields.value.base));
  const more = unfolded || checked.fault?.field === "base";

  function toggle(name: keyof Strategy) {
    const next = new Set(on);
    if (!next.delete(name)) next.add(name);
    // Orbitals refine partitions, so they come and go with them.
    if (name === "orbitals" && next.has(name)) next.add("partitions");
    if (!next.has("partitions")) next.delete("orbitals");
    prune([...next]);
  }

  return (
    <div class="pruning">
      <fieldset aria-label="Pruning">
        <span class="heading">Pruning</span>
        {SWITCHES.map(({ name, title, note }) => (
          <label key={name} class="switch" title={note}>
            <input type="checkbox" checked={on.includes(name)} onChange={() => toggle(name)} />
            {title}
          </label>
        ))}
        <button
          type="button"
          class="button"
          title="Test the leaves only"
          disabled={on.length === 0}
          onClick={() => prune([])}
        >
          None
        </button>
        <button
          type="button"
          class="button"
          title="The fastest search"
          disabled={on.length === SWITCHES.length}
          onClick={pruneAll}
        >
          All
        </button>
        <span class="pruning-more">
          <Saving search={search} />
          <IconButton
            icon="more"
            label="Options"
            worded
            pressed={more}
            onClick={() => setUnfolded(!more)}
          />
        </span>
      </fieldset>
      {more && (
        <div class="pruning-options">
          <ProblemField entry={BASE} checked={checked} />
          {formOf(fields.value)?.coset && (
            <label class="switch">
              <input
                type="checkbox"
                checked={options.value.all === "true"}
                onChange={(event) =>
                  edit({ options: { all: String(event.currentTarget.checked) } })
                }
              />
              Find all solutions, as a coset
            </label>
          )}
          <dl>
            {SWITCHES.map(({ name, title, note }) => (
              <div key={name}>
                <dt>{title}:</dt> <dd>{note}</dd>
              </div>
            ))}
          </dl>
        </div>
      )}
    </div>
  );
}

/** The size of the search, beside its size before the last change of the switches. */
function Saving({ search }: { search?: Search }) {
  const last = useRef<{ search: Search; problem: string; nodes: number; before?: number }>(
    undefined,
  );
  const nodes = search?.state.value === "done" ? search.progress.value?.nodes : undefined;
  if (!search || nodes === undefined) return null;
  if (last.current?.search !== search) {
    const problem = JSON.stringify({ ...search.request, strategy: undefined, base: undefined });
    const before = last.current?.problem === problem ? last.current.nodes : undefined;
    last.current = { search, problem, nodes, before };
  }
  const { before = nodes } = last.current;
  return (
    <span class="saving">
      <b>{plural(nodes, "node")}</b>
      {before !== nodes && `, was ${formatCount(before)}`}
    </span>
  );
}
