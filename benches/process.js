// Timing the program, and its PARI/GP peer.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "../scripts/shell.js";
import { median } from "./cases.js";

export const OCTAD = join(root, "target", "release", "octad");
export const PEERS = join(root, "..", "shared", "peers");

/** @param {string[]} command @param {number} runs */
export function time(command, runs) {
  const once = () => {
    const start = performance.now();
    const { status, stderr } = spawnSync("time", ["-f", "%M", OCTAD, ...command], {
      stdio: ["ignore", "ignore", "pipe"],
    });
    // A long random list holds a few singular forms.
    if (status !== 0 && !String(stderr).includes("classes over Q")) fail(String(stderr));
    return {
      milliseconds: performance.now() - start,
      megabytes: Number(String(stderr).trim().split("\n").at(-1)) / 1000,
    };
  };
  const results = Array.from({ length: runs }, once);
  return {
    milliseconds: median(results.map((r) => r.milliseconds)),
    megabytes: Math.max(...results.map((r) => r.megabytes)),
  };
}

/** @returns {Map<string, number>} */
export function peer() {
  if (!existsSync(PEERS)) {
    console.log("Skipped the PARI/GP baseline: ../shared/peers is absent.");
    return new Map();
  }
  const { stdout } = spawnSync("gp", ["-q", "-f", "-s", "1G", "timings.gp"], {
    cwd: PEERS,
    input: "",
    encoding: "utf8",
  });
  return new Map([...stdout.matchAll(/^(\S+) ([\d.]+)$/gm)].map(([, name = "", value]) => [name, Number(value)]));
}
