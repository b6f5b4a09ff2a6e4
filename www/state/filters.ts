// What the view Atlas asks. Each is a text that the core judges, and a key of the link.

export const NO_FILTERS = {
  /** A curve in any model, a label, or 13 invariants. */
  find: "",
  discriminant: "",
  primes: "",
  conductor: "",
  "real-type": "",
  automorphisms: "",
  points: "",
  algebra: "",
  sign: "",
  rank: "",
  search: "",
  /** A column, after a minus sign if it descends. */
  sort: "",
  /** Counted from 1. */
  page: "",
};

export type Filters = typeof NO_FILTERS;
export type FilterName = keyof Filters;
