// The panel of any operation that has none of its own. Its controls are made from the declaration.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { capitalised } from "../controls/field";
import { Verdict } from "../panels/question";
import { answer, draughtsman } from "../state/answer";
import { endGesture, state, update } from "../state/history";
import { type Command, UNPLACED } from "../state/state";
import { useStore } from "../state/store";
import { COMMANDS } from "../wasm/operations";
import type { Declaration, Parameter } from "../workers/protocol";

/** The sheet and the input have the controls for these. */
const OF_THE_SHEET = ["digits", "max_bits", "exact", "format", "figure", "tikz", "field", "root"];

const camel = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
const title = (name: string): string => capitalised(name.replace(/[-_]/g, " "));

/** What is no number, or only the start of one, goes as text, and the core says what is wrong with it. */
function typed(text: string, { kind }: Parameter): unknown {
  const number = (part: string): number | string => (String(Number(part)) === part ? Number(part) : part);
  if (kind === "reals") return text.split(",").map(number);
  return kind === "whole" || kind === "real" ? number(text) : text;
}

function Control({ parameter }: { parameter: Parameter }): JSX.Element {
  const [{ request }, { failure }, key] = [useStore(state), useStore(answer), camel(parameter.name)];
  const set = (value: unknown): void => update({ request: { ...request, [key]: value } }, key);
  if (parameter.kind === "flag") {
    return (
      <label>
        <input
          type="checkbox"
          checked={request[key] === true}
          onChange={(e) => set(e.currentTarget.checked || undefined)}
        />{" "}
        {parameter.help}
      </label>
    );
  }
  return (
    <>
      <label class="named-field">
        {title(parameter.name)}
        <input
          spellcheck={false}
          aria-invalid={failure?.field === key}
          aria-describedby={`help-${key}`}
          placeholder={String(parameter.default ?? "")}
          value={String(request[key] ?? "")}
          onInput={({ currentTarget: { value } }) => set(value === "" ? undefined : typed(value, parameter))}
          onBlur={endGesture}
        />
      </label>
      <p id={`help-${key}`}>{parameter.help}.</p>
    </>
  );
}

export function Operation(): JSX.Element {
  const { operation } = useStore(state);
  const [declarations, setDeclarations] = useState<Declaration[]>([]);
  // The verdict tells of a core that cannot be loaded.
  useEffect(() => void draughtsman.call("declarations", null).then(setDeclarations, () => undefined), []);
  const declaration = declarations.find(({ name }) => name === operation);
  const isAsked = ({ name }: Parameter): boolean => !OF_THE_SHEET.includes(name) && camel(name) !== COMMANDS[operation];
  return (
    <>
      <label class="named-field">
        Operation
        <select
          value={operation}
          onChange={(e) => update({ operation: e.currentTarget.value as Command, request: {} })}
        >
          {[...new Set([operation, ...UNPLACED])].sort().map((name) => (
            <option key={name} value={name}>
              {title(name)}
            </option>
          ))}
        </select>
      </label>
      {declaration && <p>{declaration.about}.</p>}
      {declaration?.parameters.filter(isAsked).map((parameter) => (
        <Control key={parameter.name} parameter={parameter} />
      ))}
      <Verdict />
    </>
  );
}
