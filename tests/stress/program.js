// Running the program under a cap on time and memory, several at once.

import { spawn } from "node:child_process";

const GIGABYTES = 4;

/** `setup` is for the shell, which then becomes the program. */
export function launch([program, ...words], { setup = "", seconds, ...options } = {}) {
  const script = `ulimit -v ${GIGABYTES * 2 ** 20} 2>/dev/null; ${setup}\nexec "$0" "$@"`;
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

/** A run that passes its seconds is killed, and has the status null. */
export function capped(command, { input = "", seconds = 300, ...options } = {}) {
  const child = launch(command, { seconds, ...options });
  const [out, error, start] = [[], [], performance.now()];
  child.stdout.on("data", (piece) => out.push(piece));
  child.stderr.on("data", (piece) => error.push(piece));
  child.stdin.end(input);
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
