// Fills pkg/ with what `npm pack` ships. With `--compiled` it takes the core as the last build left it.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compiled, core } from "./core.js";
import { declarations, functionsOfPackage, reportsOfPackage } from "./declarations.js";
import { licences } from "./licences.js";
import { local, root, run, say } from "./shell.js";

const folder = join(root, "pkg");
const dist = join(folder, "dist");

if (!process.argv.includes("--compiled")) await core();
say("Building the npm package into pkg/dist");
rmSync(dist, { recursive: true, force: true });
const [operations, types] = [await declarations(compiled), readFileSync(join(compiled, "octad.d.ts"), "utf8")];
writeFileSync(join(folder, "src", "functions.generated.ts"), functionsOfPackage(operations));
writeFileSync(join(folder, "src", "reports.generated.ts"), reportsOfPackage(operations, types));
run([local("tsc"), "--project", folder]);
cpSync(join(compiled, "octad.js"), join(dist, "octad.js"));
cpSync(join(compiled, "package.wasm"), join(dist, "octad.wasm"));
cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
writeFileSync(join(dist, "licences.txt"), licences([]));
// The page's classes and the loader come with types that not every user's compiler has. The reports need none.
writeFileSync(join(dist, "octad.d.ts"), types.slice(0, types.search(/^export class /m)));
