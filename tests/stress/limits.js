// Each limit of the manual, just below and far above.
//
// A row of the tables has the name, the request for a size, the sizes below and above, the cause that is named, and then
// any of these marks. Below the limit the work takes seconds if it is "slow", many minutes if "long", and days if
// "endless". Above it the refusal is "late" if it comes only after work. A "bulky" input is too long for a quick run.
// What is "roomy" gets twice the usual memory.

import assert from "node:assert/strict";
import { FIELDS } from "./limits/fields.js";
import { READING } from "./limits/reading.js";
import { SEARCHING } from "./limits/search.js";
import { WORK } from "./limits/work.js";
import { capped, cases } from "./program.js";

/** The seconds for a refusal and for an answer, and those after which long work must be under way, within its memory. */
const [AT_ONCE, USUAL, UNDER_WAY] = [60, 600, 20];

const cost = ({ seconds, megabytes, bytes }) =>
  `${seconds.toFixed(1)} s${megabytes > 100 ? `, ${megabytes.toFixed(0)} MB` : ""}${bytes > 1e7 ? `, printing ${(bytes / 1e6).toFixed(0)} MB` : ""}`;
const said = ({ status, error, out }) =>
  `${status === null ? "out of time" : `status ${status}`}, ${error.slice(-1000)}${out.subarray(0, 300)}`;

/** With `quick`, only the requests that take no time. */
export function limits(options) {
  const { octad, quick, seconds } = options;
  async function attempt([, request, below, above, cause, ...marks], cwd) {
    function run(size, allowed) {
      const own = request(size);
      const { words, input } = Array.isArray(own) ? { words: own } : own;
      const gigabytes = marks.includes("roomy") ? 8 : undefined;
      return capped([octad, ...words], { input, cwd, seconds: allowed, gigabytes, isBrief: true });
    }
    const isCutShort = marks.includes("endless") || (marks.includes("long") && !seconds);
    const [isLate, news] = [marks.includes("late"), []];
    if (!(isLate && isCutShort)) {
      const refused = await run(above, isLate ? (seconds ?? USUAL) : AT_ONCE);
      const isNamed = (refused.error + refused.out).includes(cause);
      assert.ok([2, 3].includes(refused.status) && isNamed, `far above, after ${cost(refused)}: ${said(refused)}`);
      news.push(`refused in ${cost(refused)}`);
    }
    if (!quick || marks.length === 0) {
      const taken = await run(below, isCutShort ? UNDER_WAY : (seconds ?? USUAL));
      assert.ok(
        taken.status === 0 || (isCutShort && taken.status === null),
        `just below, after ${cost(taken)}: ${said(taken)}`,
      );
      news.push(`${taken.status === 0 ? "answered in" : "under way after"} ${cost(taken)}`);
    }
    return news.join("; ");
  }
  const rows = [...READING, ...SEARCHING, ...WORK, ...FIELDS].filter(
    (row) => !quick || !(row.includes("late") || row.includes("bulky")),
  );
  return cases(Object.fromEntries(rows.map((row) => [row[0], (cwd) => attempt(row, cwd)])), options);
}
