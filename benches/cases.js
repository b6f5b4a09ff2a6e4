// What the benchmarks share.

/** A general quartic, the one that the PARI/GP baseline times. */
export const GENERAL =
  "3*x^4-7*x^3*y+2*x^3*z+5*x^2*y^2-x^2*y*z+8*x^2*z^2-4*x*y^3+6*x*y^2*z-9*x*y*z^2+x*z^3-2*y^4+7*y^3*z-3*y^2*z^2+4*y*z^3-5*z^4";

/** Each with the time in which its exact answer should reach the page. @type {[string, string, string][]} */
export const EXACT = [
  ["Edge", "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)", "1 s"],
  ["Fermat", "x^4+y^4+z^4", "1 s"],
  ["Klein", "x^3y+y^3z+z^3x", "1 s"],
  ["Trott", "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81", "5 s"],
  ["a general quartic", GENERAL, "5 s"],
];

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** @param {number} milliseconds */
export const duration = (milliseconds) =>
  milliseconds < 1000
    ? `${milliseconds.toFixed(milliseconds < 1 ? 2 : milliseconds < 10 ? 1 : 0)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;

/** Integers up to a size, by Park and Miller's generator from a fixed seed. @param {number} size */
export function dice(size) {
  let seed = 28;
  return () => {
    seed = (seed * 48271) % 2147483647;
    return (seed % (2 * size + 1)) - size;
  };
}

/** @param {{ milliseconds: number, megabytes: number }} figures */
export const cost = ({ milliseconds, megabytes }) => `${duration(milliseconds)}, ${megabytes.toFixed(0)} MB`;

/** @param {string} peer @param {number | undefined} theirs @param {number} ours */
export function beside(peer, theirs, ours) {
  if (!theirs) return "";
  const ratio = theirs / ours;
  return `${peer} ${duration(theirs)}, ${ratio.toFixed(ratio < 100 ? 1 : 0)} times as long`;
}
