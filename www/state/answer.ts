// The answer of a panel that stands for a command of its own: first a quick one, and then a better.

import type { Digest, Step } from "../wasm/octad.js";
import { COMMANDS, type Requests } from "../wasm/operations";
import type { Question } from "../workers/protocol";
import { Failure, Remote, type Source } from "../workers/remote";
import { state } from "./history";
import { member, varied, without } from "./parameters";
import { isIn, worksOver } from "./sections";
import { type Command, DEFAULT, isAmong, isOfSingular, type State } from "./state";
import { Store } from "./store";
import { chosenField, derived, draft, type Effort, isSingularQuartic, PAUSE, study } from "./study";

export const solver = new Remote("whole");
export const refiner = new Remote("whole");
/** It draws the Gram spectrahedron. */
export const draughtsman = new Remote("whole");

interface Answer {
  /** The last question that was answered. Its digest stays while the next of the same operation is under way. */
  question: Question | null;
  digest: Digest | null;
  isBusy: boolean;
  step: Step | null;
  failure: Failure | null;
}

const NOTHING: Answer = { question: null, digest: null, isBusy: false, step: null, failure: null };
export const answer = new Store<Answer>(NOTHING);

const UNREFINED = { ready: null, isBusy: false, step: null, failure: null };
export const refinement = new Store<Effort & { ready: { question: Question; digest: Digest } | null }>(UNREFINED);

/** Their exact answers come from a second worker, after the certified ones. */
const SLOW_WHEN_EXACT: Command[] = ["spectrahedron", "squares", "optimize"];

/** These go on factoring there, when the user allows more than a second. */
export const FACTORING = ["invariants", "minimize", "lfunction", "jacobian"] as const;

/** The label that is chosen, if it is among those over the field, or else the first of them. */
export const chosenAmong = (all: string[], chosen: string): string | undefined =>
  all.includes(chosen) ? chosen : all[0];

/** The object of an analysis over a finite field that a section shows, once it is known which there are. */
function finiteObject({ panel, lines, representation, gram }: State): string | null {
  const { finite } = study.value;
  if (!finite) return null;
  const named = (kind: string, label: string | undefined): string => (label ? `${kind}:${label}` : "curve");
  if (panel === "determinants") return named("representation", chosenAmong(finite.representations, representation));
  if (panel === "squares") return named("gram", chosenAmong(finite.grams, gram));
  return lines.length > 0 && finite.orbits.flat().length === 28 ? `bitangents:${lines.join(",")}` : "bitangents";
}

