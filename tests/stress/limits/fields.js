// The limits of docs/fields.md.

import { F, fed, form, GENERAL, number } from "./texts.js";

/** It lies in no smaller field. */
const CURVE = "x^3*y+y^3*z+z^3*x+t*x^2*y*z+x*y^2*z+(t+1)*x^4+z^4";
/** The last primes below 2⁶² and 2³¹. */
const [LARGEST, COUNTED] = [2n ** 62n - 57n, 2 ** 31 - 1];

const over = (command, curve, field) => [command, curve, "--field", field];
const overSquares = (n) => {
  const { words, input } = fed("discriminant", `${form(5, n)}+t*x^5`);
  return { words: [...words, "--field", "t^2-2"], input };
};

export const FIELDS = [
  ["the characteristic", (p) => over("analyze", GENERAL, `GF(${p})`), LARGEST, 2n ** 127n - 1n, "2^62", "slow"],
  ["the degree of a finite field", (n) => over("analyze", CURVE, `GF(3, ${n})`), 16, 1000, "16", "slow"],
  ["both of those", (n) => over("analyze", CURVE, `GF(${LARGEST}, ${n})`), 16, 1000, "16", "long"],
  ["the maps over a finite field", (n) => over("automorphisms", CURVE, `GF(2, ${n})`), 16, 1000, "16", "slow"],
  ["the degree of a number field", (n) => over("analyze", CURVE, `t^${n}-t-1`), 24, 1000, "24", "slow"],
  ["the polynomial of degree 2", (n) => over("analyze", CURVE, `t^2-${number(n - 1)}7`), 1000, 4900, "1000", "slow"],
  ["the polynomial of degree 24", (n) => over("analyze", CURVE, `t^24-t-${number(n)}`), 43, 4900, "43", "slow"],
  ["lpoly over a prime field", (p) => over("lpoly", GENERAL, `GF(${p})`), COUNTED, LARGEST, "2147483647", "long"],
  ["lpoly over an extension", (n) => over("lpoly", CURVE, `GF(2, ${n})`), 7, 16, "128", "slow"],
  ["count over an extension", (p) => over("count", CURVE, `GF(${p}, 2)`), 2039, 1_000_003, "4194304", "slow"],
  ["a grid of points", (n) => over("plot", F.replace("z^4", "z^3*x"), `GF(2, ${n})`), 12, 16, "4096", "slow"],
  ["a discriminant over a number field", overSquares, 770, 5000, "square of the field's degree", "slow"],
  [
    "15 numbers over a number field",
    (n) => over("analyze", `${form(4, n)}+t*x^4`, "t^24-t-1"),
    100,
    5000,
    "too long",
    "slow",
  ],
];
