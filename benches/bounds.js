// Small bounds by the monomial tree, in turns with the determinants that the page and the first release use.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root } from "../scripts/shell.js";
import { OCTAD, report, time } from "./process.js";

/** The layout that the first release gave these bounds. Any layout has the same cells. */
const EARLIER = { format: 1, method: "sweep", order: "a400,a310,a301,a130,a103,a031,a013,a040,a004" };

/**
 * Works on the cells from the middle of a whole search, with a job for each.
 * @param {number} bound @param {number} count @param {boolean} isEarlier
 */
function cells(bound, count, isEarlier) {
  const folder = join(root, "target", "bench", "bound");
  rmSync(folder, { recursive: true, force: true });
  const search = ["--coefficients", String(bound), "--discriminant", "10^7"];
  output([OCTAD, "jobs", "plan", folder, ...search]);
  const path = join(folder, "manifest.json");
  const { visited } = report(["enumerate", ...search, "--estimate"]);
  const manifest = { ...JSON.parse(readFileSync(path, "utf8")), jobs: Math.round(visited / (2 * bound + 1) ** 9) };
  const order = EARLIER.order + manifest.order.slice(EARLIER.order.length);
  writeFileSync(path, JSON.stringify(isEarlier ? { ...manifest, ...EARLIER, order } : manifest));
  const first = Math.floor(manifest.jobs / 2);
  return { ...time(["jobs", "work", folder, `${first}-${first + count - 1}`], 1), cells: Number(manifest.jobs) };
}

/** @param {number} bound @param {number} count of cells for the tree @param {number} target */
function compared(bound, count, target) {
  const [start, earlier, tree] = [cells(bound, 1, false), cells(bound, 3, true), cells(bound, 1 + count, false)];
  const forms = (2 * bound + 1) ** 9;
  // The tree is built once, so the whole search shares that time.
  const own = (1e6 * ((tree.milliseconds - start.milliseconds) / count + start.milliseconds / tree.cells)) / forms;
  const other = (1e6 * earlier.milliseconds) / 3 / forms;
  return [
    `\`enumerate\`, bound ${bound}, one thread`,
    `${own.toFixed(1)} ns a form, ${tree.megabytes.toFixed(0)} MB`,
    `Determinants ${other.toFixed(1)} ns, ${(other / own).toFixed(1)} times as long; the target is ${target}`,
  ];
}

export const measure = () => [compared(3, 100, 10), compared(4, 30, 4)];
