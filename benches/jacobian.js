// Periods beside Sage, in turns; their growth with the digits; and the Jacobians of Table 2.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { sage } from "../scripts/install.js";
import { fail, output } from "../scripts/shell.js";
import { cost, TABLE_2 } from "./cases.js";
import { PEERS } from "./peers.js";
import { time } from "./process.js";
import { compared } from "./turns.js";

const DENSE =
  "3*x^4-7*x^3*y+2*x^3*z+5*x^2*y^2-x^2*y*z+8*x^2*z^2-4*x*y^3+6*x*y^2*z+9*x*y*z^2-2*x*z^3+7*y^4+y^3*z-5*y^2*z^2+3*y*z^3-6*z^4";
const CURVES = { "Δ = 4727": TABLE_2[4727], "Δ = −8233": TABLE_2[8233], dense: DENSE };
const SCRIPT = join(PEERS, "periods.py");

/** The peer's time is that of its τ alone, and Octad's that of the whole process. @param {string} curve @param {number} digits */
async function besideSage(curve, digits) {
  const [python, precision] = [existsSync(SCRIPT) && sage(), ["--digits", String(digits)]];
  const peer = (/** @type {string} */ program) =>
    1000 * JSON.parse(output([program, SCRIPT, ...precision, curve]) ?? fail("Sage failed")).user_seconds;
  return compared("Sage", ["periods", curve, ...precision], python ? () => peer(python) : null, 3);
}

export async function measure() {
  if (!existsSync(SCRIPT)) console.log("Skipped Sage: ../shared/peers is absent.");
  const paired = [];
  for (const digits of [30, 100])
    for (const [name, curve] of Object.entries(CURVES))
      paired.push([`\`periods --digits ${digits}\`, ${name}`, ...(await besideSage(curve, digits))]);
  const growth = [15, 300, 1000].map((digits) => [
    `\`periods --digits ${digits}\`, dense`,
    cost(time(["periods", DENSE, "--digits", String(digits)], digits > 100 ? 1 : 5)),
    "",
  ]);
  const table = Object.values(TABLE_2)
    .map((curve) => time(["jacobian", curve], 3))
    .sort((a, b) => a.milliseconds - b.milliseconds);
  const ends = Object.entries({ quickest: table[0], slowest: table.at(-1) });
  return [
    ...paired,
    ...growth,
    ...ends.map(([name, own]) => [`\`jacobian\`, the ${name} of Table 2`, own ? cost(own) : "", ""]),
  ];
}
