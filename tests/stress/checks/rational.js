// The checks over Q alone.

import assert from "node:assert/strict";
import { anyPoint, ballsOf, embedded } from "../analysis.js";
import { ball, balls } from "../balls.js";
import { agree, determinant, dot } from "../expression.js";
import { printed } from "../program.js";
import { checkMap, HASTY } from "./anywhere.js";
import { reduction } from "./embedded.js";
import { checkModuloTwo } from "./frobenius.js";

const BOUND = ["--bound", 30, "--threads", 1];

/** The L-polynomial at each good prime up to the bound. */
const lPolynomials = async ({ f, ask }) =>
  new Map((await ask(["lpoly", ...BOUND], f)).primes.map(({ p, coefficients }) => [p, coefficients]));

const times = (f, g) =>
  Array.from({ length: f.length + g.length - 1 }, (_, n) => f.reduce((total, c, k) => total + c * (g[n - k] ?? 0), 0));

/** Whether the cycles can be shared out among orbits of these sizes. */
const fit = ([cycle, ...rest], sizes) =>
  !cycle ||
  sizes.some((size, n) => size >= cycle && sizes.indexOf(size) === n && fit(rest, sizes.with(n, size - cycle)));

/** The plain report, since the exact values of JSON can take a gigabyte. */
async function galois(octad, f) {
  const text = await printed([octad, "analyze", f, "--exact"]);
  const listed = /Its orbits on the 28 \D*(.*)/.exec(text)?.[1] ?? "28";
  const repeated = ([, size, count = 1]) => Array(Number(count)).fill(Number(size));
  const sizes = [...listed.matchAll(/(\d+)(?: \((\d+) times\))?/g)].flatMap(repeated);
  return { order: Number(/The Galois group has order (\d+)/.exec(text)[1]), sizes };
}

