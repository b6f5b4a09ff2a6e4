/**
 * Why there is no answer: the `input` was refused, a `limit` was reached, or Octad found a `fault` in itself. Running
 * out of memory is a `fault` too. Later calls work as before.
 */
export class OctadError extends Error {
  override readonly name = "OctadError";
  readonly kind: "input" | "limit" | "fault";
  /** Where the characters at fault start and end, counted in code points from 0. */
  readonly span: [number, number] | null;
  /** The argument or the option that is at fault and that the span is in, or the one that sets a limit. */
  readonly field: string | null;

  constructor(
    kind: OctadError["kind"],
    message: string,
    span: [number, number] | null = null,
    field: string | null = null,
  ) {
    super(message);
    this.kind = kind;
    this.span = span;
    this.field = field;
  }
}
