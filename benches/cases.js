// What the benchmarks share.

/** A general quartic, the one that the PARI/GP baseline times. */
export const GENERAL =
  "3*x^4-7*x^3*y+2*x^3*z+5*x^2*y^2-x^2*y*z+8*x^2*z^2-4*x*y^3+6*x*y^2*z-9*x*y*z^2+x*z^3-2*y^4+7*y^3*z-3*y^2*z^2+4*y*z^3-5*z^4";

/** It leaves the paper's first eight coefficients free. */
export const SLICE = "a112=1,a121=3,a211=5,a022=-2,a013=1,a031=2,a004=1";

export const QUADRIC_AND_CUBIC = "x0^2+2*x1^2-x2*x3+x0*x3, x0^3+x1^2*x2-3*x2^3+x3^3+x0*x1*x3";

/** Each with the time in which its exact answer should reach the page. @type {[string, string, string][]} */
export const EXACT = [
  ["Edge", "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)", "1 s"],
  ["Fermat", "x^4+y^4+z^4", "1 s"],
  ["Klein", "x^3y+y^3z+z^3x", "1 s"],
  ["Trott", "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81", "5 s"],
  ["a general quartic", GENERAL, "5 s"],
];

/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(values.length - 1) >> 1] ?? Number.NaN) + (sorted[values.length >> 1] ?? Number.NaN)) / 2;
}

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

/** @param {number} ratio */
export const times = (ratio) =>
  `${ratio < 100 ? ratio.toFixed(1) : Math.round(ratio).toLocaleString("en")} times as long`;

/** @param {string} peer @param {number | undefined} theirs @param {number} ours */
export const beside = (peer, theirs, ours) => (theirs ? `${peer} ${duration(theirs)}, ${times(theirs / ours)}` : "");

/** Table 2 of Sutherland, by |Δ|. */
export const TABLE_2 = {
  2940: "x^3*y+x^3*z+x^2*y^2+3*x^2*y*z+x^2*z^2-4*x*y^3-3*x*y^2*z-3*x*y*z^2-4*x*z^3+2*y^4+3*y^2*z^2+2*z^4",
  4727: "x^3*z+x^2*z^2+x*y^3-x*y^2*z+y^2*z^2-y*z^3",
  5835: "x^4+2*x^3*y+2*x^3*z-4*x^2*y^2+2*x^2*y*z-4*x^2*z^2-x*y^3-x*z^3+2*y^4-3*y^3*z+5*y^2*z^2-3*y*z^3+2*z^4",
  5978: "x^3*z+x^2*y^2+x^2*y*z+x*y^3+x*y^2*z+x*y*z^2+x*z^3+y^3*z+y^2*z^2",
  6050: "x^3*z+x^2*y^2+x*y^3-x*y^2*z-2*x*z^3-y^2*z^2-z^4",
  6171: "x^3*z+x^2*y*z+x^2*z^2-x*y^3+x*y^2*z+x*z^3-y^2*z^2+y*z^3",
  6608: "x^3*z+x^2*y*z+x^2*z^2+x*y^3-3*x*y^2*z-4*x*z^3-y^4+2*y^3*z+2*z^4",
  7376: "x^3*z+x^2*y^2+x^2*z^2+x*y^3+x*y*z^2+y^3*z+y*z^3",
  8107: "x^3*z+x^2*y*z+x^2*z^2+x*y^3+x*y*z^2+y^3*z+y^2*z^2+y*z^3",
  8233: "x^3*z+x^2*y*z+x^2*z^2+x*y^3-x*y^2*z+y^4-y^3*z-y*z^3",
  8325: "x^3*z+x^2*y^2-2*x^2*z^2+y^3*z-2*y^2*z^2+z^4",
  8471: "x^3*z+x^2*y^2-x^2*z^2+x*y^3-x*y^2*z+x*y*z^2-x*z^3+y^3*z-y^2*z^2",
  9607: "x^3*z+x^2*y*z+x^2*z^2-x*y^3+x*y*z^2+y^2*z^2+y*z^3",
  75816: "x^3*z+x^2*y^2+2*x^2*y*z-x^2*z^2+2*x*y^3-x*y^2*z-x*z^3-y*z^3",
  144400: "x^3*z+2*x^2*y*z+2*x^2*z^2+x*y^3-x*z^3+2*y^4+2*y^3*z+y^2*z^2",
};
