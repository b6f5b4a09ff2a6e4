// The limits of docs/search.md, and those on the jobs of a count.

import { list } from "./texts.js";

const SEARCH = ["enumerate", "--estimate", "--coefficients"];
/** Seven coefficients stay free. */
const SLICE = "a112=1,a121=3,a211=5,a022=-2,a013=1,a031=2,a004=1,a220=1";
const OUTER = ["a400=1", "a040=2", "a004=-1", "a220=1", "a202=-1..1"];

const sliced = (conditions) => [...SEARCH, 1000, "--discriminant", 1, "--fix", `${SLICE},${conditions}`];
/** Nearly every form is a hit. With all five conditions there are 3·5¹⁰, or 29.3 million. */
const everyForm = (fixed) => [
  "enumerate",
  "--coefficients",
  2,
  "--discriminant",
  "10^40",
  "--fix",
  OUTER.slice(0, fixed),
];

export const SEARCHING = [
  ["a whole search", (n) => [...SEARCH, n, "--discriminant", "10^7"], 12, 1000, "up to 12", "slow"],
  ["a slice", (n) => [...SEARCH, n, "--discriminant", "10^7", "--fix", SLICE], 1000, 1e9, "1000", "slow"],
  ["a search's discriminant", (n) => [...SEARCH, 1, "--discriminant", `10^${n}`], 100, 4000, "10^100", "slow"],
  [
    "an unsaved search",
    (n) => ["enumerate", "--threads", 1, "--coefficients", n, "--discriminant", 1],
    2,
    12,
    "--run",
    "long",
  ],
  ["the general discriminant", (n) => ["discriminant-polynomial", "--degree", n], 4, 100, "2, 3 or 4", "long"],
  ["jobs", (n) => [...SEARCH, 4, "--discriminant", 1, "--jobs", n], 1e6, 4e9, "1000000", "slow"],
  ["conditions", (n) => sliced(list(n - 8, (k) => `a400+${k + 1}*a040=-30000..30000`)), 64, 2000, "64", "slow"],
  ["a factor in a condition", (n) => sliced(`a400=${n}*a040`), 1000, 1e12, "1000", "slow"],
  ["a value in a condition", (n) => sliced(`a400+100*a040=${n}`), 30_000, 1e12, "30000", "slow"],
  ["hits", (n) => [...everyForm(n), "--threads", 1], 5, 2, "30000000", "long", "late", "roomy"],
  [
    "the jobs of a count",
    (n) => ["jobs", "plan", "run", "--count", "klein", "--bound", 1e6, "--jobs", n],
    10_000,
    1e6,
    "10000",
    "slow",
  ],
];
