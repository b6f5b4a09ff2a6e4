// A function for each command of `octad`. Each gives the report that the command prints with `--json`.

import { call } from "./core.js";
import type * as o from "./options.js";
import type * as r from "./reports.js";
import { bounds } from "./search.js";

export { load } from "./core.js";
export { OctadError } from "./error.js";
export type * from "./options.js";
export type * from "./reports.js";
export { jobs } from "./search.js";

/** A function of one text. */
type Command<Options, Report> = <const O extends Options = Options>(
  text: string,
  options?: O,
) => Promise<o.Answer<Report, O>>;

const command =
  <Options extends object, Report>(name: string, key: string): Command<Options, Report> =>
  (text, options) =>
    call(name, { [key]: text }, options);

const listed = <T>(items: string | readonly o.Rational[] | T): string | T =>
  Array.isArray(items) ? items.join() : (items as string | T);

/** The discriminant and, for a smooth quartic, its 28 bitangents, 36 determinantal representations and 63 Gram matrices. */
export const analyze = command<o.AnalyzeOptions, r.Analysis>("analyze", "quartic");

/** The representation that Dixon's method gives for three bitangents. */
export const dixon = command<o.DixonOptions, r.Dixon>("dixon", "quartic");

/** f = c·det(xI + yD + zR), real and definite for nested ovals. */
export const spectrahedron = command<o.SpectrahedronOptions, r.Spectrahedron>("spectrahedron", "quartic");

/** Whether a quartic is non-negative, with a certificate; its eight sums of three squares and their graph. */
export const squares = command<o.SquaresOptions, r.Squares>("squares", "quartic");

/** The maximum of a linear function of six coefficients over the Gram spectrahedron, with a dual certificate. */
export function optimize<const O extends o.Exactness = o.Exactness>(
  quartic: string,
  objective: string | readonly o.Rational[],
  options?: O,
): Promise<o.Answer<r.Optimum, O>> {
  return call("optimize", { quartic, objective: listed(objective) }, options);
}

/** The eighth of seven points in space, or a test of eight; their net, quartic and Gale dual. */
export const points = command<o.PointsOptions, r.Points>("points", "points");

/** The quartic, octad, class and real case of a symmetric matrix of linear forms. */
export const net = command<o.Precision, r.Net>("net", "matrix");

/** The factors Q and R of the discriminant of the sum of the squares of three conics. */
export const conics = command<o.Writing, r.Conics>("conics", "conics");

/** The dual, and the singular points or the flexes, of a conic, a cubic or a quartic. */
export const dual = command<o.Precision, r.Dual>("dual", "curve");

/** The resultant of three forms of one degree, with commas between them. */
export const resultant = command<o.Writing, r.Resultant>("resultant", "forms");

/** The factored discriminant, the primes at which the equation is singular, and the 13 Dixmier-Ohno invariants. */
export const invariants = command<o.InvariantsOptions, r.Invariants>("invariants", "quartic");

/** The number of points modulo each prime up to a bound at which the equation is smooth. */
export const count = command<o.CountOptions, r.Counts>("count", "quartic");

/** The L-polynomials at primes where the equation is smooth. */
export function lpoly<const O extends o.LpolyOptions = o.LpolyOptions>(
  quartic: string,
  options?: O,
): Promise<o.Answer<r.LPolynomials, O>> {
  return call("lpoly", { quartic, primes: listed(options?.primes) }, options);
}

/** Whether two smooth quartics are isomorphic, over Q and over its closure, with the map. */
export function isomorphic<const O extends o.Precision = o.Precision>(
  f: string,
  g: string,
  options?: O,
): Promise<o.Answer<r.Isomorphism, O>> {
  return call("isomorphic", { f, g }, options);
}

/** The automorphism group, with its action on the bitangents. */
export const automorphisms = command<o.Precision, r.Automorphisms>("automorphisms", "quartic");

/** A model with small coefficients under GL₃(Z), with the matrix. */
export const reduce = command<o.Writing, r.Reduction>("reduce", "quartic");

/** The dimension, the degree and the Chow form of a projective variety, in brackets. */
export const chow = command<o.ChowOptions, r.Chow>("chow", "ideal");

/** The normal form of a polynomial in brackets, or a comparison of two. */
export const straighten = command<o.StraightenOptions, r.Straightening>("straighten", "polynomial");

/** The real curve with its real bitangents, or its dual. The SVG or TikZ is the report's `figure`. */
export function plot(curve: string, options?: o.PlotOptions): Promise<r.Figure> {
  return call("plot", { curve }, options);
}

/** The exact discriminant of a form of degree 2 to 12. */
export function discriminant(form: string, options?: o.Calling): Promise<r.Discriminant> {
  return call("discriminant", { form }, options);
}

/** The ranks of the optima of random linear functions over random Gram spectrahedra. */
export function experiment(options?: o.ExperimentOptions): Promise<r.Experiment> {
  return call("experiment", {}, options);
}

const split = (lines: string | readonly string[]): readonly string[] =>
  typeof lines === "string" ? lines.replace(/^\uFEFF/, "").split(/\r\n?|\n/) : lines;

/** The isomorphism classes over Q of the lines of a file, or of a list of them. Bad lines are in the report. */
export function classify(lines: string | readonly string[], options?: o.Limit): Promise<r.Classification> {
  return call("classify", { lines: split(lines) }, options);
}

/** The rows of a file as `--input` reads them: a table, or one script. Each `text` is for the other functions. */
export function rows(lines: string | readonly string[], options?: o.RowsOptions): Promise<r.Row[]> {
  return call("rows", { lines: split(lines) }, options);
}

/** Every integral quartic with small coefficients and a small discriminant. `jobs` cuts a long search into pieces. */
export function enumerate(search: o.Search): Promise<r.Forms> {
  return call("enumerate", bounds(search), search);
}

/** The discriminant of the general form of degree 2, 3 or 4, as a polynomial. Its terms go to `onTerm`. */
export function discriminantPolynomial(
  degree: number,
  options?: o.Calling & { onTerm?: o.OnTerm },
): Promise<r.DiscriminantPolynomial> {
  return call("discriminantPolynomial", { degree }, options);
}

/** Hesse's table, the Steiner complexes and the syzygies, which all smooth quartics share. */
export function labels(): Promise<r.Labels> {
  return call("labels", {}, {});
}
