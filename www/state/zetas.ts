// The L-polynomials of the curve, as they come. They are kept here, so that Stop may end the worker.

import type { Primes, Step } from "../wasm/octad.js";
import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { Store } from "./store";

const reckoner = new Remote("whole");

export interface Zetas {
  asked: { curve: string; primes: string };
  primes: Primes | null;
  /** The coefficients at the first good primes. */
  found: number[][];
  isBusy: boolean;
  step: Step | null;
  failure: Failure | null;
}

const NOTHING = { primes: null, found: [], isBusy: false, step: null, failure: null };
export const zetas = new Store<Zetas>({ ...NOTHING, asked: { curve: "", primes: "" } });

let latest = 0;

export function stopZetas(): void {
  latest++;
  reckoner.cancel();
  zetas.set({ ...zetas.value, isBusy: false, step: null });
}

/** Goes on from where it was stopped. */
export async function findZetas(): Promise<void> {
  stopZetas();
  const [run, asked] = [latest, { curve: state.value.f, primes: state.value.primes }];
  const tell = (news: Partial<Zetas>): void => {
    if (run === latest) zetas.set({ ...zetas.value, ...news });
  };
  const isSame = JSON.stringify(asked) === JSON.stringify(zetas.value.asked);
  tell({ ...(!isSame && NOTHING), asked, isBusy: true, failure: null });
  try {
    const primes = await reckoner.call("zetaPrimes", asked);
    tell({ primes });
    for (let place = zetas.value.found.length; run === latest && place < primes.good.length; place++) {
      const found = await reckoner.call("zeta", { ...asked, place }, (step) => tell({ step }));
      tell({ found: [...zetas.value.found, found], step: null });
    }
    tell({ isBusy: false });
  } catch (thrown) {
    tell({ isBusy: false, step: null, failure: Failure.from(thrown) });
  }
}

/** The report on the primes that are done. */
export function zetasText(): ((format: string) => Promise<string>) | null {
  const { asked, primes, found, isBusy } = zetas.value;
  return primes && !isBusy ? (format) => reckoner.call("zetasText", { ...asked, found, format }) : null;
}

export function followZetas(): void {
  const wanted = ({ panel, f, primes }: typeof state.value): string => (panel === "lpoly" ? `${primes}\n${f}` : "");
  const follow = (): void => (wanted(state.value) ? void findZetas() : stopZetas());
  follow();
  state.listen((previous) => wanted(previous) !== wanted(state.value) && follow());
}
