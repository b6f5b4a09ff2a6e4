// A label, a parameter and the name of a field stay text in every export, in a spreadsheet and in a job script.
// Where one is not refused, the export must do just what it does with a plain name.

import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { capped, cases, printed, spelled } from "./program.js";

const F = "x^4+2*y^4+3*z^4";

/** Each tries to end a string, a comment or a line in some language. At worst one makes an empty file. */
const MARKERS = [
  '"); system("touch MARK',
  "a*) MARK (*b",
  "$(touch MARK)",
  "=1+1",
  "a (* MARK",
  "a */ MARK /* b",
  "a =# MARK #= b",
  "a *- MARK -* b",
  "MARK\\",
  "\\input{MARK}",
  "a^^MMARK",
  "</svg><MARK/>",
  "a --> <MARK/> ]]>",
  "`touch MARK`",
  "a;touch MARK;b",
  "a'; MARK; '",
  "@SUM(MARK)",
  "a,=MARK",
  ...["\n", "\r", "\f", "\x1b", "\u0085", "\u2028"].map((end) => `a${end}MARK`),
];

/** The words of other systems, which an ideal may have for its variables. */
const WORDS = ["quit", "system", "input", "exit", "end", "lambda", "Exit", "def"];

/** Mathematica's comments nest. */
function withoutNested(text) {
  let depth = 0;
  const kept = text.split(/(\(\*|\*\))/).filter((part) => {
    if (part === "(*") depth++;
    return part === "*)" ? depth-- <= 0 : depth === 0;
  });
  return depth === 0 ? kept.join("") : text;
}

/** A comment runs to anything that some system takes for the end of a line. A last backslash may join the next one. */
const after = (sign) => (text) => text.replace(new RegExp(`^${sign}[^\\p{Cc}\\u2028\\u2029]*(?<!\\\\)\\n`, "gmu"), "");

const WITHOUT_COMMENTS = {
  gp: after("\\\\\\\\"),
  mathematica: withoutNested,
  latex: after("%"),
  sage: after("#"),
  oscar: after("#(?!=)"),
  magma: after("//"),
  macaulay2: after("--"),
};

/** The ways in which a name comes with a curve: each gives the curve, and any options. */
const CARRIERS = {
  "a label": (name) => [`${name}: ${F}`],
  "a quoted label": (name) => [`"${name}": ${F}`],
  "a skipped statement": (name) => [`title := Unknown(${JSON.stringify(name)}); f := ${F};`],
  "a parameter": (name) => [`${name}*${F}`, `--set=${name}=1`],
  "the name of a field": (name) => [F, `--field=NumberField(${name}^2-2)`],
  "the generator of a number field": (name) => [
    `K = NumberField(t^2-2, ${JSON.stringify(name)}); R.<x,y,z> = K[]; f = ${F}`,
  ],
  "the generator of a finite field": (name) => [`K = GF(49, ${JSON.stringify(name)}); R.<x,y,z> = K[]; f = ${F}`],
};

/** Each export with what is left of it for a machine to obey. */
const EXPORTS = [
  ...Object.entries(WITHOUT_COMMENTS).map(([format, code]) => [["invariants", "--format", format], code]),
  [["plot", "--no-bitangents"], (svg) => svg.replace(/>[^<>]*</g, "><")],
  [["plot", "--no-bitangents", "--format", "tikz"], WITHOUT_COMMENTS.latex],
  [["atlas", "--format", "csv"], (table) => table],
];

function carried(octad, carrier, markers, exports) {
  return async (cwd) => {
    let taken = 0;
    for (const [[command, ...options], code] of exports) {
      const words = (name) => [command, ...options, ...carrier(name).slice(1), "--", carrier(name)[0]];
      const active = ({ out }) => code(out.toString()).replace(/\n+/g, "\n");
      const plain = await capped([octad, command, F, ...options], { cwd });
      const named = await capped([octad, ...words("b")], { cwd });
      // The atlas is over Q alone.
      assert.ok(named.status === 0 || command === "atlas", `even a plain name is refused: ${named.error}`);
      for (const marker of markers) {
        const outcome = await capped([octad, ...words(marker)], { cwd });
        if (outcome.status === 2) continue;
        assert.equal(outcome.status, 0, `${spelled(words(marker))}: ${outcome.error}`);
        assert.ok([plain, named].map(active).includes(active(outcome)), `${spelled(words(marker))} changes the code`);
        taken++;
      }
    }
    return `${taken} exports are unchanged, and ${exports.length * markers.length - taken} were refused`;
  };
}

