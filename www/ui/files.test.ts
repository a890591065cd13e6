import { expect, test } from "vitest";
import { decodeText, readTextFile } from "./files";

const TEXT = "(1,2)\u00a0× é";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
])("%s is decoded", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test("line ends become those of a text box", async () => {
  expect(await readTextFile(new File(["(1,2)\r\n(3,4)\r"], "g.txt"))).toBe("(1,2)\n(3,4)\n");
});

test("a binary file is refused by name", async () => {
  await expect(readTextFile(new File([new Uint8Array(8)], "a.png"))).rejects.toThrow(
    "a.png is not a text file",
  );
});
