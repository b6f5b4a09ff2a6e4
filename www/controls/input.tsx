// The field for the curve, how it was understood, and the status line.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { exact } from "../state/exact";
import { endGesture, setCurve, state } from "../state/history";
import { useStore } from "../state/store";
import { draft, examine, prover, type Study, study } from "../state/study";
import type { Summary } from "../wasm/octad.js";
import { EXAMPLES, RANDOM } from "./examples";
import { Formula } from "./formula";
import { Menu } from "./menu";

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function verdict({ smooth, real_type, bitangents }: Summary, degree: number): string {
  const real = bitangents.filter((line) => line.real).length;
  if (real_type)
    return `Smooth · ${real_type} · ${real === 28 ? "28 real bitangents" : `${real} real bitangents of 28`}`;
  const name = ["conic", "cubic", "quartic"][degree - 2] ?? `curve of degree ${degree}`;
  return smooth ? `Smooth ${name}` : `Singular ${name} · discriminant 0`;
}

/** The text around a fault, with the fault marked. */
function Excerpt({ text, span: [start, end] }: { text: string; span: [number, number] }): JSX.Element {
  const characters = [...text];
  const piece = (from: number, to: number): string => characters.slice(Math.max(0, from), to).join("");
  const last = Math.min(end, start + 60);
  return (
    <code>
      {start > 30 && "…"}
      {piece(start - 30, start)}
      <mark>{piece(start, last) || " "}</mark>
      {piece(last, last + 30)}
      {characters.length > last + 30 && "…"}
    </code>
  );
}

function Status({ failure, summary, step, understood, unreadable }: Study): JSX.Element {
  const [{ digits, exact: wantsExact }, { galois }] = [useStore(state), useStore(exact)];
  const isDrafting = useStore(draft) !== null;
  const field = galois?.order === 1 ? "Q" : `a field of degree ${galois?.order}`;
  const accuracy = wantsExact && galois?.has_field ? `exact over ${field}` : `certified to ${digits} digits`;
  let [words, badge] = ["Computing…", ""];
  if (isDrafting) [words, badge] = ["Following the slider", "approximate"];
  else if (failure?.kind === "crashed")
    words = `The computation crashed twice (${failure.message}). Your input is kept.`;
  else if (failure)
    words = `${capitalised(failure.message)}${failure.span && unreadable ? ` (at character ${failure.span[0] + 1})` : ""}.`;
  else if (summary)
    [words, badge] = [verdict(summary, understood?.degree ?? 4), summary.real_type ? accuracy : "exact"];
  else if (step) words = `${capitalised(step.task)}${step.bits > 0 ? ` at ${step.bits} bits` : ""}…`;
  return (
    <div class="status-line">
      <p role="status" id="status" class={failure && !isDrafting ? "problem" : ""}>
        {words} {badge && <span class={`badge ${badge.split(" ")[0]}`}>{badge}</span>}
      </p>
      {step && (
        <>
          <progress aria-label="Progress of this step" max={step.total} value={step.done} />
          <button type="button" class="link" onClick={() => prover.cancel()}>
            Stop
          </button>
        </>
      )}
      {failure && failure.kind !== "refused" && (
        <button type="button" class="link" onClick={() => void examine()}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Input(): JSX.Element {
  const { f } = useStore(state);
  const current = useStore(study);
  const { understood, failure, unreadable } = current;
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (!field.current) return;
    field.current.style.height = "0";
    field.current.style.height = `${field.current.scrollHeight + 2}px`;
  }, [f]);
  const choice = (name: string, text: () => string): JSX.Element => (
    <button key={name} type="button" onClick={() => setCurve(text())}>
      {name}
    </button>
  );
  return (
    <div class="input">
      <div class="input-row">
        <textarea
          ref={field}
          aria-label="Quartic"
          aria-invalid={unreadable}
          aria-describedby="status"
          placeholder="x^3y + y^3z + z^3x"
          rows={1}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          value={f}
          onInput={(event) => setCurve(event.currentTarget.value, "typing")}
          onBlur={endGesture}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.shiftKey) return;
            event.preventDefault();
            endGesture();
          }}
        />
        <Menu label="Examples">
          {EXAMPLES.flatMap(({ heading, curves }) => [
            <p key={heading}>{heading}</p>,
            ...curves.map(([name, text]) => choice(name, () => text)),
          ])}
        </Menu>
        <Menu label="Random">{RANDOM.map(([name, text]) => choice(name, text))}</Menu>
      </div>
      <div class="reading">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it */}
        <section class="preview" aria-label="As understood" tabIndex={0}>
          {unreadable && failure?.span && <Excerpt text={f} span={failure.span} />}
          {!unreadable && understood && <Formula latex={`f = ${understood.latex}`} />}
          {!unreadable && understood?.notes.map((note) => <small key={note}>{note}</small>)}
        </section>
        <Status {...current} />
      </div>
    </div>
  );
}
