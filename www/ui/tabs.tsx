import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import "./tabs.css";

interface Props {
  label: string;
  titles: string[];
  active: string;
  /** Controls to set at the end of the row of tabs. */
  tools?: ComponentChildren;
  children: ComponentChildren;
  onChoose(title: string): void;
}

export function Tabs({ label, titles, active, tools, children, onChoose }: Props) {
  const id = useId();

  function onKeyDown(event: KeyboardEvent) {
    const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!shift) return;
    event.preventDefault();
    const next = (titles.indexOf(active) + shift + titles.length) % titles.length;
    onChoose(titles[next] ?? active);
    document.getElementById(`${id}-${next}`)?.focus();
  }

  return (
    <section class="tabs card" aria-label={label}>
      <div class="tabs-top">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {titles.map((title, at) => (
            <button
              key={title}
              id={`${id}-${at}`}
              type="button"
              role="tab"
              aria-selected={title === active}
              tabIndex={title === active ? 0 : -1}
              // A click leaves the arrow keys with the player.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onChoose(title)}
            >
              {title}
            </button>
          ))}
        </div>
        {tools}
      </div>
      <div
        class="tabs-body"
        role="tabpanel"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, so keys must reach it
        tabIndex={0}
        aria-labelledby={`${id}-${titles.indexOf(active)}`}
      >
        {children}
      </div>
    </section>
  );
}
