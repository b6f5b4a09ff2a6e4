// A field for mathematics, and the line that says what became of it.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { endGesture } from "../state/history";
import type { Step } from "../wasm/octad.js";
import type { Failure } from "../workers/remote";
import { useBeforePaint } from "./hooks";
import { Explained } from "./term";

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

interface FieldProps {
  name: string;
  value: string;
  placeholder: string;
  isInvalid: boolean;
  /** Whether its height stays while something else writes in it. */
  isSteady?: boolean;
  onType(text: string): void;
}

/** It grows with its text. */
export function Field({ name, value, placeholder, isInvalid, isSteady, onType }: FieldProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const fit = (): void => {
    const element = field.current;
    if (!element) return;
    const isHeld = isSteady && element.style.height !== "" && document.activeElement !== element;
    element.wrap = isHeld ? "off" : "soft";
    if (isHeld) return;
    element.style.height = "0";
    element.style.height = `${element.scrollHeight + 2}px`;
  };
  useBeforePaint(fit, [value]);
  return (
    <textarea
      ref={field}
      aria-label={name}
      aria-invalid={isInvalid}
      aria-describedby="status"
      placeholder={placeholder}
      rows={1}
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      value={value}
      onInput={(event) => onType(event.currentTarget.value)}
      onFocus={fit}
      onBlur={endGesture}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || event.shiftKey) return;
        event.preventDefault();
        endGesture();
      }}
    />
  );
}

/** The text around a fault, with the fault marked. */
export function Excerpt({ text, span: [start, end] }: { text: string; span: [number, number] }): JSX.Element {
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

interface StatusProps {
  /** The words and the badge of a result. Without one, this tells of the failure or the step. */
  result: [string, string] | null;
  step: Step | null;
  failure: Failure | null;
  /** Whether this is the one status of the page. */
  isMain: boolean;
  stop(): void;
  retry(): void;
}

function news(step: Step | null, failure: Failure | null): string {
  if (failure?.kind === "crashed") return `The computation crashed twice (${failure.message}). Your input is kept.`;
  if (failure?.kind === "cancelled") return "Stopped.";
  if (failure) return `${capitalised(failure.message)}${failure.span ? ` (at character ${failure.span[0] + 1})` : ""}.`;
  return step ? `${capitalised(step.task)}${step.bits > 0 ? ` at ${step.bits} bits` : ""}…` : "Computing…";
}

export function Status({ result, step, failure, isMain, stop, retry }: StatusProps): JSX.Element {
  const [words, badge] = result ?? [news(step, failure), ""];
  return (
    <div class="status-line">
      <p
        {...(isMain ? { role: "status", id: "status" } : { "aria-live": "polite" })}
        class={failure && failure.kind !== "cancelled" && !result ? "problem" : ""}
      >
        {isMain || !result ? words : <Explained>{words}</Explained>}{" "}
        {badge && <span class={`badge ${badge.split(" ")[0]}`}>{badge}</span>}
      </p>
      {step && (
        <>
          <progress aria-label="Progress of this step" max={step.total} value={step.done} />
          <button type="button" class="link" onClick={stop}>
            Stop
          </button>
        </>
      )}
      {failure && failure.kind !== "refused" && (
        <button type="button" class="link" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
