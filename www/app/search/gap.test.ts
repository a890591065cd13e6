import { expect, test } from "vitest";
import type { Response } from "../../engine";
import { toGap } from "./gap";

test.each<[Response, string]>([
  [{ order: "6", generators: ["(1,2,3)", "(1,2)"] }, "Group([ (1,2,3), (1,2) ]);"],
  [{ order: "1", generators: [] }, "Group([ () ]);"],
  [{ found: true, element: "(1,2)" }, "(1,2);"],
  [
    { found: true, element: "(1,2)", generators: ["(3,4)"] },
    "RightCoset(Group([ (3,4) ]), (1,2));",
  ],
  [{ found: false }, "false;"],
  [{ order: "24" }, "24;"],
  [
    {
      orbits: [
        [1, 2],
        [3, 4],
      ],
    },
    "[ [ 1, 2 ], [ 3, 4 ] ];",
  ],
  [{ count: "0", elements: [] }, "[  ];"],
])("%j", (response, text) => expect(toGap(response)).toBe(text));

test("GAP has no point 0 and no named points", () => {
  expect(toGap({ generators: ["(0,1)(2,9)"] })).toBe(
    "# Each point is 1 more than on the page.\nGroup([ (1,2)(3,10) ]);",
  );
  expect(toGap({ generators: ["(a,c)"] }, ["a", "b", "c"])).toBe(
    "# Points 1, 2, ... are a, b, c.\nGroup([ (1,3) ]);",
  );
});
