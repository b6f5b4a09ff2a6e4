// The search beside the paper's loop, on one thread and on two.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { output, root, run } from "../scripts/shell.js";
import { cost, duration, median } from "./cases.js";
import { PEERS, time } from "./process.js";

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
  /** @param {string} name @param {number} threads */
  const slice = (name, threads) => {
    const command = [
      "enumerate",
      "--coefficients",
      "9",
      "--discriminant",
      "10^7",
      "--fix",
      SLICE,
      "--threads",
      String(threads),
    ];
    const { milliseconds, megabytes } = time(command, 3);
    const [own, other = ""] = rate(milliseconds, 19 ** 8, threads === 1 ? baseline : null);
    return [name, `${own}, ${megabytes.toFixed(0)} MB`, other];
  };
  const whole = time(["enumerate", "--coefficients", "1", "--discriminant", "10^7", "--threads", "1"], 3);
  const polynomial = time(["discriminant-polynomial", "--degree", "4"], 1);
  return [
    slice("`enumerate`, a slice of 19⁸ forms, one thread", 1),
    slice("The same, two threads", 2),
    ["`enumerate`, all of bound 1, one thread", duration(whole.milliseconds), ""],
    ["`discriminant-polynomial --degree 4`", cost(polynomial), "10 minutes, 8 GB"],
  ];
}
