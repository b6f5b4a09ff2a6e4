// Fuzzes the readers with ten million inputs, or for a number of seconds. What it has learnt stays in target/fuzz.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { core } from "./core.js";
import * as install from "./install.js";
import { root, run, say } from "./shell.js";

const INPUTS = 10_000_000;
const [seconds] = process.argv.slice(2);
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

// The words that the readers know, which mutation would take long to find.
const sources = readdirSync(join(root, "src", "text", "read"), { recursive: true, encoding: "utf8" });
const words = sources
  .filter((name) => name.endsWith(".rs"))
  .flatMap((name) => read("src", "text", "read", name).match(/"[\w:=<>.^*/+()[\]{}-]{2,24}"/g) ?? []);
writeFileSync(join(folder, "words"), [...new Set(words)].join("\n"));

say(`Fuzzing the readers ${seconds ? `for ${seconds} seconds` : `with ${INPUTS.toLocaleString("en")} inputs`}`);
const limits = [
  seconds ? `-max_total_time=${seconds}` : `-runs=${INPUTS}`,
  `-dict=${join(folder, "words")}`,
  "-timeout=20",
  "-rss_limit_mb=1024",
  "-max_len=1000",
  // Otherwise the few inputs that use up a reader's budget would take nearly all of the time.
  "-entropic_scale_per_exec_time=1",
  "-reload=0",
  "-print_final_stats=1",
];
// The library has no unsafe code for a sanitizer to watch, and without one the stable compiler serves.
const build = ["--sanitizer", "none", "--features", "engine", "--fuzz-dir", "fuzz/.crate", "--target-dir", folder];
run(
  [
    "cargo",
    "fuzz",
    "run",
    ...build,
    // Tracing comparisons would take half of the time, and the list of words does its work.
    "--no-trace-compares",
    "--codegen-units",
    "4",
    "readers",
    corpus,
    "--",
    ...limits,
    `-artifact_prefix=${folder}/`,
  ],
  {
    CARGO_PROFILE_RELEASE_LTO: "off",
    CARGO_PROFILE_RELEASE_OPT_LEVEL: "2",
  },
);
// The reader of links imports the names of the operations.
await core();
run(["node", "--test", "tests/whole/links.test.js"], { LINK_MUTATIONS: "1000000" });
