// What lies under the pointer, and the point that runs along the curve and its dual together.

import type { Side } from "../state/state";
import { Store } from "../state/store";
import type { Mark } from "../wasm/octad.js";
import { apply, cofactors, element, nearest, type Place, type Point, transpose, type Vector } from "./geometry";
import { pictures } from "./pictures";

export const probe = new Store<(Place & { side: Side }) | null>(null);

pictures.listen(() => probe.set(null));

/** The probe as one of the pictures shows it. The point of either is the tangent of the other. */
export function probeIn(side: Side): { point: Vector; tangent: Vector } | null {
  if (!probe.value || !pictures.value) return null;
  const { scenes, discs, polarity } = pictures.value;
  const source = probe.value.side;
  const { point, tangent } = element(scenes[source]?.curve ?? [], probe.value, discs[source]);
  if (side === source) return { point, tangent };
  const matrix = polarity && (source === 0 ? polarity : transpose(polarity));
  return matrix && { point: apply(matrix, tangent), tangent: apply(cofactors(matrix), point) };
}

/** Steps the probe along the curve, and on to the next piece at the end of one. */
export function stepProbe(side: Side, step: number): void {
  const paths = pictures.value?.scenes[side]?.curve ?? [];
  if (paths.length === 0) return;
  const { path, at } = probe.value?.side === side ? probe.value : { path: 0, at: 0 };
  const last = (n: number): number => (paths[n]?.length ?? 1) - 1;
  const next = (path + Math.sign(step) + paths.length) % paths.length;
  const isInside = at + step >= 0 && at + step <= last(path);
  probe.set(isInside ? { side, path, at: at + step } : { side, path: next, at: step > 0 ? 0 : last(next) });
}

interface Target {
  line: string | null;
  oval: number | null;
  place: Place | null;
}

/** `reach` is how far off the pointer may be. */
export function targetAt(side: Side, point: Point, reach: number): Target {
  const scene = pictures.value?.scenes[side];
  const distance = ({ at }: Mark): number => Math.hypot(at[0] - point[0], at[1] - point[1]);
  const closest = (kinds: Mark["kind"][], limit: number): Mark | undefined =>
    scene?.marks
      .filter((mark) => kinds.includes(mark.kind) && mark.label !== "" && distance(mark) < limit)
      .sort((a, b) => distance(a) - distance(b))[0];
  const oval = closest(["oval"], 1.5 * reach);
  const onCurve = nearest(scene?.curve ?? [], point);
  const [line] = (scene?.bitangents ?? [])
    .map(({ label, paths }) => ({ label, distance: nearest(paths, point).distance }))
    .sort((a, b) => a.distance - b.distance);
  const isOnCurve = onCurve.distance < reach;
  const byLine = line && line.distance < 0.7 * reach && !isOnCurve ? line.label : null;
  const label = closest(["contact", "node", "isolated"], (side === 0 ? 0.45 : 0.9) * reach)?.label ?? byLine;
  return { line: label, oval: oval ? Number(oval.label) : null, place: isOnCurve && !oval ? onCurve : null };
}
