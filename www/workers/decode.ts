// The text of a file, however it was saved.

import type { Refusal } from "../wasm/octad.js";

/** A byte-order mark selects UTF-16, and so does a zero among the first two bytes. What is not UTF-8 is Windows-1252. */
export function decoded(file: Blob): string {
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    const refusal = "the file could not be read; it may be a folder, or have changed";
    throw { refusal, span: null, field: null, kind: "other" } satisfies Refusal;
  }
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (isLittle || isBig) return new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
