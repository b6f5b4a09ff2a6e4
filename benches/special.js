// Singular quartics, families, and the boundary of the cone of sums of squares.

import { duration } from "./cases.js";
import { time } from "./process.js";

const POSITIVE = "[7,1,-2,5,1,8,-4,3,-2,1,9,2,6,4,5]";
const NODAL = "x^4+2y^4+z^2(x^2+xy+3y^2)+x^3y+xy^2z";
const PENCIL =
  "3x^4-7x^3y+2x^3z+5x^2y^2-x^2yz+8x^2z^2-4xy^3+6xy^2z-9xyz^2+xz^3-2y^4+7y^3z-3y^2z^2+4yz^3-5z^4+a(x^4+y^4+z^4)";

/** @param {string} form @param {string} objective */
const exactly = (form, objective) => ["optimize", form, "--objective", objective, "--exact"];

/** @type {[string, string[], string?][]} */
const CASES = [
  ["`dual` of a quartic with a node", ["dual", NODAL]],
  ["The same with coefficients of 100 digits", ["dual", `${NODAL}+1e100(x^4+xy^3)`]],
  ["`family` of a general pencil, whose discriminant has degree 27", ["family", PENCIL]],
  [
    "`discriminant` of the general cubic",
    ["discriminant", "a0x^3+a1x^2y+a2x^2z+a3xy^2+a4xyz+a5xz^2+a6y^3+a7y^2z+a8yz^2+a9z^3"],
  ],
  ['`squares "1e300*x^4+y^4+1e-200*z^4"`', ["squares", "1e300*x^4+y^4+1e-200*z^4"]],
  ["`optimize --exact` with a node, degree 16", exactly(NODAL, "3,-1,4,1,-5,9"), "a minute"],
  ["`optimize --exact` at rank 4, degree 38", exactly(POSITIVE, "3,-1,4,1,-5,9"), "a minute"],
  ["`optimize --exact` at rank 3, degree 63", exactly(POSITIVE, "1,2,3,0,0,1"), "a minute"],
];

export function measure() {
  return CASES.map(([name, command, target = ""]) => {
    const { milliseconds, megabytes } = time([...command, "--json"], 3);
    return [name, `${duration(milliseconds)}, ${Math.round(megabytes)} MB`, target];
  });
}
