// Reads shapes off the page as the browser laid them out, so a view needs no export code of its own.

import { paintOf } from "./colour";
import { boxPath, type Lettering, type Matrix, type Shape, segmentsOf, widthOf } from "./figure";
import { laneTree } from "./tree";

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** Controls, and what is not drawn where it stands. */
const LEFT_OUT = "defs, marker, title, .button, .unseen, .spinner";

const pixels = (length: string) => Number.parseFloat(length) || 0;

/** All that `element` shows, even the parts scrolled out of view, in the window's coordinates. */
export function trace(element: Element, opacity = 1): Shape[] {
  const style = getComputedStyle(element);
  if (element.matches(LEFT_OUT) || style.display === "none" || style.visibility === "hidden")
    return [];
  const alpha = opacity * Number(style.opacity);
  if (element instanceof SVGTextElement) return svgText(element, style, alpha);
  if (element instanceof SVGGeometryElement) return svgOutline(element, style, alpha);
  if (element instanceof HTMLCanvasElement) return laneTree(element);
  if (element instanceof HTMLSelectElement)
    return boxedText(element.selectedOptions[0]?.text ?? "", element, style, alpha);
  if (element instanceof HTMLInputElement)
    return boxedText(element.value || element.placeholder, element, style, alpha);
  const inner = [...element.childNodes].flatMap((child) => {
    if (child instanceof Element) return trace(child, alpha);
    return child instanceof Text ? htmlText(child, style, alpha) : [];
  });
  return element instanceof HTMLElement ? [...htmlBox(element, style, alpha), ...inner] : inner;
}

function pathOf(element: SVGGeometryElement, style: CSSStyleDeclaration): string {
  const { x, y, width, height } = element.getBBox();
  if (element instanceof SVGRectElement) {
    const radius = pixels(style.getPropertyValue("rx")) || element.rx.baseVal.value;
    return boxPath({ x, y, width, height }, radius);
  }
  if (element instanceof SVGCircleElement || element instanceof SVGEllipseElement) {
    const half = `a${width / 2} ${height / 2} 0 1 0`;
    return `M${x} ${y + height / 2}${half} ${width} 0${half} ${-width} 0z`;
  }
  if (element instanceof SVGLineElement)
    return `M${[element.x1, element.y1, element.x2, element.y2].map((end) => end.baseVal.value)}`;
  const points = element.getAttribute("points");
  if (points) return `M${points}${element instanceof SVGPolygonElement ? "z" : ""}`;
  return element.getAttribute("d") ?? "";
}

function svgOutline(element: SVGGeometryElement, style: CSSStyleDeclaration, alpha: number) {
  const matrix = element.getScreenCTM() ?? new DOMMatrix();
  return [
    ...outlineUnder(matrix, element, style, alpha),
    ...arrowHead(matrix, element, style, alpha),
  ];
}

function outlineUnder(
  { a, b, c, d, e, f }: DOMMatrix,
  element: SVGGeometryElement,
  style: CSSStyleDeclaration,
  alpha: number,
): Shape[] {
  const segments = segmentsOf(pathOf(element, style), [a, b, c, d, e, f]);
  const scale =
    style.vectorEffect === "non-scaling-stroke" ? 1 : Math.sqrt(Math.abs(a * d - b * c));
  const fill = paintOf(style.fill, alpha * Number(style.fillOpacity));
  const stroke = paintOf(style.stroke, alpha * Number(style.strokeOpacity));
  if (segments.length < 2 || !(fill || stroke)) return [];
  const dashes = style.strokeDasharray.split(",").map((dash) => pixels(dash) * scale);
  const weight = pixels(style.strokeWidth) * scale;
  return [
    { kind: "outline", segments, fill, stroke, weight, dashes: dashes.some(Boolean) ? dashes : [] },
  ];
}

