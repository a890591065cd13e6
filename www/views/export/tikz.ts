import { type Figure, type Lettering, type Outline, type Paint, rounded } from "./figure";
import { texText } from "./tex-text";

/** A figure is shrunk to the text block of a page, in points, but not below legible type. */
const PAGE = { width: 430, height: 620 };
const [NATURAL_SCALE, LEAST_SCALE] = [0.75, 0.35];
/** TeX's lengths end at 16,383 points. */
const LONGEST = 7000;
/** pdfLaTeX is slow on large pictures, and must hold each in its fixed memory. */
const MOST_SEGMENTS = 20_000;
const SEGMENTS_A_LINE = 4;

/** Why the figure cannot be TikZ, if it cannot. */
export function tikzObstacle({ shapes }: Figure): string | undefined {
  const size = shapes.reduce(
    (sum, shape) => sum + (shape.kind === "outline" ? shape.segments.length : 4),
    0,
  );
  return size > MOST_SEGMENTS
    ? "This picture has too many strokes for TeX. Save it as SVG instead."
    : undefined;
}

/** A LaTeX document whose one `tikzpicture` can be pasted into any other that loads TikZ. */
export function toTikz(figure: Figure): string {
  const { width, height } = figure;
  const fitting = Math.min(NATURAL_SCALE, PAGE.width / width, PAGE.height / height);
  const scale = Math.min(Math.max(fitting, LEAST_SCALE), LONGEST / Math.max(width, height));
  const points = (length: number) => `${rounded(length * scale)}pt`;
  const reach = (value: number) => rounded(Math.max(-LONGEST, Math.min(LONGEST, value * scale)));
  const place = (x = 0, y = 0) => `(${reach(x - figure.x)},${reach(figure.y + height - y)})`;
  const colours = new Set<string>();

  function painted(role: "fill" | "draw" | "text", paint?: Paint): string[] {
    if (!paint) return [];
    colours.add(paint.hex);
    const opacity = paint.alpha < 1 ? [`${role} opacity=${rounded(paint.alpha)}`] : [];
    return [`${role}=ct${paint.hex}`, ...opacity];
  }

  function outline({ segments, fill, stroke, weight, dashes }: Outline): string {
    const options = [...painted("fill", fill), ...painted("draw", stroke)];
    if (stroke) options.push(`line width=${points(weight)}`);
    const pattern = (dashes.length % 2 === 1 ? [...dashes, ...dashes] : dashes).map(
      (dash, at) => `${at % 2 === 0 ? "on" : "off"} ${points(dash)}`,
    );
    if (stroke && dashes.length > 0) options.push(`dash pattern=${pattern.join(" ")}`);
    const moves = segments.map(([command, a, b, c, d, e, f], at) => {
      const gap = at % SEGMENTS_A_LINE === SEGMENTS_A_LINE - 1 ? "\n    " : " ";
      if (command === "Z") return " -- cycle";
      if (command === "C")
        return `${gap}.. controls ${place(a, b)} and ${place(c, d)} .. ${place(e, f)}`;
      return `${gap}${command === "L" ? "-- " : ""}${place(a, b)}`;
    });
    return `\\path[${options.join(", ")}]${moves.join("")};`;
  }

  function label({ text, x, y, size, paint, bold, mono, degrees }: Lettering): string {
    // Scaling a 10 pt font works with TeX's own fonts, which come in few sizes.
    const options = [...painted("text", paint), `scale=${rounded((size * scale) / 10)}`];
    if (degrees !== 0) options.push(`rotate=${rounded(-degrees)}`);
    const face = mono ? "\\ttfamily " : bold ? "\\bfseries " : "";
    return `\\node[${options.join(", ")}] at ${place(x, y + 0.36 * size)} {${face}${texText(text)}};`;
  }

  const body = figure.shapes.map((shape) =>
    shape.kind === "text" ? label(shape) : outline(shape),
  );
  return [
    `% ${texText(figure.title)}, drawn by cosetree.`,
    "% The tikzpicture can be copied into any document that has \\usepackage{tikz}.",
    "\\documentclass{article}",
    "\\usepackage{tikz}",
    `\\usepackage[paperwidth=${points(width + 8)}, paperheight=${points(height + 8)}, margin=0pt]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\centering",
    "\\begin{tikzpicture}[x=1pt, y=1pt, line join=round,",
    "    every node/.style={anchor=base, inner sep=0pt, font=\\fontsize{10}{12}\\sffamily}]",
    ...[...colours].map((hex) => `  \\definecolor{ct${hex}}{HTML}{${hex.toUpperCase()}}`),
    `  \\clip (0,0) rectangle ${place(figure.x + width, figure.y)};`,
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}
