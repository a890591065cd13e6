import { encode } from "uqr";
import { isPrivate, liveLink, PRIVATE_NOTE } from "./address";

/** The bytes that the largest QR code holds. */
const CAPACITY = 2953;

/** The current link, for the class to scan. */
export function QrCode() {
  const link = liveLink();
  if (link.href.length > CAPACITY)
    return (
      <p role="alert">
        This link has {link.href.length} characters, and a QR code holds {CAPACITY}. Save the
        problem to a file and share that instead.
      </p>
    );
  const { data, size } = encode(link.href, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <>
      <svg
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label="QR code of this step"
        shape-rendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={squares.join("")} fill="#000" />
      </svg>
      <p class="soft">{isPrivate(link) ? PRIVATE_NOTE : "Scan to open this step."}</p>
    </>
  );
}
