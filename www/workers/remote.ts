// The page's end of a worker.

import first from "../wasm/first.wasm";
import type { Refusal, Step, Typeset } from "../wasm/octad.js";
import whole from "../wasm/octad_bg.wasm";
import type { Argument, Method, Reply, Request, Result } from "./protocol";

export const CORES = Math.min(navigator.hardwareConcurrency || 2, 32);

/** Why a request has no result. */
export class Failure extends Error {
  readonly span: [number, number] | null;
  /** The key of the request that is at fault. */
  readonly field: string | null;
  readonly reason: Refusal["kind"] | null;

  constructor(
    readonly kind: "refused" | "crashed" | "cancelled",
    message: string,
    refusal?: Refusal,
  ) {
    super(message);
    this.span = refusal?.span ?? null;
    this.field = refusal?.field ?? null;
    this.reason = refusal?.kind ?? null;
  }

  static from(thrown: unknown): Failure {
    return thrown instanceof Failure ? thrown : new Failure("crashed", String(thrown));
  }
}

/** The first core has what the first screen needs, which is the certified study of a curve and its pictures. */
const ADDRESSES = { first, whole };
type Core = keyof typeof ADDRESSES;

const cores: Partial<Record<Core, Promise<WebAssembly.Module>>> = {};

/** Compiled once for all workers. This way needs no particular content type from the host. */
export function compiled(core: Core): Promise<WebAssembly.Module> {
  cores[core] ??= fetch(new URL(ADDRESSES[core], import.meta.url))
    .then((response) => response.arrayBuffer())
    .then((bytes) => WebAssembly.compile(bytes));
  return cores[core];
}

/** A report that stays in a worker, and the ways to get it from there. */
export interface Source {
  /** It changes whenever the results would. */
  key: string;
  typeset(shownDigits: number): Promise<Typeset | null>;
  text(format: string): Promise<string>;
}

interface Call {
  resolve(result: unknown): void;
  reject(failure: Failure): void;
  onStep?: (step: Step) => void;
}

export class Remote {
  private worker: { thread: Worker; ready: Promise<void> } | null = null;
  private calls: Call[] = [];

  constructor(private core: Core) {}

  /** From now on it has the whole core. */
  widen(): void {
    if (this.core === "first") this.close();
    this.core = "whole";
  }

  /** A crashed worker is replaced, and the request is tried once more. */
  async call<M extends Method>(method: M, argument: Argument<M>, onStep?: (step: Step) => void): Promise<Result<M>> {
    const send = (): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const { thread, ready } = this.start();
        this.calls.push({ resolve, reject, onStep });
        void ready.then(() => thread.postMessage({ method, argument } satisfies Request));
      });
    const result = await send().catch((failure: Failure) =>
      failure.kind === "crashed" ? send() : Promise.reject(failure),
    );
    return result as Result<M>;
  }

  /** Ends any work under way, by ending the worker. */
  cancel(): void {
    if (this.calls.length > 0) this.close();
  }

  /** The same, and an idle worker gives back its memory. */
  close(): void {
    this.end(new Failure("cancelled", "the computation was cancelled"));
  }

  start(): { thread: Worker; ready: Promise<void> } {
    if (this.worker) return this.worker;
    const thread = new Worker(new URL(WORKER_FILE, import.meta.url), { type: "module" });
    const crash = (cause: string): void => {
      if (this.worker?.thread === thread) this.end(new Failure("crashed", cause));
    };
    thread.onerror = (event) => crash(event.message || "the worker could not be loaded");
    thread.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.worker?.thread !== thread) return;
      if ("step" in data) this.calls[0]?.onStep?.(data.step);
      else if ("result" in data) this.calls.shift()?.resolve(data.result);
      else if ("crashed" in data) crash(data.crashed);
      else this.calls.shift()?.reject(new Failure("refused", data.refused.refusal, data.refused));
    };
    const ready = compiled(this.core).then(
      (module) => thread.postMessage({ core: module } satisfies Request),
      (cause) => {
        delete cores[this.core];
        crash(`the WebAssembly core could not be loaded (${cause})`);
      },
    );
    this.worker = { thread, ready };
    return this.worker;
  }

  private end(failure: Failure): void {
    this.worker?.thread.terminate();
    this.worker = null;
    for (const call of this.calls.splice(0)) call.reject(failure);
  }
}
