// Moving a parameter. The pictures follow at once; the proofs start when it comes to rest.

import { fixedViews } from "../../picture/pictures";
import { endGesture, state, update } from "../../state/history";
import { listOf, member, pairsOf } from "../../state/parameters";
import { Store } from "../../state/store";
import { draft, study } from "../../state/study";
import { decimal } from "../coefficients";
import { type Range, stepOf } from "./scale";

/** The values that are under way. */
export const moving = new Store(new Map<string, string>());

const withMoving = (): string => listOf(new Map([...pairsOf(state.value.set), ...moving.value]));

function follow(): void {
  // A field that is chosen apart is not in the text, so its curves are only drawn at rest.
  const isDrawn = !state.value.field && (study.value.understood?.field?.kind ?? "real") === "real";
  if (isDrawn) draft.set(member({ f: state.value.f, set: withMoving() }));
}

export function move(name: string, value: string): void {
  // A window that fitted each frame anew would hide the change.
  if (draft.value === null) update({ views: fixedViews(), lines: [] }, "slider");
  moving.set(new Map(moving.value).set(name, value));
  follow();
}

function letGo(name: string): void {
  moving.set(new Map([...moving.value].filter(([own]) => own !== name)));
}

/** With no value it stays where it was moved to. */
export function rest(name: string, value = moving.value.get(name)): void {
  letGo(name);
  const values = pairsOf(state.value.set);
  if (value !== undefined && values.has(name) && value !== values.get(name))
    update({ set: listOf(values.set(name, value)), lines: [], class: "", point: "" }, "slider");
  else if (moving.value.size === 0) draft.set(null);
  endGesture();
}

/** The milliseconds for the whole range, and those spent on a wall. */
const [SWEEP, DWELL] = [9000, 650];

/** Runs to and fro, until the function that it gives is called. `walls` are their places with their values. */
export function play(name: string, from: number, range: Range, walls: [number, string][]): () => void {
  const [[least, most], exponent] = [range, stepOf(range) - 1];
  let [at, direction, last, frame] = [Number.isFinite(from) ? Math.min(most, Math.max(least, from)) : least, 1, 0, 0];
  const advance = (now: number): void => {
    frame = requestAnimationFrame(advance);
    if (now < last) return;
    const next = at + (direction * (most - least) * Math.min(now - last, 50)) / SWEEP;
    const passed = walls.filter(([place]) => (place - at) * direction > 0 && (next - place) * direction >= 0);
    const wall = passed.at(direction > 0 ? 0 : -1);
    [at, last] = wall ? [wall[0], now + DWELL] : [Math.min(most, Math.max(least, next)), now];
    if (at >= most || at <= least) direction = at >= most ? -1 : 1;
    move(name, wall ? wall[1] : decimal(Math.round(at / 10 ** exponent), exponent));
  };
  frame = requestAnimationFrame(advance);
  return () => cancelAnimationFrame(frame);
}
