// The checks over every field. Each takes a curve of `commands.js`: a smooth form f, and g = f(T·(x, y, z)).

import assert from "node:assert/strict";
import { checkInvariant } from "../analysis.js";
import { agree, dot } from "../expression.js";

const DEGREES = [3, 6, 9, 9, 12, 12, 15, 15, 18, 18, 21, 21, 27];

/** The default would be most of the time of a run. */
export const HASTY = ["--factor-time", "0.02"];

/** f(T·(x, y, z)) = c·g, for a report with `transform` and `scale`. */
export function checkMap({ forms, form }, f, g, { transform, scale = "1" }) {
  const [rows, variables] = [transform.map((row) => row.map((c) => form(c))), Object.values(forms.variables)];
  const images = rows.map((row) => dot(forms, row, variables));
  assert.ok(!forms.isZero(form(scale)) && agree(forms, form(f, images), form(`(${scale})*(${g})`)), "the map is none");
}

export const checkFigure = ({ figure }) => assert.ok(/^<svg.*<\/svg>\s*$/s.test(figure) && !/NaN|inf\b/.test(figure));

export const ANYWHERE = {
  async discriminant({ field, change, both }) {
    const values = (await both(["discriminant"])).map((report) => report.discriminant);
    checkInvariant(field, change.det, 27, values);
  },

  async invariants({ field, change, discriminant, both }) {
    const [own, other] = await both(["invariants", ...HASTY]);
    assert.equal(own.discriminant, discriminant);
    assert.deepEqual(own.normalized, other.normalized);
    if (field.p <= 3n) return assert.equal(own.dixmier_ohno, null);
    for (const [n, degree] of DEGREES.entries()) {
      checkInvariant(field, change.det, degree, [own.dixmier_ohno[n], other.dixmier_ohno[n]]);
    }
    assert.ok(field.ring.isZero(field.value(`2^40*(${own.dixmier_ohno[12]})-(${discriminant})`)), "I27 is not Δ/2⁴⁰");
  },

  async isomorphic({ field, f, g, ask }) {
    const report = await ask(["isomorphic"], `${f} @ ${g}`);
    assert.deepEqual([report.over_q ?? report.over_field, report.over_closure], [true, true]);
    checkMap(field, f, g, report);
  },

  /** Stretching one variable of a term makes a twist of a sparse curve, and another curve of a general one. */
  async "isomorphic to a neighbour"({ field, f, ask }) {
    const h = f.replace(/[xyz]/, field.degree > 1 ? "t*$&" : "2*$&");
    if (field.forms.isZero(field.form(h)) || !(await ask(["discriminant"], h)).smooth) return;
    const report = await ask(["isomorphic"], `${f} @ ${h}`);
    if (report.over_q ?? report.over_field) checkMap(field, f, h, report);
    const [own, other] = await Promise.all([f, h].map((form) => ask(["invariants", ...HASTY], form)));
    // In a small characteristic the invariants need not tell curves apart.
    if (report.over_closure || !field.p) {
      assert.equal(report.over_closure, String(own.normalized) === String(other.normalized));
    }
  },

  async automorphisms({ both }) {
    const [own, other] = await both(["automorphisms"]);
    assert.deepEqual([own.order, own.rational_order], [other.order, other.rational_order]);
    assert.ok([own.rational_order, ...own.generators.map(({ order }) => order)].every((n) => own.order % n === 0));
  },
};
