// The point counts: their bound, their histogram and their table.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { duration, grouped } from "../controls/amounts";
import { Bars } from "../controls/bars";
import { Status } from "../controls/field";
import { Table } from "../controls/table";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { TableSheet } from "../panels/sheet";
import { Caption } from "../picture/figure";
import { state, update } from "../state/history";
import { MAX_BOUND } from "../state/state";
import { useStore } from "../state/store";
import { counts, type Found } from "../state/survey";
import type { Step } from "../wasm/octad.js";
import type { Rows } from "../workers/protocol";
import { byPrime } from "./fields/reduction";
import { density, MOMENTS } from "./satotate";

const COLUMNS = byPrime(["p", "Points", "Trace t", "t/√p, rounded"]);
const signed = (value: number): string => String(value).replace("-", "−");

export function LeftOut({ primes }: { primes: number[] }): JSX.Element | null {
  if (primes.length === 0) return null;
  return (
    <p class="prose">
      Left out, as no plane model is smooth there: {primes.join(", ")}. Such a prime need not be bad for the Jacobian.
    </p>
  );
}

/** What a status line shows of a survey under way. */
export function stepOf({ isBusy, share, secondsLeft }: Found, task: string): Step | null {
  const left = secondsLeft === null ? "" : `, about ${duration(secondsLeft)} left`;
  return isBusy ? { task: task + left, done: 1000 * share, total: 1000, bits: 0 } : null;
}

function Moments({ rows }: { rows: number[][] }): JSX.Element {
  const normalised = rows.map(([p = 1, a1 = 0]) => -a1 / Math.sqrt(p));
  const mean = (power: number): number => normalised.reduce((sum, t) => sum + t ** power, 0) / rows.length;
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
  const [{ bound }, found, reached] = [useStore(state), useStore(counts), counts.reached()];
  const { rows, badPrimes, isBusy, failure } = found;
  const words = `Primes with a smooth plane model, up to ${grouped(reached)}: ${grouped(rows.length)}.`;
  return (
    <>
      <div class="settings">
        <Whole label="Primes up to" value={bound} limits={[2, MAX_BOUND]} set={(value) => update({ bound: value })} />
        {!isBusy && !failure && reached < bound && (
          <button type="button" class="primary" onClick={() => void counts.start()}>
            Go on
          </button>
        )}
      </div>
      <Status
        isMain={false}
        result={isBusy || failure ? null : [words, "exact"]}
        step={stepOf(found, `counting, up to ${grouped(reached)} so far`)}
        failure={failure}
        stop={() => counts.stop()}
        retry={() => void counts.start()}
      />
      <LeftOut primes={badPrimes} />
      {rows.length > 0 && <Moments rows={rows} />}
    </>
  );
}

export function Histogram(): JSX.Element {
  const [{ rows, isBusy }, usual] = [useStore(counts), useMemo(() => density(145), [])];
  const histogram = Array<number>(48).fill(0);
  for (const [, , bin = 0] of rows) histogram[bin] = (histogram[bin] ?? 0) + 1;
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
  const { rows, asked, isBusy } = useStore(counts);
  const value = ([p = 1, a1 = 0]: number[], column: number): number =>
    column === 0 ? p : column === 1 ? p + 1 + a1 : 0 - a1 / (column === 2 ? 1 : Math.sqrt(p));
  const wanted = ({ column, from, to }: Rows): string[][] =>
    (column === 0 ? rows : rows.toSorted((a, b) => value(a, column) - value(b, column)))
      .slice(from, to)
      .map((row) => COLUMNS.map((_, n) => value(row, n).toFixed(n < 3 ? 0 : 3)));
  if (rows.length === 0) return null;
  return (
    <TableSheet title="Points modulo p" text={counts.text()} isBusy={isBusy}>
      <Table name="The counts" columns={COLUMNS} length={rows.length} version={asked} rows={wanted} />
    </TableSheet>
  );
}
