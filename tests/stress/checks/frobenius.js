// Frobenius on the points of order 2 of the Jacobian, as its action on the bitangents gives it.
// Those points are the even subsets of the octad, up to complements, and the bitangents ij and kl differ by ij + kl.

import assert from "node:assert/strict";
import { determinant } from "../expression.js";

/** Polynomials modulo 2, as bits. */
const BINARY = {
  of: Number,
  neg: (a) => a,
  add: (a, b) => a ^ b,
  mul: (a, b) => [0, 1, 2, 3, 4, 5, 6].reduce((total, k) => total ^ (((a >> k) & 1) * (b << k)), 0),
};

/** In the basis 12, …, 17, as bits. */
function vector(digits) {
  const set = [...digits].reduce((bits, digit) => bits ^ (1 << (digit - 1)), 0);
  return ((set & 128 ? ~set : set) >> 1) & 63;
}

/** The images of the basis. */
function action(cycles) {
  const next = new Map(cycles.flatMap((cycle) => cycle.map((label, n) => [label, cycle[(n + 1) % cycle.length]])));
  return [2, 3, 4, 5, 6, 7].map((k) => vector(next.get("18") + next.get(`${k}8`)));
}

/** The rational Gram matrices are the fixed points but 0, and the rational theta characteristics a coset of them. */
export function checkFixedPoints({ frobenius, gram_matrices, representations }) {
  const images = action(frobenius);
  const image = (v) => images.reduce((total, column, k) => total ^ (((v >> k) & 1) * column), 0);
  const fixed = [...Array(64).keys()].filter((v) => image(v) === v).length;
  const lines = frobenius.filter((cycle) => cycle.length === 1).length;
  assert.deepEqual([gram_matrices.length + 1, representations.length + lines], [fixed, fixed], "the rational objects");
}

/** L(T) is det(1 − T·Frobenius) modulo 2. */
export function checkModuloTwo({ frobenius }, coefficients) {
  const rows = action(frobenius).map((image, i) => [0, 1, 2, 3, 4, 5].map((j) => (i === j) + 2 * ((image >> j) & 1)));
  assert.equal(determinant(BINARY, rows), parity(coefficients), "Frobenius on the bitangents is not L modulo 2");
}

const parity = (coefficients) => coefficients.reduce((bits, c, k) => bits + (Number(BigInt(c) & 1n) << k), 0);

/** In characteristic 2, L modulo 2 has the 2-rank for its degree, and 7 bitangents are the points of order 2. */
export function checkCharacteristicTwo({ bitangents, bitangent_orbits: orbits }, coefficients) {
  const bits = parity(coefficients);
  assert.equal(bitangents.length, [1, 2, 4, 7][31 - Math.clz32(bits)], "the bitangents are not those of the 2-rank");
  const expected = { 7: [0b1011, 0b1101], "1,3,3": [0b1001] }[orbits] ?? [0b1111];
  if (bitangents.length === 7) assert.ok(expected.includes(bits), "Frobenius on the bitangents is not L modulo 2");
}