export const RATIONAL = {
  /** Frobenius at a good prime is an element of the Galois group. */
  async "analyze --exact"(curve) {
    const [{ order, sizes }, place] = [
      await curve.alone("analyze --exact", () => galois(curve.octad, curve.f)),
      reduction(curve),
    ];
    assert.equal(1_451_520 % order, 0);
    if (!place) return;
    const cycles = (await curve.askOver(place.residues, ["analyze"], place.form)).bitangent_orbits.toReversed();
    assert.ok(
      cycles.every((n) => order % n === 0) && fit(cycles, sizes),
      `Frobenius at ${place.p} is not in the group`,
    );
  },

  async dixon({ f, d, ask }) {
    const [report, point] = [await ask(["dixon"], f), anyPoint(d, balls)];
    const { label, scale, W } = report.representation;
    const rows = W.map((row) => ballsOf(row).map((entry) => dot(balls, entry, point)));
    assert.equal(label, "base");
    assert.ok(agree(balls, balls.mul(ball(scale), determinant(balls, rows)), embedded(report, f, point)), "W is none");
  },

  /** Both answer for the curve, whatever its equation. */
  async "count and lpoly"({ both }) {
    const [counts, polynomials] = await Promise.all([both(["count", ...BOUND]), both(["lpoly", ...BOUND])]);
    assert.deepEqual(polynomials[0].primes, polynomials[1].primes);
    const expected = polynomials[0].primes.map(({ p, a1 }) => ({ p, points: p + 1 + Number(a1), trace: 0 - a1 }));
    for (const { primes } of counts) assert.deepEqual(primes, expected);
    assert.ok(expected.every(({ p, trace }) => trace ** 2 <= 36 * p));
  },

  async "lpoly and the bitangents modulo a prime"(curve) {
    const place = reduction(curve);
    const reduced = place && (await curve.askOver(place.residues, ["analyze"], place.form));
    if (!reduced?.smooth) return;
    const [all, own] = await Promise.all([lPolynomials(curve), curve.askOver(place.residues, ["lpoly"], place.form)]);
    assert.deepEqual(all.get(place.p), own.coefficients.map(Number));
    checkModuloTwo(reduced, own.coefficients);
  },

  async compare(curve) {
    const [report, all] = await Promise.all([
      curve.ask(["compare", ...BOUND], `${curve.f} @ ${curve.g}`),
      lPolynomials(curve),
    ]);
    assert.deepEqual([report.agree, report.compared], [true, all.size]);
  },

  async atlas({ field, f, ask, both }) {
    const [[own, other], known] = await Promise.all([both(["atlas"]), ask(["analyze", "--json"], f)]);
    assert.deepEqual([own.curves, own.twists], [other.curves, other.twists]);
    for (const { quartic, real_type } of own.curves) {
      assert.equal(real_type, known.real_type);
      checkMap(field, f, quartic, own);
    }
  },

  async reduce({ field, f, ask }) {
    const report = await ask(["reduce"], f);
    assert.ok(report.transform.flat().every((n) => /^-?\d+$/.test(n)));
    checkMap(field, f, report.reduced, report);
  },

  async minimize({ field, f, ask, both }) {
    const [own, other] = await both(["minimize", ...HASTY]);
    checkMap(field, f, own.minimal, own);
    assert.equal((await ask(["discriminant"], own.minimal)).discriminant, own.discriminant);
    const size = (report) => report.discriminant.replace("-", "");
    if (own.proved && other.proved) assert.equal(size(own), size(other));
  },

  async lfunction(curve) {
    const [report, all] = await Promise.all([
      curve.ask(["lfunction", ...HASTY, "--terms", 2000], curve.f),
      lPolynomials(curve),
    ]);
    assert.equal(report.obstacle === null, report.analytic_rank !== null);
    const bad = report.bad_primes.map(({ p }) => Number(p)).filter((p) => p < 30);
    const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];
    assert.deepEqual(
      bad,
      primes.filter((p) => !all.has(p)),
    );
  },

  async "rational-points"(curve) {
    const { field, f, ask } = curve;
    const words = ["rational-points", "--height", 30, ...HASTY];
    const [report, known, all] = await Promise.all([ask(words, f), ask(["analyze", "--json"], f), lPolynomials(curve)]);
    assert.equal(report.obstructions.includes("real"), known.real_type === "empty");
    assert.ok(report.points.length === 0 || report.obstructions.length === 0);
    const isOn = (point) => field.value(f, point.map(BigInt).map(field.ring.of)) === 0n;
    assert.ok(report.points.every(isOn), "a point is not on the curve");
    for (const [n, point] of ["1,0,0", "0,1,0", "0,0,1"].entries()) {
      assert.equal(report.points.map(String).includes(point), known.coefficients[[0, 10, 14][n]] === "0", point);
    }
    // A curve without points over a good prime has none over its completion.
    for (const [p, L] of all)
      assert.equal(report.obstructions.includes(`${p}`), p + 1 + L[1] === 0, `points over Q${p}`);
  },

  async "galois-image"(curve) {
    const words = ["galois-image", "--ell", 5, "--primes", "2..30"];
    const [report, all] = await Promise.all([curve.ask(words, curve.f), lPolynomials(curve)]);
    assert.equal(report.witnesses.length, report.contains_sp6 ? 2 : 0);
    for (const { p, characteristic } of report.evidence) {
      assert.ok(
        characteristic.every((c, k) => (c - all.get(p)[6 - k]) % 5 === 0),
        `Frobenius at ${p}`,
      );
    }
    if (report.contains_sp6) assert.equal((await curve.ask(["automorphisms"], curve.f)).order, 1);
  },

  async jacobian(curve) {
    const { f, ask } = curve;
    const [report, group, all] = await Promise.all([
      ask(["jacobian", ...HASTY], f),
      ask(["automorphisms"], f),
      lPolynomials(curve),
    ]);
    const factors = report.factors.flatMap((factor) => Array(factor.multiplicity).fill(factor));
    assert.equal(
      factors.reduce((total, factor) => total + factor.dimension, 0),
      3,
    );
    assert.ok((group.order === 1 || report.end_rank > 1) && (group.rational_order === 1 || report.end_rank_over_q > 1));
    for (const [p, L] of all) {
      const parts = factors.map((factor) => factor.l_polynomials.find((own) => own.p === p)?.coefficients);
      if (parts.every(Boolean)) assert.deepEqual(parts.reduce(times), L, `the factors at ${p}`);
    }
  },

  async classify({ octad, f, g, alone }) {
    const out = await alone("classify", () => printed([octad, "classify", "-", "--json"], { input: `${f}\n${g}` }));
    assert.deepEqual(JSON.parse(out).classes[0].lines, [1, 2]);
  },

  async chow({ f, ask }) {
    const report = await ask(["chow"], f);
    assert.deepEqual([report.dimension, report.degree], [1, 4]);
  },

  /** The pencil through the curve has its discriminant at 0. */
  async family({ field, f, discriminant, ask }) {
    const report = await ask(["family"], `${f}+a*x*y*z^2`);
    const atZero = field.value(report.discriminant.replaceAll("a", "(0)"));
    assert.ok(agree(field.ring, atZero, field.value(discriminant)), "the discriminant at 0");
  },
};
