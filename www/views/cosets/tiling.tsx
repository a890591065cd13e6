import type { TreeNode } from "../../player/search/node";
import type { Scene } from "../../player/search/scene";
import { litPoint } from "../../ui/maths";
import { tinyCount } from "../../ui/numbers";
import { describeNode } from "../describe";
import { fateOf } from "../fates";

const MOST_ROWS = 4;
const MOST_TILES = 48;

/** G cut into cosets, one piece of that cut again, and so on down to the node's own pieces. */
export function Tiling({ scene, node }: { scene: Scene; node: TreeNode }) {
  const line = node.lineage();
  const rows = line
    .filter((above) => above.depth < scene.film.stage.levels.length && !above.isBundle)
    .slice(-MOST_ROWS);
  return (
    <div class="tiling">
      {rows.map((parent) => (
        <Row
          key={parent.depth}
          scene={scene}
          parent={parent}
          chosen={line[parent.depth + 1]}
          last={parent === rows.at(-1)}
        />
      ))}
    </div>
  );
}

function Row({
  scene,
  parent,
  chosen,
  last,
}: {
  scene: Scene;
  parent: TreeNode;
  chosen?: TreeNode;
  last: boolean;
}) {
  const { film } = scene;
  const position = scene.player.told.value;
  void scene.revision.value;
  const level = film.stage.levels[parent.depth];
  const total = level?.orbit.length ?? 1;
  const shown = parent.children.filter((child) => child.shownAt <= position);
  const place = chosen ? shown.indexOf(chosen) : 0;
  const first = Math.max(0, place + 1 - MOST_TILES);
  const tiles = shown.slice(first, first + MOST_TILES);
  const cosets = (nodes: TreeNode[]) => nodes.reduce((sum, { images }) => sum + images.length, 0);
  const before = cosets(shown.slice(0, first));
  const rest = total - before - cosets(tiles);
  const start = (100 * cosets(shown.slice(0, place))) / total;
  return (
    <>
      <span class="soft">{film.label(level?.point)} ↦</span>
      <div class="tiling-row">
        {before > 0 && <span style={{ flexGrow: before }} />}
        {tiles.map((tile) => (
          <Tile
            key={tile.images[0]}
            scene={scene}
            node={tile}
            chosen={tile === chosen}
            roomy={tile.images.length / total > 0.042 * film.label(tile.images[0]).length}
          />
        ))}
        {rest > 0 && (
          <span style={{ flexGrow: rest }}>
            {rest / total > 0.3 && `${rest}${rest < total ? " more" : " cosets"}`}
          </span>
        )}
      </div>
      <span class="soft">{tinyCount(level?.each ?? 1)} each</span>
      {!last && (
        <svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
          <path d={`M${start} 0h${100 / total}L100 1H0z`} />
        </svg>
      )}
    </>
  );
}

function Tile({
  scene,
  node,
  chosen,
  roomy,
}: {
  scene: Scene;
  node: TreeNode;
  chosen: boolean;
  roomy: boolean;
}) {
  const position = scene.player.told.value;
  const fate = fateOf(node.ruling(position));
  const label = node.isBundle ? `×${node.images.length}` : scene.film.label(node.images[0]);
  const hover = (hovered?: TreeNode) => () => {
    scene.hovered.value = hovered;
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the keyboard reaches the same nodes in the tree
    <span
      class="tile"
      title={describeNode(scene.film, node, position)}
      style={{
        flexGrow: node.images.length,
        "--fate": `var(--${fate === "open" && node.seenAt <= position ? "accent" : fate})`,
      }}
      data-solid={fate !== "open" && node.seenAt <= position}
      data-chosen={chosen}
      data-lit={scene.hovered.value === node || litPoint() === label}
      onPointerEnter={hover(node)}
      onPointerLeave={hover()}
      onClick={() => scene.select(node)}
    >
      {roomy && label}
    </span>
  );
}
