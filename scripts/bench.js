// Prints the tables of docs/speed.md. Arguments choose some of them.

import { cpus } from "node:os";
import * as install from "./install.js";
import { fail, run, say } from "./shell.js";
import { build } from "./site.js";

/** @type {Record<string, () => Promise<string[][]>>} */
const TABLES = {
  analyze: async () => (await import("../benches/analyze.js")).measure(await baseline()),
  exact: async () => (await import("../benches/exact.js")).measure(),
  growth: async () => (await import("../benches/growth.js")).measure(),
  arithmetic: async () => (await import("../benches/arithmetic.js")).measure(await baseline()),
  frobenius: async () => (await import("../benches/frobenius.js")).measure(),
  fields: async () => (await import("../benches/fields.js")).measure(),
  async lfunction() {
    install.pari();
    return (await import("../benches/lfunction.js")).measure();
  },
  jacobian: async () => (await import("../benches/jacobian.js")).measure(),
  optimize: async () => (await import("../benches/optimize.js")).measure(),
  special: async () => (await import("../benches/special.js")).measure(),
  search: async () => [
    ...(await import("../benches/search.js")).measure(),
    ...(await (await import("../benches/tasks.js")).search()),
  ],
  bounds: async () => (await import("../benches/bounds.js")).measure(),
  atlas: async () => (await import("../benches/atlas.js")).measure(),
  async chow() {
    install.macaulay2();
    return [...(await import("../benches/chow.js")).measure(), ...(await (await import("../benches/tasks.js")).chow())];
  },
  page: async () => [
    ...(await import("../benches/frame.js")).measure(),
    ...(await (await import("../benches/page.js")).measure()),
    ...(await (await import("../benches/answers.js")).measure()),
  ],
};

/** It is timed again before each table that needs it, since a machine's speed drifts. */
async function baseline() {
  install.pari();
  return (await import("../benches/process.js")).peer();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const chosen = names.map((name) => ({
  name,
  measure: TABLES[name] ?? fail(`the tables are ${Object.keys(TABLES).join(", ")}`),
}));
install.time();
await build();
run(["node", "scripts/pack.js", "--compiled"]);
run(["cargo", "build", "--release", "--locked"]);
for (const { name, measure } of chosen) {
  const rows = [
    ["Measure", "Octad", name === "growth" ? "Growth" : "Peer or target"],
    ["---", "---", "---"],
    ...(await measure()),
  ];
  say(`${name}, on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log(rows.map((row) => `| ${row.join(" | ")} |`).join("\n"));
}
