import type { Progress, Step } from "../../engine";
import { firstIndex } from "../../ui/numbers";
import { type Fate, fateOf } from "../fates";

/** A node that the search worked at. */
export interface Footprint {
  /** The index of its parent among the footprints, or -1. */
  parent: number;
  depth: number;
  fate: Fate;
  /** The columns of the first and the last leaf under it. Each leaf has a column of its own. */
  first: number;
  last: number;
}

export interface Sample {
  nodes: number;
  /** How many elements are open once that many nodes are dealt with. */
  open: bigint;
}

/** What one search leaves behind: its first nodes as a tree, and its counts over time. */
export class Track {
  readonly footprints: Footprint[] = [];
  readonly samples: Sample[];
  private readonly branch: number[] = [];
  private image: number | undefined;

  constructor(
    readonly order: bigint,
    /** The number of levels under the root. It grows if the steps go deeper. */
    public height: number,
  ) {
    this.samples = [{ nodes: 0, open: order }];
  }

  get latest(): Sample {
    return this.samples.at(-1) ?? { nodes: 0, open: this.order };
  }

  /** The last sample taken by the time of `nodes`. */
  sampleAt(nodes: number): Sample {
    return (
      this.samples[firstIndex(this.samples, (sample) => sample.nodes > nodes) - 1] ?? this.latest
    );
  }

  addSteps(steps: Step[]) {
    for (const step of steps) {
      const { action, account, depth, images, refinement } = step;
      const former = this.footprints.at(-1);
      const again = former?.fate === "open" && former.depth === depth && this.image === images[0];
      const looked = action !== "cut" || account === "nodeTest" || refinement !== undefined;
      if (looked && again) former.fate = fateOf(step);
      else if (looked) this.addFootprint(step);
      this.note(this.footprints.length, this.latest.open - BigInt(step.elements));
    }
  }

  /** Counts that come once no more steps will. */
  addProgress({ nodes, open }: Progress) {
    this.note(nodes, BigInt(open));
  }

  private addFootprint(step: Step) {
    const { depth } = step;
    const former = this.footprints.at(-1);
    const column = former ? former.last + Number(depth <= former.depth) : 0;
    const fate = step.action === "enter" ? "open" : fateOf(step);
    this.height = Math.max(this.height, depth);
    this.branch.length = depth;
    this.footprints.push({
      parent: this.branch.at(-1) ?? -1,
      depth,
      fate,
      first: column,
      last: column,
    });
    for (const above of this.branch) Object.assign(this.footprints[above] ?? {}, { last: column });
    this.branch.push(this.footprints.length - 1);
    this.image = step.images[0];
  }

  private note(nodes: number, open: bigint) {
    if (nodes > 0 && this.latest.nodes >= nodes) this.latest.open = open;
    else this.samples.push({ nodes, open });
  }
}
