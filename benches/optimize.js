// `optimize` beside CVXPY with Clarabel, on the same seeded problems. Octad's time is that of the whole process.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cvxpy } from "../scripts/install.js";
import { fail, root } from "../scripts/shell.js";
import { dice, duration, median } from "./cases.js";

const COUNT = 200;

const draw = dice(9);

/** @param {string} program @param {string[]} words @param {string} input */
function timed(program, words, input) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, words, { input, encoding: "utf8", maxBuffer: 1 << 26 });
  if (status !== 0) fail(stderr);
  return { stdout, milliseconds: performance.now() - start };
}

/** The coefficients of a sum of six squares, and an objective. */
function problem() {
  // The exponents of y and z together, and of z.
  const [sums, lasts] = [
    [0, 2, 2, 1, 1, 2],
    [0, 0, 2, 0, 1, 1],
  ];
  const quartic = Array(15).fill(0);
  for (let square = 0; square < 6; square++) {
    const terms = sums.map((sum, n) => ({ sum, last: lasts[n] ?? 0, value: draw() }));
    for (const a of terms) {
      for (const b of terms)
        quartic[((a.sum + b.sum) * (a.sum + b.sum + 1)) / 2 + a.last + b.last] += a.value * b.value;
    }
  }
  return [quartic, sums.map(draw)];
}

export function measure() {
  const problems = Array.from({ length: COUNT }, problem);
  const lines = problems.map(([quartic, objective]) => `[${quartic}] @ ${objective}`).join("\n");
  const octad = () => timed(join(root, "target", "release", "octad"), ["optimize", "--input", "-"], lines);
  const own = median(Array.from({ length: 9 }, () => octad().milliseconds));
  const values = octad()
    .stdout.trim()
    .split("\n")
    .map((line) => Number(JSON.parse(line).value.re));
  const peer = timed(cvxpy(), [join(root, "benches", "clarabel_peer.py")], JSON.stringify(problems));
  const { fresh, reused } = JSON.parse(peer.stdout);
  const gaps = values.map((value, n) => Math.abs(value - reused.values[n]) / Math.max(1, Math.abs(value)));
  if (!gaps.every((gap) => gap < 1e-5)) fail(`the maxima differ by up to ${Math.max(...gaps)}`);
  /** @param {{ milliseconds: number }} run */
  const compared = ({ milliseconds }) => `${duration(milliseconds)}, ${(milliseconds / own).toFixed(1)} times as long`;
  return [
    [`\`optimize\`, ${COUNT} random problems`, duration(own), `CVXPY with Clarabel ${compared(fresh)}`],
    ["The same, against one model with parameters", duration(own), compared(reused)],
    ["The largest relative difference of their maxima", Math.max(...gaps).toExponential(0), ""],
  ];
}
