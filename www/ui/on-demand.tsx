import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const loaded = signal<ComponentType<Props> | "failed">();
  let started = false;
  return function OnDemand(props: Props) {
    if (!started) {
      started = true;
      load()
        .catch(() => "failed" as const)
        .then((result) => {
          loaded.value = result;
        });
    }
    const View = loaded.value;
    if (View === "failed")
      return <p role="alert">This view could not be fetched. Check the connection and reload.</p>;
    return View ? <View {...props} /> : <div class="spinner" />;
  };
}
