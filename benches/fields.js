// Other fields, in turns with Q.

import { cost, GENERAL } from "./cases.js";
import { time } from "./process.js";

const TWISTED = `${GENERAL}+t*(x^3*y+2*x*y*z^2-y^2*z^2+z^4)`;
const NUMBER_FIELDS = ["t^2-2", "t^2+7", "t^3-2", "t^12-t-1"];
const FINITE_FIELDS = ["GF(7)", "GF(2^8)", "GF(1000003)", "GF(4611686018427387847)"];

export function measure() {
  const turns = Array.from({ length: 9 }, () => [
    time(["analyze", GENERAL, "--json"], 3),
    ...NUMBER_FIELDS.map((field) => time(["analyze", TWISTED, "--field", field, "--json"], 3)),
  ]);
  /** @param {number} n */
  const middle = (n) => turns.flatMap((turn) => turn[n] ?? []).sort((a, b) => a.milliseconds - b.milliseconds)[4];
  const [rational, ...others] = [0, 1, 2, 3, 4].flatMap((n) => middle(n) ?? []);
  const ratios = others.map((own, n) => [
    `\`analyze --field "${NUMBER_FIELDS[n]}"\``,
    cost(own),
    `${(own.milliseconds / (rational?.milliseconds ?? 1)).toFixed(1)} times Q${n < 2 ? "; the target is 3" : ""}`,
  ]);
  /** @param {string[]} command */
  const row = ([name = "", curve = "", field = ""]) => [
    `\`${name}${curve.length < 10 ? ` ${curve}` : ""} --field "${field}"\``,
    cost(time([name, curve, "--field", field, "--json"], 3)),
    "",
  ];
  return [
    ...ratios,
    ...FINITE_FIELDS.map((field) => row(["analyze", field === "GF(2^8)" ? TWISTED : GENERAL, field])),
    row(["automorphisms", "fermat", "GF(3)"]),
    row(["automorphisms", "klein", "t^2+7"]),
  ];
}
