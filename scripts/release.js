// The checks that are slow, or need large installs. Names such as `installs` choose some.

import * as install from "./install.js";
import { native, ONCE, PACKAGES, WITH_OCTAD } from "./native.js";
import { fail, local, run, say } from "./shell.js";

/** The first release. Whatever was public there still is. */
const BASELINE = "0e70160";

/** @param {string} name @param {Record<string, string>} environment */
const test = (name, environment = {}) =>
  run(["node", "--test", "--test-reporter=spec", `tests/release/${name}.test.js`], environment);

/** @type {Record<string, () => void>} */
const CHECKS = {
  thorough() {
    install.pari();
    run(["node", "scripts/build.js"]);
    say("Running every case of the tests that `npm test` samples");
    const all = { OCTAD_THOROUGH: "1", ...ONCE };
    run(["cargo", "test", ...PACKAGES, "--tests", "--", "--include-ignored", "shared::", "search::", "atlas::"], all);
    run([local("playwright"), "test", "access"], all);
  },
  exports() {
    install.pari();
    install.macaulay2();
    install.latex();
    say("Running the exports in Sage, PARI/GP and Macaulay2, and compiling the LaTeX and the TikZ");
    test("exports", { SAGE_PYTHON: install.sage() });
  },
  firefox() {
    install.firefox();
    run(["node", "scripts/build.js"]);
    say("Testing the main paths of the page in Firefox");
    test("firefox");
  },
  sage() {
    say("Giving Sage's objects to the Python package");
    run([install.sage(), "-m", "unittest", "tests/release/test_sage.py"], WITH_OCTAD);
  },
  installs() {
    say("Installing the crate and the Python package outside the checkout");
    test("installs", { TOOLS_PYTHON: install.pythonTools() });
  },
  semver() {
    const program = install.semverChecks();
    say(`Comparing the crate's public surface with that of ${BASELINE}`);
    run([program, "semver-checks", "--package", "octad", "--baseline-rev", BASELINE, "--release-type", "patch"]);
  },
  slurm() {
    if (process.getuid?.() === 0) run(["node", "scripts/slurm.js"]);
    else say("Skipped the test on Slurm, whose daemons need root");
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!names.every((name) => name in CHECKS)) fail(`the checks are ${Object.keys(CHECKS).join(", ")}`);
install.rust();
native();
for (const name of names) CHECKS[name]?.();
