// The core in WebAssembly alone, with no browser to share the processor with. Node has the engine of Chromium.

import { readFileSync } from "node:fs";
import { Easel, exactStudy, initSync } from "../www/wasm/octad.js";
import { duration, EXACT, median } from "./cases.js";

/** @param {(n: number) => void} job */
function time(job) {
  const once = (/** @type {number} */ n) => {
    const start = performance.now();
    job(n);
    return performance.now() - start;
  };
  return duration(median(Array.from({ length: 150 }, (_, n) => once(n)).slice(50)));
}

export function measure() {
  const { memory } = initSync({ module: readFileSync(new URL("../www/wasm/octad_bg.wasm", import.meta.url)) });
  /** @param {boolean} dual @returns {import("../www/wasm/octad.js").Shot} */
  const shot = (dual) => ({
    plot: { dual, chart: "", window: "0,0,2.6", turn: null, size: [480, 480], show: "", angle: 0, tikz: false },
    margin: 1.02,
    motion: null,
    focus: null,
    pin: null,
    points: [],
  });
  const frame = (/** @type {number} */ n) => {
    const easel = new Easel(`25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2) + ${n - 100}e-1 x^2yz`);
    easel.addBitangents(true);
    easel.scenes([shot(false), shot(true)]);
    easel.free();
  };
  for (const [, quartic] of EXACT) exactStudy(quartic, 15, () => undefined).free();
  return [
    [
      "Memory of the core for the five exact answers below",
      `${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`,
      "256 MB",
    ],
    ["Computing one frame of a slider, both pictures", time(frame), "16 ms"],
  ];
}
