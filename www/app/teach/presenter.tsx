import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../../ui/icon";
import { clamp } from "../../ui/numbers";
import { presenting } from "../modes";
import { DetailsButton } from "./details-button";
import "./modes.css";
import { QrCode } from "./qr-code";

function leave() {
  presenting.value = false;
}

/** Presenter mode lasts for as long as this bar is rendered. */
export function Presenter() {
  const [code, setCode] = useState(false);
  const [size, setSize] = useState(0);
  const resize = (by: number) => setSize(clamp(size + by, -2, 3));

  useLayoutEffect(fillScreen, []);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty("--type", String(1.08 ** size));
  }, [size]);

  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { key, target } = event;
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const box = target instanceof HTMLElement && target.matches("textarea, input[type=text]");
      // A clicker's "start the show" button would reload the page.
      if (key === "F5") event.preventDefault();
      else if (document.querySelector("dialog[open]")) return;
      else if (key === "Escape") code ? setCode(false) : leave();
      else if (key.toLowerCase() === "q" && !box) setCode(!code);
      else if (box && key.startsWith("Page")) {
        // The lecturer typed a group and walked away: the clicker must still reach the player.
        event.preventDefault();
        target.blur();
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [code]);

  return (
    <header class="mode-bar presenter">
      <h1 class="unseen">cosetree</h1>
      <DetailsButton />
      <IconButton
        icon="code"
        label="QR code"
        shortcut="Q"
        pressed={code}
        onClick={() => setCode(!code)}
      />
      <IconButton icon="minus" label="Smaller type" onClick={() => resize(-1)} />
      <IconButton icon="plus" label="Larger type" onClick={() => resize(1)} />
      <IconButton icon="close" label="Stop presenting" shortcut="Esc" onClick={leave} />
      {code && (
        <div class="qr-code card">
          <QrCode />
        </div>
      )}
    </header>
  );
}

/** Where full screen is refused, as on some phones, the mode goes on in the window. */
function fillScreen() {
  const onChange = () => document.fullscreenElement || leave();
  document.documentElement.requestFullscreen?.().catch(() => undefined);
  document.addEventListener("fullscreenchange", onChange);
  return () => {
    document.removeEventListener("fullscreenchange", onChange);
    if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  };
}
