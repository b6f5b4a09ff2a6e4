import type { JSX } from "preact";

const PATHS = {
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M8 3.6a4.4 4.4 0 1 0 .01 0",
  full: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  disc: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8c-3.6 3.4-3.6 9 0 12.4M1.8 8c3.4 2.6 9 2.6 12.4 0",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  close: "m3.5 3.5 9 9m0-9-9 9",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  before: "M4 3.5v9M11.5 4l-4 4 4 4",
  after: "M12 3.5v9M4.5 4l4 4-4 4",
  list: "M2.5 4h11M2.5 8h11M2.5 12h11",
  book: "M8 4.2C6.6 3 4.4 2.8 1.8 3v9.3c2.6-.2 4.8 0 6.2 1.2 1.4-1.2 3.6-1.4 6.2-1.2V3C11.6 2.8 9.4 3 8 4.2v9.3",
} as const;

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ToolProps {
  icon: keyof typeof PATHS;
  label: string;
  /** For one that stays pressed. */
  isOn?: boolean;
  isOff?: boolean;
  act(): void;
}

/** A button that is only an icon. */
export function Tool({ icon, label, isOn, isOff, act }: ToolProps): JSX.Element {
  return (
    <button
      type="button"
      class="tool"
      aria-label={label}
      title={label}
      aria-pressed={isOn}
      aria-disabled={isOff}
      onClick={isOff ? undefined : act}
    >
      <Icon name={icon} />
    </button>
  );
}
