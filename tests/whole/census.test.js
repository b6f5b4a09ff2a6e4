// The page's limit on the forms of a file, at a size that a test can reach.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Census, initSync } from "../../www/wasm/octad.js";

initSync({ module: readFileSync(new URL("../../www/wasm/octad_bg.wasm", import.meta.url)) });

const FILE = ["x^4+y^4+z^4", "x^4+(x+y)^4+z^4", "x^3*y+y^3*z+z^3*x", "x^4+y^4+", "+"].join("\n");
const census = (text, most) => new Census(text, undefined, most, () => undefined);

test("different forms and bad lines count towards the limit, and a form that is joined to another does not", () => {
  const { forms, classes, errors } = census(FILE, 3).totals();
  assert.deepEqual([forms, classes, errors], [3, 2, 1]);
  assert.throws(() => census(FILE, 2), { refusal: /by line \d there are more than 2 different forms/ });
  assert.throws(() => census(FILE, 1), { refusal: /by line 3 / });
});

test("a text in several pieces is whole", async () => {
  const pieces = census("x^4+y^4+z^4\n".repeat(200_000), 1).text(true);
  const { classes } = JSON.parse(await new Blob(pieces).text());
  assert.ok(pieces.length > 1);
  assert.deepEqual([classes.length, classes[0].lines.length, classes[0].lines.at(-1)], [1, 200_000, 200_000]);
});
