// The little projective geometry that following the pointer needs. It is approximate, and proves nothing.

import type { Quaternion } from "../state/state";

export type Point = [number, number];
export type Vector = [number, number, number];
export type Matrix = [Vector, Vector, Vector];

/** The radius of the disc, as the core draws it. */
export const DISC = 0.94;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function mix(a: Vector, s: number, b: Vector, t: number): Vector {
  return [a[0] * s + b[0] * t, a[1] * s + b[1] * t, a[2] * s + b[2] * t];
}

const unit = (a: Vector): Vector => mix(a, 1 / (Math.hypot(...a) || 1), a, 0);
export const apply = ([a, b, c]: Matrix, v: Vector): Vector => [dot(a, v), dot(b, v), dot(c, v)];
export const cofactors = ([a, b, c]: Matrix): Matrix => [cross(b, c), cross(c, a), cross(a, b)];

export function transpose([a, b, c]: Matrix): Matrix {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

/** The homogeneous coordinates of a point of a picture. */
function lift([x, y]: Point, isDisc: boolean): Vector {
  return isDisc ? unit([2 * x * DISC, 2 * y * DISC, DISC * DISC - x * x - y * y]) : [x, y, 1];
}

export function project(v: Vector, isDisc: boolean): Point {
  const factor = isDisc ? DISC / (v[2] + (v[2] < 0 ? -1 : 1) * Math.hypot(...v)) : 1 / v[2];
  return [v[0] * factor, v[1] * factor];
}

/** A path along a line, across the whole picture. */
export function linePath(line: Vector, isDisc: boolean): Point[] {
  const along = unit([-line[1], line[0], 0]);
  const across = unit(cross(line, along));
  if (!isDisc) return [-20, 20].map((t) => project(mix(across, 1, along, t * across[2]), false));
  const angles = Array.from({ length: 49 }, (_, k) => 1e-6 + (k * (Math.PI - 2e-6)) / 48);
  return angles.map((angle) => project(mix(along, Math.cos(angle), across, Math.sin(angle)), true));
}

/** A place on some paths. `at` is the index of a vertex, plus the fraction of the way to the next. */
export interface Place {
  path: number;
  at: number;
}

export function nearest(paths: Point[][], [x, y]: Point): Place & { distance: number } {
  let best = { path: 0, at: 0, distance: Number.POSITIVE_INFINITY };
  paths.forEach((points, path) => {
    points.forEach(([ax, ay], n) => {
      const [bx, by] = points[n + 1] ?? [ax, ay];
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
      const t = Math.min(1, Math.max(0, along));
      const distance = Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
      if (distance < best.distance) best = { path, at: n + t, distance };
    });
  });
  return best;
}

/** The point at a place, and the tangent there, which turns smoothly from one segment to the next. */
export function element(paths: Point[][], { path, at }: Place, isDisc: boolean): { point: Vector; tangent: Vector } {
  const points = paths[path] ?? [];
  const vertex = (n: number): Vector => lift(points[Math.max(0, Math.min(points.length - 1, n))] ?? [0, 0], isDisc);
  const n = Math.min(Math.floor(at), points.length - 2);
  const t = at - n;
  const chord = (k: number): Vector => cross(vertex(k), vertex(k + 1));
  // At a vertex the shorter chord is the better guide. Past a cusp the path runs backwards.
  const blend = (other: Vector): Vector => {
    const [own, length] = [chord(n), Math.hypot(...other)];
    const sign = dot(own, other) < 0 ? -1 : 1;
    return unit(length === 0 ? own : mix(unit(own), length, unit(other), sign * Math.hypot(...own)));
  };
  return {
    point: mix(vertex(n), 1 - t, vertex(n + 1), t),
    tangent: mix(blend(chord(n - 1)), 1 - t, blend(chord(n + 1)), t),
  };
}

/** The turn, followed by a rotation of the hemisphere by a vector along its axis. */
export function turned([w, x, y, z]: Quaternion, axis: Vector): Quaternion {
  const angle = Math.hypot(...axis);
  const [c, v] = [Math.cos(angle / 2), mix(unit(axis), Math.sin(angle / 2), axis, 0)];
  const product = mix(mix([x, y, z], c, v, w), 1, cross(v, [x, y, z]), 1);
  return [c * w - dot(v, [x, y, z]), ...product];
}
