// Folders outside the checkout, and programs that run there.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";

export const OCTAD = join(root, "target", "debug", "octad");

export const inside = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });

export const octad = (...words) => inside(root, OCTAD, ...words);

/** It is removed after the test. */
export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "octad-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The commands that `--help` lists, of the program or of one command. */
export const commands = (...path) =>
  [
    ...octad(...path, "--help")
      .split("Options:")[0]
      .matchAll(/^ {2}([a-z-]+) /gm),
  ].map(([, name]) => name);
