// The options of the functions. They are those of the command line, in camel case, with the same defaults.

import type { Step } from "./octad.js";

export type Format = "plain" | "latex" | "json" | "sage" | "magma" | "gp" | "macaulay2" | "mathematica" | "oscar";

/** An integer, a decimal that stands for what it prints as, or text like `"-3/4"`. */
export type Rational = string | number | bigint;

/** The report, or text when the options `O` name a format or a figure. */
export type Answer<Report, O> = O extends { format: Format } | { figure: string | true } ? string : Report;

/** Takes a coefficient, and the exponents of the report's `variables`. Throwing stops the work. */
export type OnTerm = (coefficient: number, exponents: Uint8Array) => void;

export interface Calling {
  /** Hears of each piece of work. What it throws stops the work, and rejects the promise. */
  onProgress?: (step: Step) => void;
}

export interface Writing extends Calling {
  /** Gives text in this format, in place of the report. */
  format?: Format;
}

export interface Limit extends Calling {
  /** The cap on the working precision: 524288. */
  maxBits?: number;
}

export interface Precision extends Limit, Writing {
  /** The digits to prove of the largest entry of each vector and matrix: 15, and at most 20000. */
  digits?: number;
}

export interface Exactness extends Precision {
  /** Adds exact values, where their field allows. */
  exact?: boolean;
}

export interface AnalyzeOptions extends Exactness {
  /** With a `format`, writes this object alone: `bitangents`, `representation:1234`, `gram:12`, and so on. */
  show?: string;
}

export interface DixonOptions extends Exactness {
  /** The labels of three bitangents: `12,13,23`. */
  triple?: string;
}

export interface SpectrahedronOptions extends Exactness {
  /** One of the 36, like `base` or `1234`. By default the first definite one, or else `base`. */
  representation?: string;
  /** The point that becomes (1 : 0 : 0), like `1,0,2`. */
  point?: string;
}

export interface SquaresOptions extends Exactness {
  /** Gives this as SVG, in place of the report: `graph`, or a slice like `slice:1357,1368,1458`. */
  figure?: string;
  /** Gives the figure as TikZ. */
  tikz?: boolean;
}

export interface ExperimentOptions extends Limit {
  /** 10000, and at most a million. */
  samples?: number;
  /** The same seed gives the same problems everywhere: 1. */
  seed?: number;
}

export interface PointsOptions extends Limit, Writing {
  /** Adds the Cremona transform at four points, like `1234`. */
  cremona?: string;
}

export interface PlotOptions extends Limit {
  /** Draws the dual curve. */
  dual?: boolean;
  /** The linear form that is 1 on the chart: `z`, or `w` for the dual. */
  chart?: string;
  /** The centre and half of the shorter side, like `0,0,1.5`. By default every oval is in view. */
  window?: string;
  /** Draws the whole projective plane as a disc. */
  disc?: boolean;
  /** Draws it as a disc, turned by this quaternion. */
  turn?: readonly [number, number, number, number];
  /** The width and the height in pixels: 640 each. */
  size?: readonly [number, number];
  /** What to emphasise: `bitangents:12,13,23`, `gram:12` or `spectrahedron`. */
  show?: string;
  /** Which contact conic of a `gram` to draw, in degrees. */
  angle?: number;
  /** Gives TikZ, and not SVG. */
  tikz?: boolean;
}

export interface InvariantsOptions extends Writing {
  /** About how many seconds to spend on factoring the discriminant: 1. */
  factorTime?: number;
}

export interface CountOptions extends Writing {
  /** Counts at each prime up to this: 256, and at most 262144. */
  bound?: number;
}

export interface LpolyOptions extends Writing {
  /** A list, or primes and ranges like `31,41,100..200`, up to 8192: `2..100`. */
  primes?: string | readonly number[];
}

export interface Search extends Calling {
  /** No coefficient is larger in size: at most 12, or in a slice 1000. */
  coefficients: number;
  /** Nor is the discriminant, like `10^7`. */
  discriminant: Rational;
  /** Searches only this slice, like `a112=1,a121=3`, and lists all of it. */
  fix?: string;
}

export interface ChowOptions extends Writing {
  /** Their order, like `a,b,c` or `x0..x3`. */
  variables?: string;
  /** The n of Pⁿ, when that has more variables than occur. */
  ambient?: number;
  /** Takes the projective closure of an ideal that is not homogeneous. */
  homogenize?: boolean;
  /** Tests a linear space: equations like `x0+x1, x2`, or points like `(1:0:0:1), (0:1:0:0)`. */
  space?: string;
  /** Gives points or a curve in the plane as SVG, in place of the report. */
  figure?: boolean;
  /** Gives the figure as TikZ. */
  tikz?: boolean;
}

export interface StraightenOptions extends Writing {
  /** A second polynomial, to compare with the first. */
  other?: string;
}

export interface RowsOptions {
  /** What the file holds: curves, unless this says otherwise. A pair is a curve, `@`, and a curve or an objective. */
  subject?: "curve" | "pair" | "ideal" | "triple" | "matrix" | "points" | "brackets";
}
