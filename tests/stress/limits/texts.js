// Inputs of a given size.

import { dice } from "../quartics.js";

export const F = "x^4+y^4+z^4";
export const GENERAL = "[3,-7,2,5,-1,8,-4,6,-9,1,-2,7,-3,4,-5]";

const d = dice("limits");
export const number = (digits) => Array.from({ length: digits }, () => d.between(1, 9)).join("");
export const list = (length, item) => Array.from({ length }, (_, n) => item(n));
export const terms = (degree) =>
  list(degree + 1, (i) => list(degree + 1 - i, (j) => `x^${i}*y^${j}*z^${degree - i - j}`)).flat();
export const form = (degree, digits) =>
  terms(degree)
    .map((term) => `${number(digits)}*${term}`)
    .join("+");
export const fermat = (degree, last = 1) => `x^${degree}+y^${degree}+${last}*z^${degree}`;
export const fractions = (count) =>
  terms(4)
    .map((term, n) => (n < count ? `${term}/(10^4900+${2 * n + 1})` : term))
    .join("+");
export const points = (digits) => list(7, () => `(${list(4, () => number(digits)).join(":")})`).join();

export function matrix(digits) {
  const entries = list(10, () => form(1, digits));
  const at = (i, j) => entries[(Math.max(i, j) * (Math.max(i, j) + 1)) / 2 + Math.min(i, j)];
  return `[${list(4, (i) => `[${list(4, (j) => at(i, j))}]`)}]`;
}

/** Long text goes to standard input. */
export const fed = (command, text) => ({ words: [command, "--input", "-"], input: text });
