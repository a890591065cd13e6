import { expect, test } from "vitest";
import { around, type Lettering, segmentsOf } from "./figure";
import { toSvg } from "./svg";
import { texText } from "./tex-text";
import { tikzObstacle, toTikz } from "./tikz";

const label = (text: string, y = 0): Lettering => ({
  kind: "text",
  text,
  x: 0,
  y,
  size: 10,
  width: 20,
  paint: { hex: "000000", alpha: 1 },
  bold: false,
  mono: false,
  degrees: 0,
});

test("paths become lines and cubic curves", () => {
  expect(segmentsOf("m0 0h3v3q3 0 3 3z", [2, 0, 0, 2, 1, 0])).toEqual([
    ["M", 1, 0],
    ["L", 7, 0],
    ["L", 7, 6],
    ["C", 11, 6, 13, 8, 13, 12],
    ["Z"],
  ]);
});

test("markup in a label or a title stays text in SVG", () => {
  const svg = toSvg(around("</title><script>", [label('<script a="&">\u0001')]));
  expect(svg).not.toContain("<script");
  expect(svg).toContain("&#60;script a=&#34;&#38;&#34;&#62;\ufffd");
});

test.each([
  ["\\input{x}%", "$\\backslash$input$\\{$x$\\}$\\%"],
  ["a_1^^5c#&$~", "a\\_1\\^{}\\^{}5c\\#\\&\\$$\\sim$"],
  ["1 ↦ G⁽¹²⁾t₃", "1 $\\mapsto$ G$^{(12)}$t$_{3}$"],
  ["Fürer\nЖ😀", 'F\\"{u}rer [U+416][U+1F600]'],
])("%s is text to TeX", (text, tex) => {
  expect(texText(text)).toBe(tex);
});

test("TikZ counts upwards where the page counts downwards", () => {
  const tex = toTikz(around("", [label("top"), label("bottom", 100)]));
  const heightOf = (text: string) => Number(new RegExp(`,([\\d.]+)\\) \\{${text}`).exec(tex)?.[1]);
  expect(heightOf("top") - heightOf("bottom")).toBeCloseTo(75);
});

test("a picture that TeX could not hold is refused", () => {
  expect(tikzObstacle(around("", Array(50_000).fill(label("a"))))).toMatch(/too many/);
  expect(tikzObstacle(around("", [label("a")]))).toBeUndefined();
});
