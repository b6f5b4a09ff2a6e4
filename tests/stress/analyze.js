// Many quartics through `analyze`.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";
import { checkChange, checkOpening, checkRest, opening } from "./analysis.js";
import { asker, tally } from "./batch.js";
import { Q } from "./fields.js";
import { blocks, capped, failures } from "./program.js";
import { changed, dice, quartic } from "./quartics.js";

const CHECKER = join(root, "..", "shared", "tools", "check-analysis");
/** One curve in so many is read whole and moved, and one goes to the checker. Primes, so that they meet every kind. */
const [WHOLE, CHECKED] = [13, 1009];
const BLOCK = 500;

/** The checker wants its identities to half of the digits, so a badly conditioned curve needs more. */
async function independently(octad, { form, spread }) {
  const digits = 80 + 8 * spread;
  const { out: input } = await capped([octad, "analyze", form, "--digits", digits, "--json"]);
  const { status, error } = await capped(["python3", CHECKER, digits], { input, seconds: 900 });
  assert.equal(status, 0, error);
}

export async function analyze(options) {
  const { octad, seed, from, count, workers } = options;
  const [seen, found] = [tally(), []];
  async function check(ask, n, curve) {
    const [d, isWhole] = [dice(`${seed} ${n} checks`), n % WHOLE === 0];
    // A curve may come twice, and is not asked twice, so the whole reports have a command of their own.
    const report = await (isWhole ? ask(["analyze", "--json"], curve.form) : ask(["analyze"], curve.form, opening));
    checkOpening(report, { ...curve, field: Q }, d);
    seen.add(report.real_type ?? "singular");
    if (!isWhole) return report;
    if (report.smooth) checkRest(report, d);
    const change = changed(d, curve.form);
    checkChange(report, await ask(["analyze"], change.form, opening), Q, change);
    seen.add("read whole, and moved");
    return report;
  }
  await failures(blocks(options, BLOCK), workers, async (block) => {
    const [{ ask }, sample] = [asker(octad, (_, seconds) => seen.add("analyze", seconds)), []];
    const named = (n, curve) => (error) => {
      throw new Error(`analyze --from ${n} --count 1: ${error.message}\n  ${curve.form}`);
    };
    const each = async (n) => {
      const curve = quartic(seed, n);
      const { smooth } = await check(ask, n, curve).catch(named(n, curve));
      if (smooth && n % CHECKED === 0 && existsSync(CHECKER)) sample.push([n, curve]);
    };
    found.push(...(await failures(block, block.length, each)));
    const checked = ([n, curve]) =>
      independently(octad, curve).then(() => seen.add("passed the independent checker"), named(n, curve));
    found.push(...(await failures(sample, 1, checked)));
    if (count > BLOCK) console.log(`${block[0]} to ${block.at(-1)} are done`);
  }).then((more) => found.push(...more));
  console.log(`${count} quartics from ${from} on\n${seen}`);
  if (!existsSync(CHECKER)) console.log("Skipped the independent checker: ../shared is absent.");
  return found;
}
