import type { ComponentType } from "preact";
import type { Scene } from "../../player/search/scene";
import { onDemand } from "../../ui/on-demand";
import { CosetView } from "../../views/cosets/coset-view";

export interface Panel {
  title: string;
  /** Whether it has anything to show of a scene. Always, if absent. */
  suits?(scene: Scene): boolean;
  /** The tab opens when the user clicks such a thing. */
  shows?: "node" | "level";
  View: ComponentType<{ scene: Scene }>;
}

/** The tabs beside the tree. The first that suits a scene is open until the user picks another. */
export const PANELS: Panel[] = [
  {
    title: "Partitions",
    suits: ({ request }) => request.strategy?.partitions !== false,
    View: onDemand(async () => (await import("../../views/partitions/partitions")).PartitionView),
  },
  { title: "Coset", shows: "node", View: CosetView },
  {
    title: "Orbit graph",
    shows: "level",
    View: onDemand(async () => (await import("../../views/orbit/orbit-view")).OrbitView),
  },
];
