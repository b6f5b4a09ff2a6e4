// Everything that a link restores.

import { COMMANDS } from "../wasm/operations";
import { type Filters, NO_FILTERS } from "./filters";
import { type Panel, SECTIONS } from "./sections";

export type Command = keyof typeof COMMANDS;

/** The commands that a panel of another name shows. */
const PLACED: Command[] = [
  "analyze",
  "dixon",
  "plot",
  "discriminant",
  "enumerate",
  "discriminant-polynomial",
  "labels",
  "identify",
];
/** Those that have no panel. The section More has them, and is listed only for them. */
export const UNPLACED = (Object.keys(COMMANDS) as Command[]).filter(
  (name) => !PLACED.includes(name) && !SECTIONS.some(({ panel }) => panel === name),
);

export const isAmong = <T extends Panel>(group: readonly T[], panel: Panel): panel is T =>
  group.some((name) => name === panel);

export type Quaternion = [number, number, number, number];

/** The picture of the curve, or that of its dual. */
export type Side = 0 | 1;
export const SIDES = [0, 1] as const;

export interface View {
  /** The linear form that is 1. Empty for the usual chart. */
  chart: string;
  /** The centre and one or two radii. Empty for one that fits the curve, and `STRETCH` for one that fits each axis. */
  window: string;
  /** How the disc is turned, or null for a flat view. */
  turn: Quaternion | null;
}

export const STRETCH = "stretch";

export const PICTURES = [
  "curve",
  "dual",
  "both",
  "octad",
  "conics",
  "graph",
  "slice",
  "cycle",
  "zeros",
  "paths",
  "points",
] as const;
export type PictureName = (typeof PICTURES)[number];

export const CYCLES = ["a1", "a2", "a3", "b1", "b2", "b3"] as const;

/** What is drawn beside the curve. */
export interface Layers {
  bitangents: boolean;
  flexes: boolean;
  axes: boolean;
  labels: "none" | "chosen" | "all";
}

export interface State {
  /** The curve, as it was typed. */
  f: string;
  /** The values of its parameters, like `a=1,b=1/2`, and the ends of their sliders, like `a=-5..5`. */
  set: string;
  ranges: string;
  /** The one that the section Family varies. Empty for the first. */
  parameter: string;
  /** Its field, and a number near the generator. Empty for what the text implies. */
  field: string;
  root: string;
  digits: number;
  /** How many of the usual 15 digits are shown. Any other number is shown in full. */
  shown: number;
  /** Whether exact values replace certified ones. */
  exact: boolean;
  panel: Panel;
  /** Up to four labels of bitangents, or of the lines of a singular quartic. */
  lines: string[];
  /** Whether three chosen lines show Dixon's method. */
  dixon: boolean;
  representation: string;
  gram: string;
  /** Which contact conic is drawn, in degrees. */
  angle: number;
  /** The other end of the morph. */
  target: string;
  views: [View, View];
  /** Empty for the one that suits the section. */
  picture: PictureName | "";
  layers: Layers;
  /** Which of the 36 is brought to Helton and Vinnikov's form. Empty for the first definite one. */
  class: string;
  /** The point that becomes (1 : 0 : 0). Empty for one that is found. */
  point: string;
  /** The first halves of up to three vertices of the Gram spectrahedron. */
  slice: string[];
  objective: string;
  samples: number;
  seed: number;
  /** The time for factoring the discriminant. */
  seconds: number;
  /** Points are counted at the primes up to this. */
  bound: number;
  /** Those of the L-polynomials. */
  primes: string;
  /** The most coefficients that L(s) may have. */
  terms: number;
  /** Rational points are sought up to this. */
  height: number;
  /** The prime of the Galois image, and those among which its witnesses are sought. */
  ell: number;
  witnesses: string;
  /** The one that the paths of integration pick out. */
  cycle: (typeof CYCLES)[number];
  /** The curve that is compared with `f`. */
  other: string;
  /** The one whose traces are compared with those of `f`. */
  partner: string;
  /** The three of the resultant. */
  forms: string;
  atlas: Filters;
  /** The bounds of the search, and its slice. */
  coefficients: number;
  discriminant: string;
  fix: string;
  ideal: string;
  /** Their order. Empty for the usual one. */
  variables: string;
  homogenize: boolean;
  /** The linear space at which the Chow form is taken. */
  subspace: string;
  /** The polynomial to straighten, and one to compare it with. */
  brackets: string;
  versus: string;
  points: string;
  /** Four of the points, or none. */
  cremona: string;
  net: string;
  conics: string;
  /** The 4×4 matrix from space to its picture, row by row, or null for one that fits the points. */
  space: number[] | null;
  /** What the section More shows, with its request but for the curve. */
  operation: Command;
  request: Record<string, unknown>;
}

