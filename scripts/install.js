// Installing whatever is missing, and saying so.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { attempt, fail, output, root, run, say, which } from "./shell.js";

const TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"];

/** @param {string[]} packages @param {string} otherwise what to do without apt */
function apt(packages, otherwise) {
  const missing = packages.filter((name) => !output(["dpkg", "--status", name])?.includes(" ok installed"));
  if (missing.length === 0) return;
  if (!which(["apt-get"])) fail(otherwise);
  say(`Installing Debian packages: ${missing.join(", ")}`);
  const command = [...(process.getuid?.() === 0 ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
  attempt([...command, "update", "-qq"]);
  if (!attempt([...command, "install", "-y", "-qq", "--no-install-recommends", ...missing])) fail(otherwise);
}

export function nodePackages() {
  const stamp = join(root, "node_modules", ".installed");
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  say("Installing the npm packages");
  run(["npm", "ci", "--include=dev", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, wanted);
}

export function rust() {
  if (!which(["cargo"])) process.env.PATH += delimiter + join(homedir(), ".cargo", "bin");
  if (!which(["cargo"])) apt([...DEBIAN_RUST, "gcc", "libc6-dev"], "Rust is needed; install it from https://rustup.rs");
}

export function linters() {
  if (output(["cargo", "fmt", "--version"]) && output(["cargo", "clippy", "--version"])) return;
  say("Installing rustfmt and clippy");
  if (!attempt(["rustup", "component", "add", "rustfmt", "clippy"])) {
    apt(["rustfmt-web", "rust-web-clippy"], "rustfmt and clippy are needed");
  }
}

/**
 * How to run cargo for WebAssembly: with rustup's target when it can be had, and otherwise with Debian's
 * compiler, which builds the standard library itself. OCTAD_WASM=debian chooses the second.
 * @param {boolean} withClippy
 * @returns {{ flags: string[], environment: Record<string, string>, module: string }}
 */
export function wasmToolchain(withClippy) {
  /** @param {string} folder @param {string[]} flags @param {Record<string, string>} environment */
  const toolchain = (folder, flags, environment) => ({
    flags: ["--lib", "--locked", "--no-default-features", "--target", TARGET, "--target-dir", folder, ...flags],
    environment: { RUSTFLAGS: `-C target-feature=+simd128 --remap-path-prefix=${homedir()}=~`, ...environment },
    module: join(folder, TARGET, "wasm", "octad.wasm"),
  });
  if (process.env.OCTAD_WASM !== "debian") {
    const hasTarget = () => existsSync(output(["rustc", "--print", "target-libdir", "--target", TARGET]) ?? "");
    if (!hasTarget() && which(["rustup"]) && !existsSync(join(root, "target", "debian"))) {
      say(`Installing the Rust target ${TARGET}`);
      attempt(["rustup", "target", "add", TARGET]);
    }
    if (hasTarget()) return toolchain("target", [], {});
  }
  const otherwise = `the Rust target is needed; install it with: rustup target add ${TARGET}`;
  apt([...DEBIAN_RUST, ...(withClippy ? ["rust-web-clippy"] : [])], otherwise);
  const llvm = output(["/usr/bin/rustc", "-vV"])?.match(/LLVM version: (\d+)/)?.[1];
  apt([`lld-${llvm}`], otherwise);
  const environment = { PATH: `/usr/bin${delimiter}${process.env.PATH}`, RUSTC_BOOTSTRAP: "1" };
  return toolchain(join("target", "debian"), ["-Zbuild-std=std,panic_abort"], environment);
}

/** The path of Chromium. CHROMIUM names another. */
export function chromium() {
  const find = () => process.env.CHROMIUM ?? which(["chromium", "chromium-browser", "google-chrome"]);
  if (!find()) apt(["chromium"], "Chromium is needed; put it on PATH, or its path in CHROMIUM");
  return find() ?? fail("Chromium is installed, but not on PATH");
}

/** The path of Firefox. FIREFOX names another. */
export function firefox() {
  const find = () => process.env.FIREFOX ?? which(["firefox-esr", "firefox"]);
  if (!find()) apt(["firefox-esr"], "Firefox is needed; put it on PATH, or its path in FIREFOX");
  return find() ?? fail("Firefox is installed, but not on PATH");
}

export function pari() {
  if (!which(["gp"])) apt(["pari-gp"], "PARI/GP is needed; put gp on PATH");
}

export function slurm() {
  if (!which(["slurmctld"])) apt(["slurm-wlm", "munge"], "Slurm and MUNGE are needed");
}

export function macaulay2() {
  if (!which(["M2"])) apt(["macaulay2"], "Macaulay2 is needed; put M2 on PATH");
}

export function cargoFuzz() {
  if (!which(["c++"])) apt(["g++"], "a C++ compiler is needed for libFuzzer");
  if (which(["cargo-fuzz"])) return;
  say("Installing cargo-fuzz");
  run(["cargo", "install", "--locked", "--debug", "cargo-fuzz"]);
}

/** The path of cargo-semver-checks. */
export function semverChecks() {
  const folder = join(root, "target", "semver");
  const program = which(["cargo-semver-checks"]) ?? join(folder, "bin", "cargo-semver-checks");
  if (!existsSync(program)) {
    say("Installing cargo-semver-checks into target/semver");
    run(["cargo", "install", "--locked", "--debug", "--root", folder, "cargo-semver-checks"], {
      CARGO_PROFILE_DEV_DEBUG: "false",
    });
  }
  return program;
}

export function time() {
  if (!which(["time"])) apt(["time"], "GNU time is needed; put it on PATH");
}

export function latex() {
  if (output(["kpsewhich", "tikz.sty"]) && which(["pdflatex"])) return;
  apt(["texlive-latex-base", "texlive-pictures"], "pdflatex with TikZ is needed; put it on PATH");
}

/**
 * The path of a Python in target/ that has these packages from PyPI.
 * @param {string} name @param {string} modules how to import them @param {string[]} packages
 */
function python(name, modules, packages) {
  const folder = join(root, "target", name);
  const program = join(folder, "bin", "python");
  if (output([program, "-c", `import ${modules}`]) === null) {
    say(`Installing ${modules} into target/${name}`);
    const create = () => attempt(["python3", "-m", "venv", folder]);
    if (!create()) apt(["python3-venv"], "Python 3 with venv is needed");
    if (!existsSync(join(folder, "bin", "pip"))) create();
    run([program, "-m", "pip", "install", "--quiet", "--only-binary", ":all:", "--no-compile", ...packages]);
  }
  return program;
}

/** For the lints, the types and the tests of the Python package. */
export function pythonTools() {
  return python("python", "ruff, mypy, sympy", ["ruff==0.17.8", "mypy==2.5.0", "sympy==1.14.0"]);
}

/** Sage as its modular distribution, passagemath. */
export function sage() {
  const parts = ["schemes", "singular", "flint", "pari", "repl", "graphs", "groups"].map(
    (part) => `passagemath-${part}==10.8.13`,
  );
  return python("sage", "passagemath_schemes, passagemath_repl, networkx", [...parts, "networkx"]);
}

export function cvxpy() {
  return python("cvxpy", "cvxpy, clarabel", ["cvxpy==1.9.4", "clarabel==0.11.1"]);
}
