// The command line beside an uncertified PARI/GP script. Octad's times are those of the whole process, JSON included.

import { duration, GENERAL } from "./cases.js";
import { time } from "./process.js";

/** @param {Map<string, number>} baseline */
export function measure(baseline) {
  const long = `[${Array.from({ length: 15 }, (_, n) => BigInt((-1) ** (n % 3)) * (BigInt(n + 2) ** 4001n % 10n ** 1000n))}]`;
  /** @type {[string, string[], number, string?][]} */
  const cases = [
    ["`analyze`, 15 digits", ["analyze", GENERAL], 41, "analyze"],
    ["`analyze`, 1,000 digits", ["analyze", GENERAL, "--digits", "1000"], 3, "analyze-1000"],
    ["`analyze`, 10,000 digits", ["analyze", GENERAL, "--digits", "10000"], 1],
    ["`analyze`, coefficients of 1,000 digits", ["analyze", long], 3],
    ["`analyze`, 10⁻¹⁰⁰ from a double conic", ["analyze", `(x^2+y^2-z^2)^2+1e-100*(${GENERAL})`], 3],
    ["`analyze`, 10⁻¹⁰⁰⁰ from a double conic", ["analyze", `(x^2+y^2-z^2)^2+1e-1000*(${GENERAL})`], 1],
    ["`analyze --exact`", ["analyze", GENERAL, "--exact"], 3],
    ["`analyze --exact`, y³z = x⁴ + xz³, whose field has degree 54", ["analyze", "y^3z=x^4+xz^3", "--exact"], 1],
    ["`dual`", ["dual", GENERAL], 21],
    ["`plot`", ["plot", GENERAL], 21],
  ];
  return cases.map(([name, command, runs, key = ""]) => {
    const { milliseconds, megabytes } = time([...command, "--json"], runs);
    const other = baseline.get(key);
    const comparison = other ? `PARI/GP ${duration(other)}, ${(other / milliseconds).toFixed(1)} times as long` : "";
    return [name, `${duration(milliseconds)}, ${megabytes.toFixed(0)} MB`, comparison];
  });
}