export function questionOf(current: State): Question | null {
  const [quartic, { digits }, field] = [member(current), current, study.value.understood?.field];
  const exact = current.exact && !field;
  const question = <Name extends Command>(operation: Name, request: Requests[Name], exact = false): Question =>
    ({ operation, request: { ...request, ...chosenField(current) }, digits, exact }) as Question;
  if (!worksOver(current.panel, field)) return null;
  if (field?.kind === "finite" && isAmong(["count", "lpoly"] as const, current.panel))
    return question(current.panel, { quartic });
  if (field?.kind === "finite" && isAmong(["bitangents", "determinants", "squares"] as const, current.panel)) {
    const show = finiteObject(current);
    return show === null ? null : question("analyze", { quartic, show });
  }
  const factorTime = Math.min(current.seconds, DEFAULT.seconds);
  switch (current.panel) {
    case "bitangents": {
      const show = current.lines.filter(isOfSingular).join(",") || "tangents";
      return isSingularQuartic(study.value) ? question("dual", { curve: study.value.text, show }) : null;
    }
    case "family": {
      const name = varied(current);
      return name === undefined ? null : question("family", { form: current.f, set: without(current.set, name) });
    }
    case "spectrahedron":
      return question("spectrahedron", { quartic, representation: current.class, point: current.point });
    case "positivity":
      return question("squares", { quartic });
    case "optimize":
      return question("optimize", { quartic, objective: current.objective });
    case "invariants":
      return question("invariants", { quartic, factorTime });
    case "minimize":
      return question("minimize", { quartic, factorTime });
    case "lfunction":
      return question("lfunction", { quartic, terms: current.terms, factorTime });
    case "rational-points":
      return question("rational-points", { quartic, height: current.height });
    case "galois-image":
      return question("galois-image", { quartic, ell: current.ell, primes: current.witnesses });
    case "jacobian":
      return question("jacobian", { quartic, factorTime });
    case "periods":
      return question("periods", { quartic });
    case "automorphisms":
      return question("automorphisms", { quartic }, exact);
    case "isomorphic":
      return question("isomorphic", { f: quartic, g: current.other }, exact);
    case "compare":
      return question("compare", { f: quartic, g: current.partner, bound: current.bound });
    case "reduce":
      return question("reduce", { quartic });
    case "resultant":
      return question("resultant", { forms: current.forms });
    case "points":
      return question("points", { points: current.points, cremona: current.cremona });
    case "net":
      return question("net", { matrix: current.net });
    case "conics":
      return question("conics", { conics: current.conics });
    case "chow": {
      const { ideal, variables, subspace: space, homogenize } = current;
      return question("chow", { ideal, variables, space, homogenize });
    }
    case "straighten":
      return question("straighten", { polynomial: current.brackets, other: current.versus });
    case "more": {
      const key = COMMANDS[current.operation];
      return question(current.operation, { ...current.request, ...(key && { [key]: quartic }) }, exact);
    }
    default:
      return null;
  }
}

/** What is asked after the quick answer, which stays if this is stopped. */
function refined(question: Question | null, { exact, seconds, panel }: State): Question | null {
  if (study.value.understood?.field) return null;
  if (question && isAmong(FACTORING, panel) && seconds > DEFAULT.seconds)
    return { ...question, request: { ...question.request, factorTime: seconds } } as Question;
  return question && exact && !question.exact && SLOW_WHEN_EXACT.includes(question.operation)
    ? { ...question, exact }
    : null;
}

let [latest, latestRefinement, asked] = [0, 0, ""];

export async function ask(): Promise<void> {
  const [run, question] = [++latest, questionOf(state.value)];
  asked = JSON.stringify(question);
  const tell = (news: Partial<Answer>): void => {
    if (run === latest) answer.set({ ...answer.value, step: null, ...news });
  };
  // A frame of a drag is short, and its worker is worth keeping.
  if (answer.value.isBusy) solver.cancel();
  const isNew = question?.operation !== answer.value.question?.operation;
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
  if (!isIn("octads", state.value.panel)) return refine();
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
  const better = digest && !isBusy ? refined(question, state.value) : null;
  tell({ isBusy: better !== null });
  if (!better) return;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  if (run !== latestRefinement) return;
  try {
    const found = await refiner.call("digest", better, (step) => tell({ isBusy: true, step }));
    tell({ ready: { question: better, digest: found } });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
}

export function questionSource(question: Question, worker: Remote): Source {
  return {
    key: JSON.stringify(question),
    typeset: (shown) => worker.call("typesetAnswer", { question, shown }),
    text: (format) => worker.call("answerText", { question, format }),
  };
}

export function answerSource(): Source | null {
  const [{ question, digest, isBusy }, { ready }] = [answer.value, refinement.value];
  if (!question || !digest || isBusy) return null;
  return ready ? questionSource(ready.question, refiner) : questionSource(question, solver);
}

export function followQuestion(): void {
  const isNew = (): boolean => asked !== JSON.stringify(questionOf(state.value));
  void ask();
  study.listen(() => isNew() && void ask());
  state.listen((previous) => {
    if (isNew()) void ask();
    else if (previous.exact !== state.value.exact || previous.seconds !== state.value.seconds) void refine();
  });
}
