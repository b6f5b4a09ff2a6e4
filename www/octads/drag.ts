// Moving a point. The eighth and the curve follow approximately, and the proofs start on release.

import { fixedViews } from "../picture/pictures";
import { answer, solver } from "../state/answer";
import { amend, endGesture, state, update } from "../state/history";
import { bitangentsOfPairs } from "../state/octad";
import { Store } from "../state/store";
import { draft } from "../state/study";
import { anchor, type Frame } from "./frame";

/** The points that are not where the last answer has them. */
export const displaced = new Store<Record<number, number[]> | null>(null);

let wanted: string | null = null;
let isUnderWay = false;

/** The places of the chosen pairs. The moved curve gives their lines other labels. */
let held: number[] = [];

answer.listen(() => {
  if (wanted !== null || answer.value.isBusy) return;
  displaced.set(null);
  const lines = held.splice(0).map((place) => bitangentsOfPairs()[place]);
  if (lines.length > 0) amend({ lines: lines.filter((line) => line !== undefined) });
});

/** Requests never pile up: when one ends, the next asks for the latest points. */
async function follow(): Promise<void> {
  isUnderWay = true;
  for (let sent = null; wanted !== null && sent !== wanted; ) {
    sent = wanted;
    const sketch = await solver.call("sketch", sent).catch(() => null);
    if (!sketch || wanted === null) continue;
    displaced.set({ ...displaced.value, 7: anchor(sketch.eighth) });
    draft.set(sketch.quartic);
  }
  isUnderWay = false;
}

export function dragPoint(n: number, point: number[], seven: string[], frame: Frame): void {
  // Views that fitted each frame anew would hide the change.
  if (wanted === null) update({ views: fixedViews(), space: frame.flat() }, "point");
  wanted = seven
    .with(n, `(${point.join(" : ")})`)
    .join(", ")
    .replaceAll(" : ", ":");
  displaced.set({ ...displaced.value, [n]: point });
  if (!isUnderWay) void follow();
}

export function dropPoint(): void {
  const points = wanted;
  wanted = null;
  if (points === null) return;
  if (points === state.value.points) for (const store of [draft, displaced]) store.set(null);
  else held = state.value.lines.map((line) => bitangentsOfPairs().indexOf(line));
  update({ points }, "point");
  endGesture();
}
