// Keeps the two scenes up to date. Requests never pile up: when one ends, the next asks for the latest view.

import { answer } from "../state/answer";
import { notice, state, update, updateView } from "../state/history";
import { emphasised, SIDES, type Side, STRETCH, type State } from "../state/state";
import { Store } from "../state/store";
import { draft, painter, study } from "../state/study";
import type { PlotOptions, Scenes, Shot } from "../wasm/octad.js";
import { Failure } from "../workers/remote";
import type { Point } from "./geometry";
import { type Motion, STILL } from "./pen";

export interface Pictures extends Scenes {
  curve: string;
  discs: [boolean, boolean];
}

export const pictures = new Store<Pictures | null>(null);
export const pictureProblem = new Store<string | null>(null);

/** The canvases apply these at once, so that a drag never waits for the worker. */
export const motions = new Store<[Motion, Motion]>([STILL, STILL]);

/** A picture that is not on the screen has none, and is not drawn. */
const sizes: [Point | null, Point | null] = [null, null];
let focus: { side: Side; component: number } | null = null;
/** What each scene was made from. */
const sources = ["", ""];
let underWay = 0;
let asked = "";
/** The curve whose bitangents are worth waiting for, now that its outline has been shown. */
let awaited = "";

function wantedCurve(): string | null {
  const { understood } = study.value;
  const isReal = (understood?.field?.kind ?? "real") === "real";
  return draft.value ?? (understood && isReal && understood.degree <= 4 ? understood.text : null);
}

export const sizeOf = (side: Side): Point => sizes[side] ?? [640, 640];

export function plotOptions(side: Side): PlotOptions {
  const show = draft.value === null ? emphasised(state.value) : "";
  return { ...state.value.views[side], dual: side === 1, size: sizeOf(side), show, angle: state.value.angle };
}

export function resize(side: Side, size: Point | null): void {
  sizes[side] = size;
  void refresh();
}

/** Moves the view by a motion in its own coordinates. */
export function move(side: Side, [x, y, wider, taller]: Motion): void {
  const next: [Motion, Motion] = [...motions.value];
  const [cx, cy, rx, ry] = next[side];
  const bounded = (radius: number): number => Math.min(1e9, Math.max(1e-9, radius));
  next[side] = [cx + x * rx, cy + y * ry, bounded(rx * wider), bounded(ry * taller)];
  motions.set(next);
  void refresh();
}

export function zoomTo(side: Side, component: number): void {
  focus = { side, component };
  void refresh();
}

/** The views, with the windows that are on screen in place of those that fit by themselves. */
export function fixedViews(): State["views"] {
  const fixed = (side: Side): State["views"][Side] => {
    const view = state.value.views[side];
    const isFixed = view.window !== "" && view.window !== STRETCH;
    return isFixed ? view : { ...view, window: pictures.value?.scenes[side]?.window ?? view.window };
  };
  return [fixed(0), fixed(1)];
}

function shot(side: Side): Shot | null {
  if (!sizes[side]) return null;
  const motion = motions.value[side] === STILL ? null : motions.value[side];
  const plot = { ...plotOptions(side), ...(motion && fixedViews()[side]) };
  return {
    plot,
    margin: draft.value === null ? 1.5 : 1.02,
    motion,
    focus: focus?.side === side ? focus.component : null,
    pin: side === 0 && draft.value === null ? (answer.value.digest?.pin ?? null) : null,
    points: side === 0 && draft.value === null && !answer.value.isBusy ? (answer.value.digest?.points ?? []) : [],
  };
}

const request = (curve: string): { curve: string; shots: [Shot | null, Shot | null]; patient: boolean } => ({
  curve,
  shots: [shot(0), shot(1)],
  patient: curve === awaited,
});

async function refresh(): Promise<void> {
  const curve = wantedCurve();
  const isLaidOut = sizes.some(Boolean);
  // For a slider a second request waits in the worker, which then never stands idle.
  if (underWay >= (draft.value === null ? 1 : 2) || curve === null || !isLaidOut) return;
  const sent = request(curve);
  if (underWay > 0 && sent.shots.some((shot) => shot?.motion)) return;
  const before = state.value;
  if (JSON.stringify(sent) === asked) return;
  asked = JSON.stringify(sent);
  underWay++;
  focus = null;
  try {
    const scenes = await painter.call("scenes", sent);
    if (!scenes.complete && draft.value === null) awaited = curve;
    pictureProblem.set(null);
    // A scene that has not changed keeps its identity, and is not painted again.
    for (const side of SIDES) {
      const key = JSON.stringify([curve, scenes.complete, sent.shots[side]]);
      if (key === sources[side] && pictures.value && !sent.shots[side]?.motion)
        scenes.scenes[side] = pictures.value.scenes[side];
      sources[side] = key;
    }
    pictures.set({ ...scenes, curve, discs: [Boolean(sent.shots[0]?.plot.turn), Boolean(sent.shots[1]?.plot.turn)] });
    for (const side of SIDES) {
      const [own, scene] = [sent.shots[side], scenes.scenes[side]];
      if (own && scene) settle(side, own, scene.window, before);
    }
    // Asking for the windows that were reached would give these scenes again.
    const reached = sent.shots.map((shot, side) => {
      if (!shot) return null;
      const window = shot.motion || shot.focus !== null ? scenes.scenes[side]?.window : shot.plot.window;
      return { ...shot, plot: { ...shot.plot, window }, motion: null, focus: null };
    });
    if (underWay === 1) asked = JSON.stringify({ ...sent, shots: reached });
  } catch (thrown) {
    fail(Failure.from(thrown));
  }
  underWay--;
  void refresh();
}

/** Records the window that a motion led to, and keeps whatever motion has come since. */
function settle(side: Side, { motion, focus: component }: Shot, window: string, before: State): void {
  if (!motion && component === null) return;
  const next: [Motion, Motion] = [...motions.value];
  const [[x, y, rx, ry], [x0, y0, rx0, ry0]] = [next[side], motion ?? STILL];
  const isCurrent = before.f === state.value.f && before.views[side].window === state.value.views[side].window;
  const isOver = !motion || !isCurrent || next[side] === motion;
  next[side] = isOver ? STILL : [(x - x0) / rx0, (y - y0) / ry0, rx / rx0, ry / ry0];
  motions.set(next);
  if (isCurrent) updateView(side, { window }, motion && `view ${side}`);
}

function fail(failure: Failure): void {
  motions.set([STILL, STILL]);
  if (failure.kind === "cancelled") asked = "";
  if (failure.kind === "cancelled" || draft.value !== null) return;
  const [curve, dual] = state.value.views;
  if (failure.kind === "refused" && [curve, dual].some((view) => view.chart || view.window)) {
    notice.set(`That view cannot be shown, so the usual one is: ${failure.message}.`);
    update(
      {
        views: [
          { ...curve, chart: "", window: "" },
          { ...dual, chart: "", window: "" },
        ],
      },
      "recovery",
    );
  } else {
    pictureProblem.set(failure.message);
  }
}

export function followViews(): void {
  state.listen(() => void refresh());
  draft.listen(() => void refresh());
  answer.listen(() => void refresh());
  study.listen((previous) => {
    if (previous.understood?.text !== study.value.understood?.text && draft.value === null) painter.cancel();
    void refresh();
  });
}
