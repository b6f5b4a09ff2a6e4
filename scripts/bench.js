// Measures every table of docs/speed.md, and writes them there. Arguments choose some tables, which are then only printed.

import { cpus, totalmem } from "node:os";
import { markdown, write } from "../benches/manual.js";
import { report } from "../benches/process.js";
import * as install from "./install.js";
import { fail, output, run, say } from "./shell.js";
import { build } from "./site.js";

const USUAL = ["Measure", "Octad", "Peer or target"];

/**
 * Each with its heading in the manual, the head of its table, and the benchmarks that give its rows. Those are loaded
 * late, since they need packages that may only just have been installed.
 * @type {Record<string, [string, string[], string[]]>}
 */
const TABLES = {
  headline: ["Beside other programs", ["Work", "Octad", "Baseline", "Reference script", "Target"], ["headline"]],
  page: ["The page", USUAL, ["frame", "page", "answers"]],
  atlas: ["The atlas", USUAL, ["atlas"]],
  analyze: ["Analyze", ["Measure", "Octad"], ["analyze"]],
  growth: ["Growth", ["Measure", "Octad", "Growth"], ["growth"]],
  exact: ["Galois groups", USUAL, ["exact"]],
  special: ["Singular quartics, families and real zeros", USUAL, ["special"]],
  arithmetic: ["Arithmetic", USUAL, ["arithmetic"]],
  fields: ["Other fields", USUAL, ["fields"]],
  lfunction: ["The curve over Q", USUAL, ["lfunction"]],
  optimize: ["Optimize", USUAL, ["optimize"]],
  search: ["The search", USUAL, ["search", "tasks.search"]],
  bounds: ["Small bounds", USUAL, ["bounds"]],
  chow: ["Chow forms", USUAL, ["chow", "tasks.chow"]],
  jacobian: ["The Jacobian", USUAL, ["jacobian"]],
  frobenius: ["Frobenius", USUAL, ["frobenius"]],
};

function machine() {
  const version = (/** @type {string[]} */ command) => output(command)?.match(/\d+(\.\d+)+/)?.[0] ?? "";
  const { kernel } = report(["enumerate", "--coefficients", "9", "--discriminant", "1", "--estimate"]);
  return [
    ["Part", "Was"],
    ["Processor", `${cpus().length} cores of ${cpus()[0]?.model.trim()}, with the kernel \`${kernel}\``],
    ["Memory", `${Math.round(totalmem() / 2 ** 30)} GB`],
    ["Rust", version(["rustc", "--version"])],
    ["Chromium, headless", version([install.chromium(), "--version"])],
    ["PARI/GP", version(["gp", "--version-short"])],
    ["Macaulay2", version(["M2", "--version"])],
  ];
}

const asked = process.argv.slice(2);
const chosen = (asked.length > 0 ? asked : Object.keys(TABLES)).map(
  (name) => TABLES[name] ?? fail(`the tables are ${Object.keys(TABLES).join(", ")}`),
);
install.time();
install.pari();
install.macaulay2();
await build();
run(["node", "scripts/pack.js", "--compiled"]);
run(["cargo", "build", "--release", "--locked"]);
const tables = new Map([["The machine", machine()]]);
for (const [heading, head, benchmarks] of chosen) {
  const rows = [head];
  for (const [file, job = "measure"] of benchmarks.map((name) => name.split(".")))
    rows.push(...(await (await import(`../benches/${file}.js`))[job]()));
  say(`${heading}\n\n${markdown(rows)}`);
  tables.set(heading, rows);
}
if (asked.length === 0) {
  write(tables);
  say("Wrote the tables into docs/speed.md");
}
