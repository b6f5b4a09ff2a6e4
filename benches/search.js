// The search on two threads, at the least bound, and the discriminant as a polynomial.

import { cost, duration, SLICE } from "./cases.js";
import { report, time } from "./process.js";

const YEAR = 365.25 * 86_400;

/** For the slice. @param {number} milliseconds */
export const rate = (milliseconds) =>
  `${duration(milliseconds)}, ${((1e6 * milliseconds) / 19 ** 8).toFixed(2)} ns a form`;

export function measure() {
  const search = ["enumerate", "--discriminant", "10^7", "--coefficients"];
  /** @param {string} name @param {string} threads */
  const slice = (name, threads) => {
    const { milliseconds, megabytes } = time([...search, "9", "--fix", SLICE, "--threads", threads], 1);
    return [name, `${rate(milliseconds)}, ${megabytes.toFixed(0)} MB`, ""];
  };
  return [
    slice("`enumerate`, a slice of 19⁸ forms, one thread", "1"),
    slice("The same, two threads", "2"),
    ["`enumerate`, all of bound 1, one thread", cost(time([...search, "1", "--threads", "1"], 3)), ""],
    ["All of bound 2, one thread", cost(time([...search, "2", "--threads", "1"], 1)), ""],
    [
      "All of bound 9, as in the paper, by `--estimate`",
      `${(report([...search, "9", "--estimate", "--threads", "1"]).core_seconds / YEAR).toFixed(1)} core-years`,
      "The paper used 290 vCPU-years",
    ],
    [
      "`discriminant-polynomial --degree 4`",
      cost(time(["discriminant-polynomial", "--degree", "4"], 1)),
      "10 minutes, 8 GB",
    ],
  ];
}
