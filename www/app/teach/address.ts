import { currentWork, fields, options, step, topic } from "../session";
import { toLink } from "../work";

/** The link to the work at this step. A component that calls this follows the work as it changes. */
export function liveLink(mode: "page" | "embed" = "page"): URL {
  void [topic.value, fields.value, options.value, step.value];
  const link = new URL(toLink(currentWork()), location.href);
  link.search = mode === "embed" ? "?embed" : "";
  return link;
}

/** Whether a link leads nowhere on anybody else's device. */
export const isPrivate = ({ protocol, hostname }: URL) =>
  protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);

export const PRIVATE_NOTE =
  "This link works on this computer only. Put the page on a web host to share it.";
