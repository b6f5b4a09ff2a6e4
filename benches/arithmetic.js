// Point counts and L-polynomials beside PARI/GP, and the growth of `classify`.

import { beside, cost, dice, duration, GENERAL } from "./cases.js";
import { hasReferences, referenceJob } from "./peers.js";
import { file, time } from "./process.js";

const COPIES = 1000;
/** The exponents of x, y and z, in the order of the coefficients. */
const MONOMIALS = [0, 1, 2, 3, 4].flatMap((rest) =>
  Array.from({ length: rest + 1 }, (_, k) => [4 - rest, rest - k, k]),
);

/** @param {number[]} f */
const written = (f) =>
  MONOMIALS.map((m, n) => `${(f[n] ?? 0) < 0 ? "" : "+"}${f[n]}*x^${m[0]}*y^${m[1]}*z^${m[2]}`)
    .join("")
    .replace(/^\+|\*.\^0|\^1/g, "");

/** The substitution x → y + x, y → z, z → x, and its like, generate SL₃(Z). @param {number[]} f @param {number} times */
function moved(f, times) {
  const g = f.map(() => 0);
  for (const [n, [i = 0, j = 0, k = 0]] of MONOMIALS.entries()) {
    for (let [a, term] = [0, f[n] ?? 0]; a <= i; term = (term * times * (i - a)) / ++a) {
      const place = ((4 - k - a) * (5 - k - a)) / 2 + j;
      g[place] = (g[place] ?? 0) + term;
    }
  }
  return g;
}

export function measure() {
  const copies = file("copies.txt", COPIES, () => GENERAL);
  /** @param {string[]} command @param {string} key */
  const compared = ([name = "", ...options], key) => {
    const each = time([name, "--input", copies, ...options, "--threads", "1"], 1).milliseconds / COPIES;
    const alone = time([name, GENERAL, "--json", ...options], 21).milliseconds;
    return [
      `\`${[name, ...options].join(" ")}\``,
      `${duration(each)}; ${duration(alone)} as a process of its own`,
      beside("PARI/GP", hasReferences ? referenceJob(key) : undefined, each),
    ];
  };
  /** @param {string} name @param {string[]} command */
  const once = (name, command) => [name, cost(time(command, 1)), ""];
  const [digit, step] = [dice(9), dice(1)];
  const random = () => MONOMIALS.map(digit);
  /** @param {number} count */
  const lists = (count) => {
    const curves = Array.from({ length: count / 100 }, random);
    let n = 0;
    const model = () => [1, 2, 3, 4, 5, 6].reduce((f) => moved(f, step()), curves[n++ % curves.length] ?? []);
    const size = count.toLocaleString("en");
    return [
      once(`\`classify\`, ${size} different curves`, [
        "classify",
        file("different.txt", count, () => written(random())),
      ]),
      once(`\`classify\`, ${size} forms, 100 for each curve`, [
        "classify",
        file("models.txt", count, () => written(model())),
      ]),
    ];
  };
  /** Of the forms x⁴ + ay⁴ + bz⁴ with a and b of the shape ±2ⁱ3ʲ, many have the same point counts. */
  const unit = (/** @type {number} */ n) => (-1) ** n * 2 ** ((n >> 1) % 4) * 3 ** (n >> 3);
  const twists = Array.from({ length: 700 }, (_, n) => `x^4+(${unit(n % 32)})*y^4+(${unit(n >> 5)})*z^4`);
  return [
    compared(["count", "--bound", "256"], "count-256"),
    compared(["lpoly", "--primes", "41"], "lpoly-41"),
    once("`lpoly --bound 256`", ["lpoly", GENERAL, "--bound", "256", "--threads", "1"]),
    once("`automorphisms` of Klein's quartic", ["automorphisms", "x^3y+y^3z+z^3x"]),
    once("`classify`, 700 twists of Fermat's quartic", ["classify", file("twists.txt", 1, () => twists.join("\n"))]),
    ...lists(100_000),
    ...lists(1_000_000),
  ];
}
