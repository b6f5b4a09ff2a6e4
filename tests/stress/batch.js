// Many curves through one process, by `--input -`. A curve that stalls or crashes it is named, and the rest go on.

import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { launch, spelled } from "./program.js";

/** A curve that takes this long has stalled. */
const STALL = 300;
/** One that takes this long is worth a look. */
const SLOW = 20;

/** The program's own refusal of a row. */
export class Refusal extends Error {}

/** Settles the rows in order, until the process ends, and gives those that it has not reached. */
async function feed(octad, words, rows, record) {
  const child = launch([octad, ...words, "--input", "-"]);
  const watch = setTimeout(() => child.kill("SIGKILL"), 1000 * STALL);
  const named = (row, cause) => `${spelled([...words, row.text])}: ${cause}`;
  let [pieces, log, done, since] = [[], "", 0, performance.now()];
  function settle(line) {
    const [row, seconds] = [rows[done++], (performance.now() - since) / 1000];
    if (!row) return;
    if (seconds > SLOW) console.log(`SLOW ${named(row, `${seconds.toFixed(0)} s`)}`);
    record(words, seconds);
    try {
      const answer = row.read(line);
      if (answer.error) row.reject(new Refusal(named(row, answer.error), { cause: answer.error }));
      else row.resolve(answer);
    } catch (error) {
      row.reject(new Error(named(row, error.message)));
    }
    since = performance.now();
    watch.refresh();
  }
  child.stdout.on("data", (piece) => {
    let start = 0;
    for (let end = piece.indexOf(10); end >= 0; start = end + 1, end = piece.indexOf(10, start)) {
      settle(Buffer.concat([...pieces, piece.subarray(start, end)]));
      pieces = [];
    }
    pieces.push(piece.subarray(start));
  });
  child.stderr.on("data", (piece) => {
    log += piece;
  });
  child.stdin.end(rows.map((row) => `${row.text}\n`).join(""));
  const [status, signal] = await once(child, "close");
  clearTimeout(watch);
  if (done > rows.length) throw new Error(`${spelled(words)} gave ${done} answers for ${rows.length} rows`);
  const cause = signal === "SIGKILL" ? `no answer in ${STALL} s` : `status ${status ?? signal}, ${log}`;
  rows[done]?.reject(new Error(named(rows[done], cause)));
  return rows.slice(done + 1);
}

/**
 * Gives `ask`, for the report of a command on a text. It holds the questions back until all who ask are waiting, so a
 * check is written for one curve, and many curves share each process. No question is put twice. `alone` gives a turn
 * to work that needs a process of its own.
 */
export function asker(octad, record) {
  const [answers, waiting] = [new Map(), new Map()];
  let isBusy = false;
  async function serve() {
    isBusy = true;
    await setImmediate();
    for (const [key, { words, rows = [], work }] of waiting) {
      waiting.delete(key);
      await work?.();
      for (let left = rows; left.length > 0; ) left = await feed(octad, words, left, record);
      await setImmediate();
    }
    isBusy = false;
  }
  function alone(name, task) {
    return new Promise((resolve, reject) => {
      async function work() {
        const start = performance.now();
        await task().then(resolve, reject);
        record([name], (performance.now() - start) / 1000);
      }
      waiting.set(work, { work });
      if (!isBusy) serve();
    });
  }
  function ask(words, text, read = JSON.parse) {
    const key = words.join(" ");
    if (!answers.has(`${key} ${text}`)) {
      if (!waiting.has(key)) waiting.set(key, { words, rows: [] });
      const answer = new Promise((resolve, reject) => waiting.get(key).rows.push({ text, read, resolve, reject }));
      answers.set(`${key} ${text}`, answer);
      if (!isBusy) serve();
    }
    return answers.get(`${key} ${text}`);
  }
  return { ask, alone };
}

/** How often each name comes up, with the sum and the largest of its seconds. */
export function tally() {
  const all = new Map();
  const timed = ({ count, total, most }) =>
    total > 0 ? `${count}, ${((1000 * total) / count).toFixed(1)} ms each, at most ${most.toFixed(1)} s` : count;
  return {
    add(name, seconds = 0) {
      const { count, total, most } = all.get(name) ?? { count: 0, total: 0, most: 0 };
      all.set(name, { count: count + 1, total: total + seconds, most: Math.max(most, seconds) });
    },
    toString: () =>
      [...all.keys()]
        .sort()
        .map((name) => `  ${name}: ${timed(all.get(name))}`)
        .join("\n"),
  };
}
