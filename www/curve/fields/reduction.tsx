// A prime in a table, which opens the curve modulo that prime.

import type { JSX } from "preact";
import type { Column } from "../../controls/table";
import { draughtsman } from "../../state/answer";
import { notice, setCurve } from "../../state/history";
import { study } from "../../state/study";
import { Failure } from "../../workers/remote";

export function Reduction({ p }: { p: string }): JSX.Element {
  const { text: curve, understood, unreadable } = study.value;
  if (unreadable || understood?.degree !== 4 || !/^\d{1,19}$/.test(p) || BigInt(p) >= 2n ** 62n) return <>{p}</>;
  const open = (): Promise<void> =>
    draughtsman.call("reduction", { curve, p }).then(
      (model) => setCurve(model, null, "overview", { field: `GF(${p})`, root: "" }),
      (thrown) => notice.set(`The reduction could not be opened: ${Failure.from(thrown).message}.`),
    );
  return (
    <button type="button" class="link" title={`Open the curve modulo ${p}`} onClick={open}>
      {p}
    </button>
  );
}

/** The columns of a table of primes, of which the first holds p. */
export const byPrime = (titles: string[]): Column[] =>
  titles.map((title, n) => ({ title, kind: "number", ...(n === 0 && { show: (p: string) => <Reduction p={p} /> }) }));
