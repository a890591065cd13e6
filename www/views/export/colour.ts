import type { Paint } from "./figure";

const known = new Map<string, Paint>();

/** Any computed CSS colour in sRGB, which is all that other programs read. Nothing if it is clear. */
export function paintOf(colour: string, opacity = 1): Paint | undefined {
  if (!CSS.supports("color", colour)) return undefined;
  const { hex, alpha } = known.get(colour) ?? measure(colour);
  return alpha * opacity > 0.005 ? { hex, alpha: alpha * opacity } : undefined;
}

function measure(colour: string): Paint {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) throw new Error("This browser gives the page no canvas.");
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
  const hex = [red, green, blue].map((part) => part.toString(16).padStart(2, "0")).join("");
  const paint = { hex, alpha: alpha / 255 };
  known.set(colour, paint);
  return paint;
}

/** Calls `read` with the page in its light theme, since figures end up on paper. */
export function inLightTheme<T>(read: () => T): T {
  const root = document.documentElement;
  const { theme } = root.dataset;
  const still = document.head.appendChild(document.createElement("style"));
  still.textContent = "* { transition: none !important }";
  root.dataset.theme = "light";
  try {
    return read();
  } finally {
    if (theme) root.dataset.theme = theme;
    else delete root.dataset.theme;
    // Layout settles before transitions come back, or the old colours would fade in.
    root.getBoundingClientRect();
    still.remove();
  }
}
