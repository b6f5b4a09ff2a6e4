// Fuzzes the readers for a number of seconds, 600 by default. What it has learnt stays in target/fuzz.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as install from "./install.js";
import { root, run, say } from "./shell.js";

const [seconds = "600"] = process.argv.slice(2);
const folder = join(root, "target", "fuzz");
const corpus = join(folder, "corpus");

install.rust();
install.cargoFuzz();
mkdirSync(corpus, { recursive: true });
/** @param {string[]} path */
const read = (...path) => readFileSync(join(root, ...path), "utf8").trim();
const stored = read("tests", "samples", "checkpoints-1.jsonl")
  .split("\n")
  .flatMap((line) => JSON.parse(line));
const seeds = [
  ...read("fuzz", "seeds.txt").split("\n\n"),
  ...stored.map((file) => `checkpoint\n${JSON.stringify(file)}`),
];
for (const [n, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${n}`), seed);

say(`Fuzzing the readers for ${seconds} seconds`);
const limits = [`-max_total_time=${seconds}`, "-timeout=20", "-rss_limit_mb=1024", "-max_len=1500"];
// The library has no unsafe code for a sanitizer to watch, and without one the stable compiler serves.
const build = ["--sanitizer", "none", "--features", "engine", "--fuzz-dir", "fuzz/.crate", "--target-dir", folder];
run(
  [
    "cargo",
    "fuzz",
    "run",
    ...build,
    "--codegen-units",
    "16",
    "readers",
    corpus,
    "--",
    ...limits,
    `-artifact_prefix=${folder}/`,
  ],
  {
    CARGO_PROFILE_RELEASE_LTO: "off",
    CARGO_PROFILE_RELEASE_OPT_LEVEL: "1",
  },
);
run(["node", "--test", "tests/whole/links.test.js"], { LINK_MUTATIONS: "200000" });
