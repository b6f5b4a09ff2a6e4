// Sliders on the coefficients, and a morph. The pictures follow a drag; the proofs start on release.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useTold } from "../controls/hooks";
import { Menu } from "../controls/menu";
import { fixedViews } from "../picture/pictures";
import { endGesture, state, update } from "../state/history";
import { useStore } from "../state/store";
import { draft, prover } from "../state/study";
import type { Understood } from "../wasm/octad.js";
import type { Failure } from "../workers/remote";
import { between, decimal, inUnits, monomials, polynomial, range, spelled } from "./coefficients";
import { EXAMPLES } from "./examples";

interface SliderProps {
  label: string;
  limits: [number, number];
  value: number;
  shown(value: number): string;
  curve(value: number): string;
  onRelease(value: number): void;
}

function Slider({ label, limits, value, shown, curve, onRelease }: SliderProps): JSX.Element {
  const [dragged, setDragged] = useState<number | null>(null);
  useEffect(() => setDragged(null), [value]);
  const drag = (position: number): void => {
    // A window that fitted each frame anew would hide the change.
    if (draft.value === null) update({ views: fixedViews(), lines: [] }, "slider");
    setDragged(position);
    draft.set(curve(position));
  };
  const release = (position: number): void => {
    onRelease(position);
    if (position === value || curve(position) === state.value.f) draft.set(null);
    if (position !== value) update({ f: curve(position), set: "", class: "", point: "" }, "slider");
    endGesture();
  };
  const position = dragged ?? value;
  return (
    <label class="slider">
      <span class="name">{label}</span>
      <input
        type="range"
        min={limits[0]}
        max={limits[1]}
        value={position}
        aria-valuetext={shown(position)}
        onInput={(event) => drag(event.currentTarget.valueAsNumber)}
        onChange={(event) => release(event.currentTarget.valueAsNumber)}
        // A drag that ends where it began brings no change event.
        onPointerUp={(event) => event.currentTarget.valueAsNumber === value && draft.set(null)}
      />
      <span aria-hidden="true">{shown(position).replace("-", "−")}</span>
    </label>
  );
}

/** The curve as it was before this control began to change it. */
function useOrigin(understood: Understood): { origin: Understood; isOwn: boolean; claim(text: string): void } {
  const memory = useRef({ origin: understood, texts: new Set<string>() });
  const isOwn = memory.current.texts.has(useStore(state).f);
  if (!isOwn && memory.current.origin !== understood) memory.current = { origin: understood, texts: new Set() };
  return { origin: memory.current.origin, isOwn, claim: (text) => memory.current.texts.add(text) };
}

function Coefficients({ understood }: { understood: Understood }): JSX.Element {
  const { coefficients, degree } = understood;
  const { origin, claim } = useOrigin(understood);
  const { exponent, limit } = range(origin.coefficients);
  const sliders = monomials(degree).map((exponents, n) => {
    const exact = coefficients[n] ?? "0";
    const value = Math.round(inUnits(exact, exponent));
    const curve = (count: number): string => polynomial(coefficients.with(n, decimal(count, exponent)), degree);
    const isRound = Math.abs(inUnits(exact, exponent) - value) < 1e-9 && (value !== 0 || exact === "0");
    const label = spelled(exponents, (e) => "²³⁴".charAt(e - 2));
    const shown = (count: number): string => (count === value && !isRound ? "≈" : "") + decimal(count, exponent);
    return (
      <Slider
        key={label}
        {...{ label, value, shown, curve }}
        limits={[-limit, limit]}
        onRelease={(count) => claim(curve(count))}
      />
    );
  });
  return (
    <fieldset class="coefficients" aria-label="Coefficients">
      {sliders}
    </fieldset>
  );
}

function Morph({ understood }: { understood: Understood }): JSX.Element {
  const { target, f } = useStore(state);
  const { origin, isOwn, claim } = useOrigin(understood);
  const positions = useRef(new Map<string, number>());
  const other =
    useTold<Understood | string>(
      (tell) =>
        prover
          .call("read", target)
          .then(tell, (failure: Failure) => failure.kind !== "cancelled" && tell(failure.message)),
      [target, understood],
    ) ?? "";
  let control = (
    <p class="problem">{typeof other === "string" ? other : `the other curve must have degree ${origin.degree} too`}</p>
  );
  if (typeof other !== "string" && other.degree === origin.degree) {
    const curve = (permille: number): string => between(origin, other, permille);
    const release = (permille: number): void => {
      claim(curve(permille));
      positions.current.set(curve(permille), permille);
    };
    const value = isOwn ? (positions.current.get(f) ?? 0) : 0;
    control = (
      <Slider
        label="Morph"
        limits={[0, 1000]}
        value={value}
        shown={(n) => decimal(n, -3)}
        curve={curve}
        onRelease={release}
      />
    );
  }
  return (
    <div class="morph">
      <div class="morph-target">
        <input
          aria-label="The other end of the morph"
          spellcheck={false}
          value={target}
          onInput={(e) => update({ target: e.currentTarget.value }, "target")}
        />
        <Menu label="Towards">
          {EXAMPLES.flatMap((group) => group.curves).map(({ name, curve, set }) => (
            <button key={name} type="button" onClick={() => update({ target: set ? `${curve} where ${set}` : curve })}>
              {name}
            </button>
          ))}
        </Menu>
      </div>
      {control}
    </div>
  );
}

export function Deform({ understood }: { understood: Understood }): JSX.Element {
  return (
    <>
      <Coefficients understood={understood} />
      <Morph understood={understood} />
    </>
  );
}
