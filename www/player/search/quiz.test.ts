import { expect, test } from "vitest";
import { Film } from "./film";
import { mistakes, nextQuestion, type Question, type QuizStyle } from "./quiz";
import { cut, enter, stageOf, tested } from "./sample-film";

function sample(): Film {
  const film = new Film(stageOf([4, 2]));
  film.append([
    enter(0),
    cut(1, [3, 1], 4),
    enter(1, 0),
    tested("solution", 2, 0),
    { ...cut(2, [1], 1), account: "firstHit" },
    { ...cut(1, [2], 2), account: "known" },
  ]);
  film.finish();
  return film;
}

function all(style: QuizStyle): Question[] {
  const film = sample();
  return film.steps.flatMap((_, at) => nextQuestion(film, style, at, at) ?? []);
}

const brief = ({ position, choices }: Question) =>
  `${position}: ${choices.map(({ image, survives }) => `${image}${survives ? "+" : "-"}`)}`;

test("every step below the root is asked about, and a bundle by one of its images", () => {
  expect(all("steps").map(brief)).toEqual(["1: 3-", "2: 0+", "3: 0+", "4: 1-", "5: 2-"]);
});

test("images are offered in order, without those whose fate depends on later finds", () => {
  expect(all("images").map(brief)).toEqual(["1: 0+,1-,3-", "3: 0+", "4: 1-"]);
});

test("a survivor left out and a cut image picked are both mistakes", () => {
  const [question] = all("images") as [Question];
  expect(mistakes(question, [0])).toEqual([]);
  expect(mistakes(question, [3]).map(({ image }) => image)).toEqual([0, 3]);
});
