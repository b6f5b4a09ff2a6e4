// The L-polynomials: their primes and their table.

import type { JSX } from "preact";
import { Status } from "../controls/field";
import { type Column, grouped, Table } from "../controls/table";
import { Prose } from "../controls/term";
import { Text } from "../panels/question";
import { TableSheet } from "../panels/sheet";
import { useStore } from "../state/store";
import { findZetas, stopZetas, zetas, zetasText } from "../state/zetas";
import type { Rows } from "../workers/protocol";
import { LeftOut } from "./counts";

const COLUMNS = ["p", "Points", "a₁", "a₂", "a₃", "L(1)"].map((title): Column => ({ title, kind: "number" }));

export function ZetaControls(): JSX.Element {
  const { primes, found, isBusy, step, failure } = useStore(zetas);
  const good = primes?.good ?? [];
  // A prime takes a time that grows as its square.
  const work = (list: number[]): number => list.reduce((sum, p) => sum + p * p, 0);
  const [next = 0, share] = [good[found.length], step ? step.done / step.total : 0];
  const done = work(good.slice(0, found.length)) + share * next ** 2;
  const progress = {
    task: `prime ${grouped(found.length + 1)} of ${grouped(good.length)}`,
    done,
    total: work(good),
    bits: 0,
  };
  const words =
    found.length < good.length
      ? `Stopped after ${grouped(found.length)} of ${grouped(good.length)} primes.`
      : `Good primes: ${grouped(good.length)}, counting those with a smooth plane model.`;
  return (
    <>
      <div class="settings">
        <Text label="Primes" field="primes" hint="31, 41, 100..200" />
        {!isBusy && !failure && found.length < good.length && (
          <button type="button" class="primary" onClick={() => void findZetas()}>
            Go on
          </button>
        )}
      </div>
      <Prose>
        Primes and ranges up to 8192. The time grows as the square of the prime, and is about a second near 1000.
      </Prose>
      <Status
        isMain={false}
        result={isBusy || failure ? null : [words, ""]}
        step={isBusy && next > 0 ? progress : null}
        failure={failure}
        stop={stopZetas}
        retry={() => void findZetas()}
      />
      <LeftOut primes={primes?.bad ?? []} />
    </>
  );
}

export function ZetaTable(): JSX.Element | null {
  const { asked, primes, found, isBusy } = useStore(zetas);
  // Each coefficient is below 2⁵³, and so is their sum.
  const rows = found.map((coefficients, n) => {
    const [p = 0, a1 = 0] = [primes?.good[n], coefficients[1]];
    return [p, p + 1 + a1, ...coefficients.slice(1, 4), coefficients.reduce((sum, c) => sum + c)];
  });
  const wanted = ({ column, from, to }: Rows): string[][] =>
    rows
      .toSorted((a, b) => (a[column] ?? 0) - (b[column] ?? 0))
      .slice(from, to)
      .map((row) => row.map(String));
  if (rows.length === 0) return isBusy ? <div aria-busy="true" /> : null;
  return (
    <TableSheet title="L-polynomials" text={zetasText()} isBusy={isBusy}>
      <Prose>L(T) = 1 + a₁T + a₂T² + a₃T³ + pa₂T⁴ + p²a₁T⁵ + p³T⁶. The Jacobian has L(1) points modulo p.</Prose>
      <Table name="The L-polynomials" columns={COLUMNS} length={rows.length} version={asked} rows={wanted} />
    </TableSheet>
  );
}
