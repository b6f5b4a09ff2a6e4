// A row of choices, of which one is shown.

import type { JSX } from "preact";
import { rove } from "./roving";

interface Props<T extends string> {
  name: string;
  /** Each with its title. */
  options: readonly (readonly [T, string])[];
  chosen: T;
  choose(option: T): void;
}

/** They control the element with the id `panel`. */
export function Tabs<T extends string>({ name, options, chosen, choose }: Props<T>): JSX.Element {
  return (
    <div role="tablist" aria-label={name} data-roving>
      {options.map(([option, title]) => (
        <button
          key={option}
          id={`tab-${option}`}
          type="button"
          role="tab"
          aria-selected={option === chosen}
          aria-controls="panel"
          tabIndex={option === chosen ? 0 : -1}
          onClick={() => choose(option)}
          onKeyDown={rove}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export function Switch<T extends string>({ name, options, chosen, choose }: Props<T>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={name}>
      {options.map(([option, title]) => (
        <button key={option} type="button" aria-pressed={option === chosen} onClick={() => choose(option)}>
          {title}
        </button>
      ))}
    </fieldset>
  );
}
