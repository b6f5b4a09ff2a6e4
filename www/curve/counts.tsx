// The point counts: their bound, their histogram and their table.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Bars } from "../controls/bars";
import { Status } from "../controls/field";
import { type Column, grouped, Table } from "../controls/table";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { TableSheet } from "../panels/sheet";
import { Caption } from "../picture/figure";
import { type Counts, count, counts, countsText, stopCounting } from "../state/counts";
import { state, update } from "../state/history";
import { MAX_BOUND } from "../state/state";
import { useStore } from "../state/store";
import type { Rows } from "../workers/protocol";
import { density, MOMENTS } from "./satotate";

const COLUMNS = ["p", "Points", "Trace t", "t/√p, rounded"].map((title): Column => ({ title, kind: "number" }));
const signed = (value: number): string => String(value).replace("-", "−");

export function LeftOut({ primes }: { primes: number[] }): JSX.Element | null {
  if (primes.length === 0) return null;
  return (
    <p class="prose">
      Left out, as no plane model is smooth there: {primes.join(", ")}. Such a prime need not be bad for the Jacobian.
    </p>
  );
}

function Moments({ rows }: { rows: Counts["rows"] }): JSX.Element {
  const mean = (power: number): number =>
    rows.reduce((sum, [p, , trace]) => sum + (trace / Math.sqrt(p)) ** power, 0) / rows.length;
  const line = (title: string, entry: (power: number) => string): JSX.Element => (
    <tr>
      <th scope="row">{title}</th>
      {Object.keys(MOMENTS).map((power) => (
        <td key={power} class="number">
          {entry(Number(power)).replace("-", "−")}
        </td>
      ))}
    </tr>
  );
  return (
    <>
      <Prose>
        The spread of t/√p reflects the endomorphisms of the Jacobian. For a general curve the Sato–Tate conjecture
        predicts that of the trace on the group USp(6).
      </Prose>
      <div class="listing moments">
        <table aria-label="The moments of t/√p">
          <tbody>
            {line("Power", String)}
            {line("Mean", (power) => mean(power).toFixed(power > 4 ? 1 : 2))}
            {line("USp(6)", (power) => String(MOMENTS[power]))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function CountControls(): JSX.Element {
  const [{ bound }, { reached, rows, badPrimes, isBusy, failure }] = [useStore(state), useStore(counts)];
  const step = { task: `counting, up to ${grouped(reached)} so far`, done: reached ** 2, total: bound ** 2, bits: 0 };
  const words = `Primes with a smooth plane model, up to ${grouped(reached)}: ${grouped(rows.length)}.`;
  return (
    <>
      <div class="settings">
        <Whole label="Primes up to" value={bound} limits={[2, MAX_BOUND]} set={(value) => update({ bound: value })} />
        {!isBusy && !failure && reached < bound && (
          <button type="button" class="primary" onClick={() => void count()}>
            Go on
          </button>
        )}
      </div>
      <Status
        isMain={false}
        result={isBusy || failure ? null : [words, "exact"]}
        step={isBusy ? step : null}
        failure={failure}
        stop={stopCounting}
        retry={() => void count()}
      />
      <LeftOut primes={badPrimes} />
      {rows.length > 0 && <Moments rows={rows} />}
    </>
  );
}

export function Histogram(): JSX.Element {
  const [{ histogram, rows, isBusy }, usual] = [useStore(counts), useMemo(() => density(145), [])];
  const bars = histogram.map((height, n) => ({
    height,
    title: `From ${signed(n / 4 - 6)} to ${signed(n / 4 - 5.75)}: ${grouped(height)}`,
  }));
  const marks = [-6, -4, -2, 0, 2, 4, 6].map((t): [number, string] => [(t + 6) / 12, signed(t)]);
  return (
    <section class="stage chart" aria-label="The normalised traces" aria-busy={isBusy}>
      <div class="stage-bar">
        <h2>The primes, by t/√p</h2>
      </div>
      <figure class="picture">
        <div class="frame">
          <Bars
            name="A histogram of the normalised traces, which the table lists"
            curve={usual.map((height) => (height * rows.length) / 4)}
            {...{ bars, marks }}
          />
        </div>
        <Caption>The line is the density for USp(6).</Caption>
      </figure>
    </section>
  );
}

export function CountTable(): JSX.Element | null {
  const { rows, curve, isBusy } = useStore(counts);
  const value = (row: number[], column: number): number => row[column] ?? (row[2] ?? 0) / Math.sqrt(row[0] ?? 1);
  const wanted = ({ column, from, to }: Rows): string[][] =>
    rows
      .toSorted((a, b) => value(a, column) - value(b, column))
      .slice(from, to)
      .map((row) => [...row.map(String), value(row, 3).toFixed(3)]);
  if (rows.length === 0) return null;
  return (
    <TableSheet title="Points modulo p" text={countsText()} isBusy={isBusy}>
      <Table name="The counts" columns={COLUMNS} length={rows.length} version={curve} rows={wanted} />
    </TableSheet>
  );
}
