// L-functions and rational points beside PARI/GP, in turns.

import { spawnSync } from "node:child_process";
import { fail, output } from "../scripts/shell.js";
import { beside, cost, median } from "./cases.js";
import { OCTAD, time } from "./process.js";

const C8233 = "x^3*z+x^2*y*z+x^2*z^2+x*y^3-x*y^2*z+y^4-y^3*z-y*z^3";
/** The modular curve X₀⁺(169), of conductor 13⁶ and rank 3. */
const CURSED = "-x^4+2*x^3*y-x^3*z+4*x^2*y*z+3*x^2*z^2-x*y^3-3*x*y^2*z-3*x*y*z^2-x*z^3+y^3*z+y^2*z^2";
const HEIGHT = 10_000;
/** The peer would take an hour, so it gets these values of z, and its time is scaled by the number of coprime pairs. */
const ROWS = [1237, 5000, 9001];

/** The number that a script prints last. @param {string} script */
function gp(script) {
  const { stdout, stderr } = spawnSync("gp", ["-q", "-f", "-s", "500M"], { input: script, encoding: "utf8" });
  return Number(stdout.trim().split("\n").at(-1)) || fail(stdout + stderr);
}

/** @param {string} name @param {string[]} command @param {string} script */
function inTurns(name, command, script) {
  const turns = Array.from({ length: 5 }, () => ({ ...time(command, 5), peer: gp(script) }));
  const milliseconds = median(turns.map((turn) => turn.milliseconds));
  const own = cost({ milliseconds, megabytes: Math.max(...turns.map((turn) => turn.megabytes)) });
  return [name, own, beside("PARI/GP", median(turns.map((turn) => turn.peer)), milliseconds)];
}

export function measure() {
  // The export lowers the peer's precision to what these coefficients allow, which is less than Octad's.
  const series = `${output([OCTAD, "lfunction", C8233, "--format", "gp"])}
    start = getwalltime(); lfuncheckfeq(L); lfun(L, 1); print(getwalltime() - start)`;
  const roots = `f = ${C8233}; H = ${HEIGHT}; pairs = 0; start = getwalltime();
    foreach([${ROWS}], c, g = subst(f, z, c); for(a = -H, H, if(gcd(a, c) == 1, pairs++; nfroots(, subst(g, x, a)))));
    print(round((getwalltime() - start) / pairs * 12 * H^2 / Pi^2))`;
  /** @param {string} name @param {string[]} command */
  const once = (name, command) => [name, cost(time(command, 1)), ""];
  return [
    inTurns("`lfunction`, conductor 8233", ["lfunction", C8233], series),
    once("`lfunction`, conductor 4,826,809", ["lfunction", CURSED]),
    inTurns("`rational-points --height 10000`", ["rational-points", C8233, "--height", String(HEIGHT)], roots),
    once("`rational-points --height 100000`", ["rational-points", C8233, "--height", "100000"]),
  ];
}
