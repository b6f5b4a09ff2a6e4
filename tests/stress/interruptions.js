// Each long command is killed, and its disk is filled. Nothing that was finished may be lost or doubled.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { capped, cases, printed } from "./program.js";
import { quartic } from "./quartics.js";

const CURVE = "x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3";
const ONE_THREAD = ["--threads", 1];

/** A limit on the size of files, in blocks of 512 bytes, fails a write halfway, as a full disk does. */
const room = (blocks) => `trap '' XFSZ; ulimit -f ${blocks};`;

const assertStart = (part, whole) => assert.ok(whole.startsWith(part), "the output is not the start of the whole");
const assertWhole = (text, whole) => assert.ok(text === whole, "the output is not that of a run without interruptions");

function assertFull({ status, error }) {
  assert.ok(status === 1 && error.includes("cannot write"), `a full disk gave the status ${status}: ${error}`);
}

/** How far each job has come, and for a finished one the time when its file was written. */
function stored(cwd) {
  const [folder, jobs] = [join(cwd, "run", "jobs", "000"), new Map()];
  const names = existsSync(folder) ? readdirSync(folder) : [];
  for (const name of ["part", "json"].flatMap((ending) => names.filter((own) => own.endsWith(ending)))) {
    const { job, done, reached } = JSON.parse(readFileSync(join(folder, name)));
    jobs.set(job, { place: done ?? reached, written: name.endsWith("json") && statSync(join(folder, name)).mtimeMs });
  }
  return jobs;
}

/** Runs the command, which must keep all that was stored. */
async function keeping(command, options) {
  const [before, outcome] = [stored(options.cwd), await capped(command, options)];
  const after = stored(options.cwd);
  for (const [job, { place, written }] of before) {
    assert.ok(after.get(job)?.place >= place, `job ${job} has lost work`);
    if (written) assert.equal(after.get(job).written, written, `job ${job} was done twice`);
  }
  return outcome;
}

/** The cases for a command that keeps its work in the folder `run`. `plain` gives the same without a folder. */
function resumable(octad, name, { plain, plan, words }) {
  let reference;
  async function begin(cwd) {
    reference ??= capped([octad, ...plain, ...ONE_THREAD]);
    const { status, out, seconds } = await reference;
    assert.equal(status, 0);
    if (plan) await printed([octad, "jobs", "plan", "run", ...plan], { cwd });
    return { command: [octad, ...words, ...ONE_THREAD], whole: out.toString(), seconds };
  }
  async function end(cwd, whole, { status, out, error }) {
    assert.equal(status, 0, error);
    if (!plan) assertWhole(out.toString(), whole);
    assertWhole(await printed([octad, "jobs", "merge", "run"], { cwd }), whole);
  }
  return {
    async [`${name}, killed`](cwd) {
      const { command, whole, seconds } = await begin(cwd);
      for (let kills = 0; ; kills++) {
        const outcome = await keeping(command, { cwd, seconds: (seconds / 16) * 1.4 ** kills });
        if (outcome.status !== null) return end(cwd, whole, outcome).then(() => `went on after ${kills} kills`);
        assertStart(outcome.out.toString(), whole);
        assert.ok(kills < 24, "it does not end");
      }
    },
    async [`${name}, on a full disk`](cwd) {
      const { command, whole } = await begin(cwd);
      // Jobs that fit are stored while others do not. In the last try the log is on the full disk too.
      for (const setup of [room(0), room(1), `${room(2)} exec 2>/dev/full`]) {
        const outcome = await keeping(command, { cwd, setup });
        assertFull(setup.includes("/dev/full") ? { ...outcome, error: "cannot write" } : outcome);
        assertStart(outcome.out.toString(), whole);
      }
      await end(cwd, whole, await keeping(command, { cwd }));
      assertFull(await keeping([octad, "jobs", "merge", "run"], { cwd, setup: "exec >/dev/full" }));
      const litter = readdirSync(join(cwd, "run"), { recursive: true }).filter((file) =>
        /(tmp|part|state)$/.test(file),
      );
      assert.deepEqual(litter, []);
    },
    async [`${name}, twice at once`](cwd) {
      const { command, whole } = await begin(cwd);
      const outcomes = await Promise.all([0, 1].map(() => capped(command, { cwd })));
      for (const outcome of outcomes) await end(cwd, whole, outcome);
    },
  };
}

