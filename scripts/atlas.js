// Rebuilds the table in data/atlas. Run it again after any interruption, and it goes on from what target/atlas holds.
//
// Curves that the table has keep their labels and their models. To add curves, put a search at the end of the list.

import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, renameSync } from "node:fs";
import { join } from "node:path";
import * as install from "./install.js";
import { fail, root, run, say } from "./shell.js";

/**
 * Each with its name, its bound and its slice. docs/atlas.md says why they have these shapes. Most ranges that start
 * at 0 lose nothing by it, since the signs of the variables and of the form can be changed.
 * A name alone goes to the neighbours of all that was found before it.
 * @type {[string, number?, string?][]}
 */
const SEARCHES = [
  ["bound-2", 2, ""],
  [
    "point",
    12,
    "a400=0,a310=-1..1,a301=0..2,a220=-1..1,a211=-6..6,a130=0..3,a121=-8..8,a112=-8..8,a103=-6..6,a040=-3..3,a031=-4..4,a022=0..4,a013=-2..2,a004=-1..1",
  ],
  [
    "unit",
    7,
    "a400=1,a310=0..1,a301=0..2,a220=-2..2,a211=-3..3,a202=-5..5,a130=-1..1,a121=-5..5,a112=-4..4,a040=-1..1,a031=-1..1,a022=-4..4,a013=-3..3,a004=-4..4",
  ],
  [
    "tangent",
    12,
    "a400=0,a310=0,a301=1,a220=0..2,a211=0..1,a202=-6..6,a130=-4..4,a112=-7..7,a103=-4..4,a040=-10..10,a031=-8..8,a022=-7..7,a013=-3..3,a004=-1..1",
  ],
  ["mirror", 12, "y<->z,a400=0..4,a310=0..6"],
  [
    "flex",
    22,
    "a400=0,a310=0,a301=1,a220=0,a211=-6..6,a130=1,a121=-12..12,a112=-14..14,a103=-18..18,a040=0..1,a031=-3..3,a022=-8..8,a013=-5..5,a004=-3..3",
  ],
  [
    "bend",
    16,
    "a400=0,a310=0,a301=1,a220=1,a211=-8..8,a130=0..3,a121=-12..12,a112=-10..10,a103=-8..8,a040=-3..3,a031=-5..5,a022=-6..6,a013=-2..2,a004=-1..1",
  ],
  ["neighbours"],
  [
    "point-022",
    12,
    "a400=0,a310=-1..1,a301=0..2,a220=-1..1,a211=-6..6,a130=0..3,a121=-8..8,a112=-8..8,a103=-6..6,a040=-3..3,a031=-4..4,a022=5..6,a013=-2..2,a004=-1..1",
  ],
  [
    "point-004",
    12,
    "a400=0,a310=-1..1,a301=0..2,a220=-1..1,a211=-6..6,a130=0..3,a121=-8..8,a112=-8..8,a103=-6..6,a040=-3..3,a031=-4..4,a022=-4..4,a013=-2..2,a004=2",
  ],
  ["mirror-2", 25, "y<->z,a400=0..7,a310=0..5,a220=-7..7,a211=-18..18,a130=-5..5,a121=-11..11,a040=-5..5,a031=-15..15"],
  [
    "unit-2",
    7,
    "a400=1,a310=0..1,a301=0..1,a220=-2..2,a211=-4..4,a130=-2..2,a121=-5..5,a112=-5..5,a103=-5..5,a040=-2..2,a031=-2..2,a022=-4..4,a013=-2..2,a004=-2..2",
  ],
  [
    "hyperflex",
    18,
    "a400=0,a310=0,a301=1,a220=0,a130=0,a211=0..3,a202=-10..10,a121=-10..10,a112=-12..12,a040=1..2,a031=-3..3,a022=-12..12,a013=-10..10,a004=-8..8",
  ],
  [
    "flex-2",
    16,
    "a400=0,a310=0,a301=1,a220=0,a130=2..3,a211=-7..7,a121=-13..13,a112=-11..11,a103=-10..10,a040=0..2,a031=-5..5,a022=-6..6,a013=-2..2,a004=-1..1",
  ],
  [
    "line",
    8,
    "a400=1,a310=0..1,a220=-2..2,a130=-1..1,a040=-1..1,a301=0..2,a211=-2..2,a121=-2..2,a031=-1..1,a202=-6..6,a112=-6..6,a022=-6..6,a103=-7..7,a013=-7..7",
  ],
  [
    "mirror-3",
    52,
    "y<->z,a400=0..4,a310=0..5,a220=-7..7,a211=-22..22,a130=-8..8,a121=-12..12,a040=-1..8,a031=-26..2,a022=13..52",
  ],
  ["mirror-4", 12, "y<->z,a400=5..12,a310=0..8,a220=-10..10,a130=-10..10,a121=-10..10,a040=-8..8,a031=-10..10"],
];

const work = join(root, "target", "atlas");
const [octad, tabulate] = [
  join(root, "target", "release", "octad"),
  join(root, "target", "release", "examples", "tabulate"),
];

/** The file of a list, which has its name only once it is whole. @param {string} name @param {string[]} command */
function list(name, [program = "", ...words]) {
  const path = join(work, `${name}.txt`);
  if (existsSync(path)) return path;
  say(`Searching: ${name}`);
  const file = openSync(`${path}.part`, "w");
  const { status } = spawnSync(program, words, { stdio: ["ignore", file, "inherit"] });
  closeSync(file);
  if (status !== 0) fail(`the search ${name} did not finish; run this again to go on`);
  renameSync(`${path}.part`, path);
  return path;
}

install.rust();
run(["cargo", "build", "--release", "--locked", "--bins", "--examples"]);
mkdirSync(work, { recursive: true });
/** @type {string[]} */
const lists = [];
for (const [name, bound, fix] of SEARCHES) {
  const search = [`--coefficients=${bound}`, "--discriminant=10^7", `--fix=${fix}`, `--run=${join(work, name)}`];
  lists.push(list(name, bound ? [octad, "enumerate", ...search] : [tabulate, "neighbours", ...lists]));
}
say("Sorting the forms into classes, and computing the columns");
run([tabulate, "table", join(root, "data", "atlas"), join(work, "lines.tsv"), ...lists]);
