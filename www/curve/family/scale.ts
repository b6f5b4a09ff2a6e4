// Where the values of a parameter sit on its slider. Values stay exact texts; floats only place the thumb and the marks.

import type { WallMark } from "../../wasm/octad.js";
import { inUnits } from "../coefficients";

export type Range = [number, number];

/** A decimal or a fraction, or else a wall as it is typed. */
export function approximately(value: string, walls: WallMark[] = []): number {
  const text = (walls.find(({ exact }) => exact === value)?.near ?? value).replaceAll("−", "-");
  return /^-?\d+\/\d+$/.test(text) ? inUnits(text, 0) : Number(text);
}

/** The exponent of a step. A slider has some hundreds of them. */
export const stepOf = ([least, most]: Range): number => Math.floor(Math.log10((most - least) / 300));

export function rounded([least, most]: Range): Range {
  const unit = 10 ** Math.floor(Math.log10((most - least) / 3));
  const short = (count: number): number => Number((count * unit).toPrecision(12));
  return [short(Math.floor(least / unit + 1e-9)), short(Math.ceil(most / unit - 1e-9))];
}

/** One that shows the walls with room to spare, but for any that are far from the rest. */
export function around(walls: number[]): Range {
  const sizes = walls.map(Math.abs).filter((size) => size > 1e-100 && size < 1e100);
  const usual = sizes.toSorted((a, b) => a - b)[Math.floor((sizes.length - 1) / 2)];
  if (usual === undefined) return [-5, 5];
  const near = walls.filter((wall) => Math.abs(wall) <= 12 * usual);
  const [least, most] = [Math.min(...near), Math.max(...near)];
  const room = most - least > usual / 1e6 ? (most - least) / 4 : usual;
  return rounded([least - room, most + room]);
}

/** From a text like `-5..5`. */
export function readRange(text = ""): Range | null {
  const [least = Number.NaN, most = Number.NaN] = text
    .split("..")
    .map((end) => (end ? approximately(end) : Number.NaN));
  const size = Math.max(Math.abs(least), Math.abs(most));
  return size < 1e100 && most - least > Math.max(size / 1e9, 1e-100) ? [least, most] : null;
}

/** For a label: short values as they are, and the others to four digits. */
export function brief(value: string, walls: WallMark[] = []): string {
  const number = approximately(value, walls);
  const short = value.length <= 9 || !Number.isFinite(number) ? value : `≈ ${Number(number.toPrecision(4))}`;
  return short
    .replace(/sqrt\((\d+)\)/g, "√$1")
    .replaceAll("*", "")
    .replaceAll("-", "−");
}
