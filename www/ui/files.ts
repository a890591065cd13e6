const FILE_LIMIT = 32 * 2 ** 20;

/** Decodes UTF-8, UTF-16 with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  // Only UTF-16 has zero bytes in text: the high halves of its ASCII characters.
  const zero = bytes.indexOf(0);
  if (zero >= 0) return new TextDecoder(zero % 2 === 1 ? "utf-16le" : "utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The file's text with line ends as a text box keeps them, so that the spans of faults fit. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > FILE_LIMIT) throw new Error(`${file.name} is larger than the limit of 32 MB.`);
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0") || text.includes("\ufffd"))
    throw new Error(`${file.name} is not a text file.`);
  if (!text.trim()) throw new Error(`${file.name} is empty.`);
  return text.replace(/\r\n?/g, "\n");
}

export function download(name: string, content: Blob) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
