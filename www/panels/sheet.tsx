// The chosen object, typeset, with what is proved about it.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Formula } from "../controls/formula";
import { Menu } from "../controls/menu";
import { attempting, copy, TEXT_FORMATS } from "../controls/transfer";
import { exact, source } from "../state/exact";
import { state, update } from "../state/history";
import { item, MAX_DIGITS } from "../state/state";
import { useStore } from "../state/store";
import { draft, study } from "../state/study";
import type { Group, Typeset } from "../wasm/octad.js";
import { Failure } from "../workers/remote";
import { ExactProgress } from "./galois";

const FEW_DIGITS = 6;
/** Longer numbers are shown as text, which can wrap. */
const MOST_TYPESET = 50;

export interface Shown {
  item: string;
  sheet: Typeset | null;
  /** All the digits, when they are too many to typeset. */
  text: string | null;
  problem: string | null;
  isCurrent: boolean;
  showsAll: boolean;
  setShowsAll(showsAll: boolean): void;
}

/** A curve that has no 28 bitangents shows its dual in every panel. */
export function useSheet(): Shown {
  const current = useStore(state);
  const { summary, understood } = useStore(study);
  const [showsAll, setShowsAll] = useState(false);
  const [fetched, setFetched] = useState<Pick<Shown, "sheet" | "text" | "problem"> & { key: string }>();
  const { galois } = useStore(exact);
  let wanted = summary?.real_type ? item(current) : "dual";
  if (wanted === "galois" && !galois) wanted = "curve";
  const { worker, about } = source(wanted);
  // Dixon's method would wait behind the exact answer, and be cancelled with it.
  const key = JSON.stringify([wanted, showsAll, about, wanted.startsWith("dixon") && exact.value.isBusy]);
  useEffect(() => {
    if (!summary || (understood?.degree ?? 0) > 4) return undefined;
    let isWanted = true;
    const request = { ...about, item: wanted };
    const isLong = showsAll && current.digits > MOST_TYPESET;
    Promise.all([
      worker.call("typeset", { ...request, shown: showsAll && !isLong ? current.digits : FEW_DIGITS }),
      isLong ? worker.call("text", { ...request, format: "plain" }) : null,
    ]).then(
      ([sheet, text]) => isWanted && setFetched({ key, sheet, text, problem: null }),
      (thrown) => isWanted && setFetched({ key, sheet: null, text: null, problem: Failure.from(thrown).message }),
    );
    return () => {
      isWanted = false;
    };
  }, [key, summary]);
  const isCurrent = summary !== null && fetched?.key === key;
  return { sheet: null, text: null, problem: null, ...fetched, item: wanted, isCurrent, showsAll, setShowsAll };
}

/** A region that may scroll sideways, and so must be within reach of the keyboard. */
function Scroller({ name, children }: { name: string; children: JSX.Element | JSX.Element[] }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class="formulas" tabIndex={0} aria-label={name}>
      {children}
    </section>
  );
}

function Part({ group, index }: { group: Group; index: number }): JSX.Element {
  return (
    <div class="part">
      <h3>
        {group.caption} <span class={`badge ${group.status}`}>{group.status}</span>
      </h3>
      <Scroller name={`${index + 1}. ${group.caption}`}>
        {group.latex.map((latex, n) => (
          <Formula key={n} latex={latex} />
        ))}
      </Scroller>
    </div>
  );
}

function Digits({ showsAll, setShowsAll }: Shown): JSX.Element {
  const { digits, exact: isExact } = useStore(state);
  const ask = (input: HTMLInputElement): void => {
    if (!input.reportValidity()) return;
    update({ digits: input.valueAsNumber, exact: false });
    setShowsAll(true);
  };
  return (
    <>
      <label>
        <input type="checkbox" checked={isExact} onChange={(e) => update({ exact: e.currentTarget.checked })} /> Exact
      </label>
      <label>
        Digits{" "}
        <input
          type="number"
          required
          min={1}
          max={MAX_DIGITS}
          key={digits}
          defaultValue={digits}
          onChange={(e) => ask(e.currentTarget)}
        />
      </label>
      <label>
        <input type="checkbox" checked={showsAll} onChange={(e) => setShowsAll(e.currentTarget.checked)} /> Show all
      </label>
    </>
  );
}

export function Sheet({ shown }: { shown: Shown }): JSX.Element | null {
  const { understood, summary, unreadable } = useStore(study);
  const isDrafting = useStore(draft) !== null;
  const { sheet, text, problem, isCurrent } = shown;
  if (unreadable || !understood) return null;
  if (understood.degree > 4) {
    return (
      summary && (
        <section class="sheet">
          <h2>
            Discriminant <span class="badge exact">exact</span>
          </h2>
          <pre>{summary.discriminant}</pre>
        </section>
      )
    );
  }
  const copier = ([name, format, ending]: (typeof TEXT_FORMATS)[number]): JSX.Element => {
    // The group copies with the line and the matrix of every orbit, which are too long to typeset.
    const copied = shown.item === "galois" ? "orbits" : shown.item;
    const task = async (): Promise<void> => {
      const { worker, about } = source(copied);
      await copy(name, await worker.call("text", { ...about, item: copied, format }), `octad.${ending}`);
    };
    return (
      <button key={format} type="button" onClick={attempting(task)}>
        {name}
      </button>
    );
  };
  return (
    <section class="sheet" aria-label="The chosen object" aria-busy={!isCurrent || isDrafting}>
      <div class="sheet-bar">
        <h2>{sheet?.title ?? "Results"}</h2>
        <Digits {...shown} />
        <Menu label="Copy as">{TEXT_FORMATS.map(copier)}</Menu>
      </div>
      <ExactProgress />
      <div class="sheet-body">
        {problem && isCurrent && <p class="problem">This could not be shown: {problem}.</p>}
        {sheet && (
          <div class="about">
            <p>{sheet.about}</p>
            <ul>{shown.item !== "dual" && sheet.facts.map((fact) => <li key={fact}>{fact}</li>)}</ul>
          </div>
        )}
        {text === null ? sheet?.groups.map((group, n) => <Part key={n} group={group} index={n} />) : <pre>{text}</pre>}
        {sheet?.groups.some((group) => group.status === "certified") && (
          <p class="footnote">
            A certified value is proved to within one unit in the last place shown. A part that is that small is left
            out.
          </p>
        )}
      </div>
    </section>
  );
}
