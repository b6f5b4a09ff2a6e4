// One curve as a whole process, JSON included.

import { cost, GENERAL } from "./cases.js";
import { time } from "./process.js";

/** @type {[string, string[], number][]} */
const CASES = [
  ["`analyze`, 15 digits", ["analyze", GENERAL], 101],
  ["`analyze`, 1,000 digits", ["analyze", GENERAL, "--digits", "1000"], 3],
  ["`analyze --exact`", ["analyze", GENERAL, "--exact"], 3],
  ["`analyze --exact`, y³z = x⁴ + xz³, whose field has degree 54", ["analyze", "y^3z=x^4+xz^3", "--exact"], 1],
  ["`dual`", ["dual", GENERAL], 21],
  ["`plot`", ["plot", GENERAL], 21],
];

export const measure = () => CASES.map(([name, command, runs]) => [name, cost(time([...command, "--json"], runs))]);
