// The rows of the overview that take work of their own. They come one by one, from a worker that typing ends.

import type { Fact, Topic } from "../wasm/octad.js";
import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import { viewOf } from "./sections";
import { Store } from "./store";
import { draft, PAUSE, study } from "./study";

const scholar = new Remote("whole");

export const facts = new Store<Partial<Record<Topic, Fact | Failure>>>({});

const OF_SMOOTH: Topic[] = ["symmetry", "discriminant", "minimal", "atlas", "points", "image", "conductor", "jacobian"];

/** The quickest first. The name is wanted in every section, as files are named after it. */
function topics(): Topic[] {
  const [{ summary, finite, understood }, { panel }] = [study.value, state.value];
  if (finite && panel === "overview") return finite.smooth ? ["points", "symmetry", "jacobian"] : ["points"];
  if (!summary || !understood || understood.degree > 4 || draft.value !== null || viewOf(panel) !== "curve") return [];
  const isQuartic = understood.degree === 4;
  const ofQuartic: Topic[] = understood.field ? ["symmetry"] : OF_SMOOTH;
  const own: Topic[] = summary.smooth ? (isQuartic ? ofQuartic : []) : ["singularities"];
  return [...(isQuartic ? ["name" as const] : []), ...(panel === "overview" ? own : [])];
}

let latest = 0;

async function gather(): Promise<void> {
  const run = ++latest;
  scholar.cancel();
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  for (const topic of topics().filter((topic) => !facts.value[topic])) {
    if (run !== latest) return;
    const found = await scholar.call("fact", { curve: study.value.text, topic }).catch(Failure.from);
    if (run === latest) facts.set({ ...facts.value, [topic]: found });
  }
}

export function followOverview(): void {
  study.listen((previous) => {
    if (previous.summary === study.value.summary && previous.finite === study.value.finite) return;
    facts.set({});
    void gather();
  });
  state.listen((previous) => previous.panel !== state.value.panel && void gather());
  draft.listen((previous) => (previous === null) !== (draft.value === null) && void gather());
}

/** The start of a file's name: that of the curve if it is known, and otherwise its equation. */
export function fileStem(): string {
  const { name } = facts.value;
  const known = name instanceof Failure ? "" : (name?.words.replace(/^(a|the) |'s/g, "") ?? "");
  const words = known
    .normalize("NFKD")
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-");
  const equation = study.value.understood?.text
    .replace(/ with .*|[*^(),]/g, "")
    .replaceAll(" ", "-")
    .replaceAll("/", "_");
  return (words ?? equation?.replace(/^-/, "minus-") ?? "curve").slice(0, 60);
}
