// Running the program under a cap on time and memory, several at once.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fail } from "../../scripts/shell.js";

/** `setup` is for the shell, which then becomes the program. */
export function launch([program, ...words], { setup = "", seconds, gigabytes = 4, ...options } = {}) {
  const script = `ulimit -v ${gigabytes * 2 ** 20} 2>/dev/null; ${setup}\nexec "$0" "$@"`;
  const timeout = seconds && Math.ceil(1000 * seconds);
  const child = spawn("sh", ["-c", script, program, ...words.map(String)], {
    timeout,
    killSignal: "SIGKILL",
    ...options,
  });
  // It may refuse before it has read everything.
  child.stdin.on("error", () => {});
  return child;
}

/** As a shell takes them. */
export const spelled = (words) =>
  words.map((word) => (/^[\w./=,-]+$/.test(word) ? word : `'${String(word).replaceAll("'", "'\\''")}'`)).join(" ");

/** 0 where the system does not say. */
function peakMegabytes(pid) {
  try {
    return /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;
  } catch {
    return 0;
  }
}

/** A run that passes its seconds is killed, and has the status null. With `isBrief`, only the start of the output is kept. */
export function capped(command, { input = "", seconds = 300, isBrief, ...options } = {}) {
  const child = launch(command, { seconds, ...options });
  const [out, error, start] = [[], [], performance.now()];
  let [bytes, megabytes] = [0, 0];
  child.stdout.on("data", (piece) => {
    if (!isBrief || bytes === 0) out.push(piece);
    bytes += piece.length;
  });
  const watch = setInterval(() => {
    megabytes = Math.max(megabytes, peakMegabytes(child.pid));
  }, 100);
  child.on("exit", () => clearInterval(watch));
  child.stderr.on("data", (piece) => error.push(piece));
  child.stdin.end(input);
  return new Promise((resolve) =>
    child.on("close", (code, signal) =>
      resolve({
        status: signal === "SIGKILL" ? null : (code ?? signal),
        out: Buffer.concat(out),
        error: Buffer.concat(error).toString(),
        bytes,
        megabytes,
        seconds: (performance.now() - start) / 1000,
      }),
    ),
  );
}

/** The output of a run that must succeed. */
export async function printed(command, options) {
  const { status, out, error } = await capped(command, options);
  assert.equal(status, 0, `${spelled(command.slice(1))}: ${status === null ? "out of time" : error}`);
  return out.toString();
}

/** Does `work` for every item, and gives the messages of what it throws. */
export async function failures(items, workers, work) {
  const [queue, found] = [items.values(), []];
  async function worker() {
    for (const item of queue) {
      await work(item).catch((error) => {
        console.log(`FAILED ${error.message.slice(0, 4000)}`);
        found.push(error.message);
      });
    }
  }
  await Promise.all(Array.from({ length: workers }, worker));
  return found;
}

/** The numbers from `from` on, in lists that are at most this long, and enough of them for all workers. */
export function blocks({ from, count, workers }, longest) {
  const length = Math.min(longest, Math.ceil(count / workers));
  return Array.from({ length: Math.ceil(count / length) }, (_, k) =>
    Array.from({ length: Math.min(length, count - k * length) }, (_, n) => from + k * length + n),
  );
}

/** Runs those of the named cases that `only` allows, each with an empty folder of its own. */
export function cases(all, { only, workers }) {
  const chosen = Object.entries(all).filter(([name]) => !only || only.includes(name));
  if (chosen.length === 0) fail(`the cases are ${Object.keys(all).join("; ")}`);
  return failures(chosen, workers, async ([name, work]) => {
    const [cwd, start] = [mkdtempSync(join(tmpdir(), "octad-")), performance.now()];
    try {
      const news = await work(cwd);
      console.log(`${name}: ${news ?? `passed in ${((performance.now() - start) / 1000).toFixed(1)} s`}`);
    } catch (error) {
      throw new Error(`${name}: ${error.message}`);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });
}
