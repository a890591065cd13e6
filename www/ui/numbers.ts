const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export type Count = bigint | number | string;

export function superscript(value: number): string {
  return [...String(value)].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
}

/** The count in full if it has at most `room` digits, and otherwise like 4.33×10¹⁹. */
export function formatCount(count: Count, room = 12): string {
  const digits = String(count);
  if (digits.length <= 4) return digits;
  if (digits.length <= room) return digits.replace(/\B(?=(\d{3})+$)/g, ",");
  const [lead, carry] = Number(`${digits[0]}.${digits.slice(1, 8)}`)
    .toExponential(2)
    .split("e");
  return `${lead}×10${superscript(digits.length - 1 + Number(carry))}`;
}

/** The count in about four characters, to fit under a node. */
export function tinyCount(count: Count): string {
  const digits = String(count);
  if (digits.length <= 4) return digits;
  if (digits.length > 9) return `~10${superscript(digits.length - 1)}`;
  return digits.length > 6 ? `${digits.slice(0, -6)}M` : `${digits.slice(0, -3)}k`;
}

export function plural(count: Count, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${String(count) === "1" ? noun : nouns}`;
}

/** `part / whole` for integers of any size. */
export function share(part: bigint, whole: bigint): number {
  return Number((part * 1_000_000n) / whole) / 1_000_000;
}

/** The logarithm to base 10 of an integer of any size, with 0 a little under 1. */
export function magnitude(count: Count): number {
  const digits = String(count);
  return digits === "0"
    ? -1
    : digits.length - 1 + Math.log10(Number(`${digits[0]}.${digits.slice(1, 6)}`));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** The first index at which `reached` holds, in a list where it then holds to the end. */
export function firstIndex<T>(
  items: readonly T[],
  reached: (item: T) => boolean,
  from = 0,
): number {
  let [low, high] = [from, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
