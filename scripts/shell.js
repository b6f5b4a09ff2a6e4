// Running other programs, from the root of the project.

import { spawnSync, spawn as start } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {Record<string, string>} Environment */

/** @param {string} news */
export function say(news) {
  console.log(`\n== ${news}`);
}

/** @param {string} cause @returns {never} */
export function fail(cause) {
  console.error(`\nerror: ${cause}`);
  process.exit(1);
}

/** @param {string[]} command @param {Environment} environment @param {"inherit" | "pipe"} stdio */
function spawn([program = "", ...rest], environment, stdio) {
  return spawnSync(program, rest, {
    cwd: root,
    env: { ...process.env, ...environment },
    stdio,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

/** Whether the command succeeded. Its output is shown. @param {string[]} command @param {Environment} environment */
export function attempt(command, environment = {}) {
  return spawn(command, environment, "inherit").status === 0;
}

/** @param {string[]} command @param {Environment} environment */
export function run(command, environment = {}) {
  if (!attempt(command, environment)) fail(`this command failed: ${command.join(" ")}`);
}

/**
 * Starts a command, and gives a function that waits for it and shows its output.
 * @param {string[]} command
 */
export function meanwhile([program = "", ...rest]) {
  const folder = mkdtempSync(join(tmpdir(), "octad-"));
  // A pipe would fill up while this process waits for other commands.
  const log = join(folder, "log");
  const file = openSync(log, "w");
  const child = start(program, rest, { cwd: root, stdio: ["ignore", file, file] });
  const ended = once(child, "close");
  process.once("exit", () => child.kill());
  return async () => {
    const [status] = await ended;
    console.log(readFileSync(log, "utf8"));
    rmSync(folder, { recursive: true });
    if (status !== 0) fail(`this command failed: ${[program, ...rest].join(" ")}`);
  };
}

/** What the command prints, or null when it fails. @param {string[]} command @param {Environment} environment */
export function output(command, environment = {}) {
  const result = spawn(command, environment, "pipe");
  return result.status === 0 ? result.stdout.trim() : null;
}

/** The path of the first of these programs that is on PATH. @param {string[]} names */
export function which(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** A program from an npm package. @param {string} name */
export function local(name) {
  return join(root, "node_modules", ".bin", name);
}
