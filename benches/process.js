// Timing the program.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "../scripts/shell.js";
import { median } from "./cases.js";

export const OCTAD = join(root, "target", "release", "octad");

/** Node takes milliseconds to start a process, so a shell does. Its clock reads microseconds. */
const LOOP = `for ((n = 0; n < $0; n++)); do
  start=$EPOCHREALTIME; "$@" >/dev/null; status=$?; echo "$start $EPOCHREALTIME"
done; exit $status`;

/** The median time of the whole process, and its peak memory. @param {string[]} command @param {number} runs */
export function time(command, runs, program = OCTAD) {
  const { status, stdout, stderr } = spawnSync(
    "time",
    ["-f", "%M", "bash", "-c", LOOP, String(runs), program, ...command],
    {
      env: { ...process.env, LC_ALL: "C" },
      encoding: "utf8",
    },
  );
  // A long random list holds a few singular forms.
  if (status !== 0 && !stderr.includes("classes over Q")) fail(stderr);
  const times = [...stdout.matchAll(/(\S+) (\S+)/g)].map(([, start, end]) => 1000 * (Number(end) - Number(start)));
  return { milliseconds: median(times), megabytes: Number(stderr.trim().split("\n").at(-1)) / 1000 };
}

/** A file of input for a benchmark. @param {string} name @param {number} count @param {() => string} line */
export function file(name, count, line) {
  const folder = join(root, "target", "bench");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), Array.from({ length: count }, line).join("\n"));
  return join(folder, name);
}

/** The report of a command. @param {string[]} command */
export const report = (command) =>
  JSON.parse(output([OCTAD, ...command, "--json"]) ?? fail(`${command.join(" ")} failed`));
