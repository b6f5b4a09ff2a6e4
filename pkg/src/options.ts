// What the options of all functions are made from. Each function has those of its command, in camel case.

import type { EnumerateOptions, OptimizeOptions } from "./functions.generated.js";
import type { Step } from "./octad.js";

/** Only the atlas takes `csv`. */
export type Format =
  "plain" | "csv" | "latex" | "json" | "sage" | "magma" | "gp" | "macaulay2" | "mathematica" | "oscar";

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

// Sets of options that several functions have.
export type Exactness = Pick<OptimizeOptions, keyof Calling | "digits" | "exact" | "format" | "maxBits">;
export type Precision = Omit<Exactness, "exact">;
export type Limit = Pick<Precision, keyof Calling | "maxBits">;
export type Writing = Pick<Precision, keyof Calling | "format">;

export interface Search extends EnumerateOptions {
  /** No coefficient is larger in size: at most 12, or in a slice 1000. */
  coefficients: number;
  /** Nor is the discriminant, like `10^7`. */
  discriminant: Rational;
}
