// The limits on the work of a command over Q.

import { normalCurve } from "../../../benches/chow.js";
import { F, fed, form, GENERAL, list, number, terms } from "./texts.js";

const CONIC = "(x^2+y^2-z^2)";
const PERTURBATION = "(3x^4-7x^3y+5x^2y^2-x*y*z^2+2y^4+7y^3z+4y*z^3+5z^4)";

const parameters = (count) => list(count, (k) => `a${k + 1}`);
const values = (count) => parameters(count).map((name) => `${name}=1`);
/** So many of its coefficients are free. */
const partlyGeneral = (count) =>
  terms(4)
    .map((term, n) => `${n < count ? `a${n + 1}` : n}*${term}`)
    .join("+");
/** Its field has the degree 64. */
const ciani = (digits) => `x^4+y^4+z^4-9(10^${digits}+3)x^2y^2-3y^2z^2-8x^2z^2`;
const nodal = (digits) =>
  form(4, digits)
    .split("+")
    .filter((term) => !/z\^[34]/.test(term))
    .join("+");
/** A hypersurface of this degree in P³, and a complete intersection of two. */
const surface = (degree) => `x0^${degree}+2*x1^${degree}+3*x2^${degree}+5*x3^${degree}+x0*x1^${degree - 1}`;
const spaceCurve = (degree) => `${surface(degree)}, x0*x1+x1*x2+x2*x3+7*x3*x0+x0^2`;
/** The cyclic roots, which are the usual hard case for a Gröbner basis. */
const cyclic = (n) => [
  ...list(n - 1, (k) => list(n, (i) => list(k + 1, (j) => `x${(i + j) % n}`).join("*")).join("+")),
  `${list(n, (i) => `x${i}`).join("*")}-x${n}^${n}`,
];
/** Every two of its brackets are nested, so no two are standard. */
const nested = (n) => list(n, (k) => `[${k},${2 * n - 1 - k}]^3`).join("*");

export const WORK = [
  ["samples", (n) => ["experiment", "--samples", n], 1e6, 4e9, "1000000", "long"],
  ["count", (n) => ["count", GENERAL, "--bound", n, "--compact"], 2 ** 31 - 1, 1e15, "2147483647", "endless"],
  ["a report of counts", (n) => ["count", GENERAL, "--bound", n], 2 ** 24, 2 ** 30, "--compact", "long"],
  ["lfunction", (n) => ["lfunction", "x^3y+y^3z+z^3x", "--terms", n], 262_144, 1_000_000_007, "262144"],
  ["rational-points", (n) => ["rational-points", "x^3y+y^3z+z^3x", "--height", n], 1_000_000, 1e9, "1000000", "slow"],
  ["lpoly", (n) => ["lpoly", GENERAL, "--primes", n], 2 ** 31 - 1, 1e15, "2147483647", "long"],
  ["variables", (n) => ["chow", list(n, (k) => `x${k}`).join("+")], 16, 120, "16"],
  ["the degree of a generator", (n) => ["chow", `x^${n}-y^${n}`], 24, 1e6, "24"],
  ["the degree of a variety", (n) => ["chow", `x^${n}-z^${n}, y^${n + 2}-z^${n + 2}`], 10, 22, "255", "long"],
  ["the size of a figure", (n) => ["plot", GENERAL, "--size", `${n}x${n}`], 16_384, 1e12, "16384"],
  ["a window", (n) => ["plot", GENERAL, "--window", `0,0,1e${n}`], 2399, 4900, "2400", "slow"],
  ["a window's zoom", (n) => ["plot", F.replace("+z", "-z"), "--window", `1,0,1e-${n}`], 2399, 4900, "2400", "slow"],
  ["the time for factoring", (n) => ["invariants", F, "--factor-time", n], 86_400, 1e15, "86400"],
  ["a Chow form", (n) => ["chow", normalCurve(n)], 6, 15, "limit", "slow"],
  [
    "the primes of galois-image",
    (n) => ["galois-image", GENERAL, "--ell", 3, "--primes", n],
    2_097_143,
    2 ** 31 - 1,
    "2097151",
    "slow",
  ],
  ["the primes of compare", (n) => ["compare", GENERAL, F, "--primes", n], 2 ** 31 - 1, 1e15, "2147483647", "long"],
  ["parameters", (n) => ["discriminant", `x^2+y^2+(${parameters(n).join("+")})*z^2`], 16, 90, "16"],
  ["values", (n) => ["discriminant", `${F}+(${parameters(n).join("+")})*x^4`, "--set", values(n)], 64, 5000, "64"],
  ["the degree of a term", (n) => ["discriminant", `${F}+a^${n - 4}*x^2*y^2`], 24, 1e5, "24"],
  ["the degree of a family", (n) => ["family", `x^${n}+y^${n}+a*z^${n}`], 4, 20, "degree"],
  [
    "the degree of its discriminant",
    (n) => ["family", `${PERTURBATION}+a^${n}*(${F}+x*y*z^2)+a*x^3*z`],
    11,
    20,
    "300",
    "slow",
    "late",
  ],
  ["the work on a family", (n) => ["discriminant", partlyGeneral(n)], 4, 15, "seconds' work", "slow", "late"],
  [
    "periods near a double conic",
    (n) => ["periods", `${CONIC}^2+10^(-${n})*${PERTURBATION}`],
    30,
    1000,
    "seconds' work",
    "slow",
    "late",
  ],
  ["the digits of periods", (n) => ["periods", GENERAL, "--digits", n], 20_000, 1e9, "20000", "endless"],
  ["a nodal quartic", (n) => fed("dual", nodal(n)), 500, 60_000, "5000 digits", "slow", "bulky"],
  ["a nodal quartic without its lines", (n) => fed("dual", nodal(n)), 5000, 60_000, "5000 digits", "long", "bulky"],
  ["exact text", (n) => ["analyze", ciani(n), "--exact", "--json"], 7, 30, "1000 MB", "slow", "late"],
  [
    "the search for squares",
    (n) => ["squares", `${CONIC}^2+10^(-${n})*(${F})`, "--max-bits", 32_768],
    100,
    4900,
    "--max-bits",
    "slow",
    "late",
  ],
  [
    "the search for an optimum",
    (n) => ["optimize", `${CONIC}^2+10^(-${n})*(${F})`, "--objective", "1,2,3,4,5,6"],
    600,
    4900,
    "--max-bits",
    "slow",
    "late",
  ],
  ["the cost of a Chow form", (n) => ["chow", spaceCurve(n)], 11, 24, "the limit is 120", "slow"],
  [
    "the height of a Chow form",
    (n) => fed("chow", spaceCurve(6).replace("7*", `${number(n)}*`)),
    280,
    5000,
    "limit",
    "long",
    "late",
  ],
  ["a Gröbner basis", (n) => ["chow", cyclic(n)], 4, 10, "limit", "slow", "late"],
  ["straightening", (n) => ["straighten", nested(n)], 4, 8, "limit", "slow", "late"],
];
