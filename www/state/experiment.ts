// The experiment as it accumulates. Each problem depends on the seed and its number alone, so batches just add up.

import type { Experiment } from "../wasm/octad.js";
import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { Store } from "./store";

const sampler = new Remote("whole");
const BATCH = 100;

export const trial = new Store<{ report: Experiment | null; isBusy: boolean; problem: string | null }>({
  report: null,
  isBusy: false,
  problem: null,
});

export function stopTrial(): void {
  sampler.cancel();
}

/** Goes on from where it was stopped. */
export async function runTrial(): Promise<void> {
  const { samples, seed } = state.value;
  let { report } = trial.value;
  let problem: string | null = null;
  if (report?.samples === samples) report = null;
  try {
    for (let from = report?.samples ?? 0; from < samples; from += BATCH) {
      trial.set({ report, isBusy: true, problem });
      const batch = await sampler.call("experiment", { from, to: Math.min(samples, from + BATCH), seed });
      batch.samples += from;
      for (const [n, column] of batch.ranks.entries()) column.count += report?.ranks[n]?.count ?? 0;
      report = batch;
    }
  } catch (thrown) {
    problem = Failure.from(thrown).kind === "cancelled" ? null : Failure.from(thrown).message;
  }
  const isCurrent = samples === state.value.samples && seed === state.value.seed;
  trial.set({ report: isCurrent ? report : null, isBusy: false, problem });
}

state.listen((previous) => {
  if (previous.samples === state.value.samples && previous.seed === state.value.seed) return;
  stopTrial();
  trial.set({ ...trial.value, report: null });
});
