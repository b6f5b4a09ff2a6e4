// The point counts of the curve, as they come.

import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { Store } from "./store";

const counter = new Remote("whole");

export interface Counts {
  curve: string;
  /** All primes up to this are done. */
  reached: number;
  /** The prime, the points and the trace. */
  rows: [number, number, number][];
  histogram: number[];
  badPrimes: number[];
  isBusy: boolean;
  failure: Failure | null;
}

const NOTHING: Counts = { curve: "", reached: 0, rows: [], histogram: [], badPrimes: [], isBusy: false, failure: null };
export const counts = new Store<Counts>(NOTHING);

let latest = 0;

/** The worker keeps what it has counted. */
export function stopCounting(): void {
  latest++;
  counts.set({ ...counts.value, isBusy: false });
}

/** Goes on from where it was stopped. */
export async function count(): Promise<void> {
  const [run, { f: curve, bound }] = [++latest, state.value];
  if (curve !== counts.value.curve) counter.cancel();
  counts.set({ ...(curve === counts.value.curve ? counts.value : NOTHING), curve, isBusy: true, failure: null });
  try {
    while (counts.value.reached !== bound) {
      // A prime costs in proportion to its size, so these stretches take about equally long.
      const { reached: from, rows } = counts.value;
      const to = Math.min(bound, Math.ceil(Math.hypot(from, 5000)));
      const stretch = await counter.call("count", { curve, from, to });
      if (run !== latest) return;
      const news = { histogram: stretch.histogram, badPrimes: stretch.bad_primes };
      counts.set({ ...counts.value, ...news, reached: to, rows: [...rows.filter(([p]) => p <= to), ...stretch.rows] });
    }
    counts.set({ ...counts.value, isBusy: false });
  } catch (thrown) {
    if (run === latest) counts.set({ ...NOTHING, failure: Failure.from(thrown) });
  }
}

/** The report on the primes that are done. */
export function countsText(): ((format: string) => Promise<string>) | null {
  const { curve, reached: to, isBusy } = counts.value;
  return to > 0 && !isBusy ? (format) => counter.call("countText", { curve, to, format }) : null;
}

export function followCounts(): void {
  const wanted = ({ panel, f, bound }: typeof state.value): string => (panel === "count" ? `${bound} ${f}` : "");
  const follow = (): void => (wanted(state.value) ? void count() : stopCounting());
  follow();
  state.listen((previous) => wanted(previous) !== wanted(state.value) && follow());
}
