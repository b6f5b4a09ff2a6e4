// Each limit of the manual, just below and far above.

import assert from "node:assert/strict";
import { normalCurve } from "../../benches/chow.js";
import { capped, failures } from "./program.js";
import { dice } from "./quartics.js";

const F = "x^4+y^4+z^4";
const GENERAL = "[3,-7,2,5,-1,8,-4,6,-9,1,-2,7,-3,4,-5]";
const SEARCH = ["enumerate", "--estimate", "--coefficients"];
/** Seven coefficients stay free. */
const SLICE = "a112=1,a121=3,a211=5,a022=-2,a013=1,a031=2,a004=1,a220=1";
/** What takes many minutes must only be under way, within its memory, after this many seconds. */
const UNDER_WAY = 20;

const d = dice("limits");
const number = (digits) => Array.from({ length: digits }, () => d.between(1, 9)).join("");
const list = (length, item) => Array.from({ length }, (_, n) => item(n));
const terms = (degree) =>
  list(degree + 1, (i) => list(degree + 1 - i, (j) => `x^${i}*y^${j}*z^${degree - i - j}`)).flat();
const form = (degree, digits) =>
  terms(degree)
    .map((term) => `${number(digits)}*${term}`)
    .join("+");
const fermat = (degree, last = 1) => `x^${degree}+y^${degree}+${last}*z^${degree}`;
const fractions = (count) =>
  terms(4)
    .map((term, n) => (n < count ? `${term}/(10^4900+${2 * n + 1})` : term))
    .join("+");
const points = (digits) => list(7, () => `(${list(4, () => number(digits)).join(":")})`).join();

function matrix(digits) {
  const entries = list(10, () => form(1, digits));
  const at = (i, j) => entries[(Math.max(i, j) * (Math.max(i, j) + 1)) / 2 + Math.min(i, j)];
  return `[${list(4, (i) => `[${list(4, (j) => at(i, j))}]`)}]`;
}

/** Long text goes to standard input. */
const fed = (command, text) => ({ words: [command, "--input", "-"], input: text });

