// The eigenvalues of a spectrahedron's matrix under the pointer.

import { answer } from "../state/answer";
import { state, update } from "../state/history";
import { Store } from "../state/store";
import { painter, study } from "../state/study";
import type { Spectrum } from "../wasm/octad.js";
import type { Point } from "./geometry";
import { fixedViews, pictures, plotOptions } from "./pictures";

export const spectrum = new Store<Spectrum | null>(null);
answer.listen(() => spectrum.set(null));

/** Null unless a spectrahedron is shown, and the place is in the picture. */
async function sound(at: Point): Promise<Spectrum | null> {
  const [{ digest, isBusy }, curve] = [answer.value, pictures.value?.curve];
  if (state.value.panel !== "spectrahedron" || isBusy || !digest?.pin || digest.labels.length === 0) return null;
  if (!curve || curve !== study.value.understood?.text) return null;
  const plot = { ...plotOptions(0), ...fixedViews()[0] };
  return painter.call("spectrum", { curve, plot, at, centre: digest.pin }).catch(() => null);
}

let wanted: Point | null = null;

/** Requests never pile up: when one ends, the next asks for the latest place. */
export async function followPointer(at: Point): Promise<void> {
  const isUnderWay = wanted !== null;
  wanted = at;
  if (isUnderWay) return;
  for (let sent = null; sent !== wanted; ) {
    sent = wanted;
    spectrum.set(await sound(sent));
  }
  wanted = null;
}

export async function chooseCentre(at: Point): Promise<void> {
  const found = await sound(at);
  if (found?.is_definite) update({ point: found.point.join(", ") });
  else spectrum.set(found);
}
