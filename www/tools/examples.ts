// The first ideals and the last brackets are Examples 11 to 17 of a report on Dalbec and Sturmfels, "Introduction to Chow forms".

import { DEFAULT, type State } from "../state/state";

/** The 2×2 minors of the Hankel matrix. */
function normalCurve(degree: number): string {
  const pairs = Array.from({ length: degree }, (_, j) => Array.from({ length: j }, (_, i) => [i, j] as const));
  return pairs
    .flat()
    .map(([i, j]) => `x${i}*x${j + 1} - ${i + 1 === j ? `x${j}^2` : `x${i + 1}*x${j}`}`)
    .join(", ");
}

/** Each with its title, its ideal and its other settings. */
export const IDEALS: [string, string, Partial<State>?][] = [
  ["The twisted cubic", normalCurve(3), { subspace: "(1:1:1:1), (0:1:0:2)" }],
  ["The same with a line", "x1^2 - x0*x2, x2^2 - x1*x3"],
  ["Two conjugate points", "x0 + x1 + x2, x1^2 + x1*x2 + x2^2"],
  ["Fermat's cubic surface", "x0^3 + x1^3 + x2^3 + x3^3"],
  ["A section of the twisted cubic", `${normalCurve(3)}, x0 + x1 + x2 + x3`],
  ["A cubic surface", "(x1 - x2)^3 - x0*x3*(x0 - 3x1 + 3x2 - x3)"],
  [
    "A plane cubic",
    "3x0^3 + 2x0^2*x1 + 13x0^2*x2 - 12x0*x1^2 - 4x0*x1*x2 + 13x0*x2^2 + 8x1^3 - 12x1^2*x2 + 2x1*x2^2 + 3x2^3",
    { subspace: "(-1:0:1)" },
  ],
  ["Four points and a line", "x^2 + y^2 - 5z^2, x*y - 2z^2", { subspace: "x + y - 3z" }],
  ["A double line with an embedded point", "x^3, x^2*y", { variables: "x, y, z" }],
  ["The Veronese surface", "a*d - b^2, a*e - b*c, a*f - c^2, b*e - c*d, b*f - c*e, d*f - e^2"],
  ["The rational normal quintic", normalCurve(5)],
  ["The rational normal sextic", normalCurve(6)],
];

/** Each with its title, its polynomial and the one to compare it with. */
export const BRACKETS: [string, string, string][] = [
  ["One product", "[03][12]", ""],
  ["A Plücker relation for planes", "[012][345] - [013][245] + [014][235] - [015][234]", ""],
  [
    "A cubic, factored with i",
    "-([0] - [1] + [2] - [3])([0] + i[1] - [2] - i[3])([0] - i[1] - [2] + i[3])",
    "([0] - [1] + [2] - [3])(([0] - [2])^2 + ([1] - [3])^2)",
  ],
  [
    "The twisted cubic, printed in two ways",
    "-[03]^3 - [03]^2[12] + 2[02][03][13] - [01][13]^2 - [02]^2[23] + [01][03][23] + [01][12][23]",
    "-2[01][03][23] - [01][12][23] + [01][13]^2 + [02]^2[23] - [02][03][13] + [03]^3",
  ],
];

/** Triples for the resultant. */
export const FORMS: [string, string][] = [
  ["Three conics", DEFAULT.forms],
  ["Three lines through a point", "x - y, y - z, z - x"],
  ["A line, a conic and a cubic", "x + y, y^2 - xz, z^3 + 2x^3"],
  ["The partial derivatives of Klein's quartic", "3x^2y + z^3, 3y^2z + x^3, 3z^2x + y^3"],
];
