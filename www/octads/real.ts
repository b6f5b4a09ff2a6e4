// Real coordinates for the octad of a curve. They are approximate, and prove nothing.

import type { Spot } from "../wasm/octad.js";

type Complex = [number, number];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const conjugate = ([a, b]: Complex): Complex => [a, -b];
const scaled = ([a, b]: Complex, factor: number): Complex => [a * factor, b * factor];
const over = (a: Complex, b: Complex): Complex => scaled(times(a, conjugate(b)), Math.hypot(...b) ** -2);
const coordinate = (spot: Spot | undefined, k: number): Complex => [Number(spot?.re[k]), Number(spot?.im[k])];

/**
 * The first four points are the vertices of the frame, and conjugation exchanges the points of the first few pairs. So it
 * takes coordinate k, conjugated and times some mₖ, to the place of its partner; the fifth point gives these factors.
 * Its square is then a real number, and if that is negative the space has no real points.
 */
export function realForm(spots: Spot[], pairs: number): Spot[] | null {
  const partner = (n: number): number => (n < 2 * pairs ? n ^ 1 : n);
  const factor = (k: number): Complex =>
    over(coordinate(spots[partner(4)], partner(k)), conjugate(coordinate(spots[4], k)));
  const [square] = times(factor(partner(0)), conjugate(factor(0)));
  if (!(square > 0)) return null;
  // The forms that are real on the real points: one for a coordinate that stays, and two for a pair.
  const form = (spot: Spot, k: number): Complex => {
    const [first, second] = [Math.min(k, partner(k)), Math.max(k, partner(k))];
    const m = scaled(conjugate(factor(second)), square ** -0.5);
    const half = Math.atan2(m[1], m[0]) / 2;
    if (first === second) return times([Math.cos(half), Math.sin(half)], coordinate(spot, k));
    const [[a, b], [c, d]] = [coordinate(spot, first), times(m, coordinate(spot, second))];
    return k === first ? [a + c, b + d] : [d - b, a - c];
  };
  const normalised = (spot: Spot): Complex[] => {
    const point = [0, 1, 2, 3].map((k) => form(spot, k));
    const [largest = [1, 0]] = point.toSorted((a, b) => Math.hypot(...b) - Math.hypot(...a));
    return point.map((c) => over(c, largest));
  };
  return spots.map((spot, n) => {
    const [other, real] = [spots[partner(n)] ?? spot, partner(n) === n];
    const point = partner(n) < n ? normalised(other).map(conjugate) : normalised(spot);
    return { re: point.map(([re]) => String(re)), im: point.map(([, im]) => String(real ? 0 : im)), real } as Spot;
  });
}

/** The first seven with short coordinates, if conjugation keeps them, so that their curve is rational. */
export function rounded(spots: Spot[]): string | null {
  const short = (text = "0"): number => Math.round(1000 * Number(text));
  const entry = ({ re, im }: Spot, k: number): string =>
    short(im[k]) === 0 ? String(short(re[k])) : `${short(re[k])}${short(im[k]) < 0 ? "" : "+"}${short(im[k])}i`;
  const typed = spots.slice(0, 7).map((spot) => `(${[0, 1, 2, 3].map((k) => entry(spot, k)).join(":")})`);
  return spots[7]?.real ? typed.join(", ") : null;
}
