// The traces of the curve beside those of another.

import type { JSX } from "preact";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { Verdict } from "../panels/question";
import { setCurve, state, update } from "../state/history";
import { DEFAULT, MAX_BOUND } from "../state/state";
import { useStore } from "../state/store";
import { PRIME_CONDUCTOR } from "./examples";
import { OtherCurve } from "./other";

export function CompareTraces(): JSX.Element {
  const { f, partner, bound } = useStore(state);
  return (
    <>
      <Prose>Compare the curve above with this quartic, or with y² + h(x)y = f(x) of genus 3:</Prose>
      <OtherCurve name="partner" />
      <div class="settings">
        <Whole label="Primes up to" value={bound} limits={[2, MAX_BOUND]} set={(value) => update({ bound: value })} />
        {(f !== PRIME_CONDUCTOR || partner !== DEFAULT.partner) && (
          <button
            type="button"
            class="link"
            onClick={() => setCurve(PRIME_CONDUCTOR, null, "compare", { partner: DEFAULT.partner })}
          >
            Open Sutherland’s pair of discriminant 8233
          </button>
        )}
      </div>
      <Verdict />
    </>
  );
}
