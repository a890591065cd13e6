import { useState } from "preact/hooks";
import { Dialog } from "../ui/dialog";
import { Icon, IconButton } from "../ui/icon";
import { onDemand } from "../ui/on-demand";
import { dark, toggleTheme } from "../ui/theme";
import { presenting } from "./modes";
import { open, topic } from "./session";
import { chooseFile, copyLink, saveFile } from "./storage";
import { type Example, TOPICS, type TopicModule } from "./topics";

const Help = onDemand(async () => (await import("./help")).Help);
const Export = onDemand(async () => (await import("./teach/export")).Export);

export function Header({ module }: { module?: TopicModule }) {
  const [sheet, setSheet] = useState<"Topics" | "Examples" | "Export" | "Help">();
  const close = () => setSheet(undefined);
  const title = TOPICS.find(({ id }) => id === topic.value)?.title ?? "Topics";
  return (
    <header class="header">
      <h1>
        <Logo />
        cosetree
      </h1>
      <nav aria-label="Topics and examples">
        <button
          type="button"
          class="button outlined"
          aria-haspopup="dialog"
          title="Choose a topic"
          onClick={() => setSheet("Topics")}
        >
          {title} <Icon name="down" />
        </button>
        <button
          type="button"
          class="button outlined"
          aria-haspopup="dialog"
          disabled={!module}
          onClick={() => setSheet("Examples")}
        >
          <Icon name="examples" /> Examples
        </button>
        {topic.value !== "lessons" && (
          <button
            type="button"
            class="button outlined"
            onClick={() => open({ topic: "lessons", fields: {}, options: {}, step: 0 })}
          >
            <Icon name="lessons" /> Lessons
          </button>
        )}
      </nav>
      <div class="header-tools">
        <IconButton icon="link" label="Copy link" worded onClick={copyLink} />
        <IconButton icon="open" label="Open" worded onClick={() => chooseFile(module)} />
        <IconButton icon="save" label="Save" worded onClick={saveFile} />
        <IconButton icon="export" label="Export" worded onClick={() => setSheet("Export")} />
        <IconButton
          icon="present"
          label="Present"
          worded
          onClick={() => {
            presenting.value = true;
          }}
        />
        <IconButton icon="help" label="Help" worded onClick={() => setSheet("Help")} />
        <IconButton icon="theme" label="Dark theme" pressed={dark.value} onClick={toggleTheme} />
      </div>
      {sheet && (
        <Dialog title={sheet} onClose={close}>
          {sheet === "Topics" && <TopicMenu />}
          {sheet === "Examples" && <ExampleMenu examples={module?.examples ?? []} />}
          {sheet === "Export" && <Export />}
          {sheet === "Help" && <Help />}
        </Dialog>
      )}
    </header>
  );
}

function TopicMenu() {
  return (
    <ul class="choices">
      {TOPICS.map(({ id, title, note }) => (
        <Choice
          key={id}
          title={title}
          note={note}
          onChoose={() =>
            id !== topic.value && open({ topic: id, fields: {}, options: {}, step: 0 })
          }
        />
      ))}
    </ul>
  );
}

function ExampleMenu({ examples }: { examples: Example[] }) {
  return [...new Set(examples.map(({ shelf }) => shelf))].map((shelf) => (
    <section key={shelf} class="shelf">
      <h3 class="heading">{shelf}</h3>
      <ul class="choices">
        {examples
          .filter((example) => example.shelf === shelf)
          .map(({ title, note, fields, options }) => (
            <Choice
              key={title}
              title={title}
              note={note}
              onChoose={() => open({ topic: topic.value, fields, options, step: 0 })}
            />
          ))}
      </ul>
    </section>
  ));
}

function Choice({ title, note, onChoose }: { title: string; note: string; onChoose(): void }) {
  return (
    <li>
      <button
        type="button"
        onClick={(event) => {
          event.currentTarget.closest("dialog")?.close();
          onChoose();
        }}
      >
        <strong>{title}</strong>
        <span class="soft">{note}</span>
      </button>
    </li>
  );
}

function Logo() {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path d="M12 5 5 19M12 5l7 14" stroke="var(--accent)" stroke-width="2" />
      <circle cx="12" cy="5" r="4" fill="var(--accent)" />
      <circle cx="5" cy="19" r="4" fill="var(--solution)" />
      <rect x="15" y="15" width="8" height="8" rx="1.5" fill="var(--nodeTest)" />
    </svg>
  );
}
