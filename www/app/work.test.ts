import { describe, expect, test } from "vitest";
import { fromFile, fromLink, toFile, toLink, type Work } from "./work";

const WORK: Work = {
  topic: "search",
  fields: { problem: "centralizer", group: "(1,2,3), (1,2)", element: "(1,2)" },
  options: { prune: "nodeTest,subgroup" },
  step: 7,
};

const AWKWARD: Work = { ...WORK, fields: { group: '⟨a = (1 2)⟩ # 100% +&=\n"<b>"' } };

describe("links", () => {
  // Every later release must open this text.
  const VERSION_1 =
    "#v=1&topic=search&problem=centralizer&group=(1,2,3),+(1,2)&element=(1,2)&opt.prune=nodeTest,subgroup&step=7";

  test("version 1 is pinned", () => {
    expect(fromLink(VERSION_1)).toEqual(WORK);
    expect(toLink(WORK)).toBe(VERSION_1);
  });

  test("any text survives", () => expect(fromLink(toLink(AWKWARD))).toEqual(AWKWARD));

  test("a plain anchor holds no work", () => expect(fromLink("#top")).toBeUndefined());

  test("a later version is refused by name", () =>
    expect(() => fromLink("#v=2&topic=search")).toThrow(/newer/));

  test.each(["-3", "1.5", "x", "1e99"])("the step %s means the start", (step) =>
    expect(fromLink(`#v=1&step=${step}`)?.step).toBe(0),
  );
});

describe("files", () => {
  // Every later release must open this text.
  const VERSION_1 = `{"format":"cosetree","version":1,"topic":"search",
    "fields":{"problem":"centralizer","group":"(1,2,3), (1,2)","element":"(1,2)"},
    "options":{"prune":"nodeTest,subgroup"},"step":7}`;

  test("version 1 is pinned", () => {
    expect(fromFile(VERSION_1)).toEqual(WORK);
    expect(JSON.parse(toFile(WORK))).toEqual(JSON.parse(VERSION_1));
  });

  test("any text survives", () => expect(fromFile(toFile(AWKWARD))).toEqual(AWKWARD));

  test("a group is not a saved problem", () => expect(fromFile("[[2,1,3]]")).toBeUndefined());

  test("a truncated file is called damaged", () =>
    expect(() => fromFile(VERSION_1.slice(0, 60))).toThrow(/damaged/));
});
