// How the time and the memory of `analyze` grow when one thing becomes ten times as large.

import { cost, dice, GENERAL } from "./cases.js";
import { file, time } from "./process.js";

/** @param {number} digits */
const long = (digits) =>
  `[${Array.from({ length: 15 }, (_, n) => BigInt((-1) ** (n % 3)) * (BigInt(2 * n + 3) ** 40001n % 10n ** BigInt(digits)))}]`;

/** @param {number} count */
function batch(count) {
  const digit = dice(9);
  return ["--input", file("batch.txt", count, () => `[${Array.from({ length: 15 }, digit)}]`)];
}

/** @type {[string, number[], (size: number) => string[]][]} */
const SERIES = [
  ["# digits", [50, 500, 5000], (digits) => [GENERAL, "--digits", String(digits)]],
  ["Coefficients of # digits", [50, 500, 5000], (digits) => [long(digits)]],
  ["1e-# from a double conic", [10, 100, 1000], (digits) => [`(x^2+y^2-z^2)^2+1e-${digits}*(${GENERAL})`]],
  ["A file of # curves", [10, 100, 1000], batch],
];

export function measure() {
  return SERIES.flatMap(([name, sizes, words]) => {
    const all = sizes.map((size, n) => time(["analyze", ...words(size), "--json"], n < 2 ? 3 : 1));
    return all.map((figures, n) => {
      const last = all[n - 1];
      /** @param {"milliseconds" | "megabytes"} key */
      const factor = (key) => (figures[key] / (last?.[key] ?? 1)).toFixed(1);
      const growth = last ? `time × ${factor("milliseconds")}, memory × ${factor("megabytes")}` : "";
      return [name.replace("#", String(sizes[n])), cost(figures), growth];
    });
  });
}
