// The checks over Q and over number fields, whose answers are certified under an embedding.

import assert from "node:assert/strict";
import { anyPoint, ballsOf, checkChange, checkGram, checkOpening, checkRest, embedded, opening } from "../analysis.js";
import { ball, balls, isSharp, PI } from "../balls.js";
import { agree, determinant, dot, evaluate, power, product } from "../expression.js";
import { arithmetic, finiteField } from "../fields.js";
import { quotient } from "../residues.js";
import { checkFigure, checkMap, HASTY } from "./anywhere.js";

/** A prime of degree 1, with the form modulo it. There is none when it divides a denominator or the whole form. */
export function reduction({ field, f, d }) {
  const { p, root } = d.pick(field.places.slice(0, 3));
  const [residues, reduced] = [finiteField(p), (text) => text.replaceAll("t", `(${root})`)];
  try {
    return residues.forms.isZero(residues.form(reduced(f))) ? null : { p, residues, reduced, form: reduced(f) };
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** The dual vanishes at the gradient of f in a point of the curve, here a root of f on a line. */
function checkDual(field, f, dual, d) {
  const [from, toward] = [anyPoint(d, field.ring), anyPoint(d, field.ring)];
  const line = from.map((c, n) => field.form(`${c}+${toward[n]}*x`));
  const along = field.form(f, line);
  const modulus = [0, 1, 2, 3, 4].map((k) => field.forms.coefficient(along, k, 0, 0));
  const ring = quotient(field.modulus, modulus);
  const { forms, form } = arithmetic(ring, { t: ring.of(field.t) });
  const moved = from.map((c, n) => forms.add(forms.constant(ring.from([c, toward[n]])), form("xyz"[n])));
  const near = form(f, moved);
  const [u, v, w] = [0, 1, 2].map((n) => forms.coefficient(near, +(n === 0), +(n === 1), +(n === 2)));
  assert.ok(ring.isZero(evaluate(ring, dual, { u, v, w, t: ring.of(field.t) })), "a tangent is not on the dual");
}

const isPositive = (known) => known.real_type === "empty" && embedded(known, known.coefficients[0]).re > 0n;

export const EMBEDDED = {
  async analyze(curve) {
    const { field, f, g, change, discriminant, d, ask } = curve;
    const [own, other] = await Promise.all([ask(["analyze", "--json"], f), ask(["analyze"], g, opening)]);
    assert.equal(own.discriminant, discriminant);
    checkOpening(own, curve, d);
    checkRest(own, d);
    checkChange(own, other, field, change);
  },

  /** The invariants reduce, and at a good prime the automorphisms and the hyperflexes can only become more. */
  async "reduction modulo a prime"(curve) {
    const { f, ask, askOver, note } = curve;
    const place = reduction(curve);
    if (!place) return;
    const { residues, reduced, form } = place;
    const words = ["invariants", ...HASTY];
    const [own, other] = await Promise.all([ask(words, f), askOver(residues, words, form)]);
    const values = (report) => report.dixmier_ohno.map((text) => residues.value(reduced(text)));
    assert.deepEqual(values(own), values(other), `the invariants modulo ${place.p}`);
    if (!other.smooth) return;
    const groups = await Promise.all([ask(["automorphisms"], f), askOver(residues, ["automorphisms"], form)]);
    for (const key of ["order", "rational_order"]) assert.equal(groups[1][key] % groups[0][key], 0, `the ${key}`);
    note("good reductions");
  },

  async "an automorphism"({ f, d, ask }) {
    const [report, point] = [await ask(["automorphisms"], f), anyPoint(d, balls)];
    for (const matrix of report.generators.map((generator) => ballsOf(generator.matrix))) {
      const image = matrix.map((row) => dot(balls, row, point));
      const expected = balls.mul(determinant(balls, matrix), embedded(report, f, point));
      assert.ok(agree(balls, embedded(report, f, image), expected), "a generator moves the curve");
    }
  },

  async identify({ field, f, both }) {
    const [own, other] = await both(["identify"]);
    const verdict = (report) => [report.name, report.over_q ?? report.over_field];
    assert.deepEqual(verdict(own), verdict(other));
    if (verdict(own)[1]) checkMap(field, f, own.equation, own);
  },

  /** Klein's formula: (2π)⁵⁴ times the product of the even theta constants is 2²⁸·det(A)¹⁸·Δ². */
  async periods({ f, spread, discriminant, ask, note }) {
    const report = await ask(["periods", "--digits", spread ? 50 : 20], f);
    const [periods, tau] = [ballsOf(report.periods), ballsOf(report.tau)];
    const A = periods.map((row) => row.slice(0, 3));
    // Since τ is symmetric, its rows serve as its columns.
    const isProduct = (row, i) => tau.every((column, j) => agree(balls, dot(balls, row, column), periods[i][3 + j]));
    assert.ok(A.every(isProduct), "Aτ is not B");
    assert.equal(new Set(report.characteristics.map(({ a, b }) => `${a} ${b}`)).size, 28);
    const thetas = report.representations.map(({ theta }) => ball(theta));
    const left = product(balls, [power(balls, balls.add(PI, PI), 54), ...thetas]);
    const right = balls.mul(power(balls, determinant(balls, A), 18), embedded(report, `2^28*(${discriminant})^2`));
    assert.ok(agree(balls, left, right), "Klein's formula fails");
    if (isSharp(left) && isSharp(right)) note("Klein's formula to three digits or more");
  },
};

export const REAL = {
  async dual({ field, f, d, ask }) {
    const [report, known] = await Promise.all([ask(["dual"], f), ask(["analyze", "--json"], f)]);
    const hyperflexes = known.bitangents.filter((line) => line.hyperflex).length;
    assert.deepEqual([report.degree, report.flexes.length], [12, 24 - hyperflexes]);
    checkDual(field, f, report.dual, d);
    assert.ok(balls.isZero(embedded(report, f, d.pick(report.flexes).point.map(ball))), "a flex is not on the curve");
    // Klein's formula for real flexes counts the real bitangents without real contacts, and a hyperflex as two flexes.
    const flexes = report.flexes.filter((flex) => flex.real).reduce((total, flex) => total + 1 + flex.hyperflex, 0);
    const isolated = known.bitangents.filter((line) => line.real && !line.real_contacts).length;
    assert.equal(flexes + 2 * isolated, 8, "the real flexes");
  },

  async plot({ f, ask }) {
    (await Promise.all([ask(["plot"], f), ask(["plot", "--dual"], f)])).forEach(checkFigure);
  },

  async spectrahedron({ f, d, ask }) {
    const [report, known] = await Promise.all([ask(["spectrahedron"], f), ask(["analyze", "--json"], f)]);
    assert.equal(report.real, known.real_type === "nested-ovals");
    const [[x, y, z], D] = [anyPoint(d, balls), report.D.map(ball)];
    const entry = (r, i, j) => (i === j ? dot(balls, [x, y, z], [balls.of(1n), D[i], r]) : balls.mul(z, r));
    const rows = ballsOf(report.R).map((row, i) => row.map((r, j) => entry(r, i, j)));
    const image = report.transform
      .map((row) => row.map((c) => embedded(report, c)))
      .map((row) => dot(balls, row, [x, y, z]));
    const value = balls.mul(embedded(report, report.scale), determinant(balls, rows));
    assert.ok(agree(balls, value, embedded(report, f, image)), "the determinant is not the form");
  },

  async squares({ field, f, d, ask }) {
    const [report, known] = await Promise.all([ask(["squares"], f), ask(["analyze", "--json"], f)]);
    assert.deepEqual([report.positive, report.vertices.length], isPositive(known) ? [true, 8] : [false, 0]);
    if (report.positive) checkGram(report, d.pick(report.vertices).matrix, d);
    if (!report.positive || field.degree > 1) return;
    const squares = report.certificate.map(({ weight, form }) => `(${weight})*(${form})^2`).join("+");
    assert.ok(!squares.includes("+(-") && agree(field.forms, field.form(squares), field.form(f)), "the certificate");
  },

  async optimize({ f, d, ask }) {
    const objective = Array.from({ length: 6 }, () => d.between(-99, 99));
    const [report, known] = await Promise.all([
      ask(["optimize"], `${f} @ ${objective}`),
      ask(["analyze", "--json"], f),
    ]);
    assert.equal(report.empty, !isPositive(known));
    if (report.empty) return;
    checkGram(report, report.matrix, d);
    const gain = (lambda) => dot(balls, lambda.map(ball), objective.map(BigInt).map(balls.of));
    assert.ok(agree(balls, gain(report.lambda), ball(report.value)), "the value is not that of λ");
    // Each semidefinite Gram matrix of `analyze` is feasible.
    for (const { label, matrix: G } of known.gram_matrices.filter((gram) => gram.semidefinite)) {
      const gap = balls.add(
        ball(report.value),
        balls.neg(gain([G[0][1], G[0][2], G[1][2], G[0][5], G[1][4], G[2][3]])),
      );
      assert.ok(gap.re + gap.radius >= 0n, `the Gram matrix ${label} is better than the optimum`);
    }
  },
};

// Few random quartics are positive. With |c| < c² + 1 for each coefficient, this one is.
for (const name of ["squares", "optimize"]) {
  REAL[`${name} of a positive form`] = async (curve) => {
    if (curve.spread > 0) return;
    const { coefficients } = await curve.ask(["analyze", "--json"], curve.f);
    const bound = coefficients.map((c) => `(${c})^2+1`).join("+");
    await REAL[name]({ ...curve, f: `${curve.f}+(${bound})*(x^4+y^4+z^4)` });
  };
}
