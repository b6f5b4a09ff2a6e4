// The checks that need large installs: the exports in the systems that they are for, and a search on a real Slurm.

import * as install from "./install.js";
import { run, say } from "./shell.js";

install.rust();
install.pari();
install.macaulay2();
install.latex();
const sage = install.sage();
run(["cargo", "build", "--locked"]);

say("Running the exports in Sage, PARI/GP and Macaulay2, and compiling the LaTeX and the TikZ");
run(["node", "--test", "--test-reporter=spec", "tests/release/exports.test.js"], { SAGE_PYTHON: sage });

if (process.getuid?.() === 0) run(["node", "scripts/slurm.js"]);
else say("Skipped the test on Slurm, whose daemons need root");
