// The section on the L-function: its controls, the graph of Z(t), and the table of primes.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { grouped } from "../../controls/amounts";
import { Polynomial } from "../../controls/formula";
import { Scroller } from "../../controls/scroller";
import { Prose } from "../../controls/term";
import { Whole } from "../../controls/whole";
import { Verdict } from "../../panels/question";
import { PendingPlate, Plate } from "../../picture/plate";
import { Stage } from "../../picture/stage";
import { answer, refinement, refiner, solver } from "../../state/answer";
import { setCurve, state, update } from "../../state/history";
import { MAX_TERMS, MIN_TERMS } from "../../state/state";
import { useStore } from "../../state/store";
import type { PrimeRow, Series } from "../../wasm/octad.js";
import type { Question } from "../../workers/protocol";
import type { Remote } from "../../workers/remote";
import { FactoringTime } from "../arithmetic";
import { PRIME_CONDUCTOR } from "../examples";
import { Reduction } from "../fields/reduction";

/** The best answer so far, and the worker that holds it. */
function useSeries(): { series: Series; question: Question; worker: Remote } | null {
  const [quick, { ready }] = [useStore(answer), useStore(refinement)];
  const { question, digest } = ready ?? quick;
  return question && digest?.series && !quick.isBusy
    ? { series: digest.series, question, worker: ready ? refiner : solver }
    : null;
}

export function LFunctionControls(): JSX.Element {
  const [{ terms }, series] = [useStore(state), useSeries()?.series];
  const more = series?.more_terms ?? 0;
  return (
    <>
      <Verdict />
      {series?.obstacle && <Prose>{series.obstacle}</Prose>}
      <div class="settings">
        {more > terms && (
          <button type="button" class="primary" onClick={() => update({ terms: more })}>
            Allow {grouped(more)}
          </button>
        )}
        <Whole
          label="Coefficients, at most"
          value={terms}
          limits={[MIN_TERMS, MAX_TERMS]}
          set={(value) => update({ terms: value })}
        />
        {(series?.is_unfactored || state.value.seconds > 1) && <FactoringTime />}
      </div>
      {series?.obstacle && (
        <p class="prose">
          Small conductors are rare.{" "}
          <button type="button" class="link" onClick={() => setCurve(PRIME_CONDUCTOR, null, "lfunction")}>
            See a curve of conductor 8233
          </button>
        </p>
      )}
      <Prose>
        A fibre that is nodal or regular proves its Euler factor. At any other, the functional equation has to single it
        out, and the result is conditional.
      </Prose>
    </>
  );
}

export function HardyStage(): JSX.Element | null {
  const [found, { isBusy }] = [useSeries(), useStore(answer)];
  if (found ? found.series.obstacle : !isBusy) return null;
  const graph = found ? (
    <Plate
      {...found}
      name="zeros"
      title="Hardy's function"
      caption="Z(t) is ±|L(1 + it)|. Rings mark a multiple zero."
      badge="numerical"
    />
  ) : (
    <PendingPlate />
  );
  return <Stage pictures={[["zeros", "On the critical line", graph]]} />;
}

const polynomial = (coefficients: string[]): string =>
  coefficients
    .map((c, k) => (k === 0 ? c : c === "0" ? "" : `${c.replace(/^(?!-)/, "+").replace(/^(.)1$/, "$1")}T^${k}`))
    .join("")
    .replace(/\^1(?!\d)/, "");

function Row({ row }: { row: PrimeRow }): JSX.Element {
  const badge = row.status === "proved" ? "exact" : row.status;
  return (
    <tr data-bad={row.is_bad}>
      <th scope="row">
        <Reduction p={row.p} />
      </th>
      <td class="words">{row.fibre}</td>
      <td class="number">{row.exponent ?? "?"}</td>
      <td class={row.factor ? "factor" : "words"}>
        {row.factor ? <Polynomial text={polynomial(row.factor)} /> : row.gap}
      </td>
      <td>{badge && <span class={`badge ${badge}`}>{badge}</span>}</td>
    </tr>
  );
}

/** At first the good primes stop here. */
const FEW = 14;

export function PrimeTable(): JSX.Element | null {
  const [primes, [isWhole, setWhole]] = [useSeries()?.series.primes, useState(false)];
  if (!primes) return null;
  return (
    <section class="sheet primes" aria-label="Prime by prime">
      <div class="sheet-bar">
        <h2>Prime by prime</h2>
        <button type="button" class="link" onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Fewer good primes" : "Good primes up to 100"}
        </button>
      </div>
      <div class="listing">
        <Scroller class="rows" name="Columns: the primes">
          <table aria-label="The primes">
            <thead>
              <tr>
                <th class="number">p</th>
                <th>Fibre</th>
                <th class="number">Exponent</th>
                <th>Euler factor</th>
                <th>Status</th>
              </tr>
            </thead>
            <tbody>
              {primes
                .filter((row) => isWhole || row.is_bad || Number(row.p) < FEW)
                .map((row) => (
                  <Row key={row.p} row={row} />
                ))}
            </tbody>
          </table>
        </Scroller>
      </div>
    </section>
  );
}