/** The name, the request for a size, the sizes below and above, the cause that is named, and how long the first takes. */
const LIMITS = [
  ["text", (n) => fed("discriminant", `${F.padEnd(n - 10)}+0*x^4`), 1e6, 1e8, "1000000 bytes"],
  ["a number", (n) => fed("analyze", `${"7".repeat(n)}*${F}`), 5000, 900_000, "5000 digits", "slow"],
  ["15 numbers", (n) => fed("analyze", form(4, n)), 5000, 60_000, "5000 digits", "slow"],
  ["a power", (n) => ["discriminant", `10^${n}*${F}`], 4999, 999_999, "5000 digits"],
  ["a common denominator", (n) => ["discriminant", fractions(n)], 4, 15, "20000 digits", "slow"],
  ["cancelling terms", (n) => ["discriminant", `(x+y+z)^${n}-(x+y+z)^${n}+${F}`], 24, 10_000, "degree 24"],
  ["nesting", (n) => fed("discriminant", `${"(".repeat(n)}${F}${")".repeat(n)}`), 99, 400_000, "100"],
  ["multiplying out", (n) => fed("discriminant", `${"0*(x+y+z+1)^12+".repeat(n)}${F}`), 100, 60_000, "too much work"],
  ["digits", (n) => ["analyze", GENERAL, "--digits", n, "--json"], 20_000, 1e9, "20000", "slow"],
  ["precision", (n) => ["analyze", GENERAL, "--max-bits", 1000, "--digits", n], 200, 20_000, "--max-bits"],
  ["a matrix", (n) => fed("net", matrix(n)), 200, 5000, "200 digits", "slow"],
  ["three conics", (n) => fed("conics", list(3, () => form(2, n)).join()), 200, 5000, "200 digits", "slow"],
  ["seven points", (n) => fed("points", points(n)), 99, 5000, "700", "slow"],
  ["samples", (n) => ["experiment", "--samples", n], 1e6, 4e9, "1000000", "long"],
  ["count", (n) => ["count", GENERAL, "--bound", n, "--compact"], 2 ** 31 - 1, 1e15, "2147483647", "long"],
  ["a report of counts", (n) => ["count", GENERAL, "--bound", n], 2 ** 24, 2 ** 30, "--compact", "long"],
  ["lfunction", (n) => ["lfunction", "x^3y+y^3z+z^3x", "--terms", n], 262_144, 1_000_000_007, "262144"],
  ["rational-points", (n) => ["rational-points", "x^3y+y^3z+z^3x", "--height", n], 1_000_000, 1e9, "1000000", "slow"],
  ["lpoly", (n) => ["lpoly", GENERAL, "--primes", n], 2 ** 31 - 1, 1e15, "2147483647", "long"],
  ["the degree of a resultant", (n) => ["resultant", `x^${n}`, `y^${n}`, fermat(n)], 11, 24, "degree", "slow"],
  ["the degree of a dual", (n) => ["dual", fermat(n)], 4, 24, "degree"],
  ["the degree of a discriminant", (n) => ["discriminant", fermat(n)], 12, 24, "degree", "slow"],
  ...[5000, 1000, 300, 100, 40, 16, 8, 4].map((digits, k) => [
    `a discriminant of degree ${k + 5}`,
    (n) => fed("discriminant", form(k + 5, n)),
    digits,
    k === 0 ? 40_000 : 5000,
    `${digits} digits`,
    "slow",
  ]),
  ["a whole search", (n) => [...SEARCH, n, "--discriminant", "10^7"], 12, 1000, "up to 12", "slow"],
  ["a slice", (n) => [...SEARCH, n, "--discriminant", "10^7", "--fix", SLICE], 1000, 1e9, "1000", "slow"],
  ["a search's discriminant", (n) => [...SEARCH, 1, "--discriminant", `10^${n}`], 100, 4000, "10^100", "slow"],
  [
    "an unsaved search",
    (n) => ["enumerate", "--threads", 1, "--coefficients", n, "--discriminant", 1],
    2,
    12,
    "--run",
    "long",
  ],
  ["the general discriminant", (n) => ["discriminant-polynomial", "--degree", n], 4, 100, "2, 3 or 4", "long"],
  ["variables", (n) => ["chow", list(n, (k) => `x${k}`).join("+")], 16, 120, "16"],
  ["the degree of a generator", (n) => ["chow", `x^${n}-y^${n}`], 24, 1e6, "24"],
  ["the degree of a variety", (n) => ["chow", `x^${n}-z^${n}, y^${n + 2}-z^${n + 2}`], 10, 22, "255", "long"],
  ["the size of a figure", (n) => ["plot", GENERAL, "--size", `${n}x${n}`], 16_384, 1e12, "16384"],
  ["a window", (n) => ["plot", GENERAL, "--window", `0,0,1e${n}`], 2399, 4900, "2400", "long"],
  ["a window's zoom", (n) => ["plot", F.replace("+z", "-z"), "--window", `1,0,1e-${n}`], 2399, 4900, "2400", "long"],
  ["the time for factoring", (n) => ["invariants", F, "--factor-time", n], 86_400, 1e15, "86400"],
  ["jobs", (n) => [...SEARCH, 4, "--discriminant", 1, "--jobs", n], 1e6, 4e9, "1000000", "slow"],
  ["a Chow form", (n) => ["chow", normalCurve(n)], 6, 15, "limit", "slow"],
];

function attempt(octad, request, seconds) {
  const { words, input } = Array.isArray(request) ? { words: request } : request;
  return capped([octad, ...words.map(String)], { input, seconds });
}

/** With `quick`, only the requests below a limit that take no time. */
export function limits({ octad, workers, quick }) {
  const requests = LIMITS.map(([name, request, below, above, cause, pace]) => ({
    name,
    cause,
    pace,
    below: quick && pace ? null : request(below),
    above: request(above),
  }));
  return failures(requests, workers, async ({ name, cause, pace, below, above }) => {
    const refused = await attempt(octad, above, 60);
    const message = refused.error + refused.out.subarray(0, 1000);
    assert.ok(
      [2, 3].includes(refused.status) && message.includes(cause),
      `far above, ${name}: status ${refused.status}, ${message}`,
    );
    const taken = below && (await attempt(octad, below, pace === "long" ? UNDER_WAY : 600));
    const isRunning = pace === "long" && taken?.status === null;
    assert.ok(
      !taken || taken.status === 0 || isRunning,
      `just below, ${name}: status ${taken?.status}, ${taken?.error}${taken?.out.subarray(0, 300)}`,
    );
    const first = taken ? `${isRunning ? "under way after" : "answered in"} ${taken.seconds.toFixed(1)} s, ` : "";
    console.log(`Limit on ${name}: ${first}refused in ${refused.seconds.toFixed(1)} s`);
  });
}
