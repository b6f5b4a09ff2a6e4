// Quartics through every other command that takes one. Each answer must agree with that of `analyze`.

import assert from "node:assert/strict";
import { failures, report } from "./program.js";
import { dice, moved, quartic } from "./quartics.js";

/** Each is the words of a command, a check of its report, and its standard input. */
function commands(form, known, d) {
  const other = moved(d, form, 1);
  const isPositive = known.real_type === "empty" && !known.coefficients[0].startsWith("-");
  const objective = Array.from({ length: 6 }, () => d.between(-99, 99)).join();
  const drawn = (r) => assert.ok(r.figure.startsWith("<svg") && !/NaN|inf\b/.test(r.figure));
  const weil = (r) => assert.ok(r.primes.every(({ p, points }) => (p + 1 - points) ** 2 <= 36 * p));
  const hyperflexes = known.bitangents.filter((line) => line.hyperflex).length;
  return [
    [["analyze", form, "--exact"], (r) => assert.equal(1451520 % r.galois_order, 0)],
    [["dixon", form], (r) => assert.equal(r.representation.label, "base")],
    [["spectrahedron", form], (r) => assert.equal(r.real, known.real_type === "nested-ovals")],
    [["squares", form], (r) => assert.deepEqual([r.positive, r.vertices.length], [isPositive, isPositive ? 8 : 0])],
    [["optimize", form, "--objective", objective], (r) => assert.equal(r.empty, !isPositive)],
    [["dual", form], (r) => assert.deepEqual([r.degree, r.flexes.length], [12, 24 - hyperflexes])],
    [["plot", form], drawn],
    [["plot", form, "--dual"], drawn],
    [["discriminant", form], (r) => assert.equal(r.discriminant, known.discriminant)],
    [["invariants", form, "--factor-time", "0.02"], (r) => assert.equal(r.discriminant, known.discriminant)],
    [["count", form, "--bound", "100"], weil],
    [["lpoly", form, "--bound", "30"], weil],
    [["isomorphic", form, other], (r) => assert.ok(r.over_q)],
    [["atlas", form], (r) => assert.ok(r.curves.every((curve) => curve.real_type === known.real_type))],
    [["identify", form], (r) => assert.equal(r.name === null, r.over_q === null)],
    [["automorphisms", form], (r) => assert.ok([1, 2, 3, 4, 6, 8, 9, 16, 24, 48, 96, 168].includes(r.order))],
    [["reduce", form], (r) => assert.ok(r.reduced.length > 0 && r.transform.flat().every((n) => /^-?\d+$/.test(n)))],
    [["minimize", form, "--factor-time", "0.02"], (r) => assert.match(r.discriminant, /^-?[1-9]\d*$/)],
    [
      ["lfunction", form, "--factor-time", "0.02", "--terms", "2000"],
      (r) => assert.equal(r.obstacle === null, r.analytic_rank !== null),
    ],
    [
      ["rational-points", form, "--height", "30", "--factor-time", "0.02"],
      (r) => assert.equal(r.obstructions.includes("real"), known.real_type === "empty"),
    ],
    [
      ["galois-image", form, "--ell", "5", "--primes", "2..30"],
      (r) => assert.equal(r.witnesses.length, r.contains_sp6 ? 2 : 0),
    ],
    [["periods", form], (r) => assert.equal(new Set(r.characteristics.map(({ a, b }) => `${a} ${b}`)).size, 28)],
    [
      ["jacobian", form, "--factor-time", "0.02"],
      (r) =>
        assert.equal(
          r.factors.reduce((sum, factor) => sum + factor.dimension * factor.multiplicity, 0),
          3,
        ),
    ],
    [["classify", "-"], (r) => assert.deepEqual(r.classes[0].lines, [1, 2]), `${form}\n${other}`],
    [["chow", form], (r) => assert.deepEqual([r.dimension, r.degree], [1, 4])],
  ];
}

export async function others({ octad, seed, count, workers }) {
  const [jobs, slowest] = [[], {}];
  let smooth = 0;
  for (let n = 0; smooth < count; n++) {
    const { form } = quartic(seed, n);
    const { answer } = await report(octad, ["analyze", form], () => {});
    if (answer.smooth) jobs.push(...commands(answer.quartic, answer, dice(`${seed} ${smooth++} more`)));
  }
  const found = await failures(jobs, workers, async ([words, check, input]) => {
    const { seconds } = await report(octad, words, check, { input });
    slowest[words[0]] = Math.max(slowest[words[0]] ?? 0, seconds);
    if (seconds > 20) console.log(`${seconds.toFixed(0)} s: ${words.join(" ").slice(0, 1000)}`);
  });
  const times = Object.entries(slowest).map(([name, seconds]) => `${name} ${seconds.toFixed(1)}`);
  console.log(`${jobs.length} other commands on ${count} quartics. The slowest, in seconds: ${times.join(", ")}`);
  return found;
}
