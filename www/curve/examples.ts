// Curves to start from.

import { DEFAULT } from "../state/state";

/** Example 4.1 of Plaumann, Sturmfels and Vinzant. */
export const VINNIKOV = "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2";

/** The one curve with a prime discriminant in Table 2 of Sutherland. It seems to be isogenous to the usual partner. */
export const PRIME_CONDUCTOR = "x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3";

/** The curve of discriminant −8325 there. */
export const SPLIT_JACOBIAN = "x^3z + x^2y^2 - 2x^2z^2 + y^3z - 2y^2z^2 + z^4";

export interface Example {
  name: string;
  curve: string;
  about: string;
  /** One in which its ovals are whole. */
  chart?: string;
  /** The values of its parameters. */
  set?: string;
}

const example = (name: string, curve: string, about: string, chart?: string): Example => ({
  name,
  curve,
  about,
  chart,
});

export const FAMILIES: (Example & { set: string })[] = [
  {
    ...example("Two ellipses", "(x^2+2y^2-1)(2x^2+y^2-1) = a", "Four ovals become two as a passes 0."),
    set: "a=-0.05",
  },
  {
    ...example("A neck", "x^4 + y^4 - 2x^2 + y^2 + x^3/2 = a", "Two ovals join at a node, and bitangents merge."),
    set: "a=-0.1",
  },
  {
    ...example(
      "Ciani's pencil",
      "x^4 + y^4 + z^4 + a(x^2y^2 + x^2z^2 + y^2z^2)",
      "It holds Fermat's and Edge's quartics.",
    ),
    set: "a=-1.3",
  },
];

export const EXAMPLES: { heading: string; curves: Example[] }[] = [
  {
    heading: "Smooth quartics",
    curves: [
      example("Edge", DEFAULT.f, "Four ovals, and all 28 bitangents are rational."),
      example("Trott", DEFAULT.target, "Each of its 28 bitangents touches at real points."),
      example("Klein", "x^3y + y^3z + z^3x", "One oval, and 168 symmetries: more than any other."),
      example("Fermat", "x^4 + y^4 + z^4", "No real point, and still four real bitangents."),
      example("Three ovals", "(x^2+y^2)^2 - 2.2(x^3-3x*y^2) + 0.3(x^2+y^2) + 0.02", "They have 16 real bitangents."),
      example("Two ovals", "(x^2+y^2)^2 - 2(x^2-y^2) + 0.1 + 0.2y^4", "Side by side, with 8 real bitangents."),
      example("Nested ovals", "(x^2+2y^2-1)(2x^2+y^2-1) - 0.05", "Two ellipses, pulled apart where they cross."),
      example("Vinnikov", VINNIKOV, "Nested ovals whose matrices need only square roots.", "x"),
      example("Picard", "y^3 = x^4 + x", "Its bitangents need a field of degree 54."),
      example("Conductor 8233", PRIME_CONDUCTOR, "One bad prime, and an L-function that takes no time."),
      example("A split Jacobian", SPLIT_JACOBIAN, "An elliptic curve, times the Jacobian of a curve of genus 2."),
      example("The cursed curve", "cursed", "A modular curve with just seven rational points."),
    ],
  },
  {
    heading: "Singular quartics",
    curves: [
      example("A graph", "y = x^4 - 2x^3", "One double tangent, and a triple point at infinity."),
      example("Three cusps", "x^2y^2 - 4x^3 - 4y^3 + 18xy - 27", "Only one is real. Its dual is a cubic."),
      example("Lemniscate", "(x^2+y^2)^2 = x^2 - y^2", "Three nodes, of which two are not real."),
      example("Trefoil", "(x^2+y^2)^2 = x^3 - 3x*y^2", "Three branches pass through one point."),
      example("Ampersand", "(y^2-x^2)(x-1)(2x-3) = 4(x^2+y^2-2x)^2", "Three real nodes."),
      example("Four lines", "xy(x+y-1)(x-y-2)", "Six nodes, the most that a quartic can have."),
    ],
  },
  { heading: "Families", curves: FAMILIES },
  {
    heading: "Cubics",
    curves: [
      example("An elliptic curve", "y^2 + y = x^3 - x", "Its discriminant is 37."),
      example("A tiny oval", "y^2 = (x-1000)(x+20)(x+20.01)", "Too small to see, so a ring marks it."),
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
