// The field for the curve, how it was understood, and the status line.

import type { JSX } from "preact";
import { exact } from "../state/exact";
import { setCurve, setIdeal, state } from "../state/history";
import { useStore } from "../state/store";
import { draft, examine, prover, type Study, study } from "../state/study";
import type { Summary } from "../wasm/octad.js";
import { EXAMPLES, RANDOM } from "./examples";
import { Excerpt, Field, Status } from "./field";
import { Formula } from "./formula";
import { Menu } from "./menu";

export function verdict(
  { smooth, real_type, bitangents, polynomial_discriminant: own }: Summary,
  degree: number,
): string {
  const real = bitangents.filter((line) => line.real).length;
  if (real_type)
    return `Smooth · ${real_type} · ${real === 28 ? "28 real bitangents" : `${real} real bitangents of 28`}`;
  const name = ["conic", "cubic", "quartic"][degree - 2] ?? `curve of degree ${degree}`;
  if (own)
    return `Singular plane ${name} · discriminant 0 · the polynomial's own is ${own.length > 40 ? `${own.slice(0, 20)}…` : own}`;
  return smooth ? `Smooth ${name}` : `Singular ${name} · discriminant 0`;
}

function CurveStatus({ failure, summary, step, understood }: Study): JSX.Element {
  const [{ digits, exact: wantsExact }, { galois }] = [useStore(state), useStore(exact)];
  const field = galois?.order === 1 ? "Q" : `a field of degree ${galois?.order}`;
  const accuracy = wantsExact && galois?.has_field ? `exact over ${field}` : `certified to ${digits} digits`;
  let result: [string, string] | null = null;
  if (useStore(draft) !== null) result = ["Following the slider", "approximate"];
  else if (summary && !failure)
    result = [verdict(summary, understood?.degree ?? 4), summary.real_type ? accuracy : "exact"];
  return <Status isMain {...{ result, step, failure }} stop={() => prover.cancel()} retry={() => void examine()} />;
}

export function Input(): JSX.Element {
  const { f } = useStore(state);
  const current = useStore(study);
  const { understood, failure, unreadable } = current;
  const choice = (name: string, text: () => string): JSX.Element => (
    <button key={name} type="button" onClick={() => setCurve(text())}>
      {name}
    </button>
  );
  return (
    <div class="input">
      <div class="input-row">
        <Field
          name="Quartic"
          value={f}
          placeholder="x^3y + y^3z + z^3x"
          isInvalid={unreadable}
          onType={(text) => setCurve(text, "typing")}
        />
        <Menu label="Examples">
          {EXAMPLES.flatMap(({ heading, curves }) => [
            <p key={heading}>{heading}</p>,
            ...curves.map(([name, text]) => choice(name, () => text)),
          ])}
        </Menu>
        <Menu label="Random">{RANDOM.map(([name, text]) => choice(name, text))}</Menu>
        <button
          type="button"
          disabled={unreadable || !understood}
          onClick={() => setIdeal(understood?.text ?? "", { variables: "x, y, z" })}
        >
          Its Chow form
        </button>
      </div>
      <div class="reading">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it */}
        <section class="preview" aria-label="As understood" tabIndex={0}>
          {unreadable && failure?.span && <Excerpt text={f} span={failure.span} />}
          {!unreadable && understood && <Formula latex={`f = ${understood.latex}`} />}
          {!unreadable && understood?.notes.map((note) => <small key={note}>{note}</small>)}
        </section>
        <CurveStatus {...current} />
      </div>
    </div>
  );
}
