// A function for each command of `octad`. Each gives the report that the command prints with `--json`.

export { load } from "./core.js";
export { OctadError } from "./error.js";
export * from "./functions.generated.js";
export type * from "./options.js";
export type * from "./reports.js";
// These take the place of the generated ones.
export { discriminantPolynomial, enumerate, jobs } from "./search.js";
