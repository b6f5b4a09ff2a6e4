// One picture, with its controls and a caption.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../controls/icon";
import { Menu } from "../controls/menu";
import { state, updateView } from "../state/history";
import type { Side } from "../state/state";
import { useStore } from "../state/store";
import { draft, study } from "../state/study";
import type { Scene } from "../wasm/octad.js";
import { Canvas } from "./canvas";
import { fit, zoom } from "./gestures";
import { pictureProblem, pictures, zoomTo } from "./pictures";

const NAMES = ["Curve", "Dual"] as const;
const VARIABLES = [
  ["x", "y", "z"],
  ["u", "v", "w"],
] as const;

/** What a person might wrongly conclude from the picture alone. */
function remark(side: Side, scene: Scene, isDisc: boolean): string {
  const points = scene.marks.some((mark) => mark.kind === "singular" || mark.kind === "isolated");
  if (!scene.has_arcs && side === 0 && scene.bitangents.length > 0) return "No real points; four real bitangents.";
  if (!scene.has_arcs && (points || scene.has_points))
    return `Only isolated real points${points ? "" : ", out of view"}.`;
  if (!scene.has_arcs) return "No real points.";
  if (scene.curve.length === 0 && !isDisc) return "Out of view: try Fit, or the disc.";
  const hidden = scene.bitangents.filter((line) => line.paths.length === 0).length;
  return hidden > 0 ? `${hidden} real ${hidden > 1 ? "bitangents" : "bitangent"} out of view.` : "";
}

function ChartMenu({ side, chart }: { side: Side; chart: string }): JSX.Element {
  const [typed, setTyped] = useState("");
  const [a, b, c] = VARIABLES[side];
  const choose = (form: string): void => updateView(side, { chart: form === c ? "" : form, window: "" });
  const submit = (event: Event): void => {
    event.preventDefault();
    choose(typed);
  };
  return (
    <Menu
      label={`${chart.length > 12 ? `${chart.slice(0, 11)}…` : chart} = 1`}
      name={`Chart of the ${NAMES[side].toLowerCase()}`}
    >
      {[c, b, a, `${a}+${b}+${c}`].map((form) => (
        <button key={form} type="button" onClick={() => choose(form)}>
          {form} = 1
        </button>
      ))}
      <form onSubmit={submit}>
        <input
          aria-label="Any linear form"
          placeholder={`${a}-2${b}+5${c}`}
          value={typed}
          onInput={(e) => setTyped(e.currentTarget.value)}
        />
        <button type="submit">= 1</button>
      </form>
    </Menu>
  );
}

export function Figure({ side }: { side: Side }): JSX.Element {
  const { turn } = useStore(state).views[side];
  const { understood, unreadable } = useStore(study);
  const [shown, problem, drafted] = [useStore(pictures), useStore(pictureProblem), useStore(draft)];
  const scene = shown?.scenes[side];
  const isTooHigh = (understood?.degree ?? 0) > 4;
  const isStale = drafted === null && (unreadable || shown?.curve !== understood?.text);
  const ovals = isStale ? [] : (scene?.marks.filter((mark) => mark.kind === "oval") ?? []);
  let caption = scene && !isStale ? remark(side, scene, turn !== null) : "";
  if (isStale && !unreadable) caption = "Tracing…";
  if (isTooHigh) caption = "Pictures are drawn up to degree 4.";
  else if (problem) caption = `No picture: ${problem}.`;
  const name = NAMES[side].toLowerCase();
  const tool = (icon: "plus" | "minus" | "fit", label: string, act: () => void): JSX.Element => (
    <button type="button" class="tool" aria-label={label} title={label} onClick={act}>
      <Icon name={icon} />
    </button>
  );
  return (
    <figure class="picture" aria-busy={isStale && !unreadable && !isTooHigh && !problem} data-stale={isStale}>
      <div class="picture-bar">
        <h2>{NAMES[side]}</h2>
        <ChartMenu side={side} chart={scene?.chart ?? VARIABLES[side][2]} />
        <button
          type="button"
          class="tool"
          aria-label={`Whole plane of the ${name} as a disc`}
          title="The whole projective plane, as a disc that turns"
          aria-pressed={turn !== null}
          onClick={() => updateView(side, { turn: turn ? null : [1, 0, 0, 0] })}
        >
          <Icon name="disc" />
        </button>
        {tool("minus", `Zoom out of the ${name}`, () => zoom(side, 2))}
        {tool("plus", `Zoom in on the ${name}`, () => zoom(side, 0.5))}
        {tool("fit", `Fit the ${name}`, () => fit(side))}
      </div>
      <Canvas side={side} label={`Picture of the real ${name}`} />
      <figcaption>
        <span>{caption}</span>
        {ovals.map((oval, n) => (
          <button key={oval.label} type="button" class="link" onClick={() => zoomTo(side, Number(oval.label))}>
            Zoom to {ovals.length > 1 ? `small oval ${n + 1}` : "the small oval"}
          </button>
        ))}
        <span class="badge approximate">approximate</span>
      </figcaption>
    </figure>
  );
}
