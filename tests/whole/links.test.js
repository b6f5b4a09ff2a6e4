// The page's reader of links, on seeded mutations of the released ones. LINK_MUTATIONS sets their number.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { root } from "../../scripts/shell.js";
import { dice } from "../stress/quartics.js";

const { outputFiles } = buildSync({
  entryPoints: [join(root, "www/state/link.ts")],
  bundle: true,
  format: "esm",
  write: false,
});
const { decode, encode } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const samples = join(root, "tests", "samples");
const links = readdirSync(samples)
  .filter((name) => name.startsWith("links-"))
  .flatMap((name) => JSON.parse(readFileSync(join(samples, name))).map(({ link }) => link));

const PIECES =
  "% %2 %E2 %FF %00 & = # , | - . 0 9 1e308 1e-7 NaN Infinity \uD800 𝑥 &__proto__= &constructor= &turn= &space= dual-".split(
    " ",
  );

function mutated(d, link) {
  const [at, other] = [d.between(0, link.length), d.pick(links)];
  const insert = d.pick(["", d.pick(PIECES), d.pick(PIECES), other.slice(d.between(0, other.length))]);
  return link.slice(0, at) + insert + link.slice(at + d.pick([0, 1, 3, link.length]));
}

test("any link gives a state, whose own link opens without complaint and is stable", () => {
  const d = dice("links");
  for (let n = 0; n < Number(process.env.LINK_MUTATIONS ?? 5000); n++) {
    let link = d.pick(links);
    for (let left = d.between(1, 4); left > 0; left--) link = mutated(d, link);
    const written = encode(decode(link).state);
    const again = decode(written);
    assert.deepEqual([again.problem, encode(again.state)], [null, written], link);
  }
});

test("a very short quaternion keeps its direction", () => {
  assert.match(encode(decode("#v=1&f=x^4+y^4=1&turn=2e-6,0,-1e-6,0").state), /&turn=1,0,-0.5,0$/);
});
