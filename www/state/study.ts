// What the workers have found out about the curve.

import type { FiniteSummary, Labels, Step, Summary, Understood } from "../wasm/octad.js";
import type { Subject } from "../workers/protocol";
import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { member, settleValues } from "./parameters";
import { isIn } from "./sections";
import { DEFAULT, type State } from "./state";
import { Store } from "./store";

/** Proving may take long, so drawing has a worker of its own. */
export const prover = new Remote("first");
export const painter = new Remote("first");

/** Further work waits this long: for the next key to come, and for the first picture to be drawn. */
export const PAUSE = 150;

/** How far such work has come. */
export interface Effort {
  isBusy: boolean;
  step: Step | null;
  /** Why there is no better answer. The first one stays. */
  failure: Failure | null;
}

export interface Study {
  /** The last text that could be read, and how it was understood. */
  text: string;
  understood: Understood | null;
  summary: Summary | null;
  /** Over a finite field, this takes its place. */
  finite: FiniteSummary | null;
  step: Step | null;
  failure: Failure | null;
  /** Whether the failure is in the text itself. */
  unreadable: boolean;
}

const NOTHING: Study = {
  text: "",
  understood: null,
  summary: null,
  finite: null,
  step: null,
  failure: null,
  unreadable: false,
};
export const study = new Store<Study>(NOTHING);

/** The quartic of the points, the net or the conics. In their view it takes the place of the typed curve. */
export const derived = new Store<string | null>(null);

const studied = (own: State): string | null => (isIn("octads", own.panel) ? derived.value : member(own));

/** The options that choose a field, where they are given. They hold for the typed curve alone. */
export const chosenField = ({ panel, field, root }: State): { field?: string; root?: string } =>
  isIn("curve", panel) ? { ...(field && { field }), ...(root && { root }) } : {};

/** The eight vertices of the Gram spectrahedron, for a smooth positive quartic. Otherwise none. */
export function vertices({ summary, understood }: Study): string[] {
  if (!summary || understood?.starts_negative) return [];
  return summary.grams.filter((gram) => gram.semidefinite).map((gram) => gram.label.slice(0, 4));
}

/** With real coefficients, so that it has its lists of lines. */
export const isSingularQuartic = ({ summary, understood }: Study): boolean =>
  summary?.smooth === false && understood?.degree === 4 && understood.field?.kind !== "complex";

/** The combinatorics of the labels, which no curve changes. */
export const labels = new Store<Labels | null>(null);

/** A curve that a slider is passing through. It is drawn, but nothing is proved about it. */
export const draft = new Store<string | null>(null);

/** The same for what is set in type, which follows ten times a second and leaves the frames to the picture. */
export const slowDraft = new Store<string | null>(null);
let isCatchingUp = false;

draft.listen((previous) => {
  if (previous === null || draft.value === null) return slowDraft.set(draft.value);
  if (isCatchingUp) return;
  isCatchingUp = true;
  setTimeout(() => {
    isCatchingUp = false;
    slowDraft.set(draft.value);
  }, 100);
});

/** The bitangent under the pointer, in a picture or in the grid. */
export const hovered = new Store<string | null>(null);

export function subject(): Subject {
  return { curve: study.value.text, digits: state.value.digits, exact: false };
}

let latest = 0;

/** A text that was retyped may have lost its parameters. */
export async function examine(isRetyped = false): Promise<void> {
  const run = ++latest;
  const tell = (news: Partial<Study>): void => {
    if (run === latest) study.set({ ...study.value, ...news });
  };
  prover.cancel();
  const [text, { digits }] = [studied(state.value), state.value];
  tell(text === null ? NOTHING : { summary: null, finite: null, step: null, failure: null });
  if (text === null) return;
  // Many digits are shown as text, for which the first core would have to be replaced and the work done again.
  if (digits > DEFAULT.digits) prover.widen();
  // New values start this again.
  const isSettled = async (): Promise<boolean> =>
    (isIn("octads", state.value.panel) || !(await settleValues(prover).catch(() => false))) && run === latest;
  if (isRetyped && state.value.set && !(await isSettled())) return;
  let unreadable = true;
  const prove = (curve: string): Promise<Summary> =>
    prover.call("summary", { curve, digits, exact: false }, (step) => tell({ step }));
  const { field = "", root = "" } = chosenField(state.value);
  // All are sent at once, so that the worker does not wait while the page typesets.
  const reading = field || root ? null : prover.call("read", text);
  const rest = reading && Promise.all([prove(text), labels.value ?? prover.call("labels", null)]);
  rest?.catch(() => undefined);
  try {
    const rational = await reading?.catch((failure: Failure) =>
      failure.reason === "not-rational" ? null : Promise.reject(failure),
    );
    if (run !== latest) return;
    if (!rational) prover.widen();
    const understood = rational ?? (await prover.call("fieldReading", { text, field, root }));
    if (run !== latest) return;
    if (understood.field?.kind === "real") painter.widen();
    tell({ text: rational ? text : understood.text, understood, unreadable: false });
    unreadable = false;
    draft.set(null);
    if (rational && rest) {
      const [summary, combinatorics] = await rest;
      labels.set(combinatorics);
      return tell({ summary, step: null });
    }
    labels.set(labels.value ?? (await prover.call("labels", null)));
    if (run !== latest) return;
    if (understood.field?.kind !== "finite") tell({ summary: await prove(understood.text), step: null });
    else tell({ finite: await prover.call("finiteSummary", understood.text, (step) => tell({ step })), step: null });
  } catch (thrown) {
    const failure = Failure.from(thrown);
    unreadable &&= failure.kind === "refused";
    if (unreadable && (run !== latest || !(await isSettled()))) return;
    if (unreadable) draft.set(null);
    tell({ failure, step: null, unreadable });
  }
}

export function followCurve(): void {
  painter.start();
  void examine();
  state.listen((previous) => {
    const key = (own: State): string => JSON.stringify([studied(own), own.digits, chosenField(own)]);
    if (key(previous) !== key(state.value))
      void examine(previous.f !== state.value.f && previous.set === state.value.set);
  });
  derived.listen(() => isIn("octads", state.value.panel) && void examine());
}
