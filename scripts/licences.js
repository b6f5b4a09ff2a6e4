// The notices of everything that the WebAssembly and the page contain.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, output, root } from "./shell.js";

const WASM = "wasm32-unknown-unknown";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

/** The texts of the licences in a package's folder. @param {string} folder */
function texts(folder) {
  const names = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice|unlicense)/i.test(name));
  const files = names.map((name) => join(folder, name)).filter((path) => statSync(path).isFile());
  // Where there is a choice, the short MIT licence is the one that is taken.
  const chosen = files.filter(
    (path) => !/apache/i.test(path.slice(folder.length)) || !names.some((name) => /mit/i.test(name)),
  );
  const found = chosen.sort().map((path) => readFileSync(path, "utf8").trim());
  // A symbolic link can be packaged as a file that holds its target, such as `../LICENSE`.
  return found.filter((text) => /\s/.test(text));
}

/** The crates that are linked into the core. Those that only run while it compiles are not. */
export function crates() {
  const common = ["--locked", "--no-default-features"];
  const tree = output([
    "cargo",
    "tree",
    ...common,
    "--target",
    WASM,
    "--edges",
    "normal,no-proc-macro",
    "--prefix",
    "none",
  ]);
  const metadata = output(["cargo", "metadata", ...common, "--filter-platform", WASM, "--format-version", "1"]);
  if (!tree || !metadata) return fail("cargo could not list the crates of the core");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  /** @type {Crate[]} */
  const all = JSON.parse(metadata).packages;
  return all.filter(({ name, version }) => name !== "octad" && linked.has(`${name} v${version}`));
}

/** @param {string[]} packages the npm packages that are shipped too */
export function licences(packages) {
  const own = readFileSync(join(root, "LICENSE"), "utf8").trim();
  /** For what is under the MIT licence, and ships no text of it. @param {string} holder */
  const mit = (holder) => own.replace(/^Copyright.*/m, `Copyright (c) ${holder}`);
  /** @param {Crate} crate @returns {[string, string[]]} */
  const notice = ({ name, version, license, authors, manifest_path }) => {
    const found = texts(dirname(manifest_path));
    if (found.length === 0 && !/\bMIT\b/.test(license))
      fail(`the crate ${name} ships no text of its licence, ${license}`);
    const holder = authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the authors of ${name}`;
    return [`${name} ${version} (${license})`, found.length > 0 ? found : [mit(holder)]];
  };
  /** @type {[string, string[]][]} */
  const notices = [
    ["Octad", [own]],
    ...packages.map((name) => /** @type {[string, string[]]} */ ([name, texts(join(root, "node_modules", name))])),
    ["The Rust standard library (MIT OR Apache-2.0)", [mit("The Rust Project Contributors")]],
    ...crates().map(notice),
  ];
  return notices.map(([title, found]) => `== ${title}\n\n${found.join("\n\n")}\n`).join("\n\n");
}
