import { useComputed } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { StageLevel } from "../../engine";
import type { Film } from "../../player/search/film";
import type { Scene } from "../../player/search/scene";
import { PointName } from "../../ui/maths";
import { clamp, formatCount, plural } from "../../ui/numbers";
import "./chain.css";

const MOST_LEVELS = 24;
const MOST_POINTS = 24;

/** The name of a level's group. Refinement can make even the first one smaller than G. */
export function Stabilizer({ film, level }: { film: Film; level: number }) {
  const whole = level === 0 && (film.stage.levels[0] ?? film.stage).order === film.stage.order;
  return <>G{!whole && <sup>({level})</sup>}</>;
}

/** The stabilizer chain: each level's group, base point and basic orbit, the current one lit. */
export function ChainView({ scene }: { scene: Scene }) {
  const { levels } = scene.film.stage;
  const lit = scene.level.value;
  const list = useRef<HTMLOListElement>(null);
  const page = Math.floor(lit / (MOST_LEVELS / 2)) * (MOST_LEVELS / 2);
  const first = clamp(page - MOST_LEVELS / 4, 0, Math.max(0, levels.length - MOST_LEVELS));
  const shown = levels.slice(first, first + MOST_LEVELS);
  const later = levels.length - first - shown.length;

  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("[aria-current=true]");
    if (!list.current || !row) return;
    const { scrollTop, clientHeight } = list.current;
    list.current.scrollTop = clamp(
      scrollTop,
      row.offsetTop + row.offsetHeight - clientHeight,
      row.offsetTop,
    );
  }, [lit]);

  return (
    <section class="chain card" aria-label="Stabilizer chain">
      <div class="chain-top">
        <h2 class="heading">Stabilizer chain</h2>
        <span class="soft">base point and orbit</span>
      </div>
      <ol ref={list}>
        {levels.length === 0 && (
          <li class="chain-more soft">No base point needs an image: the tree is its root alone.</li>
        )}
        {first > 0 && <More count={first} onClick={() => scene.selectLevel(first - 1)} />}
        {shown.map((level, at) => (
          <Level
            key={level.point}
            scene={scene}
            level={level}
            index={first + at}
            lit={first + at === lit}
          />
        ))}
        {later > 0 && (
          <More count={later} onClick={() => scene.selectLevel(first + shown.length)} />
        )}
      </ol>
    </section>
  );
}

function More({ count, onClick }: { count: number; onClick(): void }) {
  return (
    <li class="chain-more">
      <button type="button" class="link" onClick={onClick}>
        {plural(count, "more level")}
      </button>
    </li>
  );
}

function Level({
  scene,
  level,
  index,
  lit,
}: {
  scene: Scene;
  level: StageLevel;
  index: number;
  lit: boolean;
}) {
  const { film } = scene;
  const shown = useMemo(() => {
    const rest = level.orbit.filter((point) => point !== level.point).sort((a, b) => a - b);
    // Only the lit level may take more than a line.
    const most = lit ? MOST_POINTS : rest.length < 8 ? 8 : 5;
    return [level.point, ...rest.slice(0, most - 1)];
  }, [level, lit]);
  return (
    <li aria-current={lit}>
      <button
        type="button"
        title="Show this level's orbit and transversal"
        onClick={() => scene.selectLevel(index)}
      >
        <span class="chain-group" title={level.order}>
          <b>
            |<Stabilizer film={film} level={index} />|
          </b>{" "}
          = {formatCount(level.order, 9)}
        </span>
        <span class="chain-orbit">
          {shown.map((point) => (
            <PointName key={point} label={film.label(point)} />
          ))}
          {level.orbit.length > shown.length && (
            <span class="soft">+{level.orbit.length - shown.length}</span>
          )}
        </span>
        <Image scene={scene} index={index} />
      </button>
    </li>
  );
}

/** Where the focused node sends this level's base point. */
function Image({ scene, index }: { scene: Scene; index: number }) {
  const text = useComputed(() => {
    const images = (scene.hovered.value ?? scene.focus.value).lineage()[index + 1]?.images;
    return images ? `↦ ${images.length > 1 ? "…" : scene.film.label(images[0])}` : "";
  });
  return <span class="chain-image">{text}</span>;
}
