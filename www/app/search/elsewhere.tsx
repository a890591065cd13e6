import type { Problem, Request } from "../../engine";
import { open } from "../session";
import type { Work } from "../work";

interface Picture {
  label: string;
  topic: string;
  fields(request: Request): Record<string, string | undefined>;
}

/** The topics that draw what this page only answers. */
const PICTURES: Partial<Record<Problem, Picture>> = {
  order: {
    label: "Watch Schreier–Sims find it",
    topic: "schreier-sims",
    fields: ({ group }) => ({ view: "build", group }),
  },
  contains: {
    label: "Watch x sift down the chain",
    topic: "membership",
    fields: ({ group, element }) => ({ view: "sift", group, element }),
  },
  orbits: {
    label: "Watch an orbit grow",
    topic: "orbits",
    fields: ({ group }) => ({ view: "points", group }),
  },
  blocks: {
    label: "Watch the search for blocks",
    topic: "orbits",
    fields: ({ group }) => ({ view: "blocks", group }),
  },
  "double-cosets": {
    label: "See them tile the group",
    topic: "cosets",
    fields: ({ group, left, right }) => ({ view: "double", group, subgroup: left, other: right }),
  },
};

/** A button that takes the request's inputs to the topic that draws it, if there is one. */
export function Elsewhere({ request }: { request: Request }) {
  const picture = PICTURES[request.problem];
  if (!picture) return null;
  const texts = Object.entries(picture.fields(request)).map(([name, text]) => [name, text ?? ""]);
  const work: Work = {
    topic: picture.topic,
    fields: Object.fromEntries(texts),
    options: {},
    step: 0,
  };
  return (
    <button type="button" class="button outlined" onClick={() => open(work)}>
      {picture.label}
    </button>
  );
}
