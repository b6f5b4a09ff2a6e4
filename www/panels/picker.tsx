// A choice among labels, such as the 36 or the 63.

import type { JSX } from "preact";
import { rove } from "../controls/roving";
import { Explained } from "../controls/term";

export interface Option {
  label: string;
  style: string;
  description: string;
  /** What stands small in its corner. */
  corner?: string | undefined;
}

interface Props {
  name: string;
  options: Option[];
  chosen: string | string[];
  choose(label: string): void;
  /** Hears which one is under the pointer or has the focus. */
  point?: (label: string | null) => void;
}

/** A split is shown by its first half. */
export function Picker({ name, options, chosen, choose, point }: Props): JSX.Element {
  const isChosen = (label: string): boolean => [chosen].flat().includes(label);
  const entry = options.find(({ label }) => isChosen(label)) ?? options[0];
  return (
    <fieldset class="picker" aria-label={name} data-roving>
      {options.map(({ label, style, description, corner }) => (
        <button
          key={label}
          type="button"
          class={`cell ${style}`}
          tabIndex={label === entry?.label ? 0 : -1}
          aria-pressed={isChosen(label)}
          aria-label={description}
          title={description}
          onClick={() => choose(label)}
          onKeyDown={rove}
          data-corner={corner}
          onPointerEnter={() => point?.(label)}
          onPointerLeave={() => point?.(null)}
          onFocus={() => point?.(label)}
          onBlur={() => point?.(null)}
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
          <span>
            <Explained>{words}</Explained>
          </span>
        </li>
      ))}
    </ul>
  );
}
