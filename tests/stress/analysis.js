// What a report of `analyze` must satisfy in characteristic 0.

import assert from "node:assert/strict";
import { ball, balls } from "./balls.js";
import { agree, areParallel, determinant, dot, evaluate, power, sum } from "./expression.js";

/** Table 1 of Plaumann, Sturmfels and Vinzant: the real bitangents, and the real and semidefinite Gram matrices. */
const TABLE_1 = {
  "four-ovals": [28, 63, 0],
  "three-ovals": [16, 31, 0],
  "two-ovals": [8, 15, 0],
  "one-oval": [4, 7, 0],
  "nested-ovals": [4, 15, 0],
  empty: [4, 15, 8],
};

/** The keys up to the points of contact. The rest is forty times as long, and would take as long to parse as to find. */
export function opening(line) {
  const end = line.indexOf(',"syzygetic_quadruples":');
  return JSON.parse(end < 0 ? line : `${line.subarray(0, end)}}`);
}

/** The ball of a text at a point, under the embedding of a report. */
export const embedded = (report, text, [x, y, z] = []) =>
  evaluate(balls, text, { x, y, z, t: report.base_field && ball(report.base_field.root) });

export const anyPoint = (d, ring) => [0, 1, 2].map(() => ring.of(BigInt(d.between(1, 999_999))));
export const quadrics = (ring, [x, y, z]) => [x, y, z, x, x, y].map((a, n) => ring.mul(a, [x, y, z, y, z, z][n]));
export const quadraticForm = (ring, matrix, v) =>
  dot(
    ring,
    v,
    matrix.map((row) => dot(ring, row, v)),
  );
export const pencil = (ring, matrices, point) =>
  [0, 1, 2, 3].map((i) =>
    [0, 1, 2, 3].map((j) =>
      sum(
        ring,
        [0, 1, 2].map((n) => ring.mul(matrices[n][i][j], point[n])),
      ),
    ),
  );
export const ballsOf = (matrix) => matrix.map((row) => row.map(ball));

/** On the line through its contacts p and q, f(ap + bq) is a multiple of a²b². */
function checkBitangent(report, n) {
  const { label, line, hyperflex } = report.bitangents[n];
  const [points, f] = [ballsOf(report.contacts[n].points), (point) => embedded(report, report.quartic, point)];
  assert.equal(points.length, hyperflex ? 1 : 2, `the contacts of ${label}`);
  for (const point of points) {
    assert.ok(balls.isZero(dot(balls, line.map(ball), point)), `a contact of ${label} is not on it`);
    assert.ok(balls.isZero(f(point)), `a contact of ${label} is not on the curve`);
  }
  if (hyperflex) return;
  const at = (a) => f(points[0].map((c, k) => balls.add(balls.mul(balls.of(a), c), points[1][k])));
  assert.ok(agree(balls, at(-2n), balls.mul(balls.of(4n), at(1n))), `${label} is no bitangent`);
}

export function checkOpening(report, { field, form, type }, d) {
  const point = anyPoint(d, field.ring);
  assert.equal(field.value(report.quartic, point), field.value(form, point), "the form was misread");
  assert.equal(report.smooth, report.discriminant !== "0");
  if (type && field.isReal) assert.equal(report.real_type, type);
  if (!report.smooth) return;
  assert.equal(new Set(report.bitangents.map(({ line }) => JSON.stringify(line))).size, 28);
  checkBitangent(report, d.between(0, 27));
  if (!field.isReal && report.real_type === null) return;
  const { bitangents, gram_matrices, semidefinite_gram_matrices } = report.real_counts;
  assert.deepEqual([bitangents, gram_matrices, semidefinite_gram_matrices], TABLE_1[report.real_type]);
  assert.equal(report.bitangents.filter((line) => line.real).length, bitangents);
}

export function checkGram(report, matrix, d) {
  const point = anyPoint(d, balls);
  const value = quadraticForm(balls, ballsOf(matrix), quadrics(balls, point));
  assert.ok(agree(balls, value, embedded(report, report.quartic, point)), "a Gram matrix is not one of the form");
}

/** The counts of the other lists, and the identities of one member of each. */
export function checkRest(report, d) {
  const { representations, gram_matrices: grams, syzygetic_quadruples: quadruples } = report;
  assert.deepEqual([quadruples.length, representations.length, grams.length], [315, 36, 63]);
  const counts = [grams.filter((g) => g.real).length, grams.filter((g) => g.semidefinite).length];
  if (report.real_type) assert.deepEqual(counts, TABLE_1[report.real_type].slice(1));
  checkGram(report, d.pick(grams).matrix, d);
  const [{ label, scale, A, B, C }, point] = [d.pick(representations), anyPoint(d, balls)];
  const value = balls.mul(ball(scale), determinant(balls, pencil(balls, [A, B, C].map(ballsOf), point)));
  assert.ok(agree(balls, value, embedded(report, report.quartic, point)), `the representation ${label} is none`);
  const { labels, conic } = d.pick(quadruples);
  for (const contact of report.contacts.filter((own) => labels.includes(own.label))) {
    const through = (p) => balls.isZero(dot(balls, conic.map(ball), quadrics(balls, p)));
    assert.ok(ballsOf(contact.points).every(through), `the conic of ${labels} misses a contact`);
  }
}

/** An invariant of degree n gains the factor det^(4n/3). */
export function checkInvariant(field, det, degree, [before, after]) {
  const expected = field.ring.mul(power(field.ring, det, (4 * degree) / 3), field.value(before));
  assert.ok(agree(field.ring, field.value(after), expected), `an invariant of degree ${degree} is not invariant`);
}

/** `other` is the report after the change of coordinates, which takes a line l to l·T. */
export function checkChange(report, other, field, { matrix, det }) {
  checkInvariant(field, det, 27, [report.discriminant, other.discriminant]);
  if (!report.smooth) return;
  if (field.isReal) assert.equal(other.real_type, report.real_type);
  const columns = [0, 1, 2].map((j) => matrix.map((row) => embedded(report, row[j])));
  const kind = (own) => `${own.hyperflex} ${field.isReal && [own.real, own.real_contacts]}`;
  const lines = other.bitangents.map((own) => [kind(own), own.line.map(ball)]);
  for (const own of report.bitangents) {
    const image = columns.map((column) => dot(balls, own.line.map(ball), column));
    const isImage = ([name, line]) => name === kind(own) && areParallel(balls, image, line);
    assert.ok(lines.some(isImage), `the bitangent ${own.label} does not follow the change of coordinates`);
  }
}
