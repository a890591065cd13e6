import type { Account } from "../../engine";
import type { Balance } from "../../player/search/ledger";
import { formatCount, share } from "../../ui/numbers";
import { FATES, Glyph } from "../fates";
import "./ledger.css";

const ACCOUNTS: Account[] = [
  "tested",
  "nodeTest",
  "refinement",
  "firstHit",
  "known",
  "doubleCoset",
];

interface Props {
  balance: Balance;
  order: string;
  /** Accounts to list even while they are empty, so that the legend keeps still. */
  expected?: Set<Account>;
}

/** The whole group as one bar: tested + cut, by reason + still open = |G|. It is the legend too. */
export function LedgerBar({ balance, order, expected }: Props) {
  const whole = BigInt(order);
  const terms = [
    ...ACCOUNTS.map((fate) => ({ fate, count: balance.accounts.get(fate) ?? 0n })),
    { fate: "open" as const, count: balance.open },
  ].filter(
    ({ fate, count }) => count > 0n || fate === "open" || fate === "tested" || expected?.has(fate),
  );
  return (
    <section class="ledger" aria-label="Where the elements of G stand">
      <div class="ledger-bar">
        {terms.map(
          ({ fate, count }) =>
            count > 0n && (
              <div
                key={fate}
                data-fate={fate}
                style={{ flexGrow: 100 * share(count, whole), color: `var(--${fate})` }}
              />
            ),
        )}
      </div>
      <ul data-long={terms.length * (20 + Math.min(12, order.length)) > 125}>
        {terms.map(({ fate, count }) => (
          <li key={fate} data-fate={fate}>
            <Glyph fate={fate} />
            <data value={String(count)} title={String(count)}>
              {formatCount(count)}
            </data>
            {FATES[fate].name}
          </li>
        ))}
        <li class="ledger-total">
          = <b title={order}>{formatCount(order)}</b> in G
        </li>
      </ul>
    </section>
  );
}
