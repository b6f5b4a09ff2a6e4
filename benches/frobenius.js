// Traces and L-polynomials at large primes, in turns with the first release.

import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../scripts/shell.js";
import { cost, duration, median, TABLE_2 } from "./cases.js";
import { OCTAD, report, time } from "./process.js";

const FIRST = "0e70160";
const CURVE = TABLE_2[8233];
const PARTNER = "y^2+(x^4+x^3+x^2+1)y = x^7-8x^5-4x^4+18x^3-3x^2-16x+8";

function firstRelease() {
  const folder = join(root, "target", "bench", FIRST);
  const manifest = join(folder, "Cargo.toml");
  if (!existsSync(manifest)) {
    mkdirSync(folder, { recursive: true });
    run(["git", "archive", "--output", `${folder}.tar`, FIRST]);
    run(["tar", "-xf", `${folder}.tar`, "-C", folder]);
  }
  run(["cargo", "build", "--release", "--locked", "--manifest-path", manifest]);
  return join(folder, "target", "release", "octad");
}

/** @param {string[]} command @param {number} runs */
const now = ([name = "", ...options], runs = 1) => time([name, CURVE, ...options, "--threads", "1"], runs, OCTAD);

/** @param {number} ratio */
const times = (ratio) => Number(ratio.toPrecision(ratio < 100 ? 2 : 3)).toLocaleString("en");

export function measure() {
  const first = firstRelease();
  const turns = Array.from({ length: 3 }, () => ({
    oldPrime: time(["lpoly", CURVE, "--primes", "8191"], 1, first),
    prime: now(["lpoly", "--primes", "8191"], 9),
    large: now(["lpoly", "--primes", "1048573"], 9),
    oldCount: time(["count", CURVE, "--bound", "65536"], 1, first),
    count: now(["count", "--bound", "65536"], 3),
  }));
  const million = now(["count", "--bound", "1048576"]);
  /** @param {keyof (typeof turns)[0]} key */
  const middle = (key) => ({
    milliseconds: median(turns.map((turn) => turn[key].milliseconds)),
    megabytes: Math.max(...turns.map((turn) => turn[key].megabytes)),
  });
  const [oldPrime, oldCount] = [middle("oldPrime").milliseconds, middle("oldCount").milliseconds];
  const [prime, large, count] = [middle("prime"), middle("large"), middle("count")];
  const four = now(["count", "--bound", "4194304"]);
  return [
    [
      "`lpoly` at 8191",
      cost(prime),
      `${FIRST} ${duration(oldPrime)}, ${times(oldPrime / prime.milliseconds)} times as long; the target is 200`,
    ],
    ["`lpoly` at 1,048,573", cost(large), `1/${times(oldPrime / large.milliseconds)} of that; the target is 1/8`],
    ["`lpoly` at 268,435,399", cost(now(["lpoly", "--primes", "268435399"])), ""],
    ["`lpoly` to 2¹⁶", cost(now(["lpoly", "--bound", "65536"])), ""],
    [
      "`count` to 2¹⁶",
      cost(count),
      `${FIRST} ${duration(oldCount)}, ${times(oldCount / count.milliseconds)} times as long; the target is 5`,
    ],
    [
      "`count` to 2²⁰",
      cost(million),
      `${times(million.milliseconds / oldCount)} times that; the target is 25, and 1 GB`,
    ],
    [
      "`count` to 2²²",
      cost(four),
      `${times(four.milliseconds / million.milliseconds)} times the row above; the target is 6`,
    ],
    ["`compare` to 2¹⁶, with the hyperelliptic curve", cost(now(["compare", PARTNER, "--bound", "65536"])), ""],
    ...[2000, 16_000, 64_000].map((megabytes) => {
      const options = ["--bound", String(2 ** 28), "--memory", String(megabytes), "--threads", "1", "--estimate"];
      const hours = report(["count", CURVE, ...options]).core_seconds / 3600;
      return [
        `\`count\` to 2²⁸ with \`--memory ${megabytes}\`, by \`--estimate\``,
        `${hours.toFixed(0)} core-hours`,
        "",
      ];
    }),
  ];
}
