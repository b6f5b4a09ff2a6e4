// Timing in turns. A machine's speed drifts, so a ratio is taken within each turn, and the median of those is reported.

import { cost, duration, median, times } from "./cases.js";
import { time } from "./process.js";

const TURNS = 10;

/** @typedef {() => number | Promise<number>} Job gives its time, in any unit that the others share */

/**
 * For each job its median time, and its ratios to each other job: one for each turn, and their median.
 * @template {string} Name
 * @param {Partial<Record<Name, Job | null>>} jobs
 */
export async function inTurns(jobs, turns = TURNS) {
  /** @type {Map<string, number[]>} */
  const taken = new Map();
  for (let turn = 0; turn < turns; turn++)
    for (const [name, job] of /** @type {[string, Job | null][]} */ (Object.entries(jobs)))
      if (job) taken.set(name, [...(taken.get(name) ?? []), await job()]);
  const of = (/** @type {Name} */ name) => taken.get(name) ?? [];
  /** @param {Name} above @param {Name} below */
  const ratios = (above, below) => of(above).map((own, turn) => own / (of(below)[turn] ?? Number.NaN));
  return {
    time: (/** @type {Name} */ name) => median(of(name)),
    /** @param {Name} above @param {Name} below */
    ratio: (above, below) => median(ratios(above, below)),
    ratios,
  };
}

/**
 * Two cells: what a command costs as a whole process, and how a peer compares.
 * @param {string} name @param {string[]} command @param {Job | null} peer in milliseconds @param {number} turns
 */
export async function compared(name, command, peer, turns) {
  let megabytes = 0;
  const octad = () => {
    const figures = time(command, 5);
    megabytes = Math.max(megabytes, figures.megabytes);
    return figures.milliseconds;
  };
  const found = await inTurns({ octad, peer }, turns);
  const other = peer ? `${name} ${duration(found.time("peer"))}, ${times(found.ratio("peer", "octad"))}` : "";
  return [cost({ milliseconds: found.time("octad"), megabytes }), other];
}
