// Prints the table of docs/speed.md. An argument, `native` or `page`, chooses one half.

import { cpus } from "node:os";
import * as install from "./install.js";
import { run, say } from "./shell.js";
import { build } from "./site.js";

const [only] = process.argv.slice(2);
install.nodePackages();
install.rust();
const rows = [];
if (only !== "page") {
  install.pari();
  install.macaulay2();
  install.time();
  run(["cargo", "build", "--release", "--locked"]);
  const baseline = (await import("../benches/process.js")).peer();
  rows.push(...(await import("../benches/native.js")).measure(baseline));
  rows.push(...(await import("../benches/arithmetic.js")).measure(baseline));
  rows.push(...(await import("../benches/search.js")).measure());
  rows.push(...(await import("../benches/chow.js")).measure());
  rows.push(...(await import("../benches/optimize.js")).measure());
}
if (only !== "native") {
  await build();
  rows.push(...(await import("../benches/frame.js")).measure());
  rows.push(...(await (await import("../benches/page.js")).measure()));
  rows.push(...(await (await import("../benches/answers.js")).measure()));
  rows.push(...(await (await import("../benches/tasks.js")).measure()));
}
say(`On ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log(
  ["| Measure | Octad | Peer or target |", "| --- | --- | --- |", ...rows.map((row) => `| ${row.join(" | ")} |`)].join(
    "\n",
  ),
);
