// Runs the core. It keeps the last curve's report and picture, since most requests are about those.

import init, {
  Answer,
  Census,
  declarations,
  Easel,
  exactStudy,
  experiment,
  FieldEasel,
  fact,
  fieldReading,
  fieldStudy,
  finiteSummary,
  Hunt,
  labels,
  objectText,
  partSupplied,
  partsLacked,
  type Refusal,
  read,
  readParameters,
  reduction,
  revealObject,
  type Step,
  Study,
  sketch,
  snapshot,
  surveyPlan,
  surveyStretch,
  surveyText,
} from "../wasm/octad.js";
import { decoded } from "./decode";
import { PARTS, partText } from "./parts";
import type { List, Methods, Question, Reply, Request, Subject } from "./protocol";

const reply = (message: Reply): void => self.postMessage(message);

let lastNews = 0;

function report(step: Step): void {
  if (performance.now() - lastNews < 100) return;
  lastNews = performance.now();
  reply({ step });
}

/** What was made while a part of the atlas was lacking is out of date when this grows. */
let partsSupplied = 0;

function keepLast<T extends { free(): void }>(): (key: string, make: () => T) => T {
  let last: { key: string; value: T } | null = null;
  return (name, make) => {
    const key = `${partsSupplied} ${name}`;
    if (last?.key !== key) {
      last?.value.free();
      last = null;
      last = { key, value: make() };
    }
    return last.value;
  };
}

const isRefusal = (thrown: unknown): thrown is Refusal =>
  typeof thrown === "object" && thrown !== null && "refusal" in thrown;

/** Q is tried first. The first core lacks the other way, and keeps the refusal. */
function overAnyField<T>(rational: () => T, other: () => T): T {
  try {
    return rational();
  } catch (thrown) {
    if (isWhole && isRefusal(thrown) && thrown.kind === "not-rational") return other();
    throw thrown;
  }
}

let isWhole = false;
const studies = keepLast<Study>();
const easels = keepLast<Easel | FieldEasel>();
const study = ({ curve, digits, exact }: Subject): Study =>
  studies(`${digits} ${exact} ${curve}`, () =>
    exact
      ? exactStudy(curve, digits, report)
      : overAnyField(
          () => new Study(curve, digits, report),
          () => fieldStudy(curve, digits, report),
        ),
  );
const easel = (curve: string): Easel | FieldEasel =>
  easels(curve, () =>
    overAnyField<Easel | FieldEasel>(
      () => new Easel(curve),
      () => new FieldEasel(curve),
    ),
  );
const answers = keepLast<Answer>();
const answer = (question: Question): Answer => answers(JSON.stringify(question), () => new Answer(question, report));

/** Each different form takes about 450 bytes, and they share 4 GB with the text. */
const MOST_HELD = 7_000_000;
const censuses = keepLast<Census>();
const census = ({ id, file, lastLine }: List): Census =>
  censuses(`${id} ${lastLine}`, () => new Census(decoded(file), lastLine, MOST_HELD, report));

const hunts = keepLast<Hunt>();
const hunt = (manifest: string): Hunt => hunts(manifest, () => new Hunt(manifest));

/** The faster of two runs of a sample, since the first also waits for the compiler. */
function estimate(run: Hunt): number {
  const slowness = (): number => {
    const [sample, start] = [run.sample(), performance.now()];
    sample.work(0, () => undefined);
    const { seconds, jobs } = sample.outline();
    sample.free();
    return (performance.now() - start) / 1000 / (seconds / jobs);
  };
  return run.outline().seconds * Math.max(0.3, Math.min(slowness(), slowness()));
}

const methods: Methods = {
  read,
  parameters: ({ text, hasGenerator }) => readParameters(text, hasGenerator),
  fieldReading: ({ text, field, root }) => fieldReading(text, field, root),
  finiteSummary: (curve) => finiteSummary(curve, report),
  reduction: ({ curve, p }) => reduction(curve, BigInt(p)),
  labels,
  summary: (subject) => study(subject).summary(),
  typeset(request) {
    if (request.exact) revealObject(study(request), request.item);
    return study(request).typeset(request.item, request.shown);
  },
  text: (request) => objectText(study(request), request.item, request.format),
  scenes({ curve, shots, patient }) {
    const complete = easel(curve).addBitangents(!patient);
    return { ...easel(curve).scenes(shots), complete };
  },
  scene({ curve, plot }) {
    easel(curve).addBitangents(true);
    return easel(curve).scene(plot);
  },
  boundedChart: (curve) => easel(curve).boundedChart(),
  snapshot,
  octad: (request) => study(request).octad(request.representation),
  fact: ({ curve, topic }) => fact(curve, topic),
  spectrum: ({ curve, ...sounding }) => easel(curve).spectrum(sounding),
  declarations: () => JSON.parse(declarations()),
  digest: (question) => answer(question).digest(),
  typesetAnswer: ({ question, shown }) => answer(question).typeset(shown),
  answerText: ({ question, format }) => answer(question).text(format),
  diagram: ({ question, name }) => answer(question).diagram(name),
  sketch,
  experiment: ({ from, to, seed }) => experiment(from, to, seed),
  surveyPlan,
  surveyStretch: (asked) => surveyStretch(asked, report),
  surveyText: ({ asked, found, format }) => surveyText(asked, found, format),
  outline: ({ coefficients, discriminant, fix }) => hunt(Hunt.manifest(coefficients, discriminant, fix)).outline(),
  reopen: ({ manifest, checkpoints }) => ({
    outline: hunt(manifest).outline(),
    jobs: checkpoints.flatMap((checkpoint) => hunt(manifest).reopen(checkpoint) ?? []),
  }),
  estimate: (manifest) => estimate(hunt(manifest)),
  work: ({ manifest, job }) => hunt(manifest).work(job, report),
  classify: (list) => census(list).totals(),
  classes: (request) => census(request).classes(request.column, request.from, request.to),
  badLines: (request) => census(request).errors(request.from, request.to),
  classesFile: (request) => new Blob(census(request).text(request.asJson), { type: "text/plain" }),
};

function attempt(work: () => unknown): Reply {
  try {
    lastNews = performance.now();
    return { result: work() };
  } catch (thrown) {
    if (isRefusal(thrown)) return { refused: thrown };
    throw thrown;
  }
}

/** The core notes the parts of the atlas that it lacked. It then gets them, and is asked again. */
async function withAtlas(work: () => unknown): Promise<Reply> {
  const [outcome, bits] = [attempt(work), partsLacked()];
  if (bits === 0) return outcome;
  const parts = PARTS.filter((part) => bits & (1 << part));
  const texts = await Promise.all(parts.map(partText)).catch(() => null);
  partsSupplied += 1;
  if (!texts) {
    const refusal = "a part of the atlas is not stored in this browser, and could not be fetched";
    return { refused: { refusal, span: null, field: null, kind: "other" } };
  }
  for (const [n, part] of parts.entries()) partSupplied(part, texts[n] ?? "");
  return withAtlas(work);
}

async function handle(request: Request): Promise<void> {
  if ("core" in request) isWhole = "fieldStudy" in (await init({ module_or_path: request.core }));
  else reply(await withAtlas(() => (methods[request.method] as (argument: unknown) => unknown)(request.argument)));
}

/** The replies must keep the order of the requests, also when one waits for the network. */
let queue: Promise<unknown> = Promise.resolve();

self.onmessage = ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => handle(data)).catch((thrown) => reply({ crashed: String(thrown) }));
};
