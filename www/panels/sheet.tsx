// The chosen object, typeset, with what is proved about it.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Formula } from "../controls/formula";
import { Menu } from "../controls/menu";
import { attempting, copy, TEXT_FORMATS } from "../controls/transfer";
import { Whole } from "../controls/whole";
import { answer, answerSource, questionOf, refine, refinement, refiner } from "../state/answer";
import { exact, objectSource, solve, stop } from "../state/exact";
import { state, update } from "../state/history";
import { isAmong, item, MAX_DIGITS } from "../state/state";
import { useStore } from "../state/store";
import { draft, study } from "../state/study";
import type { Group, Typeset } from "../wasm/octad.js";
import { Failure, type Source } from "../workers/remote";
import { ExactProgress } from "./effort";

const ALL_EXACT = ["points", "conics", "invariants", "lpoly", "reduce", "resultant", "chow", "straighten"] as const;
const FEW_DIGITS = 6;
/** Longer numbers are shown as text, which can wrap. */
const MOST_TYPESET = 50;

export interface Shown {
  source: Source | null;
  /** Whether a panel already shows the facts of the sheet. */
  isDual: boolean;
  sheet: Typeset | null;
  /** All the digits, when they are too many to typeset, or a report that has no sheet. */
  text: string | null;
  problem: string | null;
  isCurrent: boolean;
  showsAll: boolean;
  setShowsAll(showsAll: boolean): void;
}

/** A curve that has no 28 bitangents shows its dual in every panel that needs them. */
export function useSheet(): Shown {
  const current = useStore(state);
  const { summary, understood } = useStore(study);
  const [showsAll, setShowsAll] = useState(false);
  const [fetched, setFetched] = useState<Pick<Shown, "sheet" | "text" | "problem"> & { key: string }>();
  const { galois } = useStore(exact);
  useStore(answer);
  useStore(refinement);
  let wanted = summary?.real_type ? item(current) : "dual";
  if (wanted === "galois" && !galois) wanted = "curve";
  const isAnswer = questionOf(current) !== null;
  const hasObject = summary && (understood?.degree ?? 0) <= 4;
  const source = isAnswer ? answerSource() : hasObject ? objectSource(wanted) : null;
  const key = `${showsAll} ${source?.key}`;
  useEffect(() => {
    if (!source) return undefined;
    let isWanted = true;
    const isLong = showsAll && current.digits > MOST_TYPESET;
    const load = async (): Promise<Pick<Shown, "sheet" | "text">> => {
      const sheet = await source.typeset(showsAll && !isLong ? current.digits : FEW_DIGITS);
      return { sheet, text: isLong || !sheet ? await source.text("plain") : null };
    };
    load().then(
      (found) => isWanted && setFetched({ key, ...found, problem: null }),
      (thrown) => isWanted && setFetched({ key, sheet: null, text: null, problem: Failure.from(thrown).message }),
    );
    return () => {
      isWanted = false;
    };
  }, [key]);
  const [isCurrent, isDual] = [fetched?.key === key, !isAnswer && wanted === "dual"];
  return { sheet: null, text: null, problem: null, ...fetched, source, isDual, isCurrent, showsAll, setShowsAll };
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

function Digits({ showsAll, setShowsAll }: Shown): JSX.Element | null {
  const { digits, exact: isExact, panel } = useStore(state);
  const ask = (wanted: number): void => {
    update({ digits: wanted, exact: false });
    setShowsAll(true);
  };
  if (isAmong(ALL_EXACT, panel)) return null;
  return (
    <>
      {panel !== "net" && (
        <label>
          <input type="checkbox" checked={isExact} onChange={(e) => update({ exact: e.currentTarget.checked })} /> Exact
        </label>
      )}
      <Whole label="Digits" value={digits} limits={[1, MAX_DIGITS]} set={ask} />
      <label>
        <input type="checkbox" checked={showsAll} onChange={(e) => setShowsAll(e.currentTarget.checked)} /> Show all
      </label>
    </>
  );
}

export function CopyAs({ text }: { text: Source["text"] | null }): JSX.Element {
  const copier = ([name, format, ending]: (typeof TEXT_FORMATS)[number]): JSX.Element => {
    const task = async (): Promise<void> => void (text && (await copy(name, await text(format), `octad.${ending}`)));
    return (
      <button key={format} type="button" disabled={!text} onClick={attempting(task)}>
        {name}
      </button>
    );
  };
  return <Menu label="Copy as">{TEXT_FORMATS.map(copier)}</Menu>;
}

export function Sheet({ shown }: { shown: Shown }): JSX.Element | null {
  const { understood, summary, unreadable } = useStore(study);
  const isDrafting = useStore(draft) !== null;
  const [{ sheet, text, problem, isCurrent, source }, isAnswer] = [shown, questionOf(useStore(state)) !== null];
  const [{ failure }, ofStudy, ofAnswer] = [useStore(answer), useStore(exact), useStore(refinement)];
  if (isAnswer ? failure : unreadable || !understood) return null;
  if (!isAnswer && (understood?.degree ?? 0) > 4) {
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
  return (
    <section class="sheet" aria-label="The chosen object" aria-busy={!isCurrent || isDrafting}>
      <div class="sheet-bar">
        <h2>{sheet?.title ?? "Results"}</h2>
        <Digits {...shown} />
        <CopyAs text={source?.text ?? null} />
      </div>
      {isAnswer ? (
        <ExactProgress {...ofAnswer} retry={() => void refine()} stop={() => refiner.cancel()} />
      ) : (
        <ExactProgress {...ofStudy} retry={() => void solve()} stop={stop} />
      )}
      <div class="sheet-body">
        {problem && isCurrent && <p class="problem">This could not be shown: {problem}.</p>}
        {sheet && (
          <div class="about">
            <p>{sheet.about}</p>
            <ul>{!shown.isDual && sheet.facts.slice(Number(isAnswer)).map((fact) => <li key={fact}>{fact}</li>)}</ul>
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
