// Chow forms beside Macaulay2's Resultants package: their times, and whether they agree.

import { fail, output } from "../scripts/shell.js";
import { beside, cost } from "./cases.js";
import { macaulay2, ownChowForm } from "./peers.js";
import { OCTAD, time } from "./process.js";

/** @param {number} degree */
export const normalCurve = (degree) =>
  Array.from({ length: degree }, (_, j) => Array.from({ length: j }, (_, i) => `x${i}*x${j + 1}-x${i + 1}*x${j}`))
    .flat()
    .join();

/** Each with whether the peer finishes within a minute or so. @type {[string, string, boolean][]} */
const TIMED = [
  ["the twisted cubic", normalCurve(3), true],
  ["the rational normal quartic", normalCurve(4), true],
  ["the Veronese surface", "x0*x3-x1^2, x0*x4-x1*x2, x0*x5-x2^2, x1*x4-x2*x3, x1*x5-x2*x4, x3*x5-x4^2", true],
  ["the rational normal quintic", normalCurve(5), false],
  ["the rational normal sextic", normalCurve(6), false],
  ["four planes with embedded components", "x0^3*x1*x3, x0*x1*x3*x4, x0*x1^3, x2^2*x4^2, x2*x3*x4", false],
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
  const rows = TIMED.map(([name, ideal, hasPeer]) => {
    const figures = time(["chow", ideal, "--json"], 5);
    const peer = hasPeer ? ownChowForm(ideal) : undefined;
    return [`\`chow\` of ${name}`, cost(figures), beside("Macaulay2", peer, figures.milliseconds)];
  });
  return [...rows, compare()];
}
