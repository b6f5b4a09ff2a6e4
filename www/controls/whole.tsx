// A field for a whole number within limits.

import type { JSX } from "preact";

interface Props {
  label: string;
  value: number;
  limits: [number, number];
  set(value: number): void;
}

export function Whole({ label, value, limits, set }: Props): JSX.Element {
  return (
    <label>
      {label}{" "}
      <input
        type="number"
        required
        min={limits[0]}
        max={limits[1]}
        key={value}
        defaultValue={value}
        onChange={({ currentTarget }) => currentTarget.reportValidity() && set(currentTarget.valueAsNumber)}
      />
    </label>
  );
}
