// A chart of projective space in which some points are all finite and well spread. It is approximate.

import { cross, type Matrix, turned, type Vector } from "../picture/geometry";
import type { Spot } from "../wasm/octad.js";

/** From homogeneous coordinates to those of the picture: across, up, towards the viewer, and their denominator. */
export type Frame = number[][];

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * (b[k] ?? 0), 0);
const mix = (a: number[], s: number, b: number[], t: number): number[] => a.map((x, k) => s * x + t * (b[k] ?? 0));
const unit = (a: number[]): number[] => mix(a, 1 / (Math.hypot(...a) || 1), a, 0);
const apply = (rows: number[][], v: number[]): number[] => rows.map((row) => dot(row, v));
const transpose = (rows: number[][]): number[][] => (rows[0] ?? []).map((_, k) => rows.map((row) => row[k] ?? 0));
const compose = (a: number[][], b: number[][]): number[][] => a.map((row) => apply(transpose(b), row));
const IDENTITY = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => Number(i === j)));

export const fromEntries = (entries: number[]): Frame => [0, 4, 8, 12].map((n) => entries.slice(n, n + 4));

/** A real point, or else a point on the real line through it and its conjugate. */
export const anchor = ({ re, im }: Spot): number[] => mix(re.map(Number), 1, im.map(Number), 1);

export function project(frame: Frame, point: number[]): Vector {
  const [x = 0, y = 0, z = 0, w = 1] = apply(frame, point);
  const bounded = (c: number): number => Math.max(-1e3, Math.min(1e3, c / w || 0));
  return [bounded(x), bounded(y), bounded(z)];
}

/** Gram and Schmidt's method, for the inner product of the values at some vectors. */
function orthonormal(forms: number[][], vectors: number[][]): number[][] {
  // The last term keeps degenerate points from being blown up without end.
  const inner = (a: number[], b: number[]): number => dot(apply(vectors, a), apply(vectors, b)) + 1e-6 * dot(a, b);
  const done: number[][] = [];
  for (const form of forms) {
    const rest = done.reduce((rest, other) => mix(rest, 1, other, -inner(rest, other)), form);
    done.push(mix(rest, 1 / Math.sqrt(inner(rest, rest)), rest, 0));
  }
  return done;
}

/** The plane that keeps farthest from unit vectors, over all choices of their signs, by Gilbert's method. */
function distantPlane(vectors: number[][]): number[] {
  const clearance = (plane: number[]): number => Math.min(...apply(vectors, plane).map(Math.abs));
  let best = unit([1, 2, 3, 5]);
  for (let signs = 0; signs < 2 ** (vectors.length - 1); signs++) {
    const signed = vectors.map((v, n) => mix(v, (signs >> n) & 1 ? -1 : 1, v, 0));
    let plane = signed[0] ?? best;
    for (let step = 2; step < 30; step++) {
      const worst = signed.reduce((a, b) => (dot(a, plane) <= dot(b, plane) ? a : b));
      plane = mix(plane, 1 - 1 / step, worst, 1 / step);
    }
    if (clearance(unit(plane)) > clearance(best)) best = unit(plane);
  }
  return best;
}

/** Forster's iteration first spreads the points evenly over the sphere, whatever their coordinates were. */
export function fitted(points: number[][]): Frame {
  let spread = IDENTITY;
  const images = (): number[][] => points.map((point) => unit(apply(spread, point)));
  for (let round = 0; round < 12; round++) spread = compose(orthonormal(IDENTITY, images()), spread);
  const plane = distantPlane(images());
  const affine = images().map((v) => mix(v, 1 / dot(v, plane), v, 0));
  const largest = plane.map(Math.abs).indexOf(Math.max(...plane.map(Math.abs)));
  // Forms that are orthogonal to the constant one have the mean 0.
  const axes = orthonormal([plane, ...IDENTITY.toSpliced(largest, 1)], affine).slice(1);
  const radius = Math.max(...affine.map((v) => Math.hypot(...apply(axes, v)))) || 1;
  const frame = compose([...axes.map((axis) => mix(axis, 0.86 / radius, axis, 0)), plane], spread);
  return mostOpen(frame, points);
}

/** The turn, of a few hundred, at which the two closest points are farthest apart. */
function mostOpen(frame: Frame, points: number[][]): Frame {
  const turns = Array.from({ length: 225 }, (_, n) =>
    rotated(frame, [0.2 * (n % 15) - 1.4, 0.2 * Math.floor(n / 15) - 1.4, 0]),
  );
  const gaps = turns.map((turn) => {
    const places = points.map((point) => project(turn, point));
    return Math.min(
      ...places.flatMap(([x, y], n) => places.slice(0, n).map(([u, v]) => Math.hypot(x - u, y - v) || 1)),
    );
  });
  return turns[gaps.indexOf(Math.max(...gaps))] ?? frame;
}

/** By a vector along the axis, whose length is the angle. */
export function rotated(frame: Frame, axis: Vector): Frame {
  const [w, x, y, z] = turned([1, 0, 0, 0], axis);
  const rotation = [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), 0],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), 0],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), 0],
  ];
  return compose([...rotation, [0, 0, 0, 1]], frame);
}

export const magnified = (frame: Frame, factor: number): Frame =>
  frame.map((row, k) => mix(row, k < 3 ? factor : 1, row, 0));

/** The point on three planes, or the plane through three points. */
function meet(three: number[][]): number[] {
  const minor = (k: number): number => {
    const [a, b, c] = three.map((v) => unit(v).toSpliced(k, 1)) as Matrix;
    return (-1) ** k * dot(a, cross(b, c));
  };
  return [0, 1, 2, 3].map(minor);
}

/**
 * A point with short integer coordinates that is drawn within `reach` of a place, or else as near as 15 digits get.
 * Short ones often lie in a plane with three of the `others`, and those are passed over.
 */
export function pointAt(frame: Frame, place: Vector, reach: number, others: number[][]): number[] {
  const exact = meet(place.map((c, k) => mix(frame[k] ?? [], 1, frame[3] ?? [], -c)));
  const largest = exact.reduce((a, b) => (Math.abs(a) >= Math.abs(b) ? a : b));
  const rounded = (size: number): number[] => exact.map((c) => Math.round((c / largest) * size) || 0);
  const planes = others.flatMap((a, i) =>
    others.slice(0, i).flatMap((b, j) => others.slice(0, j).map((c) => unit(meet([a, b, c])))),
  );
  const serves = (point: number[]): boolean =>
    Math.hypot(...mix(project(frame, point), 1, place, -1)) < reach &&
    apply(planes, point).every((value) => Math.abs(value) > 1e-6);
  for (let size = 8; size < 1e15; size = Math.ceil(size * 1.01)) if (serves(rounded(size))) return rounded(size);
  return rounded(1e15);
}
