// What the page and its workers say to each other. Each request names its curve, so a fresh worker can answer it.

import type {
  AtPrimes,
  Diagram,
  Digest,
  Experiment,
  Fact,
  Finished,
  FiniteSummary,
  Labels,
  Outline,
  PlotOptions,
  Primes,
  Refusal,
  Scene,
  Scenes,
  Shot,
  Sketch,
  Snapshot,
  Sounding,
  Space,
  Spectrum,
  Step,
  Stretch,
  Summary,
  Topic,
  Totals,
  Typeset,
  Understood,
} from "../wasm/octad.js";
import type { Requests } from "../wasm/operations";

/** A request, with the two settings that all sheets have. An operation gets those that it declares. */
export type Question = { digits: number; exact: boolean } & {
  [Name in keyof Requests]: { operation: Name; request: Requests[Name] };
}[keyof Requests];

export interface Parameter {
  name: string;
  help: string;
  kind: string;
  default: unknown;
}

export interface Declaration {
  name: string;
  about: string;
  parameters: Parameter[];
}

export interface Subject {
  curve: string;
  digits: number;
  exact: boolean;
}

/** A file of forms, under a number that no other has. */
export interface List {
  id: number;
  file: Blob;
  /** For a preview, which leaves out the rows that start after it. */
  lastLine?: number;
}

/** The rows from one place up to another, in the ascending order of a column. */
export interface Rows {
  column: number;
  from: number;
  to: number;
}

export interface Methods {
  read(text: string): Understood;
  /** Those that have no value yet. With a generator, t is none. */
  parameters(request: { text: string; hasGenerator: boolean }): string[];
  /** These three need the whole core, as does any curve whose text ends in another field than Q. */
  fieldReading(request: { text: string; field: string; root: string }): Understood;
  finiteSummary(curve: string): FiniteSummary;
  /** An equation over Z that reduces to the fibre at p. */
  reduction(request: { curve: string; p: string }): string;
  labels(nothing: null): Labels;
  summary(subject: Subject): Summary;
  typeset(request: Subject & { item: string; shown: number }): Typeset;
  /** It needs the whole core. */
  text(request: Subject & { item: string; format: string }): string;
  /** Unless it is `patient`, this leaves out bitangents that would take long. */
  scenes(request: {
    curve: string;
    shots: [Shot | null, Shot | null];
    patient: boolean;
  }): Scenes & { complete: boolean };
  /** One picture by itself. */
  scene(request: { curve: string; plot: PlotOptions }): Scene;
  /** A chart in which no oval passes through infinity. */
  boundedChart(curve: string): string | undefined;
  snapshot(picture: Snapshot): string;
  octad(request: Subject & { representation: string }): Space | null;
  fact(request: { curve: string; topic: Topic }): Fact;
  spectrum(request: Sounding & { curve: string }): Spectrum | null;
  declarations(nothing: null): Declaration[];
  digest(question: Question): Digest;
  /** Some reports are only plain text. */
  typesetAnswer(request: { question: Question; shown: number }): Typeset | null;
  answerText(request: { question: Question; format: string }): string;
  /** The Steiner graph, a slice of the Gram spectrahedron, or a cycle in the plane. */
  diagram(request: { question: Question; name: string }): Diagram;
  sketch(sevenPoints: string): Sketch;
  experiment(request: { from: number; to: number; seed: number }): Experiment;
  surveyPlan(asked: AtPrimes): Primes;
  surveyStretch(asked: AtPrimes): Stretch;
  surveyText(request: { asked: AtPrimes; found: Stretch; format: string }): string;
  outline(search: { coefficients: number; discriminant: string; fix: string }): Outline;
  /** A stored run, with those of its jobs that can be used. */
  reopen(request: { manifest: string; checkpoints: string[] }): { outline: Outline; jobs: Finished[] };
  /** The seconds that one worker would take here. */
  estimate(manifest: string): number;
  work(request: { manifest: string; job: number }): Finished;
  classify(list: List): Totals;
  classes(request: List & Rows): string[][];
  badLines(request: List & Rows): string[][];
  classesFile(request: List & { asJson: boolean }): Blob;
}

export type Method = keyof Methods;
export type Argument<M extends Method> = Parameters<Methods[M]>[0];
export type Result<M extends Method> = ReturnType<Methods[M]>;

export type Request = { core: WebAssembly.Module } | { method: Method; argument: unknown };

/** Requests are answered in order, each by any number of steps and then one of the others. */
export type Reply = { step: Step } | { result: unknown } | { refused: Refusal } | { crashed: string };
