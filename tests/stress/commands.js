// Quartics over each kind of field through every command that takes one. The answers must agree with one another.

import assert from "node:assert/strict";
import { fail } from "../../scripts/shell.js";
import { asker, Refusal, tally } from "./batch.js";
import { ANYWHERE } from "./checks/anywhere.js";
import { EMBEDDED, REAL } from "./checks/embedded.js";
import { checkPoints, checkSingularPoints, FINITE } from "./checks/finite.js";
import { RATIONAL } from "./checks/rational.js";
import { agree } from "./expression.js";
import { FIELDS, Q } from "./fields.js";
import { blocks, failures, spelled } from "./program.js";
import { changed, diceOver, quartic } from "./quartics.js";

/** The reports of a block are kept until it ends. */
const BLOCK = 126;
/** Some kinds are never smooth in a small characteristic, and give way to the next after so many draws. */
const DRAWS = 8;
const SINGULAR = "a singular curve";

/** The limits of the manual that these curves can meet, by the check that meets them. Any other refusal is a failure. */
const LIMITS = {
  periods: (cause) => /seconds' work/.test(cause),
  jacobian: (cause) => /seconds' work|2048 bits/.test(cause),
  "rational-points": (cause) => /sieve/.test(cause),
  lpoly: (cause, { order, degree }) => order > (degree > 1 ? 128n : 2n ** 31n) && /at most|limit/.test(cause),
  count: (cause, { order }) => order > 2n ** 31n && /at most|limit/.test(cause),
  plot: (cause, { order }) => order > 4096n && /4096/.test(cause),
};

const checksOver = (field) => ({
  ...ANYWHERE,
  ...(field.p ? FINITE : EMBEDDED),
  ...(field.isReal && REAL),
  ...(field.isReal && field.degree === 1 && RATIONAL),
});

/** A singular curve is an answer to some commands, and the others must say that it is singular. */
async function checkSingular(curve) {
  const { field, f, ask } = curve;
  const report = await ask(["analyze"], f);
  assert.equal(report.smooth, false);
  await assert.rejects(ask(["automorphisms"], f), (error) => /singular/.test(error.cause));
  if (field.p) checkSingularPoints(field, f, report);
  if (field.order <= 4096n) await checkPoints(curve);
}

async function overKind(kind, options) {
  const { octad, seed, workers, only } = options;
  const [seen, found] = [tally(), []];
  const name = (words) => words.filter((word, n) => n === 0 || word === "--dual").join(" ");

  async function examine(n, put, alone) {
    const field = FIELDS[kind][n % FIELDS[kind].length];
    const askOver = (own, words, text, read) => put([...words, ...own.options], text, read);
    const ask = (words, text, read) => askOver(field, words, text, read);
    async function run(title, check, curve) {
      try {
        await check({ ...curve, d: diceOver(field, `${seed} ${n} ${title}`) });
        seen.add(`passed ${title}`);
      } catch (error) {
        if (error instanceof Refusal && LIMITS[title]?.(error.cause, field)) return seen.add(`at a limit, ${title}`);
        const again = spelled(["others", "--field", kind, "--from", n, "--count", 1, "--only", title]);
        throw new Error(`${again}: ${error.message}\n  ${spelled([curve.f, ...field.options])}`);
      }
    }
    for (let draw = 0; ; draw++) {
      const drawn = quartic(draw ? `${seed} ${draw}` : seed, n + Math.floor(draw / DRAWS), field);
      const expanded = field.form(drawn.form);
      if (field.forms.isZero(expanded)) continue;
      const { form: f, smooth, discriminant } = await ask(["discriminant"], drawn.form);
      assert.ok(agree(field.forms, field.form(f), expanded), `${drawn.form} was misread`);
      const curve = { ...drawn, octad, field, f, discriminant, ask, askOver, alone, note: seen.add };
      if (!smooth) {
        if (draw === 0) await run(SINGULAR, checkSingular, curve);
        continue;
      }
      const change = changed(diceOver(field, `${seed} ${n} change`), f, 1);
      const { form: g } = await ask(["discriminant"], change.form);
      const both = (words) => Promise.all([f, g].map((text) => ask(words, text)));
      const checks = Object.entries(checksOver(field)).filter(([title]) => !only || only.includes(title));
      const work = ([title, check]) => run(title, check, { ...curve, g, change, both });
      return found.push(...(await failures(checks, checks.length, work)));
    }
  }

  const lost = await failures(blocks(options, BLOCK), workers, async (block) => {
    const { ask, alone } = asker(octad, (words, seconds) => seen.add(`ran ${name(words)}`, seconds));
    found.push(...(await failures(block, block.length, (n) => examine(n, ask, alone))));
    if (options.count > BLOCK) console.log(`${kind}: ${block[0]} to ${block.at(-1)} are done`);
  });
  console.log(`${kind}: ${options.count} smooth quartics from ${options.from} on\n${seen}`);
  return [...found, ...lost];
}

export async function others(options) {
  const [found, titles] = [[], [...Object.keys({ ...checksOver(Q), ...FINITE }), SINGULAR]];
  if (options.only?.some((title) => !titles.includes(title))) fail(`the checks are ${titles.join("; ")}`);
  for (const kind of options.field ?? Object.keys(FIELDS)) found.push(...(await overKind(kind, options)));
  return found;
}
