// A search as independent jobs. Their texts are the files of `octad jobs`, so the two can share a run.

import { call, text } from "./core.js";
import type { Calling, Search } from "./options.js";
import type { Forms } from "./reports.js";

/** The core reads the bound on the discriminant as text. */
export const bounds = (search: Search | undefined): object => ({ discriminant: search?.discriminant?.toString() });

export const jobs = {
  /** The manifest of a run, as JSON. Its key `jobs` is their number. */
  plan: (search: Search & { jobs?: number }): Promise<string> => text("plan", { ...search, ...bounds(search) }),

  /** Does one job, counted from 0, and gives its checkpoint. */
  work: (manifest: string, job: number, options?: Calling): Promise<string> =>
    text("work", { ...options, ...{ manifest, job } }),

  /** The whole list. It refuses, and names them, when jobs are missing. */
  merge: (manifest: string, checkpoints: readonly string[]): Promise<Forms> =>
    call("merge", { manifest, checkpoints }, {}),
};
