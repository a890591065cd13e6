// Answers as students type them.

/** A whole number, with or without marks between its thousands. */
export function readCount(reply: string): bigint {
  const text = reply.normalize("NFKC").trim().replace(/\.$/, "");
  if (!/^(\d+|\d{1,3}([\s,.'’_]\d{3})+)$/.test(text))
    throw new Error("Give a whole number, in digits.");
  return BigInt(text.replace(/\D/g, ""));
}

/** A set of numbered points, sorted, from a list in any order and any brackets. */
export function readPoints(reply: string): number[] {
  const words = reply
    .normalize("NFKC")
    .match(/[^\s,;{}[\]()]+/g)
    ?.filter((word) => word !== "and");
  if (!words?.length || !words.every((word) => /^\d+\.?$/.test(word)))
    throw new Error("Give points by their numbers, such as 1, 2, 5.");
  return [...new Set(words.map(Number))].sort((one, other) => one - other);
}
