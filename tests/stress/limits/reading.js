// The limits of docs/input.md on what is read.

import { F, fed, fermat, form, fractions, GENERAL, list, matrix, points } from "./texts.js";

const statements = (count) => `${list(count, () => "a := 1;").join(" ")} f := a*${F};`;
const identity = (order) => `[${list(order, (i) => `[${list(order, (j) => Number(i === j))}]`)}]`;
const row = (bytes) => JSON.stringify({ quartic: F, padding: ["".padEnd(bytes - 100)] });

export const READING = [
  ["text", (n) => fed("discriminant", `${F.padEnd(n - 10)}+0*x^4`), 1e6, 1e8, "1000000 bytes"],
  ["a number", (n) => fed("analyze", `${"7".repeat(n)}*${F}`), 5000, 900_000, "5000 digits", "slow"],
  ["15 numbers", (n) => fed("analyze", form(4, n)), 5000, 60_000, "5000 digits", "slow"],
  ["a power", (n) => ["discriminant", `10^${n}*${F}`], 4999, 999_999, "5000 digits"],
  ["a common denominator", (n) => ["discriminant", fractions(n)], 4, 15, "20000 digits", "slow"],
  ["cancelling terms", (n) => ["discriminant", `(x+y+z)^${n}-(x+y+z)^${n}+${F}`], 24, 10_000, "degree 24"],
  ["nesting", (n) => fed("discriminant", `${"(".repeat(n)}${F}${")".repeat(n)}`), 99, 400_000, "100"],
  ["multiplying out", (n) => fed("discriminant", `${"0*(x+y+z+1)^12+".repeat(n)}${F}`), 100, 60_000, "too much work"],
  ["digits", (n) => ["analyze", GENERAL, "--digits", n, "--json"], 20_000, 1e9, "20000", "slow"],
  ["precision", (n) => ["analyze", GENERAL, "--max-bits", 1000, "--digits", n], 200, 20_000, "--max-bits"],
  ["a matrix", (n) => fed("net", matrix(n)), 200, 5000, "200 digits", "slow"],
  ["three conics", (n) => fed("conics", list(3, () => form(2, n)).join()), 200, 5000, "200 digits", "slow"],
  ["seven points", (n) => fed("points", points(n)), 99, 5000, "700", "slow"],
  ["the degree of a resultant", (n) => ["resultant", `x^${n}`, `y^${n}`, fermat(n)], 11, 24, "degree", "slow"],
  ["the degree of a dual", (n) => ["dual", fermat(n)], 4, 24, "degree"],
  ["the degree of a discriminant", (n) => ["discriminant", fermat(n)], 12, 24, "degree", "slow"],
  ...[5000, 1000, 300, 100, 40, 16, 8, 4].map((digits, k) => [
    `a discriminant of degree ${k + 5}`,
    (n) => fed("discriminant", form(k + 5, n)),
    digits,
    k === 0 ? 40_000 : 5000,
    `${digits} digits`,
    "slow",
  ]),
  ["a line of JSON", (n) => fed("discriminant", row(n)), 64e6, 2e8, "64 MB", "slow", "bulky"],
  ["statements", (n) => fed("discriminant", statements(n)), 19_990, 100_000, "20000", "slow", "bulky"],
  ["a determinant in a script", (n) => ["discriminant", `f = det(matrix(${identity(n)}))*${F}`], 6, 40, "6"],
  [
    "a resultant of unequal degrees",
    (n) => ["resultant", form(10, n), form(11, n), form(11, n)],
    9,
    1000,
    "30",
    "slow",
  ],
];