/** The name of a row comes back as it was, and in no output but JSON. */
async function inFiles(octad, markers) {
  const cell = (text) => `"${text.replaceAll('"', '""')}"`;
  const json = (name) => JSON.stringify({ name, quartic: F });
  // A table need not keep the control characters in a cell.
  const printable = markers.filter((name) => !/[\p{Cc}\u2028]/u.test(name));
  const files = [
    [markers, markers.map(json).join("\n")],
    [printable, ["name,quartic", ...printable.map((name) => `${cell(name)},${F}`)].join("\n")],
  ];
  for (const [names, input] of files) {
    const lines = (await capped([octad, "discriminant", "--input", "-"], { input })).out
      .toString()
      .trimEnd()
      .split("\n");
    const answers = lines.map((line) => JSON.parse(line)).map(({ input_label, form }) => [input_label, form]);
    assert.deepEqual(
      answers,
      names.map((name) => [name, F]),
    );
    assert.match(await printed([octad, "classify", "-"], { input }), /^\d+:\[[^\]]*\]\n$/);
  }
}

/** A variable or a parameter is renamed in code, so a word of the system cannot stand for it. */
async function asVariables(octad, words, formats) {
  for (const [word, format] of words.flatMap((own) => formats.map((format) => [own, format]))) {
    for (const request of [
      ["chow", `${word}*a-b^2`, "--variables", `${word},a,b`],
      ["family", `R.<x,y,z,${word}> = QQ[]; f = ${F}+${word}*x^2*y^2`],
    ]) {
      const { status, out, error } = await capped([octad, ...request, "--format", format]);
      assert.ok([0, 2].includes(status), error);
      const use = format === "latex" ? `\\\\${word}\\b(?!\\{pmatrix)` : `\\b${word}\\b`;
      const isOwn = word === "lambda" && format === "latex";
      assert.ok(
        isOwn || !new RegExp(use).test(WITHOUT_COMMENTS[format](out.toString())),
        `${spelled(request)} in ${format}`,
      );
    }
  }
}

/** The script is run as a task would be, and so is the advice that is printed with it. */
async function inSlurm(octad, markers, cwd) {
  const task = ["--count", "klein", "--bound", 20];
  let taken = 0;
  for (const name of markers.map((marker) => marker.replaceAll("/", ""))) {
    const { status, out, error } = await capped([octad, "jobs", "slurm", `./${name}`, ...task, "--max-array-size", 1], {
      cwd,
    });
    assert.ok(status === 0 || (status === 2 && !existsSync(join(cwd, name))), `${spelled([name])}: ${error}`);
    if (status !== 0) continue;
    assert.doesNotMatch(name, /[\p{Cc}"%\\]/u, "Slurm would read this name in its own lines");
    const setup = "export SLURM_ARRAY_TASK_ID=0";
    const stubs = 'sbatch() { sh "$1"; }; octad() { "$0" "$@"; }';
    const advice = out
      .toString()
      .match(/^ {2}[^\n]*/gm)
      .join("\n");
    assert.match(await printed(["sh", "-ec", `${stubs}\n${advice}`, octad], { cwd, setup }), /^19,0$/m);
    taken++;
  }
  for (const option of ["--time", "--sbatch"]) {
    const { status } = await capped([octad, "jobs", "slurm", "run", ...task, `${option}=1\ntouch MARK`], { cwd });
    assert.equal(status, 2, `${option} takes a second line`);
  }
  assert.ok(!readdirSync(cwd, { recursive: true }).some((file) => /(^|\/)MARK$/.test(file)), "a name was run");
  return `${taken} folders were taken as text, and ${markers.length - taken} were refused`;
}

export function labels(options) {
  const { octad, quick } = options;
  const some = (list, length) => (quick ? list.slice(0, length) : list);
  const exported = ([name, carrier]) => [name, carried(octad, carrier, some(MARKERS, 2), some(EXPORTS, 2))];
  const all = {
    ...Object.fromEntries(some(Object.entries(CARRIERS), 2).map(exported)),
    "the rows of a file": () => inFiles(octad, MARKERS),
    "words as variables": () => asVariables(octad, some(WORDS, 1), some(Object.keys(WITHOUT_COMMENTS), 1)),
    "a folder for Slurm": (cwd) => inSlurm(octad, some(MARKERS, 3), cwd),
  };
  return cases(all, options);
}
