// Running the program under a cap on time and memory, several at once.

import { spawn } from "node:child_process";

const GIGABYTES = 4;

/** A run that passes its seconds is killed, and has the status null. */
export function capped([program, ...words], { input = "", seconds = 300 } = {}) {
  const script = `ulimit -v ${GIGABYTES * 2 ** 20} 2>/dev/null; exec "$0" "$@"`;
  const child = spawn("sh", ["-c", script, program, ...words], { timeout: 1000 * seconds, killSignal: "SIGKILL" });
  const [out, error, start] = [[], [], performance.now()];
  child.stdout.on("data", (piece) => out.push(piece));
  child.stderr.on("data", (piece) => error.push(piece));
  // It may refuse before it has read everything.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) =>
    child.on("close", (code, signal) =>
      resolve({
        status: signal === "SIGKILL" ? null : (code ?? signal),
        out: Buffer.concat(out),
        error: Buffer.concat(error).toString(),
        seconds: (performance.now() - start) / 1000,
      }),
    ),
  );
}

/** Does `work` for every item, and gives the messages of what it throws. */
export async function failures(items, workers, work) {
  const [queue, found] = [items.values(), []];
  async function worker() {
    for (const item of queue) {
      await work(item).catch((error) => {
        console.log(`FAILED ${error.message.slice(0, 2000)}`);
        found.push(error.message);
      });
    }
  }
  await Promise.all(Array.from({ length: workers }, worker));
  return found;
}

/** The report of a command, which must succeed and pass `check`. */
export async function report(octad, words, check, options) {
  const { status, out, error, seconds } = await capped([octad, ...words, "--json"], options);
  try {
    if (status !== 0) throw new Error(status === null ? "out of time" : `status ${status}, ${error}`);
    const answer = JSON.parse(out);
    await check(answer, out);
    return { answer, seconds };
  } catch (cause) {
    throw new Error(`${words.map((word) => `'${word}'`).join(" ")}: ${cause.message}`);
  }
}
