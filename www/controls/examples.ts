// Curves to start from.

import { DEFAULT } from "../state/state";

/** Example 4.1 of Plaumann, Sturmfels and Vinzant. */
export const VINNIKOV = "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2";

export const EXAMPLES: { heading: string; curves: [string, string][] }[] = [
  {
    heading: "Smooth",
    curves: [
      ["Edge: four ovals", DEFAULT.f],
      ["Trott: four ovals", DEFAULT.target],
      ["Three ovals", "(x^2+y^2)^2 - 2.2(x^3-3x*y^2) + 0.3(x^2+y^2) + 0.02"],
      ["Two ovals", "(x^2+y^2)^2 - 2(x^2-y^2) + 0.1 + 0.2y^4"],
      ["Klein: one oval", "x^3y + y^3z + z^3x"],
      ["Nested ovals", "(x^2+2y^2-1)(2x^2+y^2-1) - 0.05"],
      ["Vinnikov: nested, in radicals", VINNIKOV],
      ["Fermat: no real points", "x^4 + y^4 + z^4"],
      ["Picard: a field of degree 54", "y^3 = x^4 + x"],
    ],
  },
  {
    heading: "Singular",
    curves: [
      ["Three cusps", "x^2y^2 - 4x^3 - 4y^3 + 18xy - 27"],
      ["Lemniscate", "(x^2+y^2)^2 = x^2 - y^2"],
      ["Trefoil", "(x^2+y^2)^2 = x^3 - 3x*y^2"],
      ["Ampersand", "(y^2-x^2)(x-1)(2x-3) = 4(x^2+y^2-2x)^2"],
      ["Four lines", "xy(x+y-1)(x-y-2)"],
    ],
  },
  {
    heading: "Lower degree",
    curves: [
      ["An elliptic curve", "y^2 + y = x^3 - x"],
      ["A cubic with a tiny oval", "y^2 = (x-1000)(x+20)(x+20.01)"],
    ],
  },
];

const between = (low: number, high: number): number => low + Math.floor(Math.random() * (high - low + 1));

function form(monomials: string[], bound: number): string {
  const terms = monomials.map((monomial) => `${between(1, bound) * (between(0, 1) ? 1 : -1)}${monomial}`);
  return terms
    .join(" + ")
    .replaceAll("+ -", "- ")
    .replace(/\b1(?=[xyz])/g, "");
}

const CONIC = ["x^2", "xy", "xz", "y^2", "yz", "z^2"];
const QUARTIC = "x^4 x^3y x^3z x^2y^2 x^2yz x^2z^2 xy^3 xy^2z xyz^2 xz^3 y^4 y^3z y^2z^2 yz^3 z^4".split(" ");

/** Two ellipses that cross four times. Lifting their product a little leaves four ovals, and lowering it two. */
const ellipses = (): string =>
  `(${between(3, 7)}x^2 + ${form(["xy", "x"], 1)} + y^2 - 4)(x^2 + ${form(["xy", "y"], 1)} + ${between(3, 7)}y^2 - 4)`.replaceAll(
    "+ -",
    "- ",
  );

export const RANDOM: [string, () => string][] = [
  ["Small coefficients", () => form(QUARTIC, 9)],
  ["Near two ellipses, outside", () => `${ellipses()} + 0.${between(2, 6)}`],
  ["Near two ellipses, inside", () => `${ellipses()} - 0.${between(2, 6)}`],
  ["A sum of three squares", () => [1, 2, 3].map(() => `(${form(CONIC, 4)})^2`).join(" + ")],
];
