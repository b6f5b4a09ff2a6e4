// How the time and the memory of a command grow when one thing becomes ten times as large.

import { cost, dice, GENERAL, TABLE_2 } from "./cases.js";
import { file, time } from "./process.js";

/** @param {number} digits */
const long = (digits) =>
  `[${Array.from({ length: 15 }, (_, n) => BigInt((-1) ** (n % 3)) * (BigInt(2 * n + 3) ** 40001n % 10n ** BigInt(digits)))}]`;

/** @param {number} count */
function batch(count) {
  const digit = dice(9);
  return ["--input", file("batch.txt", count, () => `[${Array.from({ length: 15 }, digit)}]`)];
}

/** A model of one curve with coefficients of about this many digits, which is neither minimal nor reduced. @param {number} digits */
const disguised = (digits) =>
  TABLE_2[8233].replace(/[xy]/g, (name) => (name === "x" ? `(x+${3n ** BigInt(digits >> 1)}*y)` : "(2*y+z)"));

/** @param {string} command @returns {Series} */
const ofModel = (command) => [
  `\`${command}\`, a model with # digits`,
  [20, 200],
  (digits) => [...command.split(" "), disguised(digits)],
];

/** @typedef {[name: string, sizes: number[], command: (size: number) => string[]]} Series */

/** @type {Series[]} */
const SERIES = [
  ["`analyze`, # digits", [50, 500, 5000], (digits) => ["analyze", GENERAL, "--digits", String(digits)]],
  ["`analyze`, coefficients of # digits", [50, 500, 5000], (digits) => ["analyze", long(digits)]],
  [
    "`analyze`, 1e-# from a double conic",
    [10, 100, 1000],
    (digits) => ["analyze", `(x^2+y^2-z^2)^2+1e-${digits}*(${GENERAL})`],
  ],
  ["`analyze`, a file of # curves", [10, 100, 1000], (count) => ["analyze", ...batch(count)]],
  ["`analyze --exact`, coefficients of # digits", [1, 10], (digits) => ["analyze", long(digits), "--exact"]],
  [
    "`family`, coefficients of # digits",
    [3, 30],
    (digits) => ["family", `${GENERAL}+a*(x^4+${7n ** BigInt(digits)}*y^4+z^4)`],
  ],
  ...[
    "minimize",
    "lfunction",
    "rational-points",
    "galois-image --ell 5",
    "periods",
    "jacobian",
    "identify",
    "atlas",
  ].map(ofModel),
];

export function measure() {
  return SERIES.flatMap(([name, sizes, words]) => {
    const all = sizes.map((size, n) => time([...words(size), "--json"], n < 2 ? 3 : 1));
    return all.map((figures, n) => {
      const last = all[n - 1];
      /** @param {"milliseconds" | "megabytes"} key */
      const factor = (key) => (figures[key] / (last?.[key] ?? 1)).toFixed(1);
      const growth = last ? `time × ${factor("milliseconds")}, memory × ${factor("megabytes")}` : "";
      return [name.replace("#", String(sizes[n])), cost(figures), growth];
    });
  });
}
