import { type Figure, type Paint, rounded, type Shape } from "./figure";

/** The most pixels in a PNG. Phones refuse a larger canvas. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

/** Text as XML holds it. Characters that XML forbids become U+FFFD. */
const escaped = (text: string) =>
  text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

function attributes(values: Record<string, string | number | false | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `${name}="${typeof value === "number" ? rounded(value) : value}"`)
    .join(" ");
}

const painted = (name: string, paint?: Paint) => ({
  [name]: paint && `#${paint.hex}`,
  [`${name}-opacity`]: paint && paint.alpha < 1 && paint.alpha,
});

function element(shape: Shape): string {
  if (shape.kind === "outline")
    return `<path ${attributes({
      d: shape.segments.map(([command, ...at]) => command + at.map(rounded).join(" ")).join(""),
      ...painted("fill", shape.fill),
      ...painted("stroke", shape.stroke),
      "stroke-width": shape.stroke && shape.weight,
      "stroke-dasharray": shape.dashes.length > 0 && shape.dashes.map(rounded).join(" "),
    })}/>`;
  const { text, x, y, size, degrees } = shape;
  return `<text ${attributes({
    x,
    // Drawing programs disagree on `dominant-baseline`, so the baseline is placed by hand.
    y: y + 0.36 * size,
    "font-size": size,
    "font-weight": shape.bold && 600,
    "font-family": shape.mono && "Menlo, Consolas, 'DejaVu Sans Mono', monospace",
    ...painted("fill", shape.paint),
    textLength: text.length > 2 && shape.width,
    lengthAdjust: text.length > 2 && "spacingAndGlyphs",
    transform: degrees !== 0 && `rotate(${[degrees, x, y].map(rounded).join(" ")})`,
  })}>${escaped(text)}</text>`;
}

/** A file that stands alone: no style sheet, script or font comes with it. */
export function toSvg({ title, shapes, x, y, width, height }: Figure): string {
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: [x, y, width, height].map(rounded).join(" "),
    fill: "none",
    "stroke-linejoin": "round",
    "text-anchor": "middle",
    "font-family": "Inter, Helvetica, Arial, sans-serif",
    "xml:space": "preserve",
  });
  return [
    `<svg ${root}>`,
    `<title>${escaped(title)}</title>`,
    `<rect ${attributes({ x, y, width, height, fill: "#ffffff" })}/>`,
    ...shapes.map(element),
    "</svg>\n",
  ].join("\n");
}

export const toSvgUrl = (figure: Figure) =>
  `data:image/svg+xml,${encodeURIComponent(toSvg(figure))}`;

/** The figure at three times its size on screen, or as near to that as a canvas allows. */
export async function toPng(figure: Figure): Promise<Blob> {
  const { width, height } = figure;
  const image = Object.assign(new Image(), { src: toSvgUrl(figure) });
  await image.decode();
  const scale = Math.min(
    3,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
