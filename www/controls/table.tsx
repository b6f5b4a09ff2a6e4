// A sortable table of any length, shown a screenful at a time.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { setCurve } from "../state/history";
import type { Rows } from "../workers/protocol";
import { Failure } from "../workers/remote";
import { grouped } from "./amounts";
import { Polynomial } from "./formula";
import { useTold } from "./hooks";
import { Scroller } from "./scroller";

const PAGE = 15;

export interface Column {
  title: string;
  /** A curve opens in the workbench. */
  kind: "number" | "curve" | "words";
  isFixed?: boolean;
  /** What a cell shows in place of its text. */
  show?: (text: string) => JSX.Element;
}

interface Props {
  name: string;
  columns: Column[];
  length: number;
  /** It changes when the rows do, although their number may not. */
  version: unknown;
  rows(wanted: Rows): Promise<string[][]> | string[][];
}

/** Where each table was left, so that Back returns there. */
const places = new Map<string, { column: number; isDescending: boolean; page: number }>();

function Cell({ kind, show, text }: Column & { text: string }): JSX.Element {
  return (
    <td class={kind}>
      {kind === "curve" ? (
        <button
          type="button"
          class="link"
          title="Open this curve"
          aria-label={text}
          onClick={() => setCurve(text, null, "overview")}
        >
          <Polynomial text={text} />
        </button>
      ) : (
        (show?.(text) ?? text.replace(/^-/, "−"))
      )}
    </td>
  );
}

interface PagesProps {
  name: string;
  /** Counted from 0. */
  page: number;
  size: number;
  length: number;
  turn(page: number): void;
}

export function Pages({ name, page, size, length, turn }: PagesProps): JSX.Element {
  const to = Math.min(length, (page + 1) * size);
  const button = (title: string, target: number, isPossible: boolean): JSX.Element => (
    <button type="button" disabled={!isPossible} onClick={() => turn(target)}>
      {title}
    </button>
  );
  return (
    <nav aria-label={`Pages: ${name}`}>
      <p>
        {page * size < length ? `${grouped(page * size + 1)}–${grouped(to)} of ${grouped(length)}` : "Past the last"}
      </p>
      {button("First", 0, page > 0)}
      {button("Previous", page - 1, page > 0)}
      {button("Next", page + 1, to < length)}
    </nav>
  );
}

export function Table({ name, columns, length, version, rows }: Props): JSX.Element {
  const [place, setPlace] = useState(places.get(name) ?? { column: 0, isDescending: false, page: 0 });
  const { column, isDescending } = place;
  const page = Math.max(0, Math.min(place.page, Math.ceil(length / PAGE) - 1));
  const [from, to] = [page * PAGE, Math.min(length, (page + 1) * PAGE)];
  places.set(name, place);
  const wanted = isDescending ? { column, from: length - to, to: length - from } : { column, from, to };
  const shown = useTold<string[][] | string>(
    (tell) => {
      Promise.resolve(rows(wanted)).then(
        (found) => tell(isDescending ? found.toReversed() : found),
        (thrown) => tell(Failure.from(thrown).message),
      );
    },
    [column, isDescending, from, length, version],
  );
  const heading = ({ title, kind, isFixed }: Column, n: number): JSX.Element => (
    <th key={title} class={kind} aria-sort={n !== column ? undefined : isDescending ? "descending" : "ascending"}>
      {isFixed ? (
        title
      ) : (
        <button
          type="button"
          onClick={() => setPlace({ column: n, isDescending: n === column && !isDescending, page: 0 })}
        >
          {title}
        </button>
      )}
    </th>
  );
  if (typeof shown === "string") return <p class="problem">This could not be shown: {shown}.</p>;
  return (
    <div class="listing">
      <Scroller class="rows" name={`Columns: ${name}`}>
        <table aria-label={name}>
          <thead>
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody>
            {shown?.map((row, n) => (
              <tr key={n}>
                {columns.map((own, k) => (
                  <Cell key={k} {...own} text={row[k] ?? ""} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {length > PAGE && (
        <Pages name={name} page={page} size={PAGE} length={length} turn={(page) => setPlace({ ...place, page })} />
      )}
    </div>
  );
}