/** The marker at the end of a stroke, as ordinary shapes. */
function arrowHead(
  matrix: DOMMatrix,
  element: SVGGeometryElement,
  style: CSSStyleDeclaration,
  alpha: number,
): Shape[] {
  const id = /#([^")]+)/.exec(style.markerEnd)?.[1];
  const marker = id && document.getElementById(id);
  if (!(marker instanceof SVGMarkerElement)) return [];
  const length = element.getTotalLength();
  const [tail, tip] = [element.getPointAtLength(length - 0.5), element.getPointAtLength(length)];
  const unit =
    marker.getAttribute("markerUnits") === "userSpaceOnUse" ? 1 : pixels(style.strokeWidth);
  const width = marker.markerWidth.baseVal.value;
  const placed = DOMMatrix.fromMatrix(matrix)
    .translate(tip.x, tip.y)
    .rotateFromVector(tip.x - tail.x, tip.y - tail.y)
    .scale((unit * width) / (marker.viewBox.baseVal?.width || width))
    .translate(-marker.refX.baseVal.value, -marker.refY.baseVal.value);
  return [...marker.children].flatMap((part) =>
    part instanceof SVGGeometryElement
      ? outlineUnder(placed, part, getComputedStyle(part), alpha)
      : [],
  );
}

function lettering(
  text: string,
  box: DOMRect,
  style: CSSStyleDeclaration,
): Omit<Lettering, "paint"> {
  return {
    kind: "text",
    text,
    x: box.x + box.width / 2,
    y: box.y + box.height / 2,
    size: pixels(style.fontSize),
    width: box.width,
    bold: Number(style.fontWeight) >= 600,
    mono: style.fontFamily.includes("monospace"),
    degrees: 0,
  };
}

function svgText(element: SVGTextElement, style: CSSStyleDeclaration, alpha: number): Shape[] {
  const parts = [...element.childNodes].filter((child) => !(child instanceof SVGTitleElement));
  const text = parts.map((part) => part.textContent).join("");
  const paint = paintOf(style.fill, alpha);
  if (!paint || !text.trim()) return [];
  const { a, b } = element.getScreenCTM() ?? new DOMMatrix();
  const scale = Math.hypot(a, b);
  return [
    {
      ...lettering(text, element.getBoundingClientRect(), style),
      paint,
      size: pixels(style.fontSize) * scale,
      width: element.getComputedTextLength() * scale,
      degrees: (Math.atan2(b, a) * 180) / Math.PI,
    },
  ];
}

/** A run of text, split where the browser broke its lines. */
function htmlText(node: Text, style: CSSStyleDeclaration, alpha: number): Shape[] {
  const paint = paintOf(style.color, alpha);
  if (!paint) return [];
  const lines: Range[] = [];
  for (const { 0: letter, index } of node.data.matchAll(/\S/gu)) {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const line = lines.at(-1);
    const drop = range.getBoundingClientRect().y - (line?.getBoundingClientRect().y ?? 0);
    if (line && drop < pixels(style.fontSize) / 2) line.setEnd(node, range.endOffset);
    else lines.push(range);
  }
  return lines.map((line) => {
    const text = style.textTransform === "uppercase" ? String(line).toUpperCase() : String(line);
    return { ...lettering(text, line.getBoundingClientRect(), style), paint };
  });
}

/** The text in a control, which has no place of its own in the layout. */
function boxedText(text: string, control: Element, style: CSSStyleDeclaration, alpha: number) {
  const { x, y, width, height } = control.getBoundingClientRect();
  const paint = paintOf(style.color, alpha);
  const room = Math.min(width, widthOf(text, `${style.fontWeight} ${style.fontSize}`));
  return paint ? [{ ...lettering(text, new DOMRect(x, y, room, height), style), paint }] : [];
}

function htmlBox(element: HTMLElement, style: CSSStyleDeclaration, alpha: number): Shape[] {
  const fill = paintOf(style.backgroundColor, alpha);
  const weight = Math.min(pixels(style.borderTopWidth), pixels(style.borderRightWidth));
  const stroke = weight > 0 ? paintOf(style.borderTopColor, alpha) : undefined;
  if (!fill && !stroke) return [];
  return [...element.getClientRects()].map((box) => ({
    kind: "outline",
    segments: segmentsOf(boxPath(box, pixels(style.borderTopLeftRadius)), IDENTITY),
    fill,
    stroke,
    weight,
    dashes: style.borderTopStyle === "dashed" ? [3, 3] : [],
  }));
}
