// The search of the link: its plan, what is stored of it, and the workers that go through its jobs.

import { notice, state } from "../state/history";
import type { State } from "../state/state";
import { Store } from "../state/store";
import type { Finished, Outline } from "../wasm/octad.js";
import { CORES, Failure, Remote } from "../workers/remote";
import { Hits } from "./hits";
import { forget, keep, persist, recall } from "./vault";

const MAX_HITS = 2_000_000;

export interface Hunt {
  outline: Outline | null;
  /** For one worker. */
  seconds: number | null;
  finished: Set<number>;
  hits: Hits;
  /** While it runs: the share of the work that is done, and how much of it a second. */
  pace: { share: number; rate: number } | null;
  failure: Failure | null;
}

const fresh = (): Hunt => ({
  outline: null,
  seconds: null,
  finished: new Set(),
  hits: new Hits(),
  pace: null,
  failure: null,
});
export const hunt = new Store<Hunt>(fresh());
export const workers = new Store<number>(CORES);

const planner = new Remote("whole");
let pool: Remote[] = [];
let latest = 0;

function record({ finished, hits }: Hunt, { job, hits: found }: Finished): void {
  if (!finished.has(job)) hits.add(found);
  finished.add(job);
}

/** The jobs that are under way start again later. */
export function pause(failure: Failure | null = null): void {
  for (const worker of pool.splice(0)) worker.close();
  hunt.set({ ...hunt.value, pace: null, failure });
}

async function plan(): Promise<void> {
  const [run, next, { coefficients, discriminant, fix }] = [++latest, fresh(), state.value];
  const tell = (news: Partial<Hunt>): void => {
    if (run === latest) hunt.set({ ...hunt.value, ...news });
  };
  pause();
  planner.cancel();
  tell(next);
  try {
    let outline = await planner.call("outline", { coefficients, discriminant, fix });
    const [manifest, ...checkpoints] = await recall(outline.key).catch(() => []);
    if (run !== latest) return;
    if (manifest) {
      const stored = await planner.call("reopen", { manifest, checkpoints });
      for (const job of stored.jobs) record(next, job);
      outline = stored.outline;
    }
    tell({ outline });
    if (run === latest) tell({ seconds: await planner.call("estimate", outline.manifest) });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
}

export async function start(): Promise<void> {
  const current = hunt.value;
  const { outline, finished, hits } = current;
  if (!outline) return;
  void persist();
  const { key, manifest, jobs } = outline;
  const ours = Array.from({ length: workers.value }, () => new Remote("whole"));
  const [began, before, partial] = [performance.now(), finished.size / jobs, ours.map(() => 0)];
  const isOurs = (): boolean => pool === ours && ours.length > 0;
  const tell = (): void => {
    const share = (finished.size + partial.reduce((sum, part) => sum + part)) / jobs;
    if (isOurs())
      hunt.set({
        ...hunt.value,
        failure: null,
        pace: { share, rate: (1000 * (share - before)) / (performance.now() - began + 1) },
      });
  };
  let next = 0;
  const toil = async (worker: Remote, n: number): Promise<void> => {
    while (next < jobs && isOurs()) {
      const job = next++;
      if (finished.has(job)) continue;
      const result = await worker.call("work", { manifest, job }, ({ done, total }) => {
        partial[n] = done / total;
      });
      partial[n] = 0;
      if (hits.length + result.hits.length > MAX_HITS)
        throw new Failure(
          "refused",
          "this finds over two million forms, the limit here; lower a bound, or use the command line",
        );
      await keep(key, manifest, job, result.checkpoint).catch(() =>
        notice.set(
          "This browser does not store the search, so a reload would lose it. Download the list before you leave.",
        ),
      );
      record(current, result);
    }
  };
  pool = ours;
  tell();
  const timer = setInterval(tell, 400);
  const failure = await Promise.all(ours.map(toil)).then(() => null, Failure.from);
  clearInterval(timer);
  if (isOurs()) pause(failure);
}

export async function startOver(): Promise<void> {
  pause();
  await forget(hunt.value.outline?.key ?? "").catch(() => undefined);
  await plan();
}

/** A search goes on in the other views, and stops when its bounds change. */
export function followSearch(): void {
  const wanted = ({ coefficients, discriminant, fix }: State): string =>
    JSON.stringify([coefficients, discriminant, fix]);
  let planned = "";
  const follow = (): void => {
    if (state.value.panel !== "search" || wanted(state.value) === planned) return;
    planned = wanted(state.value);
    void plan();
  };
  follow();
  state.listen(follow);
}
