// The field for the second curve of a comparison.

import type { ComponentChildren, JSX } from "preact";
import { Excerpt, Field } from "../controls/field";
import { answer } from "../state/answer";
import { state, update } from "../state/history";
import { DEFAULT } from "../state/state";
import { useStore } from "../state/store";

interface Props {
  /** Its key in the state. In the request it is `g`. */
  name: "other" | "partner";
  /** They stand beside the field. */
  children?: ComponentChildren;
}

export function OtherCurve({ name, children }: Props): JSX.Element {
  const [text, { failure }] = [useStore(state)[name], useStore(answer)];
  const isAtFault = failure?.kind === "refused" && failure.field === "g";
  return (
    <>
      <div class="input-row">
        <Field
          name="The other curve"
          value={text}
          placeholder={DEFAULT[name]}
          isInvalid={isAtFault}
          onType={(typed) => update({ [name]: typed }, name)}
        />
        {children}
      </div>
      {isAtFault && failure.span && (
        <p class="preview">
          <Excerpt text={text} span={failure.span} />
        </p>
      )}
    </>
  );
}
