import * as install from "./install.js";
import { rustfmt } from "./native.js";
import { local, run } from "./shell.js";

install.nodePackages();
install.rust();
install.linters();
const python = install.pythonTools();
run(rustfmt());
run([local("biome"), "check", "--write", "."]);
run([python, "-m", "ruff", "format", "--quiet"]);
run([python, "-m", "ruff", "check", "--quiet", "--fix"]);
