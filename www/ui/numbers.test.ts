import { expect, test } from "vitest";
import { formatCount, share, tinyCount } from "./numbers";

test("counts are exact while they fit, and rounded after", () => {
  expect(formatCount(7920)).toBe("7920");
  expect(formatCount("244823040")).toBe("244,823,040");
  expect(formatCount(43252003274489856000n)).toBe("4.33×10¹⁹");
  expect(formatCount("9".repeat(3000))).toBe("1.00×10³⁰⁰⁰");
  expect([9999, 40320, 244823040, 10n ** 19n].map(tinyCount)).toEqual([
    "9999",
    "40k",
    "244M",
    "~10¹⁹",
  ]);
});

test("shares of numbers past floating point", () => {
  expect(share(10n ** 2000n, 4n * 10n ** 2000n)).toBe(0.25);
});
