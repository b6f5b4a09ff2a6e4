// The answer of a panel that stands for a command of its own: first certified, and then exact.

import type { Digest, Question, Step } from "../wasm/octad.js";
import { Failure, Remote, type Source } from "../workers/remote";
import { type Effort, PAUSE } from "./exact";
import { state } from "./history";
import { CONVEXITY, isAmong, OCTADS, type State } from "./state";
import { Store } from "./store";
import { derived, draft } from "./study";

export const solver = new Remote("whole");
export const refiner = new Remote("whole");
/** It draws the Gram spectrahedron. */
export const draughtsman = new Remote("whole");

export interface Answer {
  /** The last question that was answered. Its digest stays while the next of the same command is under way. */
  question: Question | null;
  digest: Digest | null;
  isBusy: boolean;
  step: Step | null;
  failure: Failure | null;
}

const NOTHING: Answer = { question: null, digest: null, isBusy: false, step: null, failure: null };
export const answer = new Store<Answer>(NOTHING);

const UNREFINED = { isReady: false, isBusy: false, step: null, failure: null };
export const refinement = new Store<Effort & { isReady: boolean }>(UNREFINED);

export function questionOf(current: State): Question | null {
  const { panel: command, f: input, digits } = current;
  const plain = { input, digits, choice: "", point: "", exact: false };
  if (command === "spectrahedron") return { ...plain, command, choice: current.class, point: current.point };
  if (command === "positivity") return { ...plain, command };
  if (command === "optimize") return { ...plain, command, choice: current.objective };
  if (command === "invariants") return { ...plain, command, choice: String(current.seconds) };
  if (command === "lpoly") return { ...plain, command, choice: current.primes };
  if (command === "automorphisms") return { ...plain, command, exact: current.exact };
  if (command === "isomorphic") return { ...plain, command, choice: current.other, exact: current.exact };
  if (command === "straighten") return { ...plain, command, input: current.brackets, choice: current.versus };
  if (command === "chow") {
    const { ideal, variables, subspace, homogenize } = current;
    return { ...plain, command, input: ideal, choice: variables, point: subspace, homogenize };
  }
  if (command === "reduce") return { ...plain, command };
  if (command === "resultant") return { ...plain, command, input: current.forms };
  if (!isAmong(OCTADS, command)) return null;
  return { ...plain, command, input: current[command], choice: command === "points" ? current.cremona : "" };
}

let [latest, latestRefinement] = [0, 0];

export async function ask(): Promise<void> {
  const [run, question] = [++latest, questionOf(state.value)];
  const tell = (news: Partial<Answer>): void => {
    if (run === latest) answer.set({ ...answer.value, step: null, ...news });
  };
  // A frame of a drag is short, and its worker is worth keeping.
  if (answer.value.isBusy) solver.cancel();
  const isNew = question?.command !== answer.value.question?.command;
  tell({ ...(isNew && NOTHING), isBusy: question !== null, failure: null });
  if (isNew) derived.set(null);
  void refine();
  if (!question) return;
  try {
    tell({ question, digest: await solver.call("digest", question, (step) => tell({ step })), isBusy: false });
  } catch (thrown) {
    tell({ question, digest: null, isBusy: false, failure: Failure.from(thrown) });
  }
  if (run !== latest) return;
  if (!isAmong(OCTADS, state.value.panel)) return refine();
  const quartic = answer.value.digest?.quartic ?? null;
  // Otherwise the draft stays until the new quartic has been read.
  if (quartic === null || quartic === derived.value) draft.set(null);
  derived.set(quartic);
}

export async function refine(): Promise<void> {
  const [run, { question, digest, isBusy }] = [++latestRefinement, answer.value];
  const tell = (news: Partial<typeof refinement.value>): void => {
    if (run === latestRefinement) refinement.set({ ...UNREFINED, ...news });
  };
  refiner.cancel();
  const isWanted = question && digest && !isBusy && state.value.exact && isAmong(CONVEXITY, question.command);
  tell({ isBusy: Boolean(isWanted) });
  if (!isWanted) return;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  if (run !== latestRefinement) return;
  try {
    await refiner.call("digest", { ...question, exact: true }, (step) => tell({ isBusy: true, step }));
    tell({ isReady: true });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
}

export function answerSource(): Source | null {
  if (!answer.value.question || !answer.value.digest || answer.value.isBusy) return null;
  const question = { ...answer.value.question, exact: refinement.value.isReady || answer.value.question.exact };
  const worker = refinement.value.isReady ? refiner : solver;
  return {
    key: JSON.stringify(question),
    typeset: (shown) => worker.call("typesetAnswer", { question, shown }),
    text: (format) => worker.call("answerText", { question, format }),
  };
}

export function followQuestion(): void {
  void ask();
  state.listen((previous) => {
    if (JSON.stringify(questionOf(previous)) !== JSON.stringify(questionOf(state.value))) void ask();
    else if (previous.exact !== state.value.exact) void refine();
  });
}
