const PATHS = {
  play: "M7 4.5v15l12.5-7.5z",
  pause: "M7 5h3v14H7zM14 5h3v14h-3z",
  replay: "M4 4v5h5M4.6 9A8 8 0 1 1 4 13",
  start: "M6 5v14M18 5l-8 7 8 7",
  back: "M15 5l-8 7 8 7",
  forward: "M9 5l8 7-8 7",
  end: "M18 5v14M6 5l8 7-8 7",
  cut: "M8.5 8.5 20 19M8.5 15.5 20 5M9 6.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0M9 17.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0",
  check: "M4.5 12.5l5 5 10-11",
  close: "M6 6l12 12M18 6 6 18",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  follow: "M12 2v4M12 18v4M2 12h4M18 12h4M18 12a6 6 0 1 1-12 0 6 6 0 0 1 12 0M12 12h.01",
  widen: "M3 12h18M7 8l-4 4 4 4M17 8l4 4-4 4",
  down: "M6 9l6 6 6-6",
  link: "M10 14l4-4M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5 11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  open: "M3 19V5h6l2 3h10v11z",
  save: "M12 4v11M7 10l5 5 5-5M4 20h16",
  theme: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5",
  help: "M22 12a10 10 0 1 1-20 0 10 10 0 0 1 20 0M9.2 9.3a2.9 2.9 0 1 1 4.3 2.5c-1 .6-1.5 1-1.5 2M12 17.2h.01",
  examples: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  predict: "M9 18h6M10 21.5h4M9 14.5c0-2-3-3-3-6.2a6 6 0 0 1 12 0c0 3.2-3 4.2-3 6.2z",
  present: "M3 4h18v12H3zM12 16v4M8 20h8",
  export: "M12 15V3M8 7l4-4 4 4M7 11H4v10h16V11h-3",
  column: "M3 5h18v14H3zM15 5v14",
  code: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v2h-2zM20 14v.01M14 20h.01M19 19h1v1h-1z",
  lessons: "M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",
  more: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4v6M9 14v6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill={name === "play" || name === "pause" ? "currentColor" : "none"}
        stroke="currentColor"
        stroke-width="2"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  /** The key that does the same. */
  shortcut?: string;
  /** Print the label beside the icon, where there is room. */
  worded?: boolean;
  disabled?: boolean;
  pressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, shortcut, worded, pressed, ...rest }: ButtonProps) {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button
      type="button"
      class="button"
      aria-label={label}
      aria-pressed={pressed}
      title={title}
      {...rest}
    >
      <Icon name={icon} />
      {worded && <span class="wording">{label}</span>}
    </button>
  );
}
