// Fills pkg/ with what `npm pack` ships. With `--compiled` it takes the core as the last build left it.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compiled, core } from "./core.js";
import { licences } from "./licences.js";
import { local, root, run, say } from "./shell.js";

const folder = join(root, "pkg");
const dist = join(folder, "dist");

if (!process.argv.includes("--compiled")) core();
say("Building the npm package into pkg/dist");
rmSync(dist, { recursive: true, force: true });
run([local("tsc"), "--project", folder]);
cpSync(join(compiled, "octad.js"), join(dist, "octad.js"));
cpSync(join(compiled, "package.wasm"), join(dist, "octad.wasm"));
cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
writeFileSync(join(dist, "licences.txt"), licences([]));
// The page's classes and the loader come with types that not every user's compiler has. The reports need none.
const declarations = readFileSync(join(compiled, "octad.d.ts"), "utf8");
const reports = declarations.slice(0, declarations.search(/^export class /m));
writeFileSync(join(dist, "octad.d.ts"), reports);
