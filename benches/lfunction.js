// L-functions and rational points beside PARI/GP, in turns.

import { output } from "../scripts/shell.js";
import { cost } from "./cases.js";
import { gp } from "./peers.js";
import { OCTAD, time } from "./process.js";
import { compared } from "./turns.js";

const C8233 = "x^3*z+x^2*y*z+x^2*z^2+x*y^3-x*y^2*z+y^4-y^3*z-y*z^3";
/** The modular curve X₀⁺(169), of conductor 13⁶ and rank 3. */
const CURSED = "-x^4+2*x^3*y-x^3*z+4*x^2*y*z+3*x^2*z^2-x*y^3-3*x*y^2*z-3*x*y*z^2-x*z^3+y^3*z+y^2*z^2";
const HEIGHT = 10_000;
/** The peer would take an hour, so it gets these values of z, and its time is scaled by the number of coprime pairs. */
const ROWS = [1237, 5000, 9001];

/** @param {string} name @param {string[]} command @param {string} script */
const inTurns = async (name, command, script) => [name, ...(await compared("PARI/GP", command, () => gp(script), 5))];

export async function measure() {
  // The export lowers the peer's precision to what these coefficients allow, which is less than Octad's.
  const series = `${output([OCTAD, "lfunction", C8233, "--format", "gp"])}
    start = getwalltime(); lfuncheckfeq(L); lfun(L, 1); print(getwalltime() - start)`;
  const roots = `f = ${C8233}; H = ${HEIGHT}; pairs = 0; start = getwalltime();
    foreach([${ROWS}], c, g = subst(f, z, c); for(a = -H, H, if(gcd(a, c) == 1, pairs++; nfroots(, subst(g, x, a)))));
    print(round((getwalltime() - start) / pairs * 12 * H^2 / Pi^2))`;
  /** @param {string} name @param {string[]} command */
  const once = (name, command) => [name, cost(time(command, 1)), ""];
  return [
    await inTurns("`lfunction`, conductor 8233", ["lfunction", C8233], series),
    once("`lfunction`, conductor 4,826,809", ["lfunction", CURSED]),
    await inTurns("`rational-points --height 10000`", ["rational-points", C8233, "--height", String(HEIGHT)], roots),
    once("`rational-points --height 100000`", ["rational-points", C8233, "--height", "100000"]),
  ];
}
