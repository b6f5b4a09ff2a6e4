// The text of a file, however it was saved.

import type { Refusal } from "../wasm/octad.js";

/** A byte-order mark selects UTF-16, and so does a zero among the first two bytes. */
export function decoded(file: Blob): string {
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    throw { refusal: "the file could not be read; it may be a folder, or have changed", span: null } satisfies Refusal;
  }
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8").decode(bytes);
}
