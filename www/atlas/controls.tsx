// The look-up and the filters.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { capitalised, Excerpt, Field } from "../controls/field";
import { narrow } from "../controls/hooks";
import { Title } from "../controls/manual";
import { Explained, Term, type TermName } from "../controls/term";
import { type FilterName, NO_FILTERS } from "../state/filters";
import { endGesture, state } from "../state/history";
import { useStore } from "../state/store";
import { areAllStored, storeAll } from "../workers/parts";
import { setFilters, shelf } from "./query";
import { algebra, REAL_TYPES, SIGNS } from "./words";

const ALGEBRAS = ["R", "C", "R x R", "R x C", "C x C", "R x R x R", "R x R x C", "R x C x C", "C x C x C"];
const MATRICES = ["M2(R) x R", "M2(R) x C", "M2(C) x R", "M2(C) x C", "M3(R)", "M3(C)"];

/** Each with its title, the term that explains it, and either an example or its choices. */
const ROWS: [FilterName, string, TermName, string | Record<string, string>][] = [
  ["discriminant", "|Δ|", "discriminant", "like 1..10^5"],
  ["primes", "Primes of Δ", "reduction", "only, like 2, 3, 5"],
  ["conductor", "Conductor", "conductor", "like ..5000"],
  ["real-type", "Real type", "oval", REAL_TYPES],
  ["automorphisms", "Automorphisms", "automorphism", "like 2 or 6.."],
  ["points", "Points", "rationalPoint", "like 0 or 12.."],
  [
    "algebra",
    "Endomorphisms",
    "endomorphism",
    Object.fromEntries([...ALGEBRAS, ...MATRICES].map((own) => [own, algebra(own)])),
  ],
  ["sign", "Sign", "functional", SIGNS],
  ["rank", "Analytic rank", "rank", "like 1"],
  ["search", "Found by", "atlas", "the name of a search"],
];

function Row({ row: [name, title, term, kind] }: { row: (typeof ROWS)[number] }): JSX.Element {
  const [value, { failure }] = [useStore(state).atlas[name], useStore(shelf)];
  const isInvalid = failure?.field === name.replace("-t", "T");
  // A link may have a value that is no choice, which must not be hidden.
  const choices =
    typeof kind === "string" ? null : Object.entries({ ...kind, ...(value && { [value]: kind[value] ?? value }) });
  return (
    <div class="filter">
      <Term name={term}>{title}</Term>
      {choices ? (
        <select
          aria-label={title}
          aria-invalid={isInvalid}
          value={value}
          onChange={(event) => setFilters({ [name]: event.currentTarget.value })}
        >
          <option value="">any</option>
          {choices.map(([own, words]) => (
            <option key={own} value={own}>
              {words}
            </option>
          ))}
        </select>
      ) : (
        <input
          aria-label={title}
          aria-invalid={isInvalid}
          spellcheck={false}
          autocapitalize="off"
          placeholder={String(kind)}
          value={value}
          onInput={(event) => setFilters({ [name]: event.currentTarget.value }, name)}
          onBlur={endGesture}
        />
      )}
    </div>
  );
}

function Offline(): JSX.Element {
  const [{ isBusy }, [stage, setStage]] = [useStore(shelf), useState<"open" | "loading" | "kept" | "failed">("open")];
  useEffect(() => void areAllStored().then((are) => are && setStage("kept")), [isBusy]);
  const keep = async (): Promise<void> => {
    setStage("loading");
    void navigator.storage?.persist?.();
    await storeAll().catch(() => undefined);
    setStage((await areAllStored()) ? "kept" : "failed");
  };
  if (stage === "kept") return <p class="aside">The whole table is kept in this browser, and works offline.</p>;
  return (
    <p class="aside">
      <button type="button" class="link" disabled={stage === "loading"} onClick={() => void keep()}>
        Keep the whole table offline
      </button>{" "}
      {stage === "failed" ? "It could not be fetched or stored." : "That is a download of under 2 MB."}
    </p>
  );
}

export function Controls(): JSX.Element {
  const [{ atlas }, { failure }, isNarrow] = [useStore(state), useStore(shelf), useStore(narrow)];
  const count = ROWS.filter(([name]) => atlas[name] !== "").length;
  const isUnread =
    failure?.kind === "refused" && ["quartic", "invariants", null].includes(failure.field) && atlas.find !== "";
  return (
    <div class="controls">
      <Title>The atlas</Title>
      <p class="aside">
        <Explained>Smooth quartics over Q with |Δ| up to 10⁷, each by one minimal model.</Explained> Octad's own
        searches found them, and the <Term name="atlas">labels</Term> are its own. The table is not complete.
      </p>
      <Field
        name="Find a curve"
        value={atlas.find}
        placeholder="Find a quartic, a label, or 13 invariants"
        isInvalid={isUnread && failure.span !== null}
        onType={(find) => setFilters({ find }, "find")}
      />
      {isUnread && failure.span && (
        <p class="preview" title={capitalised(failure.message)}>
          <Excerpt text={atlas.find} span={failure.span} />
        </p>
      )}
      <details open={!isNarrow}>
        <summary>Filters{count > 0 && ` (${count})`}</summary>
        {ROWS.map((row) => (
          <Row key={row[0]} row={row} />
        ))}
      </details>
      {(count > 0 || atlas.find !== "") && (
        <p>
          <button type="button" class="link" onClick={() => setFilters({ ...NO_FILTERS, sort: atlas.sort })}>
            Show all curves
          </button>
        </p>
      )}
      <Offline />
    </div>
  );
}
