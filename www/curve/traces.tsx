// The traces of the curve beside those of another.

import type { JSX } from "preact";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { Verdict } from "../panels/question";
import { setCurve, state, update } from "../state/history";
import { DEFAULT, MAX_BOUND } from "../state/state";
import { useStore } from "../state/store";
import { OtherCurve } from "./other";

/** The quartic whose Jacobian seems to be isogenous to that of the usual partner. */
const QUARTIC = "x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3";

export function CompareTraces(): JSX.Element {
  const { f, partner, bound } = useStore(state);
  return (
    <>
      <Prose>Compare the curve above with this quartic, or with y² + h(x)y = f(x) of genus 3:</Prose>
      <OtherCurve name="partner" />
      <div class="settings">
        <Whole label="Primes up to" value={bound} limits={[2, MAX_BOUND]} set={(value) => update({ bound: value })} />
        {(f !== QUARTIC || partner !== DEFAULT.partner) && (
          <button
            type="button"
            class="link"
            onClick={() => setCurve(QUARTIC, null, "compare", { partner: DEFAULT.partner })}
          >
            Open Sutherland’s pair of discriminant 8233
          </button>
        )}
      </div>
      <Verdict />
    </>
  );
}
