// Many quartics through `analyze`.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";
import { capped, failures, report } from "./program.js";
import { quartic } from "./quartics.js";

const CHECKER = join(root, "..", "shared", "tools", "check-analysis");
/** A prime, so that the sample has every kind. */
const SAMPLE_STEP = 101;

/** Table 1 of Plaumann, Sturmfels and Vinzant: the real bitangents, and the real and semidefinite Gram matrices. */
const TABLE_1 = {
  "four-ovals": [28, 63, 0],
  "three-ovals": [16, 31, 0],
  "two-ovals": [8, 15, 0],
  "one-oval": [4, 7, 0],
  "nested-ovals": [4, 15, 0],
  empty: [4, 15, 8],
};

function check(answer, type) {
  assert.equal(answer.smooth, answer.discriminant !== "0");
  if (type) assert.equal(answer.real_type, type);
  if (!answer.smooth) return;
  const { bitangents, representations, gram_matrices: grams } = answer;
  assert.deepEqual([bitangents.length, representations.length, grams.length], [28, 36, 63]);
  const counts = [bitangents.filter((b) => b.real), grams.filter((g) => g.real), grams.filter((g) => g.semidefinite)];
  assert.deepEqual(
    counts.map((list) => list.length),
    TABLE_1[answer.real_type],
  );
}

/** The checker wants its identities to half of the digits, so a badly conditioned curve needs more. */
function independently(octad, { form, spread }) {
  const digits = String(80 + 8 * spread);
  return report(octad, ["analyze", form, "--digits", digits], async (_, input) => {
    const { status, error } = await capped(["python3", CHECKER, digits], { input, seconds: 900 });
    assert.equal(status, 0, error);
  });
}

export async function analyze({ octad, seed, count, workers }) {
  const [types, kinds] = [{}, {}];
  let [checked, slowest] = [0, 0];
  const found = await failures([...Array(count).keys()], workers, async (n) => {
    const curve = quartic(seed, n);
    const { answer, seconds } = await report(octad, ["analyze", curve.form], (answer) => check(answer, curve.type));
    const type = answer.real_type ?? "singular";
    [types[type], kinds[curve.kind]] = [(types[type] ?? 0) + 1, (kinds[curve.kind] ?? 0) + seconds];
    slowest = Math.max(slowest, seconds);
    if (n % SAMPLE_STEP === 0 && answer.smooth && existsSync(CHECKER)) {
      await independently(octad, curve);
      checked++;
    }
    if (n % 1000 === 999) console.log(`${n + 1} of ${count}`);
  });
  const listed = (table) =>
    Object.entries(table)
      .map(([name, value]) => `${name} ${Math.round(value)}`)
      .join(", ");
  console.log(`analyze, ${count} quartics: ${listed(types)}`);
  console.log(`Seconds: ${listed(kinds)}; the slowest curve ${slowest.toFixed(1)}`);
  console.log(
    existsSync(CHECKER)
      ? `${checked} passed the independent checker`
      : "Skipped the independent checker: ../shared is absent.",
  );
  return found;
}
