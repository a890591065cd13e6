import { expect, test } from "vitest";
import { switchesOn, switchProblem, toRequest } from "./request";

test("a request holds the fields of its problem alone, without blank optional ones", () => {
  const fields = {
    problem: "elements",
    group: "S4",
    element: "(1,2)",
    cycleType: " ",
    fixedPoints: "0",
  };
  expect(toRequest({ fields, options: { prune: "nodeTest", seed: "5" } })).toEqual({
    problem: "elements",
    group: "S4",
    fixedPoints: "0",
    seed: 5,
    strategy: {
      nodeTest: true,
      fittedBase: false,
      subgroup: false,
      partitions: false,
      orbitals: false,
    },
  });
});

test("all the pruning is on unless the option lists some", () => {
  expect(switchesOn({})).toHaveLength(5);
  expect(switchesOn({ prune: "none" })).toEqual([]);
});

test("an unknown problem has no request", () => {
  expect(toRequest({ fields: { problem: "constructor" }, options: {} })).toBeUndefined();
});

test("switching problems keeps the group, and brings typed text back", () => {
  const conjugate = { problem: "conjugate", group: "A7", from: "(1,7)", to: "(2,7)" };
  const transporter = { ...conjugate, ...switchProblem(conjugate, "set-transporter") };
  expect(transporter).toMatchObject({ group: "A7", from: "{1,2}" });
  expect(switchProblem(transporter, "conjugate")).toEqual(conjugate);
});
