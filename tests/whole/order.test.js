// Folders depend one way, in the order of the tables in docs/architecture.md.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";

const manual = readFileSync(join(root, "docs", "architecture.md"), "utf8");

function table(heading) {
  const section = manual.split(/^## /m).find((text) => text.startsWith(heading));
  return [...section.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);
}

/** Checks the files of a tree, with `uses` for the folders that one names. Files at the top may use any. */
function holds(tree, order, uses) {
  const files = readdirSync(tree, { recursive: true }).filter(
    (name) => /\.(rs|tsx?)$/.test(name) && statSync(join(tree, name)).isFile(),
  );
  let seen = 0;
  for (const file of files) {
    const own = file.split(sep)[0].replace(/\.rs$/, "");
    if (!file.includes(sep) && !order.includes(own)) continue;
    assert.ok(order.includes(own), `docs/architecture.md does not list ${own}`);
    for (const other of uses(readFileSync(join(tree, file), "utf8"), file)) {
      assert.ok(order.slice(0, order.indexOf(own) + 1).includes(other), `${file} uses ${other}`);
      seen++;
    }
  }
  assert.ok(seen > 100, "the imports were not found");
}

test("the core", () => {
  const order = table("The core");
  holds(join(root, "src"), order, (source, file) => {
    // What the crate exports at its top counts as `operations`, and so does a climb to the top by `super`.
    const code = source.replace(/\/\/.*/g, "");
    const depth = file.split(sep).length - Number(file.endsWith("mod.rs"));
    const climbs = code.includes("super::".repeat(depth)) && depth > 1 ? ["operations"] : [];
    const named = [...code.matchAll(/\bcrate::(\w*)/g)].map(([, name]) => (order.includes(name) ? name : "operations"));
    return [...named, ...climbs];
  });
});

test("tests/units.rs has every folder with a unit test", () => {
  const units = readFileSync(join(root, "tests", "units.rs"), "utf8");
  const files = readdirSync(join(root, "src"), { recursive: true }).filter((name) => name.endsWith(".rs"));
  const tested = files.filter((name) => readFileSync(join(root, "src", name), "utf8").includes("#[test]"));
  const folders = new Set(tested.map((name) => name.split(sep)[0].replace(/\.rs$/, "")));
  assert.deepEqual(
    [...folders].filter((name) => !units.includes(` mod ${name};`)),
    ["bin"],
  );
});

test("the page", () => {
  const tree = join(root, "www");
  holds(tree, table("The page"), (source, file) =>
    [...source.matchAll(/(?:from|import) \(?"(\.[^"]*)"/g)].map(
      ([, path]) => relative(tree, join(tree, dirname(file), path)).split(sep)[0],
    ),
  );
});
