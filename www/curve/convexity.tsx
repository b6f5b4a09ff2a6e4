// The sections on convexity: the spectrahedron of nested ovals, and the Gram spectrahedron of a positive quartic.

import type { JSX } from "preact";
import { Explained, Prose } from "../controls/term";
import { Legend, type Option, Picker } from "../panels/picker";
import { Text, Verdict } from "../panels/question";
import { toggleVertex } from "../picture/diagram";
import { spectrum } from "../picture/spectrum";
import { answer } from "../state/answer";
import { setCurve, state, update, updateView } from "../state/history";
import { useStore } from "../state/store";
import { labels, study, vertices } from "../state/study";
import { VINNIKOV } from "./examples";

function Suggestion({ words, name, curve }: { words: string; name: string; curve: string }): JSX.Element {
  const open = (): void => {
    setCurve(curve);
    // Its ovals are both finite there.
    if (curve === VINNIKOV) updateView(0, { chart: "x" });
  };
  return (
    <p class="prose">
      <Explained>{words}</Explained>{" "}
      <button type="button" class="link" onClick={open}>
        Try {name}
      </button>
    </p>
  );
}

function Eigenvalues(): JSX.Element {
  const found = useStore(spectrum);
  const signed = (text: string): string => text.replace(/^-/, "−");
  const largest = Math.max(...(found?.eigenvalues ?? []).map((text) => Math.abs(Number(text))));
  return (
    <section class="spectrum" aria-label="Eigenvalues at the pointer">
      <p>
        {found
          ? `At (${found.point.map(signed).join(" : ")}) the matrix is ${found.is_definite ? "definite" : "not definite"}.`
          : "Move over the curve's picture for the eigenvalues. Click inside the inner oval to choose the point."}
      </p>
      <ul>
        {found?.eigenvalues.map((text, n) => (
          <li key={n}>
            <span>{signed(text)}</span>
            <svg viewBox="-1 0 2 1" preserveAspectRatio="none" aria-hidden="true">
              <path
                class={text.startsWith("-") ? "negative" : "positive"}
                d={`M0 0H${Number(text) / largest || 0}V1H0`}
              />
            </svg>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Spectrahedron(): JSX.Element {
  const [{ digest }, combinatorics, current] = [useStore(answer), useStore(labels), useStore(state)];
  const isNested = useStore(study).summary?.has_nested_ovals;
  const classes = ["base", ...(combinatorics?.bifid_substitutions ?? []).map(({ label }) => label)];
  const options = classes.map((label): Option => {
    const isDefinite = digest?.labels.includes(label);
    return {
      label,
      style: isDefinite ? "definite" : "",
      description: `Representation ${label}${isDefinite ? ", definite" : ""}`,
    };
  });
  return (
    <>
      <Verdict />
      <Picker
        name="The 36 representations"
        options={options}
        chosen={current.class || (digest?.label ?? "")}
        choose={(label) => update({ class: label })}
      />
      {isNested && <Legend entries={[["definite", "real and definite"]]} />}
      <Text label="Point" field="point" hint={digest?.pin?.join(", ") ?? "x, y, z"} />
      {isNested ? (
        <Eigenvalues />
      ) : (
        <Suggestion words="Only nested ovals bound a spectrahedron." name="a curve that has them" curve={VINNIKOV} />
      )}
    </>
  );
}

function Slice(): JSX.Element | null {
  const [{ slice }, current] = [useStore(state), useStore(study)];
  const options = vertices(current).map((label): Option => ({ label, style: "", description: `Vertex ${label}` }));
  if (!current.summary) return null;
  if (options.length === 0)
    return (
      <Suggestion
        words="A smooth positive quartic has a Steiner graph, and slices to look at."
        name="Fermat's"
        curve="x^4 + y^4 + z^4"
      />
    );
  return (
    <>
      <Prose>
        A slice of the Gram spectrahedron passes through three of its vertices, or through two and the mean of all
        eight. Its grey curves are where the determinant vanishes outside.
      </Prose>
      <Picker name="The vertices of the slice" options={options} chosen={slice} choose={toggleVertex} />
    </>
  );
}

export function Positivity(): JSX.Element {
  return (
    <>
      <Verdict />
      <Slice />
    </>
  );
}

export function Optimize(): JSX.Element {
  return (
    <>
      <Text label="Objective" field="objective" hint="six rationals" />
      <Positivity />
    </>
  );
}
