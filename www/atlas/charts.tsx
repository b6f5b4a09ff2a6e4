// How the curves that pass are spread over the columns. Choosing a bar sets its filter.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { grouped, raised } from "../controls/amounts";
import { Bars } from "../controls/bars";
import type { Atlas, Share } from "../wasm/octad.js";
import { setFilters } from "./query";
import { shown } from "./words";

const KINDS = {
  real_type: "real type",
  automorphisms: "automorphisms",
  algebra: "endomorphisms",
  sign: "sign",
  rank: "analytic rank",
  search: "search",
};

/** The core cuts each power of ten into so many ranges of |Δ|. The chart shows four powers, from 10³ on. */
const STEPS = 6;
const placeOf = ({ value }: Share): number => Math.round(STEPS * (Math.log10(Number(value.split("..")[1])) - 3)) - 1;

const sharesOf = (report: Atlas, filter: string): Share[] =>
  report.distributions.find((own) => own.filter === filter)?.shares ?? [];

function Sizes({ report }: { report: Atlas }): JSX.Element {
  const shares = sharesOf(report, "discriminant");
  const bars = Array.from({ length: 4 * STEPS }, (_, n) => {
    const share = shares.find((own) => placeOf(own) === n);
    const title = share ? `${share.value.replace("..", " to ")}: ${grouped(share.count)}` : "";
    return {
      height: share?.count ?? 0,
      title,
      choose: share && ((): void => setFilters({ discriminant: share.value })),
    };
  });
  const marks = [0, 1, 2, 3, 4].map((n): [number, string] => [n / 4, `10${raised(3 + n)}`]);
  return (
    <figure>
      <figcaption>By |Δ|</figcaption>
      <Bars name="A histogram of the discriminants" bars={bars} marks={marks} />
    </figure>
  );
}

function Points({ report }: { report: Atlas }): JSX.Element {
  const shares = sharesOf(report, "points");
  const length = 1 + Math.max(15, ...shares.map(({ value }) => Number(value)));
  const bars = Array.from({ length }, (_, n) => {
    const height = shares.find(({ value }) => value === String(n))?.count ?? 0;
    return { height, title: `With ${n}: ${grouped(height)}`, choose: (): void => setFilters({ points: String(n) }) };
  });
  const marks = bars.flatMap((_, n): [number, string][] => (n % 5 === 0 ? [[(n + 0.5) / length, String(n)]] : []));
  return (
    <figure>
      <figcaption>By rational points up to height 100</figcaption>
      <Bars name="A histogram of the numbers of rational points" bars={bars} marks={marks} />
    </figure>
  );
}

function Kinds({ report }: { report: Atlas }): JSX.Element {
  const [kind, setKind] = useState("real_type");
  const shares = sharesOf(report, kind);
  const most = Math.max(...shares.map(({ count }) => count));
  const open = report.count - shares.reduce((sum, { count }) => sum + count, 0);
  return (
    <figure class="kinds">
      <figcaption>
        <label>
          By{" "}
          <select value={kind} onChange={(event) => setKind(event.currentTarget.value)}>
            {Object.entries(KINDS).map(([own, title]) => (
              <option key={own} value={own}>
                {title}
              </option>
            ))}
          </select>
        </label>
      </figcaption>
      <ul>
        {shares.map(({ value, count }) => (
          <li key={value}>
            <button type="button" onClick={() => setFilters({ [kind.replace("_", "-")]: value })}>
              <span>{shown(kind, value)}</span>
              <span class="bar" style={{ width: `${(100 * count) / most}%` }} />
              <span>{grouped(count)}</span>
            </button>
          </li>
        ))}
        {open > 0 && <li class="aside">Not computed for {grouped(open)}</li>}
      </ul>
    </figure>
  );
}

export function Charts({ report }: { report: Atlas }): JSX.Element {
  return (
    <section class="charts" aria-label="The distributions">
      <Sizes report={report} />
      <Points report={report} />
      <Kinds report={report} />
    </section>
  );
}
