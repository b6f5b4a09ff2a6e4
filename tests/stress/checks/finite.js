// The checks over a finite field.

import assert from "node:assert/strict";
import { pencil, quadraticForm, quadrics } from "../analysis.js";
import { agree, areParallel, determinant, dot, evaluate } from "../expression.js";
import { extended } from "../fields.js";
import { checkFigure } from "./anywhere.js";
import { checkCharacteristicTwo, checkFixedPoints, checkModuloTwo } from "./frobenius.js";

/** Up to this order, trying every point costs little. */
const TRIED = 13n;
/** An L-polynomial over a field that is not prime takes q³ steps. */
const COUNTED_TWICE = 32n;

/** The equations hold for every square ax⁴ + bx³y + … + ey⁴, and unless a and e vanish for no other quartic. */
function checkSquare({ ring, forms, form }, characteristic, f, { label, line }) {
  const [k, { x, y }] = [line.indexOf("1"), forms.variables];
  const others = line.toSpliced(k, 1).map((c) => forms.neg(form(c)));
  const restricted = form(f, [x, y].toSpliced(k, 0, dot(forms, others, [x, y])));
  const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((j) => forms.coefficient(restricted, 4 - j, j, 0));
  const odd = ["b^3-4a b c+8a^2d", "d^3-4e d c+8e^2b", "(4a c-b^2)^2-64a^3e", "a d^2-e b^2"];
  const holds = (equation) => ring.isZero(evaluate(ring, equation, { a, b, c, d, e }));
  assert.ok((characteristic === 2n ? ["b", "d"] : odd).every(holds), `${label} is no bitangent`);
}

function checkMatrices({ forms, form }, f, { representations, gram_matrices }, d) {
  const [variables, read] = [Object.values(forms.variables), (rows) => rows.map((row) => row.map((c) => form(c)))];
  if (representations.length > 0) {
    const { label, scale, A, B, C } = d.pick(representations);
    const value = forms.mul(form(scale), determinant(forms, pencil(forms, [A, B, C].map(read), variables)));
    assert.ok(agree(forms, value, form(f)), `the representation ${label} is none`);
  }
  if (gram_matrices.length > 0) {
    const { label, matrix } = d.pick(gram_matrices);
    const value = quadraticForm(forms, read(matrix), quadrics(forms, variables));
    assert.ok(agree(forms, value, form(f)), `the Gram matrix ${label} is none`);
  }
}

function pointsByTrial({ ring, value, p, order, degree }, f) {
  const element = (n) => ring.from(Array.from({ length: degree }, (_, k) => BigInt(n) / p ** BigInt(k)));
  const all = Array.from({ length: Number(order) }, (_, n) => element(n));
  const [zero, one] = all;
  const plane = [...all.flatMap((a) => [[a, one, zero], ...all.map((b) => [a, b, one])]), [one, zero, zero]];
  return plane.filter((point) => ring.isZero(value(f, point))).length;
}

/** It holds for a singular curve too. */
export async function checkPoints({ field, f, d, ask }) {
  const { points, coordinates } = await ask(["count"], f);
  if (field.order <= TRIED) assert.equal(points, pointsByTrial(field, f));
  if (!coordinates) return points;
  assert.equal(new Set(coordinates.map(String)).size, points);
  const point = points > 0 && d.pick(coordinates).map((c) => field.value(c));
  assert.ok(!point || field.ring.isZero(field.value(f, point)), "a point is not on the curve");
  return points;
}

/** At a singular point, f has no terms of degree 0 or 1. */
export function checkSingularPoints(field, f, { singular_points, extension }) {
  const { ring, forms, form } = extended(field, extension);
  assert.notDeepEqual(singular_points, []);
  for (const { point } of singular_points ?? []) {
    const images = point.map((c, n) => form(`${c}+${"xyz"[n]}`));
    const [near, low] = [form(f, images), ["000", "100", "010", "001"]];
    const isAbsent = (exponents) => ring.isZero(forms.coefficient(near, ...[...exponents].map(Number)));
    assert.ok(low.every(isAbsent), `${point} is not singular`);
  }
}

export const FINITE = {
  async analyze({ field, f, discriminant, d, both }) {
    const [own, other] = await both(["analyze"]);
    const shape = (report) => [report.bitangent_orbits, report.bitangents.filter((line) => line.hyperflex).length];
    assert.deepEqual([own.discriminant, ...shape(own)], [discriminant, ...shape(other)]);
    checkSquare(extended(field, own.extension), field.p, f, d.pick(own.bitangents));
    if (field.p === 2n) return;
    assert.equal(new Set(own.bitangents.map(({ line }) => String(line))).size, 28);
    checkFixedPoints(own);
    checkMatrices(field, f, own, d);
  },

  async count(curve) {
    const [points, other] = await Promise.all([checkPoints(curve), curve.ask(["count"], curve.g)]);
    assert.equal(other.points, points);
  },

  async lpoly({ field, f, g, ask }) {
    const own = await ask(["lpoly"], f);
    const [L, q] = [own.coefficients.map(BigInt), field.order];
    if (field.degree === 1 || q <= COUNTED_TWICE)
      assert.deepEqual((await ask(["lpoly"], g)).coefficients, own.coefficients);
    assert.deepEqual(L.slice(4), [q * L[2], q * q * L[1], q ** 3n]);
    assert.equal(BigInt((await ask(["count"], f)).points), q + 1n + L[1]);
    assert.equal(
      own.p_rank,
      L.findLastIndex((c) => c % field.p !== 0n),
    );
    (field.p === 2n ? checkCharacteristicTwo : checkModuloTwo)(await ask(["analyze"], f), L);
  },

  async "an automorphism"({ field, f, d, ask }) {
    const { generators, extension } = await ask(["automorphisms"], f);
    if (generators.length === 0) return;
    const { ring, forms, form } = extended(field, extension);
    const images = d.pick(generators).matrix.map(([a, b, c]) => form(`(${a})*x+(${b})*y+(${c})*z`));
    const [before, after] = [form(f), form(f, images)];
    const listed = (own) => [...after.keys()].map((m) => own.get(m) ?? ring.of(0n));
    assert.ok(!forms.isZero(after) && areParallel(ring, listed(before), listed(after)), "a generator moves the curve");
  },

  plot: async ({ f, ask }) => checkFigure(await ask(["plot"], f)),
};
