// The menu that chooses the field of the curve.

import type { JSX } from "preact";
import { submitted } from "../../controls/form";
import { setCurve, state } from "../../state/history";
import { useStore } from "../../state/store";

const FIELDS = [
  ["", "Q", "or what the text implies"],
  ["GF(2)", "F₂", ""],
  ["GF(7)", "F₇", ""],
  ["GF(9)", "F₉", "with a generator t"],
  ["GF(101)", "F₁₀₁", ""],
  ["t^2+1", "Q(i)", "with t = i"],
  ["t^2-2", "Q(√2)", "with t = √2"],
] as const;

export function FieldChoice(): JSX.Element {
  const current = useStore(state);
  const choose = (field: string, root = ""): void => setCurve(current.f, null, undefined, { field, root });
  const submit = (event: Event): void => {
    const [field = "", root] = submitted(event);
    choose(field.trim(), root?.trim());
  };
  return (
    <>
      {FIELDS.map(([field, symbol, words]) => (
        <button key={field} type="button" aria-current={field === current.field} onClick={() => choose(field)}>
          <b>{symbol}</b> <small>{words}</small>
        </button>
      ))}
      <form onSubmit={submit}>
        <label>
          Any field
          <input
            name="field"
            spellcheck={false}
            autocapitalize="off"
            placeholder="GF(7, t^2+1) or t^3-2"
            defaultValue={current.field}
          />
        </label>
        <label>
          Its root t, near
          <input
            name="root"
            spellcheck={false}
            autocapitalize="off"
            placeholder="-0.6+1.1i"
            defaultValue={current.root}
          />
        </label>
        <button type="submit" class="primary">
          Set the field
        </button>
      </form>
    </>
  );
}
