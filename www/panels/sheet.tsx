// The chosen object, typeset, with what is proved about it.

import type { ComponentChildren, JSX } from "preact";
import { Formula } from "../controls/formula";
import { useTold } from "../controls/hooks";
import { Menu } from "../controls/menu";
import { Scroller } from "../controls/scroller";
import { Explained, Prose } from "../controls/term";
import { attempting, copy, TEXT_FORMATS } from "../controls/transfer";
import { Whole } from "../controls/whole";
import { answer, answerSource, FACTORING, questionOf, refine, refinement, refiner } from "../state/answer";
import { exact, objectSource, solve, stop } from "../state/exact";
import { state, update } from "../state/history";
import { viewOf, worksOver } from "../state/sections";
import { DEFAULT, isAmong, item, MAX_DIGITS, shownDigits } from "../state/state";
import { useStore } from "../state/store";
import { slowDraft, study } from "../state/study";
import { TABLES } from "../state/tables";
import type { Group, Typeset } from "../wasm/octad.js";
import { Failure, type Source } from "../workers/remote";
import { EffortLine } from "./effort";

/** The sections whose digits cannot be chosen, and those that have no exact values to choose. */
const FIXED_DIGITS = [
  "points",
  "conics",
  "invariants",
  "deform",
  "reduce",
  "resultant",
  "chow",
  "straighten",
  "minimize",
  "lfunction",
  "rational-points",
  "galois-image",
  "jacobian",
  "compare",
] as const;
const NEVER_EXACT = ["net", "periods", "family"] as const;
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
}

/** Over another field, only a real curve has its dual. */
function hasSheet(wanted: string): boolean {
  const field = study.value.understood?.field;
  return worksOver(state.value.panel, field) && (wanted !== "dual" || field?.kind !== "complex");
}

/** A curve that has no 28 bitangents shows its dual in every panel that needs them. */
export function useSheet(): Shown {
  const current = useStore(state);
  const { summary, understood } = useStore(study);
  const { galois } = useStore(exact);
  useStore(answer);
  useStore(refinement);
  let wanted = summary?.real_type ? item({ ...current, dixon: current.dixon && !understood?.field }) : "dual";
  if (wanted === "galois" && !galois) wanted = "curve";
  const isAnswer = questionOf(current) !== null;
  const hasTable =
    isAmong([...TABLES, "family"], current.panel) || (current.panel === "overview" && summary?.real_type);
  const hasObject = summary && (understood?.degree ?? 0) <= 4 && !hasTable && hasSheet(wanted);
  const source = isAnswer ? answerSource() : hasObject ? objectSource(wanted) : null;
  const digits = shownDigits(current);
  const key = `${digits} ${source?.key}`;
  const fetched = useTold<Pick<Shown, "sheet" | "text" | "problem"> & { key: string }>(
    (tell) => {
      if (!source) return;
      const isLong = digits > MOST_TYPESET;
      const load = async (): Promise<Pick<Shown, "sheet" | "text">> => {
        const sheet = await source.typeset(isLong ? DEFAULT.shown : digits);
        // The notes on the input stand under its field.
        if (sheet && viewOf(current.panel) === "curve")
          sheet.facts = sheet.facts.filter((fact) => fact !== study.value.understood?.as_fact);
        return { sheet, text: isLong || !sheet ? await source.text("plain") : null };
      };
      load().then(
        (found) => tell({ key, ...found, problem: null }),
        (thrown) => tell({ key, sheet: null, text: null, problem: Failure.from(thrown).message }),
      );
    },
    [key],
  );
  const [isCurrent, isDual] = [fetched?.key === key, !isAnswer && wanted === "dual"];
  return { sheet: null, text: null, problem: null, ...fetched, source, isDual, isCurrent };
}

function Part({ group, index }: { group: Group; index: number }): JSX.Element {
  return (
    <div class="part">
      <h3>
        <Explained>{group.caption}</Explained> <span class={`badge ${group.status}`}>{group.status}</span>
      </h3>
      <Scroller class="formulas" name={`${index + 1}. ${group.caption}`}>
        {group.latex.map((latex, n) => (
          <Formula key={n} latex={latex} />
        ))}
      </Scroller>
    </div>
  );
}