/** The case for a command that only prints. What it has printed must stand, and a failure must show in the status. */
function printing(octad, name, words, input) {
  return {
    async [`${name}, killed and on a full disk`](cwd) {
      const command = [octad, ...words];
      const { status, out, error, seconds } = await capped(command, { cwd, input });
      assert.equal(status, 0, error);
      for (const share of [0.3, 0.7]) {
        assertStart((await capped(command, { cwd, input, seconds: share * seconds })).out.toString(), out.toString());
      }
      const blocks = Math.floor(out.length / 1024);
      assertFull(await capped(command, { cwd, input, setup: `${room(blocks)} exec >out` }));
      assertWhole(readFileSync(join(cwd, "out"), "latin1"), out.toString("latin1", 0, 512 * blocks));
    },
  };
}

/** A part of the terms reads as another polynomial, so the file must hold the last whole result, or not exist. */
function writing(octad, name, words, longer) {
  return {
    async [`${name}, killed and on a full disk`](cwd) {
      const [file, to] = [join(cwd, "result"), (own) => [octad, ...own, "--output", "result"]];
      assertFull(await capped(to(words), { cwd, setup: room(1) }));
      assert.deepEqual(readdirSync(cwd), [], "a full disk has left a part of the result");
      writeFileSync(file, "finished");
      assertFull(await capped(to(words), { cwd, setup: room(1) }));
      assert.ok(readFileSync(file, "utf8") === "finished", "a full disk has destroyed an earlier result");
      assert.equal((await capped(to(longer), { cwd, seconds: 0.5 })).status, null);
      assert.ok(readFileSync(file, "utf8") === "finished", "a kill has destroyed an earlier result");
    },
  };
}

export function interruptions(options) {
  const { octad, seed, quick } = options;
  const slice = quick ? "a112=1,a121=0,a211=0,a022=1,a013=0,a004=0" : "a112=1,a121=0,a211=0";
  const search = ["--coefficients", 1, "--discriminant", "10^7", "--fix", slice];
  // A checkpoint within a job comes after a second, and L-polynomials take a forest from 15,000 on.
  const [traces, polynomials] = (quick ? [3000, 1000] : [70_000, 25_000]).map((bound) => [CURVE, "--bound", bound]);
  const [enumerate, count, lpoly] = [
    ["enumerate", ...search],
    ["count", ...traces, "--compact"],
    ["lpoly", ...polynomials, "--compact"],
  ];
  const general = Array.from({ length: quick ? 12 : 1000 }, (_, n) => `${quartic(seed, 6 * n).form}+x^4/3`).join("\n");
  const work = ["jobs", "work", "run"];
  const all = {
    ...resumable(octad, "enumerate --run", { plain: enumerate, words: [...enumerate, "--run", "run", "--jobs", 4] }),
    ...resumable(octad, "count --run", { plain: count, words: ["count", ...traces, "--run", "run"] }),
    ...(!quick && {
      ...resumable(octad, "lpoly --run", { plain: lpoly, words: ["lpoly", ...polynomials, "--run", "run"] }),
      ...resumable(octad, "jobs of a search", { plain: enumerate, plan: [...search, "--jobs", 40], words: work }),
      ...resumable(octad, "jobs of a count", { plain: count, plan: ["--count", ...traces, "--jobs", 8], words: work }),
      ...printing(octad, "enumerate", [...enumerate, ...ONE_THREAD]),
      ...printing(octad, "lpoly --compact", [...lpoly, ...ONE_THREAD]),
      ...printing(octad, "the terms of a discriminant", ["discriminant-polynomial", "--degree", 3, "--output", "-"]),
      ...writing(octad, "plot --output", ["plot", CURVE], ["plot", CURVE, "--window", "0,0,1e1000"]),
    }),
    ...printing(octad, "count --compact", [...count, ...ONE_THREAD]),
    ...printing(octad, "--input", ["invariants", "--factor-time", 0.001, "--input", "-"], general),
    ...printing(octad, "classify", ["classify", "-"], general),
    ...writing(
      octad,
      "discriminant-polynomial --output",
      ...[3, 4].map((n) => ["discriminant-polynomial", "--degree", n]),
    ),
  };
  return cases(all, options);
}
