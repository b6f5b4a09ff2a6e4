// The crate, installed outside the checkout in both ways.

import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/shell.js";
import { inside, octad, scratch } from "./outside.js";

const JOB = ["analyze", "x^4+y^4+z^4", "--json"];

/** Without optimisation, and with the dependencies that are already built, since only the packaging is on trial. */
function installs(folder, ...source) {
  const quickly = ["--locked", "--profile", "tool", "--target-dir", join(root, "target")];
  inside(folder, "cargo", "install", ...source, "--root", folder, ...quickly);
  assert.equal(inside(folder, join(folder, "bin", "octad"), ...JOB), octad(...JOB));
}

test("cargo install --git", (t) => {
  const folder = scratch(t);
  // A repository of the files as they are now, committed or not.
  const copy = join(folder, "repository");
  const files = inside(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(copy, file));
  inside(copy, "git", "init");
  inside(copy, "git", "add", ".");
  inside(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Copy",
  );
  installs(folder, "--git", pathToFileURL(copy).href);
});

test("cargo package", (t) => {
  const [folder, name] = [scratch(t), octad("--version").trim().replace(" ", "-")];
  inside(root, "cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", folder);
  inside(folder, "tar", "xzf", join("package", `${name}.crate`));
  installs(folder, "--path", name);
});
