// The search beside the paper's loop, on one thread and on two.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { output, root, run } from "../scripts/shell.js";
import { cost, duration, median } from "./cases.js";
import { PEERS, time } from "./process.js";

const SIX = "a112=1,a121=3,a211=5,a022=-2,a202=1,a220=4";
/** It leaves the paper's first eight coefficients free. */
export const SLICE = "a112=1,a121=3,a211=5,a022=-2,a013=1,a031=2,a004=1";

/** The nanoseconds for a form, or null without the peer. */
export function paperLoop() {
  const [source, program] = [join(PEERS, "paper_loop.rs"), join(root, "target", "paper_loop")];
  if (!existsSync(source)) return null;
  run(["rustc", "-O", "-C", "target-cpu=native", "-o", program, source]);
  return median([1, 2, 3].map(() => Number(output([program]))));
}

/** @param {number} milliseconds @param {number} forms @param {number | null} baseline */
export function rate(milliseconds, forms, baseline) {
  const each = (1e6 * milliseconds) / forms;
  const comparison = baseline
    ? `The paper's loop ${baseline.toFixed(1)} ns, ${(baseline / each).toFixed(1)} times as long`
    : "";
  return [`${duration(milliseconds)}, ${each.toFixed(2)} ns a form`, comparison];
}

export function measure() {
  const baseline = paperLoop();
  /** @param {string} name @param {string} fix @param {number} threads @param {number} free */
  const slice = (name, fix, threads, free) => {
    const command = [
      "enumerate",
      "--coefficients",
      "9",
      "--discriminant",
      "10^7",
      "--fix",
      fix,
      "--threads",
      String(threads),
    ];
    const { milliseconds, megabytes } = time(command, free === 8 ? 3 : 1);
    const [own, other = ""] = rate(milliseconds, 19 ** free, threads === 1 ? baseline : null);
    return [name, `${own}, ${megabytes.toFixed(0)} MB`, other];
  };
  const whole = time(["enumerate", "--coefficients", "1", "--discriminant", "10^7", "--threads", "1"], 3);
  const polynomial = time(["discriminant-polynomial", "--degree", "4"], 1);
  return [
    slice("`enumerate`, a slice of 19⁸ forms, one thread", SLICE, 1, 8),
    slice("The same, two threads", SLICE, 2, 8),
    slice("One of the cells of 19⁹ forms of a whole search", SIX, 1, 9),
    ["`enumerate`, all of bound 1, one thread", duration(whole.milliseconds), ""],
    ["`discriminant-polynomial --degree 4`", cost(polynomial), "10 minutes, 8 GB"],
  ];
}
