// The menu of a picture: its chart, and the ranges of its axes.

import type { JSX } from "preact";
import { submitted } from "../controls/form";
import { Menu } from "../controls/menu";
import { updateView } from "../state/history";
import { type Side, STRETCH } from "../state/state";
import type { Scene } from "../wasm/octad.js";
import { sizeOf } from "./pictures";

const VARIABLES = [
  ["x", "y", "z"],
  ["u", "v", "w"],
] as const;

const DECIMAL = String.raw`-?(\d+\.?\d*|\.\d+)(e[\-+]?\d+)?`;

/** The ends of both axes, rounded for the fields. */
function ranges(side: Side, scene: Scene): number[][] {
  const [[x = 0, y = 0, first = 1, second], size] = [scene.window.split(",").map(Number), sizeOf(side)];
  const radii = second ? [first, second] : size.map((length) => (first * length) / Math.min(...size));
  return [x, y].map((centre, v) => {
    const radius = radii[v] ?? 1;
    const unit = 10 ** (Math.floor(Math.log10(radius)) - 2);
    return [centre - radius, centre + radius].map((end) => Number((Math.round(end / unit) * unit).toPrecision(15)));
  });
}

function Ranges({ side, scene }: { side: Side; scene: Scene }): JSX.Element {
  const submit = (event: Event): void => {
    const [left = 0, right = 0, low = 0, high = 0] = submitted(event).map(Number);
    const window = [left + right, low + high, Math.abs(right - left), Math.abs(high - low)].map((twice) => twice / 2);
    updateView(side, { window: window.join(",") });
  };
  const end = (name: string, value: number | undefined): JSX.Element => (
    <input name={name} aria-label={name} required pattern={DECIMAL} title="A decimal number" defaultValue={value} />
  );
  return (
    <form class="ranges" onSubmit={submit}>
      {ranges(side, scene).map(([from, to], v) => (
        <span key={v}>
          {end(`Least ${scene.axis_names[v]}`, from)} ≤ <i>{scene.axis_names[v]}</i> ≤{" "}
          {end(`Greatest ${scene.axis_names[v]}`, to)}
        </span>
      ))}
      <button type="submit" class="primary">
        Set the ranges
      </button>
    </form>
  );
}

export function ChartMenu({ side, name, scene }: { side: Side; name: string; scene: Scene | null }): JSX.Element {
  const [a, b, c] = VARIABLES[side];
  const chart = scene?.chart.replaceAll("*", "") ?? c;
  const choose = (form = ""): void => updateView(side, { chart: form === c ? "" : form, window: "" });
  return (
    <Menu label={`${chart.length > 12 ? `${chart.slice(0, 11)}…` : chart} = 1`} name={`Chart of the ${name}`}>
      <p>Chart</p>
      {[c, b, a, `${a}+${b}+${c}`].map((form) => (
        <button key={form} type="button" onClick={() => choose(form)}>
          {form} = 1
        </button>
      ))}
      <form onSubmit={(event) => choose(submitted(event)[0])}>
        <input name="form" aria-label="Any linear form" placeholder={`${a}-2${b}+5${c}`} />
        <button type="submit">= 1</button>
      </form>
      <p>Axes</p>
      <button type="button" onClick={() => updateView(side, { window: "" })}>
        One scale for both
      </button>
      <button type="button" onClick={() => updateView(side, { window: STRETCH })}>
        Fit each axis by itself
      </button>
      {scene && <Ranges side={side} scene={scene} />}
    </Menu>
  );
}
