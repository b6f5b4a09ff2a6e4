// The programs that Octad is timed beside: the project's own baselines, and the reference scripts when they are present.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root, run } from "../scripts/shell.js";
import { GENERAL } from "./cases.js";

export const PEERS = join(root, "..", "shared", "peers");
const BASELINES = join(root, "benches", "baselines");
export const hasReferences = existsSync(PEERS);

/** The number that a script of PARI/GP prints last. @param {string} script */
export function gp(script, cwd = BASELINES) {
  const { stdout, stderr } = spawnSync("gp", ["-q", "-f", "-s", "1G"], { cwd, input: script, encoding: "utf8" });
  return Number(stdout.trim().split(/\s/).at(-1)) || fail(stdout + stderr);
}

/** Milliseconds. An answer that is wrong prints nothing, and so fails. @param {number} digits */
export function ownAnalysis(digits) {
  const repeats = digits > 100 ? 1 : 10;
  return gp(`read("analyze.gp"); f = ${GENERAL}; default(realprecision, ${Math.max(digits, 38)});
    start = getabstime(); for (n = 1, ${repeats}, answer = analyze(f)); time = getabstime() - start;
    if (defect(f, answer) < 1e-${digits / 5}, printf("%.2f\\n", time / ${repeats}))`);
}

/** The milliseconds of one job of the reference script. @param {string} name */
export function referenceJob(name) {
  const lines = readFileSync(join(PEERS, "timings.gp"), "utf8").split("\n");
  return gp(lines.filter((line) => !line.startsWith('timed("') || line.includes(`"${name}"`)).join("\n"), PEERS);
}

/** Compiles the paper's loop for this machine, and gives its job: the nanoseconds for a form. @param {"own" | "reference"} whose */
export function paperLoop(whose) {
  const [source, program] = [join(whose === "own" ? BASELINES : PEERS, "paper_loop.rs"), join(root, "target", whose)];
  run(["rustc", "--edition", "2024", "-O", "-C", "target-cpu=native", "-o", program, source]);
  return () => Number(output([program]));
}

/** @param {string} input */
export function macaulay2(input) {
  return spawnSync("M2", ["--silent", "-q", "--no-prompts", "--stop"], { input, encoding: "utf8", maxBuffer: 1 << 26 })
    .stdout;
}

/** @param {string} script */
const milliseconds = (script) =>
  1000 * Number(macaulay2(script).match(/(\d*\.\d+)$/m)?.[1] ?? fail("Macaulay2 failed"));

/** The milliseconds of `chowForm`, from the package Resultants. @param {string} ideal in x0, x1, … */
export function ownChowForm(ideal) {
  const last = Math.max(...(ideal.match(/(?<=x)\d+/g) ?? []).map(Number));
  return milliseconds(`needsPackage "Resultants"; R = QQ[x_0..x_${last}]; I = ideal(${ideal.replaceAll("x", "x_")});
    << first elapsedTiming chowForm I << endl;\nexit 0\n`);
}

/** The same from the reference script. @param {string} name */
export function referenceChowForm(name) {
  const lines = readFileSync(join(PEERS, "chow.m2"), "utf8").split("\n");
  return milliseconds(lines.filter((line) => !line.startsWith('timed("') || line.includes(`"${name}"`)).join("\n"));
}
