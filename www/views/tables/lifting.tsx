import type { LiftLevel } from "../../engine";
import { formatCount, magnitude } from "../../ui/numbers";

/** The lifting, the latest level first: its candidates, and what each set stabilizer leaves. */
export function LiftingCard({ levels }: { levels: LiftLevel[] }) {
  const most = Math.max(1, ...levels.map(({ candidates }) => magnitude(candidates)));
  const width = (count: string) => `${4 + (96 * magnitude(count)) / most}%`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the card scrolls, so keys must reach it
    <section class="lab-card lifting card" aria-label="Lifting" tabIndex={0}>
      <h2 class="heading">Lifting: candidates → survivors</h2>
      {levels.length === 0 && <p class="soft">No level is lifted yet.</p>}
      <ol>
        {levels.toReversed().map(({ name, candidates, survivors }) => (
          <li key={name}>
            <b>{name}</b>
            <span class="lifting-bar">
              <i style={{ width: width(candidates) }} />
              <i style={{ width: width(survivors.at(-1) ?? candidates) }} />
            </span>
            <span>
              {[candidates, ...survivors].map((count) => formatCount(count, 6)).join(" → ")}
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
