import type { Jump, Player } from "./player";

/** Presentation clickers send Page Up and Page Down, and `b` or `.` from their third button. */
const COMMANDS: Record<string, (player: Player) => void> = {
  " ": (player) => player.toggle(),
  b: (player) => player.toggle(),
  ".": (player) => player.toggle(),
  arrowright: (player) => player.step(1),
  arrowdown: (player) => player.step(1),
  pagedown: (player) => player.step(1),
  arrowleft: (player) => player.step(-1),
  arrowup: (player) => player.step(-1),
  pageup: (player) => player.step(-1),
  home: (player) => player.seek(0),
  end: (player) => player.seek(player.last.value),
  "]": (player) => player.shiftSpeed(1),
  "[": (player) => player.shiftSpeed(-1),
};

const TYPING = "textarea, input:not([type=range], [type=checkbox]), [contenteditable], dialog *";
const PRESSABLE = "button, summary, input[type=checkbox], [role=button]";

/** Lets the keyboard drive the player, except where a key belongs to the control in focus. */
export function listenForKeys(player: Player, jumps: Jump[]): () => void {
  // After a click, Space should play and not press the clicked button again.
  let tabbed = true;

  function onKeyDown(event: KeyboardEvent) {
    const key = event.key.toLowerCase();
    if (key === "tab") tabbed = true;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const focus = event.target instanceof Element ? event.target : document.body;
    if (focus.matches(TYPING)) return;
    if (focus.matches("select") && !key.startsWith("page")) return;
    if (key === " " && tabbed && focus.matches(PRESSABLE)) return;
    const jump = jumps.find((jump) => jump.key === key);
    const command = jump ? () => player.jump(jump) : COMMANDS[key];
    if (!command) return;
    event.preventDefault();
    command(player);
  }

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("keydown", onKeyDown, { signal });
  addEventListener(
    "pointerdown",
    () => {
      tabbed = false;
    },
    { signal, capture: true },
  );
  return () => listening.abort();
}