export const MAX_DIGITS = 20_000;
export const MAX_SAMPLES = 1_000_000;
export const MAX_BOUND = 2 ** 20;
export const [MIN_TERMS, MAX_TERMS] = [1000, 2 ** 18];
export const MAX_HEIGHT = 1_000_000;
export const MAX_ELL = 2 ** 31 - 1;
export const MAX_COEFFICIENTS = 1000;
export const MAX_SECONDS = 3600;
export const MAX_SEED = 2 ** 32 - 1;
export const PLAIN_VIEW: View = { chart: "", window: "", turn: null };

/** A link leaves these out, so they are part of its format. */
export const DEFAULT: State = {
  f: "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)",
  set: "",
  ranges: "",
  parameter: "",
  field: "",
  root: "",
  digits: 15,
  shown: 6,
  exact: true,
  panel: "overview",
  lines: [],
  dixon: false,
  representation: "base",
  gram: "12",
  angle: 0,
  target: "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81",
  views: [PLAIN_VIEW, PLAIN_VIEW],
  picture: "",
  layers: { bitangents: true, flexes: true, axes: true, labels: "chosen" },
  class: "",
  point: "",
  slice: ["1357", "1368"],
  objective: "159, -9, 34, 73, 105, 86",
  samples: 2000,
  seed: 1,
  seconds: 1,
  bound: 8192,
  primes: "2..100",
  terms: 32_768,
  height: 1000,
  ell: 5,
  witnesses: "2..200",
  cycle: "a1",
  other: "25(x^4+y^4+z^4) - 34(x^2y^2-x^2z^2-y^2z^2)",
  partner: "y^2 + (x^4+x^3+x^2+1)y = x^7 - 8x^5 - 4x^4 + 18x^3 - 3x^2 - 16x + 8",
  forms: "x^2 - yz, y^2 + 2xz, z^2 - 3xy",
  atlas: NO_FILTERS,
  coefficients: 1,
  discriminant: "10^7",
  fix: "",
  ideal: "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2",
  variables: "",
  homogenize: false,
  subspace: "",
  brackets: "[03][12]",
  versus: "",
  points: "(1:0:0:0), (0:1:0:0), (0:0:1:0), (0:0:0:1), (-1:3:1:-1), (1:-1:3:-1), (1:1:1:3)",
  cremona: "",
  net: "[[0, x+2y, 2x+z, y-2z], [x+2y, 0, y+2z, -2x+z], [2x+z, y+2z, 0, x-2y], [y-2z, -2x+z, x-2y, 0]]",
  conics: "x^2 - yz, y^2 + 2xz, z^2 - 3xy",
  space: null,
  operation: "discriminant",
  request: {},
};

/** Whether a label is that of a line of a singular quartic. */
export const isOfSingular = (label: string): boolean => /^[TM][1-9]\d?$/.test(label);

/** The panel of a link that names none. */
export const impliedPanel = ({ lines }: State): Panel => (lines.length > 0 ? "bitangents" : DEFAULT.panel);

export const shownDigits = ({ digits, shown }: State): number => (digits === DEFAULT.digits ? shown : digits);

/** The object that the panel shows, in the words of the core. */
export function item({ panel, lines, dixon, representation, gram }: State): string {
  if (panel === "bitangents" && dixon && lines.length === 3 && !lines.some(isOfSingular))
    return `dixon:${lines.join(",")}`;
  if (panel === "determinants") return `representation:${representation}`;
  if (panel === "squares") return `gram:${gram}`;
  if (panel === "bitangents")
    return lines.length > 0 && !lines.some(isOfSingular) ? `bitangents:${lines.join(",")}` : "bitangents";
  return panel === "galois" || panel === "dual" ? panel : "curve";
}

/** Whether the panel colours the bitangents by their orbits. */
export const showsOrbits = (panel: Panel): boolean => panel === "galois" || panel === "automorphisms";

/** The object that the pictures emphasise, or nothing. */
export function emphasised(state: State): string {
  if (state.panel === "squares") return item(state);
  if (state.panel === "spectrahedron") return state.panel;
  return state.lines.length > 0 && !showsOrbits(state.panel) ? `bitangents:${state.lines.join(",")}` : "";
}
