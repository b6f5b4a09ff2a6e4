// The command line beside an uncertified PARI/GP script. Octad's times are those of the whole process, JSON included.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "../scripts/shell.js";
import { duration, GENERAL, median } from "./cases.js";

const OCTAD = join(root, "target", "release", "octad");
const PEERS = join(root, "..", "shared", "peers");

/** @param {string[]} command @param {number} runs */
function time(command, runs) {
  const once = () => {
    const start = performance.now();
    const { status, stderr } = spawnSync("time", ["-f", "%M", OCTAD, ...command], {
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (status !== 0) fail(String(stderr));
    return { milliseconds: performance.now() - start, megabytes: Number(String(stderr)) / 1000 };
  };
  const results = Array.from({ length: runs }, once);
  return {
    milliseconds: median(results.map((r) => r.milliseconds)),
    megabytes: Math.max(...results.map((r) => r.megabytes)),
  };
}

/** @returns {Map<string, number>} */
function peer() {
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

export function measure() {
  const baseline = peer();
  const long = `[${Array.from({ length: 15 }, (_, n) => BigInt((-1) ** (n % 3)) * (BigInt(n + 2) ** 4001n % 10n ** 1000n))}]`;
  /** @type {[string, string[], number, string?][]} */
  const cases = [
    ["`analyze`, 15 digits", ["analyze", GENERAL], 41, "analyze"],
    ["`analyze`, 1,000 digits", ["analyze", GENERAL, "--digits", "1000"], 3, "analyze-1000"],
    ["`analyze`, 10,000 digits", ["analyze", GENERAL, "--digits", "10000"], 1],
    ["`analyze`, coefficients of 1,000 digits", ["analyze", long], 3],
    ["`analyze`, 10⁻¹⁰⁰ from a double conic", ["analyze", `(x^2+y^2-z^2)^2+1e-100*(${GENERAL})`], 3],
    ["`analyze`, 10⁻¹⁰⁰⁰ from a double conic", ["analyze", `(x^2+y^2-z^2)^2+1e-1000*(${GENERAL})`], 1],
    ["`analyze --exact`", ["analyze", GENERAL, "--exact"], 3],
    ["`analyze --exact`, y³z = x⁴ + xz³, whose field has degree 54", ["analyze", "y^3z=x^4+xz^3", "--exact"], 1],
    ["`dual`", ["dual", GENERAL], 21],
    ["`plot`", ["plot", GENERAL], 21],
  ];
  return cases.map(([name, command, runs, key = ""]) => {
    const { milliseconds, megabytes } = time([...command, "--json"], runs);
    const other = baseline.get(key);
    const comparison = other ? `PARI/GP ${duration(other)}, ${(other / milliseconds).toFixed(1)} times as long` : "";
    return [name, `${duration(milliseconds)}, ${megabytes.toFixed(0)} MB`, comparison];
  });
}
