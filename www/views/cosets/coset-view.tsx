import type { NodeView } from "../../engine";
import type { TreeNode } from "../../player/search/node";
import type { Scene } from "../../player/search/scene";
import { useAnswer } from "../../ui/hooks";
import { Cycles, Sentence } from "../../ui/maths";
import { formatCount, plural } from "../../ui/numbers";
import { Stabilizer } from "../chain/chain-view";
import { choiceOf, statusOf } from "../describe";
import "./cosets.css";
import { Tiling } from "./tiling";

/** The coset that the focused node stands for: where it lies in G, and what is in it. */
export function CosetView({ scene }: { scene: Scene }) {
  const { film, player } = scene;
  // Nobody can read this at speed, and the engine and the frame have better things to do.
  const hurried = player.playing.value && player.speed.value > 10 && !scene.selected.value;
  const wanted = hurried ? undefined : scene.focus.value;
  void scene.revision.value;
  const answer = useAnswer(
    async () => wanted && { node: wanted, view: await scene.inspect.node(wanted.path()) },
    [scene, wanted, wanted?.images],
  );
  if (!wanted) return <p class="soft">Pause, or click a node, to see its coset.</p>;
  const node = answer?.node ?? wanted;
  const choices = node.lineage().slice(1);
  return (
    <div class="coset">
      <h3>
        {choices.length > 8 && "…, "}
        {node.depth === 0 ? (
          "The whole group G"
        ) : (
          <Sentence
            text={choices
              .slice(-8)
              .map((above) => choiceOf(film, above))
              .join(", ")}
          />
        )}
      </h3>
      {answer?.view && <Summary node={node} view={answer.view} />}
      <Tiling scene={scene} node={node} />
      {scene.selected.value ? (
        <Selection scene={scene} node={node} />
      ) : (
        <p class="soft">Click any node or tile to look inside it.</p>
      )}
      {answer?.view && <Contents scene={scene} node={node} view={answer.view} />}
    </div>
  );
}

function Summary({ node, view }: { node: TreeNode; view: NodeView }) {
  if (node.depth === 0)
    return (
      <p>
        Its {plural(view.size, "element")}, sorted into cosets by where they send the base points.
      </p>
    );
  return (
    <p>
      {node.isBundle
        ? `${node.images.length} cosets of ${plural(view.size, "element")} each. The first is `
        : "The coset "}
      <Stabilizer level={node.depth} />
      ·r{node.isBundle ? "," : ` of ${plural(view.size, "element")},`} with representative
      r&nbsp;=&nbsp;
      <Cycles text={view.representative} room={90} />.
    </p>
  );
}

/** What became of the node that the user clicked, and what they can do with it. */
function Selection({ scene, node }: { scene: Scene; node: TreeNode }) {
  const position = scene.player.position.value;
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

function Contents({ scene, node, view }: { scene: Scene; node: TreeNode; view: NodeView }) {
  const from = scene.film.label(scene.film.stage.levels[node.depth]?.point);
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
          <summary>
            Its {formatCount(view.children.length)} cosets of <Stabilizer level={node.depth + 1} />
          </summary>
          <ul>
            {view.children.slice(0, 24).map(({ image, representative }) => (
              <li key={image}>
                <b>
                  {from} ↦ {scene.film.label(image)}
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
            Generators of <Stabilizer level={node.depth} />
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
