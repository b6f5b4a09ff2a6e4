// One of the 36, or of the 63.

import type { JSX } from "preact";
import { rove } from "../controls/roving";

export interface Option {
  label: string;
  style: string;
  description: string;
}

interface Props {
  name: string;
  options: Option[];
  chosen: string;
  choose(label: string): void;
}

/** A split is shown by its first half. */
export function Picker({ name, options, chosen, choose }: Props): JSX.Element {
  return (
    <fieldset class="picker" aria-label={name} data-roving>
      {options.map(({ label, style, description }) => (
        <button
          key={label}
          type="button"
          class={`cell ${style}`}
          tabIndex={label === chosen ? 0 : -1}
          aria-pressed={label === chosen}
          aria-label={description}
          title={description}
          onClick={() => choose(label)}
          onKeyDown={rove}
        >
          {label.split("|")[0]}
        </button>
      ))}
    </fieldset>
  );
}

export function Legend({ entries }: { entries: [string, string][] }): JSX.Element {
  return (
    <ul class="legend">
      {entries.map(([style, words]) => (
        <li key={style}>
          <span class={`cell ${style}`} />
          {words}
        </li>
      ))}
    </ul>
  );
}
