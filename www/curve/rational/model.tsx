// The sections on the minimal model and on the Galois image.

import type { JSX } from "preact";
import { Switch } from "../../controls/switch";
import { Prose } from "../../controls/term";
import { Whole } from "../../controls/whole";
import { Text, Verdict } from "../../panels/question";
import { state, update } from "../../state/history";
import { MAX_ELL } from "../../state/state";
import { useStore } from "../../state/store";
import { FactoringTime, OpenModel } from "../arithmetic";

export function Minimize(): JSX.Element {
  return (
    <>
      <Verdict />
      <div class="settings">
        <OpenModel>Open the minimal model</OpenModel>
        <FactoringTime />
      </div>
    </>
  );
}

const SMALL_PRIMES = ["2", "3", "5", "7", "11", "13"].map((prime) => [prime, `ℓ = ${prime}`] as const);

export function GaloisImage(): JSX.Element {
  const { ell } = useStore(state);
  return (
    <>
      <div class="settings">
        <Switch
          name="Small primes"
          options={SMALL_PRIMES}
          chosen={String(ell)}
          choose={(to) => update({ ell: Number(to) })}
        />
        <Whole label="Any prime" value={ell} limits={[2, MAX_ELL]} set={(value) => update({ ell: value })} />
        <Text label="Witnesses among" field="witnesses" hint="31, 41, 100..200" />
      </div>
      <Verdict />
      <Prose>A curve with an automorphism over Q has a smaller image, and then no primes are witnesses.</Prose>
    </>
  );
}
