// The controls of a panel that stands for a command of its own.

import type { JSX } from "preact";
import { Status } from "../controls/field";
import { answer, ask, refinement, solver } from "../state/answer";
import { endGesture, state, update } from "../state/history";
import { useStore } from "../state/store";
import type { Summary } from "../wasm/octad.js";

export const curveKind = (degree: number): string =>
  ["conic", "cubic", "quartic"][degree - 2] ?? `curve of degree ${degree}`;

/** What a curve is, in a line. */
export function verdict(
  { smooth, real_type, is_real, bitangents, polynomial_discriminant: own }: Summary,
  degree: number,
): string {
  const [real, name] = [bitangents.filter((line) => line.real).length, curveKind(degree)];
  if (!is_real) return `Smooth quartic · ${real_type} · 28 bitangents`;
  if (real_type)
    return `Smooth quartic · ${real_type} · ${real === 28 ? "28 real bitangents" : `${real} real bitangents of 28`}`;
  if (own)
    return `Singular plane ${name} · discriminant 0 · the polynomial's own is ${own.length > 40 ? `${own.slice(0, 20)}…` : own}`;
  return smooth ? `Smooth ${name}` : `Singular ${name} · discriminant 0`;
}

export function Verdict(): JSX.Element {
  const { digest, isBusy, step, failure } = useStore(answer);
  const better = useStore(refinement).ready?.digest;
  const result = digest && !isBusy ? (better ?? digest).verdict : null;
  return (
    <Status
      isMain={false}
      result={result === null ? null : [result, ""]}
      step={step}
      failure={failure}
      stop={() => solver.cancel()}
      retry={() => void ask()}
    />
  );
}

interface TextProps {
  label: string;
  field: "point" | "objective" | "primes" | "witnesses" | "discriminant" | "fix" | "variables" | "subspace";
  hint: string;
}

export function Text({ label, field, hint }: TextProps): JSX.Element {
  return (
    <label class="named-field">
      {label}
      <input
        spellcheck={false}
        placeholder={hint}
        value={useStore(state)[field]}
        onInput={(event) => update({ [field]: event.currentTarget.value }, field)}
        onBlur={endGesture}
      />
    </label>
  );
}
