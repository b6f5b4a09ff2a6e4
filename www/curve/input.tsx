// The field for the curve, how it was understood, and the status line.

import type { JSX } from "preact";
import { counted } from "../controls/amounts";
import { capitalised, Excerpt, Field, Status } from "../controls/field";
import { Formula, Polynomial } from "../controls/formula";
import { useSteadyHeight, useTold } from "../controls/hooks";
import { lazy } from "../controls/lazy";
import { Menu } from "../controls/menu";
import { Scroller } from "../controls/scroller";
import { verdict } from "../panels/question";
import { exact } from "../state/exact";
import { setCurve, state } from "../state/history";
import { member } from "../state/parameters";
import { useStore } from "../state/store";
import { examine, prover, type Study, slowDraft, study } from "../state/study";
import type { Understood } from "../wasm/octad.js";
import { inDecimals, polynomial } from "./coefficients";
import { RANDOM } from "./examples";
import { Gallery } from "./gallery";

const Sliders = lazy(() => import("./family/sliders").then((part) => part.Sliders));
const FieldChoice = lazy(() => import("./fields/choice").then((part) => part.FieldChoice));

function CurveStatus({ failure, summary, finite, step, understood }: Study): JSX.Element {
  const [{ digits, exact: wantsExact }, { galois }] = [useStore(state), useStore(exact)];
  const field = galois?.order === 1 ? "Q" : `a field of degree ${galois?.order}`;
  const accuracy = wantsExact && galois?.has_field ? `exact over ${field}` : `certified to ${digits} digits`;
  let result: [string, string] | null = null;
  if (useStore(slowDraft) !== null) result = ["Following the slider", "approximate"];
  else if (summary && !failure)
    result = [verdict(summary, understood?.degree ?? 4), summary.real_type ? accuracy : "exact"];
  else if (finite && !failure) {
    const lines = finite.smooth ? counted(finite.orbits.flat().length, "bitangent") : "discriminant 0";
    result = [`${finite.smooth ? "Smooth" : "Singular"} quartic over ${understood?.field?.symbol} · ${lines}`, "exact"];
  }
  return <Status isMain {...{ result, step, failure }} stop={() => prover.cancel()} retry={() => void examine()} />;
}

/** Decimals that were typed stay decimals where their fractions would be long. */
function echo({ latex, coefficients, degree }: Understood, typed: string): string {
  const isLong = coefficients.some((c) => /\/\d\d/.test(c)) && /\d\.\d/.test(typed);
  const areShort = coefficients.every((c) => /^[-\d.]{1,20}$/.test(inDecimals(c)));
  return isLong && areShort && degree <= 4 ? polynomial(coefficients, degree) : latex;
}

/** The member of a family that a slider is passing through, once it has been read. */
function usePassing(text: string | null): Understood | null | undefined {
  return useTold<Understood | null>(
    (tell) => (text === null ? tell(null) : prover.call("read", text).then(tell, () => tell(null))),
    [text],
  );
}

export function Input(): JSX.Element {
  const [{ f, set, field, panel }, current, anyDraft] = [useStore(state), useStore(study), useStore(slowDraft)];
  const { understood, failure, unreadable } = current;
  // A parameter's slider leaves the text as it is, and those of Deform rewrite it.
  const isOfFamily = set !== "" && Boolean(anyDraft?.startsWith(`${f}\n`));
  const [drafted, passing] = [isOfFamily ? null : anyDraft, usePassing(isOfFamily ? anyDraft : null)];
  const isSteady = panel === "deform";
  // The first note has the values, which the sliders show.
  const notes = (!unreadable && drafted === null && understood?.notes.slice(set ? 1 : 0)) || [];
  const ground = unreadable ? null : understood?.field;
  const symbol = ground?.symbol ?? (unreadable && field ? field : "Q");
  return (
    <div class="input" ref={useSteadyHeight<HTMLDivElement>(isSteady, understood)}>
      <div class="input-row">
        <Field
          name="Quartic"
          value={drafted ?? f}
          placeholder="Type a quartic, like x^3y + y^3z + z^3x"
          isInvalid={unreadable}
          isSteady={isSteady}
          onType={(text) => setCurve(text, "typing")}
        />
        <Menu label={`over ${symbol.length > 12 ? `${symbol.slice(0, 11)}…` : symbol}`} name="Field" kind="fields">
          <FieldChoice />
        </Menu>
        <Menu label="Examples" kind="gallery">
          <Gallery />
        </Menu>
        <Menu label="Random">
          {RANDOM.map(([name, text]) => (
            <button key={name} type="button" onClick={() => setCurve(text())}>
              {name}
            </button>
          ))}
        </Menu>
      </div>
      {set && <Sliders />}
      <div class="reading">
        <Scroller class="preview" name="As understood">
          {unreadable && failure?.span && (failure.field ?? "quartic") === "quartic" && (
            <Excerpt text={member({ f, set })} span={failure.span} />
          )}
          {drafted !== null && <Polynomial text={`f\u00a0=\u00a0${drafted}`} />}
          {drafted === null && !unreadable && understood && (
            <Formula latex={`f = ${echo(passing ?? understood, passing ? (anyDraft ?? "") : current.text)}`} />
          )}
        </Scroller>
        <CurveStatus {...current} />
      </div>
      {ground?.relation && (
        <p class="notes ground">
          Over {ground.symbol}, where <Formula latex={ground.relation} />
        </p>
      )}
      {notes.length > 0 && <p class="notes">{capitalised(notes.join("; "))}.</p>}
    </div>
  );
}
