// The L-polynomials: their primes and their table.

import type { JSX } from "preact";
import { grouped } from "../controls/amounts";
import { Status } from "../controls/field";
import { Table } from "../controls/table";
import { Prose } from "../controls/term";
import { Text } from "../panels/question";
import { TableSheet } from "../panels/sheet";
import { useStore } from "../state/store";
import { zetas } from "../state/survey";
import type { Rows } from "../workers/protocol";
import { LeftOut, stepOf } from "./counts";
import { byPrime } from "./fields/reduction";

const COLUMNS = byPrime(["p", "Points", "a₁", "a₂", "a₃", "L(1)"]);

export function ZetaControls(): JSX.Element {
  const found = useStore(zetas);
  const { primes, done, rows, badPrimes, isBusy, failure } = found;
  const all = primes?.length ?? 0;
  const words =
    done < all
      ? `Stopped after ${grouped(done)} of ${grouped(all)} primes.`
      : `Good primes: ${grouped(rows.length)}, counting those with a smooth plane model.`;
  return (
    <>
      <div class="settings">
        <Text label="Primes" field="primes" hint="31, 41, 100..200" />
        {!isBusy && !failure && done < all && (
          <button type="button" class="primary" onClick={() => void zetas.start()}>
            Go on
          </button>
        )}
      </div>
      <Prose>
        Any primes and ranges below 2³¹. The time grows as the prime, and is about a second near ten million.
      </Prose>
      <Status
        isMain={false}
        result={isBusy || failure ? null : [words, ""]}
        step={done < all ? stepOf(found, `prime ${grouped(done + 1)} of ${grouped(all)}`) : null}
        failure={failure}
        stop={() => zetas.stop()}
        retry={() => void zetas.start()}
      />
      <LeftOut primes={badPrimes} />
    </>
  );
}

export function ZetaTable(): JSX.Element | null {
  const { asked, rows, isBusy } = useStore(zetas);
  const entries = (row: number[]): bigint[] => {
    const [p = 0n, a1 = 0n, a2 = 0n, a3 = 0n] = row.map(BigInt);
    return [p, p + 1n + a1, a1, a2, a3, p ** 3n + 1n + a1 * (p * p + 1n) + a2 * (p + 1n) + a3];
  };
  // Only L(1) outgrows a float, and rounding it keeps the order but for ties.
  const key = ([p = 0, a1 = 0, a2 = 0, a3 = 0]: number[], column: number): number =>
    [p, p + a1, a1, a2, a3, p ** 3 + a1 * p * p + a2 * (p + 1) + a1 + a3][column] ?? 0;
  const wanted = ({ column, from, to }: Rows): string[][] =>
    rows
      .map((row) => ({ row, key: key(row, column) }))
      .sort((a, b) => a.key - b.key)
      .slice(from, to)
      .map(({ row }) => entries(row).map(String));
  if (rows.length === 0) return isBusy ? <div aria-busy="true" /> : null;
  return (
    <TableSheet title="L-polynomials" text={zetas.text()} isBusy={isBusy}>
      <Prose>L(T) = 1 + a₁T + a₂T² + a₃T³ + pa₂T⁴ + p²a₁T⁵ + p³T⁶. The Jacobian has L(1) points modulo p.</Prose>
      <Table name="The L-polynomials" columns={COLUMNS} length={rows.length} version={asked} rows={wanted} />
    </TableSheet>
  );
}
