// The traces and the L-polynomials of the curve, as a pool of workers finds them. They are kept here, so that Stop may end
// the workers, and another choice of primes costs only the new ones.

import type { AtPrimes, Primes, Step } from "../wasm/octad.js";
import { CORES, Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { member } from "./parameters";
import type { State } from "./state";
import { Store } from "./store";
import { type TABLES, tableTexts } from "./tables";

/** Each worker holds its own copy of the core. */
const MAX_WORKERS = 8;
/** A worker is given about so many seconds of work at a time, by the guess. */
const STRETCH = 0.04;
/** The page is told no more often than this, in milliseconds. */
const PAUSE = 150;

export interface Found {
  asked: AtPrimes;
  /** All the primes that are asked for, and how many of them from the start are done. */
  primes: number[] | null;
  done: number;
  /** Of those: each good prime with its entries, and the bad ones. */
  rows: number[][];
  badPrimes: number[];
  isBusy: boolean;
  /** The share of the work that is done, and the seconds that are left once they can be told. */
  share: number;
  secondsLeft: number | null;
  failure: Failure | null;
}

const NOTHING = { primes: null, done: 0, rows: [], badPrimes: [], share: 0, secondsLeft: null, failure: null };

/** The primes that are not known, in stretches. */
function stretches({ all, costs }: Primes, known: Map<number, unknown>): { primes: number[]; cost: number }[] {
  const found: { primes: number[]; cost: number }[] = [];
  for (const [n, p] of all.entries()) {
    const [last, cost] = [found.at(-1), costs[n] ?? 0];
    if (known.has(p)) continue;
    if (last && last.cost + cost < STRETCH) {
      last.primes.push(p);
      last.cost += cost;
    } else found.push({ primes: [p], cost });
  }
  return found;
}

class Survey extends Store<Found> {
  private readonly pool = Array.from({ length: Math.min(CORES, MAX_WORKERS) }, () => new Remote("whole"));
  /** For the curve that was last asked about. A bad prime has no row. */
  private known = new Map<number, number[] | null>();
  private latest = 0;

  constructor(
    private readonly panel: (typeof TABLES)[number],
    private readonly primesOf: (current: State) => string,
  ) {
    super({ ...NOTHING, isBusy: false, asked: { curve: "", primes: "", whole: panel === "lpoly" } });
  }

  private get first(): Remote {
    return this.pool[0] as Remote;
  }

  private release(): void {
    this.first.cancel();
    for (const worker of this.pool.slice(1)) worker.close();
  }

  stop(): void {
    this.latest++;
    this.release();
    this.set({ ...this.value, ...this.inOrder(this.value.primes ?? []), isBusy: false });
  }

  /** A prime is shown once all before it are. */
  private inOrder(primes: number[]): Pick<Found, "done" | "rows" | "badPrimes"> {
    const [rows, badPrimes]: [number[][], number[]] = [[], []];
    for (const p of primes) {
      const row = this.known.get(p);
      if (row === undefined) break;
      if (row) rows.push(row);
      else badPrimes.push(p);
    }
    return { done: rows.length + badPrimes.length, rows, badPrimes };
  }

  /** Goes on from where it was stopped. */
  async start(): Promise<void> {
    this.stop();
    const [run, asked] = [
      this.latest,
      { ...this.value.asked, curve: member(state.value), primes: this.primesOf(state.value) },
    ];
    const tell = (news: Partial<Found>): void => {
      if (run === this.latest) this.set({ ...this.value, ...news });
    };
    if (asked.curve !== this.value.asked.curve) this.known = new Map();
    tell({ ...(this.known.size === 0 && NOTHING), asked, isBusy: true, secondsLeft: null, failure: null });
    try {
      const plan = await this.first.call("surveyPlan", asked);
      if (run !== this.latest) return;
      tell({ primes: plan.all, ...this.inOrder(plan.all) });
      await this.work(asked, plan, () => run === this.latest, tell);
      tell({ ...this.inOrder(plan.all), isBusy: false });
    } catch (thrown) {
      tell({ ...NOTHING, isBusy: false, failure: Failure.from(thrown) });
    }
    if (run === this.latest) this.release();
  }

  private async work(
    asked: AtPrimes,
    plan: Primes,
    isWanted: () => boolean,
    tell: (news: Partial<Found>) => void,
  ): Promise<void> {
    const [known, queue, began] = [this.known, stretches(plan, this.known), performance.now()];
    const sum = (costs: number[]): number => costs.reduce((total, cost) => total + cost, 0);
    const [whole, total, partial] = [sum(plan.costs), sum(queue.map(({ cost }) => cost)), this.pool.map(() => 0)];
    let [next, finished] = [0, 0];
    const report = (): void => {
      const [spent, seconds] = [finished + sum(partial), (performance.now() - began) / 1000];
      const secondsLeft = seconds > 1 && spent > 0 ? (seconds * (total - spent)) / spent : null;
      tell({ ...this.inOrder(plan.all), share: 1 - (total - spent) / whole, secondsLeft });
    };
    const toil = async (worker: Remote, n: number): Promise<void> => {
      for (let stretch = queue[next++]; stretch && isWanted(); stretch = queue[next++]) {
        const { primes, cost } = stretch;
        const heard = ({ done, total }: Step): void => {
          partial[n] = (cost * done) / Math.max(total, 1);
        };
        // As ranges, since a bad prime that is named would be refused.
        const ranges = primes.map((p) => `${p}..${p}`).join();
        const { rows, bad_primes } = await worker.call("surveyStretch", { ...asked, primes: ranges }, heard);
        for (const row of rows) known.set(row[0] ?? 0, row);
        for (const p of bad_primes) known.set(p, null);
        [partial[n], finished] = [0, finished + cost];
      }
    };
    const timer = setInterval(report, PAUSE);
    await Promise.all(this.pool.slice(0, Math.ceil(total / 0.2)).map(toil)).finally(() => clearInterval(timer));
  }

  /** Every prime up to this is done, when they ascend. */
  reached(): number {
    const { primes, done, asked } = this.value;
    const next = primes?.[done];
    return primes ? (next ? next - 1 : Number(asked.primes.split("..").at(-1))) : 0;
  }

  /** The report on the primes that are done. */
  text(): ((format: string) => Promise<string>) | null {
    const { asked, rows, badPrimes, isBusy, primes } = this.value;
    const shown = asked.whole ? asked : { ...asked, primes: `0..${this.reached()}` };
    const found = { rows, bad_primes: badPrimes };
    return primes && !isBusy ? (format) => this.first.call("surveyText", { asked: shown, found, format }) : null;
  }

  /** It works while its section is open. */
  follow(): this {
    this.listen(() => tableTexts.set({ ...tableTexts.value, [this.panel]: this.text() }));
    const wanted = (current: State): string =>
      current.panel === this.panel ? `${this.primesOf(current)}\n${member(current)}` : "";
    const act = (): void => (wanted(state.value) ? void this.start() : this.stop());
    act();
    state.listen((previous) => wanted(previous) !== wanted(state.value) && act());
    return this;
  }
}

export const counts = new Survey("count", ({ bound }) => `0..${bound}`).follow();
export const zetas = new Survey("lpoly", ({ primes }) => primes).follow();
