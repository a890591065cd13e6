import type { Request } from "../../engine";

/** Each problem's name in links, its title, and whether it takes two tables and given series. */
export const PROBLEMS = [
  { id: "table-isomorphism", title: "Same group?", isPair: true, hasSeries: false },
  { id: "table-automorphisms", title: "Automorphisms", isPair: false, hasSeries: false },
  { id: "series-isomorphism", title: "Match two series", isPair: true, hasSeries: true },
  { id: "series-automorphisms", title: "Keep a series", isPair: false, hasSeries: true },
] as const;

type Fields = Record<string, string>;

export const problemOf = ({ problem }: Fields) =>
  PROBLEMS.find(({ id }) => id === problem) ?? PROBLEMS[0];

/** The first table stays in the box `from` whatever the problem, so that none is lost in a change. */
export function toRequest(fields: Fields): Request {
  const { id: problem, isPair, hasSeries } = problemOf(fields);
  const { from = "", to = "", fromSeries, toSeries } = fields;
  const method = hasSeries && fields.method === "top-down" ? "top-down" : "bottom-up";
  return isPair
    ? { problem, method, from, to, fromSeries, toSeries }
    : { problem, method, table: from, series: fromSeries };
}

/** The box that a field of the request came from. */
export const boxOf = (field?: string) =>
  field === "table" ? "from" : field === "series" ? "fromSeries" : field;
