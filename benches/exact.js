// `analyze --exact` on curves with special Galois groups, each between two runs on a general quartic with one-digit
// coefficients. `node benches/exact.js [PROGRAM]` prints every row, with a program that is already built.

import { spawnSync } from "node:child_process";
import { duration, GENERAL, median } from "./cases.js";
import { OCTAD } from "./process.js";

/** The modules of the stress run have no types, and are kept from the checker. @param {string} name */
const stress = (name) => import(`../tests/stress/${name}.js`);
const [{ galoisOf }, { FAMILIES, members }] = await Promise.all([stress("groups"), stress("special")]);

const NAMED = ["x^3*z+x*y^3-112*x*y*z^2+256*y*z^3", "x^4+y^4+z^4-9*x^2*y^2-3*y^2*z^2-8*x^2*z^2"];
const TARGET = "15 times a general quartic";

/** The processor time, which other work disturbs less than the time on the clock. @param {string} program @param {string} form */
function run(program, form) {
  const script = 'TIMEFORMAT="%U %S"; time "$0" analyze "$1" --exact';
  const options = { env: { ...process.env, LC_ALL: "C" }, maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, program, form], options);
  if (status !== 0) throw new Error(`${form}: ${stderr}`);
  const [user = 0, system = 0] = stderr.toString().trim().split(/\s+/).slice(-2).map(Number);
  return { milliseconds: 1000 * (user + system), galois: galoisOf(stdout.toString()) };
}

/** @param {string} program */
function* ratios(program) {
  const special = Object.keys(FAMILIES).flatMap((name) => {
    const { long, disguised } = members(name, "bench");
    return [
      [name, long],
      [`${name}, disguised`, disguised],
    ];
  });
  let before = run(program, GENERAL).milliseconds;
  for (const [name = "", form = ""] of [...NAMED.map((form) => [`\`${form}\``, form]), ...special]) {
    const [{ milliseconds, galois }, after] = [run(program, form), run(program, GENERAL).milliseconds];
    if (galois) yield { name, order: galois.order, milliseconds, ratio: (2 * milliseconds) / (before + after) };
    before = after;
  }
}

/** @param {{ name: string, order: number, milliseconds: number, ratio: number }} figures */
const row = ({ name, order, milliseconds, ratio }) => [
  `${name}, of order ${order}`,
  `${duration(milliseconds)}, ${ratio.toFixed(1)} times a general quartic`,
  TARGET,
];

/** @param {(cells: string[]) => void} each */
export function measure(program = OCTAD, each = () => {}) {
  const all = [];
  for (const figures of ratios(program)) {
    all.push(figures);
    each(row(figures));
  }
  const slowest = all.slice(NAMED.length).toSorted((a, b) => b.ratio - a.ratio);
  const orders = new Set(all.map(({ order }) => order));
  const middle = `${median(all.map(({ ratio }) => ratio)).toFixed(1)} times a general quartic`;
  return [
    ...[...all.slice(0, NAMED.length), ...slowest.slice(0, 3)].map(row),
    [`The median of ${all.length} curves, with ${orders.size} different orders`, middle, TARGET],
  ];
}

if (process.argv[1] === import.meta.filename) {
  const print = (/** @type {string[]} */ cells) => console.log(cells.slice(0, 2).join(": "));
  const rows = measure(process.argv[2], print);
  console.log("\nIn summary");
  rows.forEach(print);
}
