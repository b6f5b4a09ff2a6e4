// From the filters of the state to the curves that pass them.

import type { Filters } from "../state/filters";
import { state, update } from "../state/history";
import { Store } from "../state/store";
import type { Atlas } from "../wasm/octad.js";
import type { Requests } from "../wasm/operations";
import type { Question } from "../workers/protocol";
import { Failure, Remote } from "../workers/remote";

export const PAGE = 12;
/** The first part of the table, which is stored with the page. */
const FIRST_PART = "..100000";

export const librarian = new Remote("whole");

export interface Shelf {
  question: Question | null;
  report: Atlas | null;
  /** Whether the report is of the first part alone. */
  isPartial: boolean;
  isBusy: boolean;
  failure: Failure | null;
}

export const shelf = new Store<Shelf>({ question: null, report: null, isPartial: false, isBusy: true, failure: null });

export const pageOf = ({ page }: Filters): number => (/^[1-9]\d{0,5}$/.test(page) ? Number(page) - 1 : 0);

/** Another filter starts at the first page. */
export function setFilters(change: Partial<Filters>, gesture: string | null = null): void {
  update({ atlas: { ...state.value.atlas, page: "", ...change } }, gesture);
}

/** A curve has 15 coefficients, so a list of 13 numbers is its invariants. */
const areInvariants = (text: string): boolean => text.split(",").length === 13 && !/[a-df-z]/i.test(text);

/** All that pass, unless `more` says otherwise. */
export function question(filters: Filters, more: Requests["atlas"] = {}): Question {
  const { find, sort, page: _, "real-type": realType, ...columns } = filters;
  const sought = areInvariants(find) ? { invariants: find } : { quartic: find };
  const order = { sort: sort.replace(/^-/, ""), descending: sort.startsWith("-") };
  return {
    operation: "atlas",
    request: { ...sought, ...columns, realType, ...order, ...more },
    digits: 15,
    exact: false,
  };
}

export async function report(asked: Question): Promise<Atlas> {
  return JSON.parse(await librarian.call("answerText", { question: asked, format: "json" }));
}

/** A look-up of a huge curve may take long, and must not hold up the next. Ending the worker costs its table. */
const PATIENCE = 1500;

let [latest, hasAll, started] = [0, false, 0];

export async function ask(): Promise<void> {
  const [run, filters] = [++latest, state.value.atlas];
  if (hasAll && shelf.value.isBusy && performance.now() - started > PATIENCE) librarian.cancel();
  if (!shelf.value.isBusy) started = performance.now();
  shelf.set({ ...shelf.value, isBusy: true, failure: null });
  const page = { skip: PAGE * pageOf(filters), limit: PAGE };
  const isUnbounded = filters.discriminant.trim() === "";
  const steps = !hasAll && isUnbounded ? [{ discriminant: FIRST_PART }, null] : [null];
  for (const part of steps) {
    const asked = question(filters, { ...page, ...part });
    const found = await report(asked).catch(Failure.from);
    if (run !== latest) return;
    if (found instanceof Failure) {
      // Without the network, what the first part has is still worth showing.
      const kept = steps.length > 1 && part === null ? shelf.value : { question: null, report: null, isPartial: false };
      shelf.set({ ...kept, isBusy: false, failure: found });
      return;
    }
    hasAll ||= isUnbounded && part === null;
    shelf.set({ question: asked, report: found, isPartial: part !== null, isBusy: part !== null, failure: null });
  }
}

export function followFilters(): void {
  state.listen((previous) => {
    const [now, isSame] = [state.value, JSON.stringify(previous.atlas) === JSON.stringify(state.value.atlas)];
    if (now.panel === "atlas" && (!isSame || previous.panel !== "atlas")) void ask();
  });
  void ask();
}
