import { expect, test } from "vitest";
import { filled, parseLesson, writeLesson } from "./format";
import { readCount, readPoints } from "./replies";

/** A file of version 1, which every later release must open. */
const FILE = `{
  "format": "cosetree-lesson", "version": 1, "title": "Orbits", "text": "Press Play.",
  "view": { "topic": "orbits", "fields": { "group": "S4", "point": 2 }, "step": 3 },
  "question": {
    "text": "Where can $point go?", "request": { "problem": "orbits", "group": "$group" },
    "answer": "orbit", "point": "$point", "hint": "Look.", "afterwards": "Good."
  }
}`;

test("a file of version 1 opens, and is the same when written and read again", () => {
  const lesson = parseLesson(FILE);
  expect(lesson).toEqual({
    title: "Orbits",
    text: ["Press Play."],
    view: {
      topic: "orbits",
      fields: { group: "S4", point: "2" },
      options: {},
      step: 3,
      details: false,
    },
    question: JSON.parse(FILE).question,
  });
  expect(parseLesson(writeLesson(lesson))).toEqual(lesson);
});

test.each([
  ['"version": 1', '"version": 2', "newer cosetree"],
  ['"version": 1,', "", "“version”"],
  ['"title"', '"titel"', "“titel” has no meaning"],
  ['"answer": "orbit"', '"answer": 24', "The engine works out"],
  ['"point": "$point",', "", "question.point"],
  ['"step": 3', '"step": -1', "view.step"],
  ['"S4"', "[]", "view.fields.group"],
  ['"Orbits",', '"Orbits"', "not valid JSON"],
  ["Press", "x".repeat(40_000), "at most"],
])("a fault at %s is named", (from, to, message) => {
  expect(() => parseLesson(FILE.replace(from, () => to))).toThrow(message);
});

test("only the names of fields are filled in, and only once", () => {
  expect(filled("$a {$b} $c $toString", { a: "$b", b: "$&" })).toBe("$b {$&} $c $toString");
});

test("replies are read as people type them", () => {
  for (const reply of ["7920", " 7,920 ", "7\u00a0920", "7.920", "7920."])
    expect(readCount(reply)).toBe(7920n);
  for (const reply of ["", "7,9", "1 2", "-3", "2.5"]) expect(() => readCount(reply)).toThrow();
  expect(readPoints("{10, 2 and 1, 2}")).toEqual([1, 2, 10]);
  expect(() => readPoints("{}")).toThrow();
});
