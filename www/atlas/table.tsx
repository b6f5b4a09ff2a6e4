// Some curves of the table, each with its picture. A row opens its curve.

import type { ComponentChildren, JSX } from "preact";
import { Polynomial } from "../controls/formula";
import { Miniature } from "../picture/miniature";
import { setCurve, state } from "../state/history";
import { useStore } from "../state/store";
import type { AtlasCurve, Status } from "../wasm/octad.js";
import { setFilters } from "./query";
import { algebra, REAL_TYPES, shown } from "./words";

export const open = ({ quartic }: AtlasCurve): void => setCurve(quartic, null, "overview");

/** A value that is not proved has its badge. */
const claimed = (value: string | null | undefined, status: Status | null | undefined): ComponentChildren =>
  value && (
    <>
      {value} {status !== "proved" && <span class={`badge ${status}`}>{status}</span>}
    </>
  );

function Product({ curve: { discriminant, factors } }: { curve: AtlasCurve }): JSX.Element {
  const power = ([p, exponent]: [number, number], n: number): JSX.Element => (
    <span key={p}>
      {n > 0 && "\u200a·\u200a"}
      {p}
      {exponent > 1 && <sup>{exponent}</sup>}
    </span>
  );
  return (
    <>
      {discriminant.startsWith("-") && "−"}
      {factors.map(power)}
    </>
  );
}

/** Each with what it is sorted by, its title, and its cell. */
const COLUMNS: [string, string, (curve: AtlasCurve) => ComponentChildren][] = [
  ["discriminant", "Δ", (curve) => <Product curve={curve} />],
  ["conductor", "Conductor", (curve) => claimed(curve.conductor, curve.conductor_status)],
  ["real-type", "Real type", (curve) => REAL_TYPES[curve.real_type]],
  ["automorphisms", "Aut", (curve) => curve.automorphisms],
  ["points", "Points", (curve) => curve.points],
  ["algebra", "End ⊗ R", (curve) => claimed(curve.real_algebra && algebra(curve.real_algebra), curve.algebra_status)],
  [
    "sign",
    "Sign",
    (curve) => claimed(curve.root_number ? shown("sign", String(curve.root_number)) : "", curve.root_number_status),
  ],
  ["rank", "Rank", (curve) => claimed(curve.analytic_rank?.toString(), "numerical")],
];

function Heading({ column, title, isFixed }: { column: string; title: string; isFixed: boolean }): JSX.Element {
  const sort = useStore(state).atlas.sort || "label";
  const order = sort === column ? "ascending" : sort === `-${column}` ? "descending" : undefined;
  if (isFixed) return <th scope="col">{title}</th>;
  return (
    <th scope="col" aria-sort={order}>
      <button type="button" onClick={() => setFilters({ sort: order === "ascending" ? `-${column}` : column })}>
        {title}
      </button>
    </th>
  );
}

export function Curves({
  name,
  curves,
  isFixed,
}: {
  name: string;
  curves: AtlasCurve[];
  isFixed: boolean;
}): JSX.Element {
  return (
    <table aria-label={name}>
      <thead>
        <tr>
          <Heading column="label" title="Curve" isFixed={isFixed} />
          {COLUMNS.map(([column, title]) => (
            <Heading key={column} column={column} title={title} isFixed={isFixed} />
          ))}
        </tr>
      </thead>
      <tbody>
        {curves.map((curve) => (
          // The button in its first cell serves the keyboard.
          <tr key={curve.label} onClick={() => open(curve)}>
            <th scope="row">
              <button type="button" title="Open this curve">
                <Miniature sample={{ curve: curve.quartic, turn: [1, 0, 0, 0] }} side={84} />
                <span>
                  <b>{curve.label}</b> <Polynomial text={curve.quartic} />
                </span>
              </button>
            </th>
            {COLUMNS.map(([column, title, cell]) => (
              <td key={column} data-title={title}>
                {cell(curve)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
