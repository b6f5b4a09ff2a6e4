// The controls of a panel that stands for a command of its own.

import type { JSX } from "preact";
import { Status } from "../controls/field";
import { answer, ask, solver } from "../state/answer";
import { endGesture, state, update } from "../state/history";
import { useStore } from "../state/store";

export function Verdict(): JSX.Element {
  const { digest, isBusy, step, failure } = useStore(answer);
  const result = digest && !isBusy ? digest.verdict : null;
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
  field: "point" | "objective" | "primes" | "discriminant" | "fix" | "variables" | "subspace";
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
