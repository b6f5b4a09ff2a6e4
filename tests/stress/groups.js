// Quartics with many different Galois groups through `analyze --exact`.

import assert from "node:assert/strict";
import { capped, failures } from "./program.js";
import { FAMILIES, members } from "./special.js";

/** A run that takes this long has stalled. */
const SECONDS = 60;

/** The order, and the sentences on the orbits, from a plain report. A singular quartic has neither. */
export function galoisOf(text) {
  const order = /The Galois group has order (\d+)/.exec(text)?.[1];
  return order && { order: Number(order), orbits: text.match(/(Its orbits on the|All) \d+ .*/g) };
}

/** `count` is the number of seeds for each family. With 0 only every tenth family is tried, once. */
export async function groups({ octad, seed, from, count, workers }) {
  const names = Object.keys(FAMILIES).filter((_, n) => count > 0 || n % 10 === 1);
  const cases = names.flatMap((name) => Array.from({ length: count || 1 }, (_, n) => [name, `${seed} ${from + n}`]));
  const seen = new Set();
  let [smooth, slowest] = [0, { seconds: 0, form: "" }];
  async function galois(name, form) {
    const { status, out, error, seconds } = await capped([octad, "analyze", form, "--exact"], { seconds: SECONDS });
    assert.equal(status, 0, `${form}: ${status === null ? "out of time" : error}`);
    const found = galoisOf(out.toString());
    if (!found) return found;
    assert.equal(FAMILIES[name][0] % found.order, 0, `${form} has the order ${found.order}, in the family ${name}`);
    seen.add(JSON.stringify(found));
    smooth++;
    if (seconds > slowest.seconds) slowest = { seconds, form };
    return found;
  }
  const found = await failures(cases, workers, async ([name, own]) => {
    const { long, short, disguised } = members(name, own);
    await galois(name, long);
    assert.deepEqual(await galois(name, disguised), await galois(name, short), `${short} and ${disguised} differ`);
  });
  console.log(`groups, ${smooth} smooth quartics: ${seen.size} kinds by order and orbits`);
  console.log(`The slowest took ${slowest.seconds.toFixed(1)} seconds: ${slowest.form}`);
  return found;
}
