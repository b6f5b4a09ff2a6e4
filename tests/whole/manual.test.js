// The examples of the manual and of `--help` run and print what they show, and the manual's links lead somewhere.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";
import { commands, OCTAD, octad, scratch } from "./outside.js";

const pages = [
  "README.md",
  "pkg/README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = (page) => [...read(page).matchAll(/^```sh\n(.*?)^```/gms)].map(([, code]) => code).join("");

/** Building and installing have tests of their own, and so has Slurm. */
const STAND_INS = `set -euo pipefail
npm() { :; }; cargo() { :; }; pip() { :; }
sbatch() { bash -n "$1"; }
parallel() { xargs -n 1 "$@"; }
`;

function shell(t) {
  const cwd = scratch(t);
  writeFileSync(join(cwd, "curves.txt"), "x^4 + y^4 + z^4\ny^3 = x^4 + 1\n");
  writeFileSync(join(cwd, "curves.csv"), "name,quartic\nFermat,x^4+y^4+z^4\nKlein,x^3*y+y^3*z+z^3*x\n");
  const env = { ...process.env, HOME: cwd, PATH: dirname(OCTAD) + delimiter + process.env.PATH };
  return (script) =>
    execFileSync("bash", ["-c", STAND_INS + script], { cwd, env, encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });
}

for (const page of pages.filter((page) => /^octad /m.test(blocks(page)))) {
  test(`the examples of ${page} run`, (t) => void shell(t)(blocks(page)));
}

/** The commands of a page's `console` blocks, each with the lines that are shown as its output. */
const transcript = (page) =>
  [...read(page).matchAll(/^```console\n(.*?)^```/gms)].flatMap(([, block]) => {
    assert.match(block, /^\$ /, `${page}: a console block starts with a command`);
    return block
      .split(/^\$ /m)
      .slice(1)
      .map((step) => /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(step).slice(1));
  });

/** An ellipsis stands for any text, or alone on its line for any lines. Spaces count only as a gap. */
function pattern(shown) {
  const line = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*");
  const lines = evened(shown).split("\n").slice(0, -1);
  return new RegExp(`^${lines.map((text) => (text === "…" ? "(?:.*\\n)*?" : `${line(text)}\\n`)).join("")}$`);
}

const evened = (text) =>
  text
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line !== "")
    .map((line) => `${line}\n`)
    .join("");

/** Each command has a shell of its own, so those that only set a variable are repeated before the later ones. */
function replay(sh, steps) {
  let variables = "";
  for (const [command, shown] of steps) {
    // Progress goes to standard error and is not shown. A refusal is, and `head` may close a pipe early.
    const check = shown.startsWith("error") ? `! { ${command}\n} 2>&1` : `set +o pipefail; ${command}`;
    const printed = evened(sh(variables + check));
    assert.ok(pattern(shown).test(printed), `$ ${command}\nThe manual shows:\n${shown}\nIt prints:\n${printed}`);
    if (/^\w+="[^"]*"$/.test(command)) variables += `${command}\n`;
  }
}

for (const page of pages.filter((page) => read(page).includes("```console"))) {
  test(`the examples of ${page} print what it shows`, (t) => replay(shell(t), transcript(page)));
}

test("an example that shows a wrong output fails", (t) => {
  const [sh, good, bad] = [shell(t), "octad discriminant klein", "octad discriminant pi"];
  replay(sh, [
    [good, "A smooth …\n…\nDelta = -823543\n"],
    [bad, "error: …\n…\n"],
  ]);
  for (const step of [
    [good, "…\nDelta = -823544\n"],
    [good, "…\nDelta = -82354\n"],
    [good, "Delta = -823543\n"],
    [good, "A smooth plane quartic\n"],
    [good, "error…\n…\n"],
    [good, ""],
    [bad, "error: another cause\n…\n"],
    [bad, "…\n"],
  ]) {
    assert.throws(() => replay(sh, [step]), undefined, step.join("\n"));
  }
});

test("each command for a result of the sources prints what the table says", (t) => {
  const [sh, page] = [shell(t), "docs/sources.md"];
  const rows = [...read(page).matchAll(/^\|.*?\| `(octad .*?)` \| (.*) \|$/gm)];
  assert.equal(rows.length, read(page).split("| `octad ").length - 1);
  const wrong = rows.flatMap(([, command, result]) => {
    const out = sh(blocks(page) + command.replaceAll("\\|", "|"));
    const parts = [...result.matchAll(/`(.*?)`/g)].map(([, part]) => part.replaceAll("\\|", "|"));
    return parts.length > 0 && parts.every((part) => out.includes(part)) ? [] : [command];
  });
  assert.deepEqual(wrong, []);
});

test("every command has examples under --help, and they run", (t) => {
  const own = (...path) => commands(...path).filter((name) => name !== "help");
  const examples = (...path) =>
    octad(...path, "--help").match(/^ {2}octad .*/gm) ?? assert.fail(`${path} has no example`);
  const sh = shell(t);
  assert.ok(own().length > 25);
  for (const name of own()) sh(examples(name).join("\n"));
  for (const name of own("jobs")) examples("jobs", name);
  assert.match(
    sh("source octad.bash; COMP_WORDS=(octad ana); COMP_CWORD=1; set +u; _octad octad ana octad; echo $COMPREPLY"),
    /^analyze$/m,
  );
});

test("links lead to files and headings", () => {
  const anchors = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const page of pages) {
    const prose = read(page).replace(/```.*?```|`[^`]*`/gs, "");
    for (const [link, file, anchor] of prose.matchAll(/\]\(([^):#]*)(?:#([^)]*))?\)/g)) {
      const path = file ? join(root, dirname(page), file) : join(root, page);
      assert.ok(existsSync(path) && (!anchor || anchors(path).includes(anchor)), `${page}: ${link}`);
    }
  }
});
