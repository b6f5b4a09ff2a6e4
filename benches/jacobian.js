// Periods beside Sage, in turns; their growth with the digits; and the Jacobians of Table 2.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { sage } from "../scripts/install.js";
import { fail, output } from "../scripts/shell.js";
import { beside, cost, median, TABLE_2 } from "./cases.js";
import { PEERS, time } from "./process.js";

const DENSE =
  "3*x^4-7*x^3*y+2*x^3*z+5*x^2*y^2-x^2*y*z+8*x^2*z^2-4*x*y^3+6*x*y^2*z+9*x*y*z^2-2*x*z^3+7*y^4+y^3*z-5*y^2*z^2+3*y*z^3-6*z^4";
const CURVES = { "Δ = 4727": TABLE_2[4727], "Δ = −8233": TABLE_2[8233], dense: DENSE };
const SCRIPT = join(PEERS, "periods.py");

/** The peer's time is that of its τ alone, and Octad's that of the whole process. @param {string} curve @param {number} digits */
function inTurns(curve, digits) {
  const python = existsSync(SCRIPT) && sage();
  const line = () =>
    python ? (output([python, SCRIPT, "--digits", String(digits), curve]) ?? fail("Sage failed")) : "{}";
  const peer = () => 1000 * (JSON.parse(line()).user_seconds ?? 0);
  const turns = Array.from({ length: 3 }, () => ({
    ...time(["periods", curve, "--digits", String(digits)], 5),
    peer: peer(),
  }));
  const milliseconds = median(turns.map((turn) => turn.milliseconds));
  const own = cost({ milliseconds, megabytes: Math.max(...turns.map((turn) => turn.megabytes)) });
  return [own, beside("Sage", median(turns.map((turn) => turn.peer)), milliseconds)];
}

export function measure() {
  if (!existsSync(SCRIPT)) console.log("Skipped Sage: ../shared/peers is absent.");
  const paired = [30, 100].flatMap((digits) =>
    Object.entries(CURVES).map(([name, curve]) => [
      `\`periods --digits ${digits}\`, ${name}`,
      ...inTurns(curve, digits),
    ]),
  );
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
