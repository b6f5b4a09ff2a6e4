// `npm run stress -- [analyze] [others] [groups] [limits] [--seed N] [--workers N] [--quick] [--program PATH]`

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as install from "../../scripts/install.js";
import { fail, root, run, say } from "../../scripts/shell.js";
import { analyze } from "./analyze.js";
import { others } from "./commands.js";
import { groups } from "./groups.js";
import { limits } from "./limits.js";

const [text, flag] = [{ type: "string" }, { type: "boolean" }];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: text, workers: text, program: text, quick: flag },
});
const { seed = "1", quick, program } = values;
const PARTS = {
  analyze: [analyze, quick ? 120 : 10_000],
  others: [others, quick ? 6 : 240],
  groups: [groups, quick ? 0 : 5],
  limits: [limits],
};
const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!names.every((name) => name in PARTS)) fail(`the parts are ${Object.keys(PARTS).join(", ")}`);

if (!program) {
  install.rust();
  run(["cargo", "build", "--release", "--locked"]);
}
const octad = program ?? join(root, "target", "release", "octad");
const workers = Number(values.workers ?? availableParallelism());
let failed = 0;
for (const name of names) {
  say(`Stress: ${name}`);
  const [part, count] = PARTS[name];
  failed += (await part({ octad, seed, count, workers, quick })).length;
}
if (failed > 0) fail(`${failed} failed`);
say("None failed");
