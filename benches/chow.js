// Chow forms beside Macaulay2's Resultants package: their times, and whether they agree.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output } from "../scripts/shell.js";
import { beside, cost } from "./cases.js";
import { OCTAD, PEERS, time } from "./process.js";

/** @param {number} degree */
export const normalCurve = (degree) =>
  Array.from({ length: degree }, (_, j) => Array.from({ length: j }, (_, i) => `x${i}*x${j + 1}-x${i + 1}*x${j}`))
    .flat()
    .join();

/** Each with the peer's name for it. */
const TIMED = [
  ["the twisted cubic", normalCurve(3), "twisted-cubic"],
  ["a quadric and a cubic", "x0^2+2*x1^2-x2*x3+x0*x3, x0^3+x1^2*x2-3*x2^3+x3^3+x0*x1*x3", "quadric-and-cubic"],
  ["the rational normal quartic", normalCurve(4), "normal-quartic"],
  ["the Veronese surface", "x0*x3-x1^2, x0*x4-x1*x2, x0*x5-x2^2, x1*x4-x2*x3, x1*x5-x2*x4, x3*x5-x4^2", "veronese"],
  ["the rational normal quintic", normalCurve(5), "normal-quintic"],
  ["the rational normal sextic", normalCurve(6), ""],
  ["four planes with embedded components", "x0^3*x1*x3, x0*x1*x3*x4, x0*x1^3, x2^2*x4^2, x2*x3*x4", ""],
];

/** Each with the dimension of its space. They are reduced, as the peer's elimination loses multiplicities. @type {[number, string][]} */
const COMPARED = [
  [1, "3*x0^3-x0*x1^2+7*x1^3"],
  [2, "x0+x1+x2, x1^2+x1*x2+x2^2"],
  [2, "x0^2+x1^2-5*x2^2, x0*x1-2*x2^2"],
  [2, "x0*x1, x1*x2, x0*x2"],
  [2, "x0^3*x1+x1^3*x2+x2^3*x0"],
  [3, normalCurve(3)],
  [3, "x1^2-x0*x2, x2^2-x1*x3"],
  [3, `${normalCurve(3)}, x0+x1+x2+x3`],
  [3, "x0*x2, x0*x3, x1*x2, x1*x3"],
  [3, "x0*x3-x1*x2, x1^3-x0^2*x2, x2^3-x1*x3^2, x0*x2^2-x1^2*x3"],
  [3, "x0^2+x1^2-x2*x3, x0*x1+2*x2^2-3*x3^2"],
  [3, "x0-2/3*x1+5*x3, x1^3+x2^3-7*x1*x3^2"],
  [3, "(x1-x2)^3-x0*x3*(x0-3*x1+3*x2-x3)"],
  [3, "x0^2-2*x3^2, x1^2-3*x3^2, x2*x3-x0*x1, x2^2-6*x3^2, x0*x2-2*x1*x3, x1*x2-3*x0*x3"],
  [4, normalCurve(4)],
  [4, "x0*x2-x1^2, x0*x4-x1*x3, x1*x4-x2*x3"],
  [4, "x0*x2, x0*x3, x1*x2, x1*x3"],
  [4, "x0+2*x1-x4, x2-7*x3+x4"],
  [4, "x0+x1+x2+x3+x4, x0*x1-x2*x3+3*x4^2"],
  [5, "x0*x4-x1*x3, x0*x5-x2*x3, x1*x5-x2*x4"],
  [5, "x0*x5-x1*x4+x2*x3"],
  [5, "x0-x1, x2+3*x3, x4*x5-x0*x2"],
];

/** @param {string} input */
function macaulay2(input) {
  return spawnSync("M2", ["--silent", "-q", "--no-prompts", "--stop"], { input, encoding: "utf8", maxBuffer: 1 << 26 })
    .stdout;
}

/** By default the peer works in affine charts, which can lose a component of a reducible variety. */
const CHARTS = "AffineChartProj => isPrime I, AffineChartGrass => isPrime I";

/** The peer's variables are the dual coordinates. */
export function compare() {
  const print = COMPARED.map(
    ([n, ideal]) =>
      `R = QQ[x_0..x_${n}]; I = ideal(${ideal.replaceAll("x", "x_")}); << "form " << toString chowForm(I, ${CHARTS}) << endl;`,
  );
  const forms = [
    ...macaulay2(['needsPackage "Resultants";', ...print, "exit 0\n"].join("\n")).matchAll(/^form (.*)/gm),
  ];
  for (const [k, [n, ideal]] of COMPARED.entries()) {
    const ours = JSON.parse(output([OCTAD, "chow", ideal, "--ambient", String(n), "--json"]) ?? "{}").dual_form;
    const { ratio } = JSON.parse(output([OCTAD, "straighten", ours, forms[k]?.[1] ?? "0", "--json"]) ?? "{}");
    if (!ratio) fail(`the forms of ${ideal} differ: ${ours} and ${forms[k]?.[1]}`);
  }
  return ["Chow forms that agree with Macaulay2's", `${COMPARED.length} of ${COMPARED.length}`, ""];
}

export function measure() {
  const lines = existsSync(PEERS) ? macaulay2(readFileSync(join(PEERS, "chow.m2"), "utf8")) : "";
  const peer = new Map(
    [...lines.matchAll(/(\S+) ([\d.]+)$/gm)].map(([, name, seconds]) => [name, 1000 * Number(seconds)]),
  );
  const rows = TIMED.map(([name, ideal = "", key]) => {
    const figures = time(["chow", ideal, "--json"], 5);
    return [`\`chow\` of ${name}`, cost(figures), beside("Macaulay2", peer.get(key), figures.milliseconds)];
  });
  return [...rows, compare()];
}