/** Fewer digits than usual are only shown, so that a copy still has the usual number. */
function Digits(): JSX.Element | null {
  const current = useStore(state);
  const { exact: isExact, panel } = current;
  const ask = (wanted: number): void =>
    update({
      digits: Math.max(wanted, DEFAULT.digits),
      shown: wanted > DEFAULT.digits ? DEFAULT.shown : wanted,
      exact: false,
    });
  const field = useStore(study).understood?.field;
  if (isAmong(FIXED_DIGITS, panel) || field?.kind === "finite") return null;
  return (
    <>
      {!isAmong(NEVER_EXACT, panel) && !field && (
        <label>
          <input type="checkbox" checked={isExact} onChange={(e) => update({ exact: e.currentTarget.checked })} /> Exact
        </label>
      )}
      <Whole label="Digits" value={shownDigits(current)} limits={[1, MAX_DIGITS]} set={ask} />
    </>
  );
}

function CopyAs({ text }: { text: Source["text"] | null }): JSX.Element {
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

interface TableProps {
  title: string;
  text: Source["text"] | null;
  isBusy: boolean;
  children: ComponentChildren;
}

/** For an exact answer that grows row by row. */
export function TableSheet({ title, text, isBusy, children }: TableProps): JSX.Element {
  return (
    <section class="sheet" aria-label="The chosen object" aria-busy={isBusy}>
      <div class="sheet-bar">
        <h2>{title}</h2>
        <span class="badge exact">exact</span>
        <CopyAs text={text} />
      </div>
      {children}
    </section>
  );
}

export function Sheet({ shown }: { shown: Shown }): JSX.Element | null {
  const { understood, summary, unreadable } = useStore(study);
  const isDrafting = useStore(slowDraft) !== null;
  const [{ sheet, text, problem, isCurrent, source }, current] = [shown, useStore(state)];
  const isAnswer = questionOf(current) !== null;
  const [{ failure }, ofStudy, ofAnswer] = [useStore(answer), useStore(exact), useStore(refinement)];
  if (isAnswer ? failure : unreadable || !understood) return null;
  if (!isAnswer && understood?.field && !source && understood.degree <= 4) return null;
  if (!isAnswer && current.panel === "family") return null;
  if (current.panel === "overview" && (!summary || summary.real_type)) return null;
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
        <Digits />
        <CopyAs text={source?.text ?? null} />
      </div>
      {isAnswer ? (
        <EffortLine
          {...ofAnswer}
          isFactoring={isAmong(FACTORING, current.panel)}
          retry={() => void refine()}
          stop={() => refiner.cancel()}
        />
      ) : (
        <EffortLine {...ofStudy} retry={() => void solve()} stop={stop} />
      )}
      <div class="sheet-body">
        {problem && isCurrent && <p class="problem">This could not be shown: {problem}.</p>}
        <ul class="proved">
          {!(shown.isDual && current.panel === "dual") &&
            sheet?.facts.slice(Number(isAnswer)).map((fact) => (
              <li key={fact}>
                <Explained>{fact}</Explained>
              </li>
            ))}
        </ul>
        {text === null ? sheet?.groups.map((group, n) => <Part key={n} group={group} index={n} />) : <pre>{text}</pre>}
        <div class="footnote">
          {sheet && <Prose>{sheet.about}</Prose>}
          {sheet?.groups.some((group) => group.status === "certified") && (
            <Prose>
              A certified value is proved to within one unit in the last place shown. A part that is that small is left
              out.
            </Prose>
          )}
          {sheet?.groups.some((group) => group.status === "numerical") && (
            <Prose>
              {current.panel === "jacobian"
                ? "A numerical value was read from the periods and agrees at many primes. It is not proved."
                : "A numerical value was seen to the digits shown. It assumes that conjecture, and is not proved."}
            </Prose>
          )}
        </div>
      </div>
    </section>
  );
}
