// The search, whose functions take their bounds as one object. The texts of its jobs are the files of `octad jobs`, so
// the two can share a run.

import { call, listed } from "./core.js";
import type { Calling, OnTerm, Search } from "./options.js";
import type { DiscriminantPolynomial, Forms } from "./reports.js";

const bounds = (search: Search | undefined): object => ({ discriminant: listed(search?.discriminant) });

/** Every integral quartic with small coefficients and a small discriminant. `jobs` cuts a long search into pieces. */
export function enumerate(search: Search): Promise<Forms> {
  return call("enumerate", bounds(search), search);
}

export const jobs = {
  /** The manifest of a run, as JSON. Its key `jobs` is their number. */
  plan: (search: Search & { jobs?: number }): Promise<string> => call("jobs.plan", bounds(search), search),

  /** Does one job, counted from 0, and gives its checkpoint. */
  work: (manifest: string, job: number, options?: Calling): Promise<string> =>
    call("jobs.work", { manifest, job }, options),

  /** The whole list. It refuses, and names them, when jobs are missing. */
  merge: (manifest: string, checkpoints: readonly string[]): Promise<Forms> =>
    call("jobs.merge", { manifest, checkpoints }, {}),
};

/** The discriminant of the general form of degree 2, 3 or 4, as a polynomial. Its terms go to `onTerm`. */
export function discriminantPolynomial(
  degree: number,
  options?: Calling & { onTerm?: OnTerm },
): Promise<DiscriminantPolynomial> {
  return call("discriminant-polynomial", { degree }, options);
}
