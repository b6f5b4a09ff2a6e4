// The main input of a view that asks its own question: the field, its examples, and what became of it.

import type { ComponentChildren, JSX } from "preact";
import { Excerpt, Field, Status } from "../controls/field";
import { Menu } from "../controls/menu";
import { answer, ask, solver } from "../state/answer";
import { useStore } from "../state/store";

interface Props {
  name: string;
  value: string;
  placeholder: string;
  hint: string;
  onType(text: string): void;
  /** Each with its title, and what opens it. */
  examples: [string, () => void][];
  /** The verdict and its badge. */
  result: [string, string] | null;
  /** The text at fault, when that is in another field. */
  elsewhere?: string | undefined;
  /** It follows the hint or the excerpt. */
  children?: ComponentChildren;
}

export function Entry({ hint, examples, result, elsewhere, children, ...field }: Props): JSX.Element {
  const { step, failure } = useStore(answer);
  return (
    <div class="input">
      <div class="input-row">
        <Field {...field} isInvalid={failure?.kind === "refused" && elsewhere === undefined} />
        <Menu label="Examples">
          {examples.map(([title, open]) => (
            <button key={title} type="button" onClick={open}>
              {title}
            </button>
          ))}
        </Menu>
      </div>
      <div class="reading">
        <p class="preview">
          {failure?.span ? (
            <Excerpt text={elsewhere ?? field.value} span={failure.span} />
          ) : (
            <span class="hint">{hint}</span>
          )}{" "}
          {children}
        </p>
        <Status isMain {...{ result, step, failure }} stop={() => solver.cancel()} retry={() => void ask()} />
      </div>
    </div>
  );
}
