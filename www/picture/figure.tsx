// The picture of the curve or of its dual, with its tools and a caption.

import type { ComponentChildren, JSX } from "preact";
import { Tool } from "../controls/icon";
import { Explained } from "../controls/term";
import { answer } from "../state/answer";
import { state, updateView } from "../state/history";
import { aliases } from "../state/octad";
import { isOfSingular, type Side } from "../state/state";
import { useStore } from "../state/store";
import { draft, labels, painter, slowDraft, study } from "../state/study";
import type { Scene } from "../wasm/octad.js";
import { Canvas } from "./canvas";
import { ChartMenu } from "./chart";
import { emphases } from "./emphasis";
import type { Point } from "./geometry";
import { fit, zoom } from "./gestures";
import { type Pictures, pictureProblem, pictures, sizeOf, zoomTo } from "./pictures";
import type { Picture } from "./stage";

const TITLES = ["Curve", "Dual"] as const;

/** Words, and perhaps a button with what it does. */
type Remark = [string, string?, (() => void)?];

const showDisc = (side: Side): void => updateView(side, { turn: [1, 0, 0, 0] });

/** A cubic meets every line, and so may a singular curve. The disc shows those whole. */
async function showWhole(curve: string): Promise<void> {
  const chart = await painter.call("boundedChart", curve).catch(() => undefined);
  if (pictures.value?.curve !== curve) return;
  if (chart) updateView(0, { chart, window: "" });
  else showDisc(0);
}

/** The real lines that stand out and cannot be seen. A scene reaches beyond the edges of its picture. */
function missing(side: Side, scene: Scene): string[] {
  const [size, chosen] = [sizeOf(side), emphases(state.value, labels.value)];
  const [a = 1, b = 1] = size.map((length) => length / Math.min(...size));
  // A straight path meets the frame when some corner lies farther from the centre, along its normal, than it does.
  const crosses = (path: Point[]): boolean => {
    const [[x, y], [u, v]] = [path[0] ?? [0, 0], path.at(-1) ?? [0, 0]];
    return Math.abs(x * v - y * u) < a * Math.abs(v - y) + b * Math.abs(u - x);
  };
  const seen = [
    ...scene.bitangents.filter(({ paths }) => paths.some(crosses)),
    ...scene.marks.filter(({ at: [x, y] }) => Math.abs(x) < a && Math.abs(y) < b),
  ].map(({ label }) => label);
  const all = [...(study.value.summary?.bitangents ?? []), ...(answer.value.digest?.lines ?? [])];
  const lost = all.filter(({ label, real }) => real && chosen.has(label) && !seen.includes(label));
  return lost.map(({ label }) => aliases()[label] ?? label);
}

/** What a person might wrongly conclude from the picture alone. */
function remark(side: Side, scene: Scene, { discs, is_unbounded, curve }: Pictures): Remark {
  const lost = discs[side] || draft.value !== null ? [] : missing(side, scene);
  if (lost.length > 0) {
    const which = lost.length > 4 ? `${lost.length} chosen lines` : lost.join(", ");
    const words =
      side === 1
        ? `The ${lost.length > 1 ? "points" : "point"} of ${which}`
        : lost.length > 4
          ? which
          : `${lost.some(isOfSingular) ? "Line" : "Bitangent"}${lost.length > 1 ? "s" : ""} ${which}`;
    return [`${words} ${lost.length > 1 ? "are" : "is"} out of view.`, "Show the whole plane", () => showDisc(side)];
  }
  const points = scene.marks.some((mark) => mark.kind === "singular" || mark.kind === "isolated");
  const isSmooth = scene.bitangents.some(({ label }) => !isOfSingular(label));
  if (!scene.has_arcs && isSmooth) return ["No real points; four real bitangents."];
  if (!scene.has_arcs && (points || scene.has_points))
    return [`Only isolated real points${points ? "" : ", out of view"}.`];
  if (!scene.has_arcs) return ["No real points."];
  if (discs[side]) return ["Opposite points of the rim are the same point."];
  if (scene.curve.length === 0) return ["The curve is out of view.", "Fit it", () => fit(side)];
  if (side === 0 && is_unbounded) {
    const words = `${isSmooth ? "An oval" : "The curve"} passes through infinity.`;
    return draft.value === null ? [words, "Show it whole", () => void showWhole(curve)] : [words];
  }
  const hidden = scene.bitangents.filter((line) => line.paths.length === 0 && !line.is_merged).length;
  return [hidden > 0 ? `${hidden} real ${hidden > 1 ? "bitangents are" : "bitangent is"} out of view.` : ""];
}

export function Caption({
  badge = "approximate",
  children,
}: {
  badge?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <figcaption>
      <span>{children}</span>
      <span class={`badge ${badge}`}>{badge}</span>
    </figcaption>
  );
}

function Figure({ side }: { side: Side }): JSX.Element {
  const { turn } = useStore(state).views[side];
  const { understood, unreadable } = useStore(study);
  const [shown, problem, drafted] = [useStore(pictures), useStore(pictureProblem), useStore(slowDraft)];
  const scene = shown?.scenes[side] ?? null;
  const isTooHigh = (understood?.degree ?? 0) > 4;
  const isStale = !scene || (drafted === null && (unreadable || shown?.curve !== understood?.text));
  const ovals = isStale ? [] : scene.marks.filter((mark) => mark.kind === "oval");
  let [caption, offer, accept]: Remark =
    shown && !isStale ? remark(side, scene, shown) : [unreadable ? "" : "Tracing…"];
  if (isTooHigh) [caption, offer] = ["Pictures are drawn up to degree 4.", undefined];
  else if (problem) [caption, offer] = [`No picture: ${problem}.`, undefined];
  const name = TITLES[side].toLowerCase();
  return (
    <figure class="picture" aria-busy={isStale && !unreadable && !isTooHigh && !problem} data-stale={isStale}>
      <Canvas side={side} title={TITLES[side]} />
      <div class="tools">
        <ChartMenu {...{ side, name, scene }} />
        <Tool
          icon="disc"
          label={`Whole plane of the ${name} as a disc`}
          isOn={turn !== null}
          act={() => (turn ? updateView(side, { turn: null }) : showDisc(side))}
        />
        <Tool icon="plus" label={`Zoom in on the ${name}`} act={() => zoom(side, [0.5, 0.5])} />
        <Tool icon="minus" label={`Zoom out of the ${name}`} act={() => zoom(side, [2, 2])} />
        <Tool icon="fit" label={`Fit the ${name}`} act={() => fit(side)} />
      </div>
      <Caption>
        <Explained except="bitangent">{caption}</Explained>{" "}
        {offer && (
          <button type="button" class="link" onClick={accept}>
            {offer}
          </button>
        )}
        {ovals.map((oval, n) => (
          <button key={oval.label} type="button" class="link" onClick={() => zoomTo(side, Number(oval.label))}>
            Zoom to {ovals.length > 1 ? `small oval ${n + 1}` : "the small oval"}
          </button>
        ))}
      </Caption>
    </figure>
  );
}

export const curvePicture = (): Picture => ["curve", TITLES[0], <Figure side={0} />];
export const dualPicture = (): Picture => ["dual", TITLES[1], <Figure side={1} />];
