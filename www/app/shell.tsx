import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { complain, messageOf, Notice } from "../ui/notice";
import { onDemand } from "../ui/on-demand";
import { Placard } from "../ui/workbench";
import { Header } from "./header";
import { details, embedded, presenting } from "./modes";
import { fields, open, openings, options, topic } from "./session";
import "./shell.css";
import { openFile } from "./storage";
import { TOPICS, type TopicModule } from "./topics";

const Presenter = onDemand(async () => (await import("./teach/presenter")).Presenter);
const EmbedBar = onDemand(async () => (await import("./teach/embed")).EmbedBar);
const LessonPanel = onDemand(async () => (await import("./lessons/panel")).LessonPanel);

const isBlank = () => Object.keys({ ...fields.value, ...options.value }).length === 0;

/** The header, and under it the topic that the work belongs to. */
export function Shell() {
  const id = topic.value;
  const [loaded, setLoaded] = useState<{ id: string; module?: TopicModule; fault?: string }>();
  const { module, fault } = loaded?.id === id ? loaded : { module: undefined, fault: undefined };
  const blank = isBlank();
  const { lesson } = options.value;

  useEffect(() => {
    const entry = TOPICS.find((entry) => entry.id === id);
    const settle = (result: { module?: TopicModule; fault?: string }) =>
      topic.value === id && setLoaded({ id, ...result });
    if (!entry)
      settle({ fault: `This release has no topic called “${id}”. Pick one from the menu.` });
    entry?.load().then(
      (module) => settle({ module }),
      () => settle({ fault: "This topic could not be fetched. Check the connection and reload." }),
    );
  }, [id]);

  useEffect(() => {
    const first = module?.examples[0];
    // The address may have changed since this was drawn.
    if (first && isBlank() && topic.value === id)
      open({ topic: id, fields: first.fields, options: first.options, step: 0 }, "replaceState");
  }, [id, module, blank]);

  useLayoutEffect(() => module && acceptDroppedFiles(module), [module]);

  return (
    <>
      {embedded ? <EmbedBar /> : presenting.value ? <Presenter /> : <Header module={module} />}
      <div class="desk" data-details={details.value}>
        {lesson && <LessonPanel source={lesson} />}
        {module && !blank ? (
          <Guarded key={id} module={module} />
        ) : (
          <main>
            <Placard>{fault ? <p role="alert">{fault}</p> : <div class="spinner" />}</Placard>
          </main>
        )}
      </div>
      <Notice />
    </>
  );
}

/** A fault in one topic's drawing must not take the header and the user's work with it. */
function Guarded({ module }: { module: TopicModule }) {
  const [error, retry] = useErrorBoundary(console.error);
  useEffect(() => openings.subscribe(() => retry()), []);
  if (!error) return <module.View />;
  return (
    <main>
      <Placard>
        <p role="alert">The page could not draw this: {messageOf(error)}. Your input is kept.</p>
        <button type="button" class="button outlined" onClick={retry}>
          Try again
        </button>
      </Placard>
    </main>
  );
}

function acceptDroppedFiles(module: TopicModule) {
  function onDrag(event: DragEvent) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) openFile(file, module).catch(complain);
  }
  const listening = new AbortController();
  addEventListener("dragover", onDrag, { signal: listening.signal });
  addEventListener("drop", onDrag, { signal: listening.signal });
  return () => listening.abort();
}
