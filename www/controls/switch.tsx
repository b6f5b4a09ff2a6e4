// A row of choices, of which one holds.

import type { JSX } from "preact";

interface Props<T extends string> {
  name: string;
  /** Each with its title. */
  options: readonly (readonly [T, string])[];
  chosen: T;
  choose(option: T): void;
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
