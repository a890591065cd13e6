import type { Account, Progress, Step } from "../../engine";

/** Where the elements of the group stand. The accounts and `open` sum to its order. */
export interface Balance {
  accounts: Map<Account, bigint>;
  open: bigint;
  /** The order of the known subgroup K. */
  known: bigint;
}

const SNAPSHOT_INTERVAL = 64;

export function balanceOf({ accounts, open, known }: Progress): Balance {
  return {
    accounts: new Map(accounts.map(([account, count]) => [account, BigInt(count)])),
    open: BigInt(open),
    known: BigInt(known),
  };
}

function after(start: Balance, steps: Step[]): Balance {
  const balance = { ...start, accounts: new Map(start.accounts) };
  for (const { account, elements, known } of steps) {
    if (known) balance.known = BigInt(known);
    if (!account) continue;
    const count = BigInt(elements);
    balance.accounts.set(account, (balance.accounts.get(account) ?? 0n) + count);
    balance.open -= count;
  }
  return balance;
}

/** The balance after any number of the steps, from snapshots that are taken as they are needed. */
export class Ledger {
  private readonly snapshots: Balance[];

  constructor(
    private readonly opening: Balance,
    private readonly steps: Step[],
  ) {
    this.snapshots = [opening];
  }

  at(position: number): Balance {
    const end = Math.min(position, this.steps.length);
    const wanted = Math.floor(end / SNAPSHOT_INTERVAL);
    while (this.snapshots.length <= wanted) {
      const last = this.snapshots.length - 1;
      this.snapshots.push(this.fromSnapshot(last, (last + 1) * SNAPSHOT_INTERVAL));
    }
    return this.fromSnapshot(wanted, end);
  }

  private fromSnapshot(index: number, end: number): Balance {
    return after(
      this.snapshots[index] ?? this.opening,
      this.steps.slice(index * SNAPSHOT_INTERVAL, end),
    );
  }
}
