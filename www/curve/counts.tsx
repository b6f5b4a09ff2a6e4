// The point counts: their bound, their histogram and their table.

import type { JSX } from "preact";
import { Bars } from "../controls/bars";
import { Status } from "../controls/field";
import { type Column, grouped, Table } from "../controls/table";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { TableSheet } from "../panels/sheet";
import { count, counts, countsText, stopCounting } from "../state/counts";
import { state, update } from "../state/history";
import { MAX_BOUND } from "../state/state";
import { useStore } from "../state/store";
import type { Rows } from "../workers/protocol";

const COLUMNS = ["p", "Points", "Trace t", "t/√p, rounded"].map((title): Column => ({ title, kind: "number" }));
const signed = (value: number): string => String(value).replace("-", "−");

export function LeftOut({ primes }: { primes: number[] }): JSX.Element | null {
  if (primes.length === 0) return null;
  return (
    <p class="prose">
      Left out, as this equation is singular modulo them: {primes.join(", ")}. Another equation of the curve may be
      smooth there.
    </p>
  );
}

export function CountControls(): JSX.Element {
  const [{ bound }, { reached, rows, badPrimes, isBusy, failure }] = [useStore(state), useStore(counts)];
  const step = { task: `counting, up to ${grouped(reached)} so far`, done: reached ** 2, total: bound ** 2, bits: 0 };
  const words = `Primes at which this equation is smooth, up to ${grouped(reached)}: ${grouped(rows.length)}.`;
  const moment = (power: number): string =>
    (rows.reduce((sum, [p, , trace]) => sum + (trace / Math.sqrt(p)) ** power, 0) / rows.length).toFixed(2);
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
      {rows.length > 0 && (
        <Prose>
          {`The spread of t/√p reflects the endomorphisms of the Jacobian. The means of its 2nd, 4th and 6th powers are about ${moment(2)}, ${moment(4)} and ${moment(6)}; for a general curve the Sato–Tate conjecture predicts 1, 3 and 15.`}
        </Prose>
      )}
    </>
  );
}

export function Histogram(): JSX.Element {
  const { histogram, isBusy } = useStore(counts);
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
      <div class="frame">
        <Bars name="A histogram of the normalised traces, which the table lists" bars={bars} marks={marks} />
      </div>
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
