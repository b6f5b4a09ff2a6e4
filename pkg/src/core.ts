// Loading the WebAssembly, and calling it.

import { OctadError } from "./error.js";
import init, { __wbg_reset_state, command } from "./octad.js";
import type { Calling, OnTerm } from "./options.js";

/** What the core throws when it refuses. */
interface Refusal {
  kind: OctadError["kind"] | "cancelled";
  message: string;
  span: [number, number] | null;
  field: string | null;
}

interface Host {
  process?: { getBuiltinModule?(name: "node:fs/promises"): { readFile(path: URL): Promise<Uint8Array> } };
}

let loading: Promise<unknown> | null = null;

/** Node cannot fetch a file. Asking it for its module this way leaves no import for a bundler to resolve. */
function packaged(): Promise<Uint8Array> | URL {
  const address = new URL("./octad.wasm", import.meta.url);
  const files = address.protocol === "file:" && (globalThis as Host).process?.getBuiltinModule?.("node:fs/promises");
  return files ? files.readFile(address) : address;
}

/**
 * Loads the core, which the first call of any function also does. Give the address or the bytes of `octad/octad.wasm`
 * when a bundler has not put that file beside the code.
 */
export async function load(source?: string | { href: string } | ArrayBuffer | Uint8Array): Promise<void> {
  loading ??= init({ module_or_path: (source ?? packaged()) as URL }).catch((cause: unknown) => {
    loading = null;
    throw new OctadError("fault", `octad.wasm could not be loaded (${String(cause)}); give its address to load()`);
  });
  await loading;
}

/** A big integer is an exact rational, as text. JSON would turn NaN into null, which means "not given". */
function exactly(key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) throw new OctadError("input", `\`${key}\` is ${value}`);
  if (typeof value === "string") return value.replace(/\p{Surrogate}/gu, "\uFFFD");
  return typeof value === "bigint" ? String(value) : (value ?? undefined);
}

/** A rational, or a list of them, as text. A number stands for what it prints as. */
export const listed = (items: unknown): unknown =>
  Array.isArray(items) || (typeof items === "number" && Number.isFinite(items)) ? String(items) : items;

/** For a function whose input may be left out. */
export function inputAndOptions<O extends object>(given: [O?] | [string, O?]): [string | undefined, O | undefined] {
  const [first, second] = given;
  return typeof first === "object" && first !== null && second === undefined
    ? [undefined, first]
    : [first as string, second];
}

/** What a command gives, as text. What a listener throws stops the work, and is thrown again. */
async function text(name: string, request: Calling & { onTerm?: OnTerm }): Promise<string> {
  const { onProgress, onTerm, ...rest } = request;
  const json = JSON.stringify(rest, exactly);
  await load();
  let reason: unknown;
  const guarded = <A extends unknown[]>(listener?: (...parts: A) => void): ((...parts: A) => void) | undefined =>
    listener &&
    ((...parts) => {
      try {
        listener(...parts);
      } catch (thrown) {
        reason = thrown;
        throw thrown;
      }
    });
  try {
    return command(name, json, guarded(onProgress), guarded(onTerm));
  } catch (thrown) {
    if (thrown instanceof Error) {
      // A trap leaves the memory in any state.
      __wbg_reset_state();
      throw new OctadError("fault", `the core stopped, perhaps for lack of memory: ${thrown.message}`);
    }
    const { kind, message, span, field } = thrown as Refusal;
    throw kind === "cancelled" ? reason : new OctadError(kind, message, span, field);
  }
}

/** The report of a command, or its text when the options name a format or a figure. */
export async function call<R>(name: string, inputs: object, options: object | undefined): Promise<R> {
  if (typeof (options ?? {}) !== "object") throw new OctadError("input", "the options must be an object");
  const request: Calling & { format?: unknown; figure?: unknown } = { ...options, ...inputs };
  const answer = await text(name, request);
  return request.format || request.figure ? (answer as R) : JSON.parse(answer);
}
