// `npm run stress -- [PART…] [--seed N] [--from N] [--count N] [--field KIND] [--only NAME] [--workers N] [--quick]
// [--program PATH]`. The nth curve depends on the seed and on n alone, so `--from` and `--count` cut a run in pieces.
// `--field` chooses a kind of field for `others`, and `--only` a check of it or a case of a later part. Both may be repeated.
// With `--seconds N`, the work just below each limit must end within that time, and not only be under way.

import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import * as install from "../../scripts/install.js";
import { fail, root, run, say } from "../../scripts/shell.js";
import { analyze } from "./analyze.js";
import { others } from "./commands.js";
import { FIELDS } from "./fields.js";
import { groups } from "./groups.js";
import { interruptions } from "./interruptions.js";
import { labels } from "./labels.js";
import { limits } from "./limits.js";

const [text, texts, flag] = [{ type: "string" }, { type: "string", multiple: true }, { type: "boolean" }];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: text,
    from: text,
    count: text,
    field: texts,
    only: texts,
    seconds: text,
    workers: text,
    program: text,
    quick: flag,
  },
});
const { seed = "1", field, only, quick, program } = values;
const PARTS = {
  analyze: [analyze, quick ? 120 : 100_000],
  // One field in seven is too large for L-polynomials, and each command is to answer a thousand times.
  others: [others, quick ? 3 : 1260],
  groups: [groups, quick ? 0 : 5],
  interruptions: [interruptions],
  labels: [labels],
  limits: [limits],
};
const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!names.every((name) => name in PARTS)) fail(`the parts are ${Object.keys(PARTS).join(", ")}`);
if (field?.some((kind) => !(kind in FIELDS))) fail(`the kinds of fields are ${Object.keys(FIELDS).join(", ")}`);

function whole(name, usual, least) {
  const number = Number(values[name] ?? usual);
  if (name in values && !(Number.isInteger(number) && number >= least))
    fail(`--${name} takes a whole number from ${least} on`);
  return number;
}

if (!program) {
  install.rust();
  run(["cargo", "build", "--release", "--locked"]);
}
const octad = program ? resolve(program) : join(root, "target", "release", "octad");
const [workers, from] = [whole("workers", availableParallelism(), 1), whole("from", 0, 0)];
const seconds = values.seconds && whole("seconds", 0, 1);
let failed = 0;
for (const name of names) {
  say(`Stress: ${name}`);
  const [part, usual] = PARTS[name];
  failed += (await part({ octad, seed, from, count: whole("count", usual, 1), field, only, seconds, workers, quick }))
    .length;
}
if (failed > 0) fail(`${failed} failed`);
say("None failed");
