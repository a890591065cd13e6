import type { OrderFactor } from "../../engine/pgroups";

/** Earlier terms than so many are folded into their product. */
const MOST_TERMS = 6;

/** The order so far, with the reason under each term. */
export function OrderProduct({ factors }: { factors: OrderFactor[] }) {
  const folded = factors[factors.length - MOST_TERMS];
  const terms =
    folded && factors.length > MOST_TERMS
      ? [
          { sign: "", value: folded.total, reason: "earlier steps" },
          ...factors.slice(1 - MOST_TERMS),
        ]
      : factors;
  const total = factors.length > 1 && factors.at(-1)?.total;
  const all = total ? [...terms, { sign: "=", value: total, reason: "order so far" }] : terms;
  return (
    <ol class="order-product" aria-label="The order so far">
      {all.length === 0 && (
        <li>
          <small>The order of Aut(G) will grow here, a factor at a time.</small>
        </li>
      )}
      {all.map(({ sign, value, reason }, at) => (
        <li key={at} data-sign={sign}>
          <span class="order-sign">{sign}</span>
          <b>{value}</b>
          <small>{reason.replace(/ (?=\d)/, "\u00a0")}</small>
        </li>
      ))}
    </ol>
  );
}
