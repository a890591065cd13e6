import type { NodeView } from "../../engine";
import type { Film } from "../../player/search/film";
import type { TreeNode } from "../../player/search/node";
import type { Scene } from "../../player/search/scene";
import { useAnswer } from "../../ui/hooks";
import { Cycles, Sentence } from "../../ui/maths";
import { formatCount, plural } from "../../ui/numbers";
import { Stabilizer } from "../chain/chain-view";
import { nameOf, statusOf } from "../describe";
import "./cosets.css";
import { Tiling } from "./tiling";

/** The coset that the focused node stands for: where it lies in G, and what is in it. */
export function CosetView({ scene }: { scene: Scene }) {
  const { film, player } = scene;
  // Nobody can read this at speed, and the engine and the frame have better things to do.
  const hurried = player.hurried.value && !scene.selected.value;
  const wanted = hurried ? undefined : scene.focus.value;
  void scene.revision.value;
  const answer = useAnswer(
    async () => wanted && { node: wanted, view: await scene.inspect.node(wanted.path()) },
    [scene, wanted, wanted?.images],
  );
  if (!wanted) return <p class="soft">Pause, or click a node, to see its coset.</p>;
  const node = answer?.node ?? wanted;
  return (
    <div class="coset">
      <h3>
        <Sentence text={nameOf(film, node)} />
      </h3>
      {answer?.view && <Summary film={film} node={node} view={answer.view} />}
      {scene.selected.value && <Selection scene={scene} node={node} />}
      <Tiling scene={scene} node={node} />
      {!scene.selected.value && <p class="soft">Click any node or tile to look inside it.</p>}
      {answer?.view && answer.view.size !== "1" && (
        <Contents film={film} node={node} view={answer.view} />
      )}
    </div>
  );
}

interface Viewed {
  film: Film;
  node: TreeNode;
  view: NodeView;
}

/** The group that the node is a coset of. It is in the chain unless refinement narrows it further. */
function Subgroup({ film, node, view }: Viewed) {
  if (node.depth === 0) return "G";
  const inChain = film.stage.levels[node.depth]?.order === view.size;
  return inChain ? <Stabilizer film={film} level={node.depth} /> : "U";
}

function Summary({ film, node, view }: Viewed) {
  const size = plural(view.size, "element");
  const representative = <Cycles text={view.representative} room={90} />;
  const coset = (
    <>
      <Subgroup film={film} node={node} view={view} />
      ·r
    </>
  );
  if (node.depth === 0)
    return <p>Its {size}, sorted into cosets by where they send the base points.</p>;
  if (node.isBundle)
    return (
      <p>
        {node.images.length} cosets of {size} each. The first has representative {representative}.
      </p>
    );
  if (view.size === "1") return <p>The one element {representative}.</p>;
  return (
    <p>
      The coset {coset} of {size}, with representative r&nbsp;=&nbsp;{representative}.
    </p>
  );
}

/** What became of the node that the user clicked, and what they can do with it. */
function Selection({ scene, node }: { scene: Scene; node: TreeNode }) {
  const position = scene.player.told.value;
  void scene.revision.value;
  const step = node.ruling(position) ?? (node.seenAt <= position ? node.entry : undefined);
  const at = Math.min(node.judgedAt, node.seenAt);
  return (
    <div class="coset-selection">
      <p>
        <b>{statusOf(node, position)}.</b> {step && <Sentence text={step.say} />}
      </p>
      {scene.canUnfold(node) && (
        <button type="button" class="link" onClick={() => scene.unfold(node)}>
          {node.children.length > 0 ? "Fold up" : "Unfold what was skipped"}
        </button>
      )}
      {at !== Infinity && at !== position && (
        <button type="button" class="link" onClick={() => scene.player.seek(at)}>
          Go to step {formatCount(scene.film.skip + at)}
        </button>
      )}
    </div>
  );
}

function Contents({ film, node, view }: Viewed) {
  const from = film.label(film.stage.levels[node.depth]?.point);
  const more = BigInt(view.size) - BigInt(view.elements.length);
  return (
    <>
      <details open={view.elements.length <= 6}>
        <summary>Its elements</summary>
        <Permutations texts={view.elements} />
        {more > 0n && <p class="soft">and {formatCount(more)} more</p>}
      </details>
      {view.children.length > 0 && (
        <details>
          <summary>The {formatCount(view.children.length)} cosets that it splits into</summary>
          <ul>
            {view.children.slice(0, 24).map(({ image, representative }) => (
              <li key={image}>
                <b>
                  {from} ↦ {film.label(image)}
                </b>
                : r = <Cycles text={representative ?? ""} room={60} />
              </li>
            ))}
          </ul>
          {view.children.length > 24 && (
            <p class="soft">and {formatCount(view.children.length - 24)} more</p>
          )}
        </details>
      )}
      {view.generators.length > 0 && (
        <details>
          <summary>
            Generators of <Subgroup film={film} node={node} view={view} />
          </summary>
          <Permutations texts={view.generators} />
        </details>
      )}
    </>
  );
}

function Permutations({ texts }: { texts: string[] }) {
  return (
    <ul>
      {[...new Set(texts)].map((text) => (
        <li key={text}>
          <Cycles text={text} room={60} />
        </li>
      ))}
    </ul>
  );
}
