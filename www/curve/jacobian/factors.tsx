// The section on the Jacobian: its factors as tiles, and its endomorphisms.

import type { JSX } from "preact";
import { Polynomial } from "../../controls/formula";
import { Explained } from "../../controls/term";
import { Verdict } from "../../panels/question";
import { answer, refinement } from "../../state/answer";
import { openSection, setCurve, state } from "../../state/history";
import { useStore } from "../../state/store";
import type { Tile } from "../../wasm/octad.js";
import { FactoringTime } from "../arithmetic";
import { SPLIT_JACOBIAN } from "../examples";

const KINDS = ["an elliptic curve", "a surface, simple over Q", "a threefold, simple over Q"];

/** A surface with as many holes as the dimension: a curve whose Jacobian has that dimension. */
function Handles({ count }: { count: number }): JSX.Element {
  const centres = Array.from({ length: count }, (_, k) => 27 + 42 * k);
  const edge = "c8 0 13 5 21 5s13-5 21-5".repeat(count - 1);
  const back = "c-8 0-13-5-21-5s-13 5-21 5".repeat(count - 1);
  return (
    <svg class="handles" width={12 + 42 * count} height="36" aria-hidden="true">
      <path d={`M2 18C2 8 14 2 27 2${edge}c13 0 25 6 25 16s-12 16-25 16${back}C14 34 2 28 2 18z`} />
      {centres.map((x) => (
        <g key={x}>
          <path class="hole" d={`M${x - 8} 18.5q8-7 16 0q-8 5-16 0z`} />
          <path d={`M${x - 11} 16q1 1.5 3 2.5M${x + 11} 16q-1 1.5-3 2.5`} />
        </g>
      ))}
    </svg>
  );
}

function Entries({ entries }: { entries: Tile["entries"] }): JSX.Element {
  return (
    <dl class="entries">
      {entries.map(([name, value, badge]) => (
        <div key={name}>
          <dt>
            <Explained>{name}</Explained>
          </dt>
          <dd>
            <span>{value}</span> {badge && <span class={`badge ${badge}`}>{badge}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Factor({ tile: { name, dimension, multiplicity, badge, equation, entries } }: { tile: Tile }): JSX.Element {
  return (
    <li class="tile" data-dimension={dimension * multiplicity}>
      <div class="shapes">
        {Array.from({ length: multiplicity }, (_, n) => (
          <Handles key={n} count={dimension} />
        ))}
        <span class={`badge ${badge}`}>{badge}</span>
      </div>
      <h3>
        <i>{name.charAt(0)}</i>
        <sub>{name.slice(1).normalize("NFKD")}</sub>
        {multiplicity > 1 && <sup>{multiplicity}</sup>}{" "}
        <small>
          {KINDS[dimension - 1]}
          {["", ", twice", ", three times"][multiplicity - 1]}
        </small>
      </h3>
      {equation && (
        <p class="equation">
          <Polynomial text={equation[0]} /> = <Polynomial text={equation[1]} />
        </p>
      )}
      {entries.length > 0 && <Entries entries={entries} />}
    </li>
  );
}

export function Decomposition(): JSX.Element {
  const [{ digest, isBusy }, { ready }, { seconds }] = [useStore(answer), useStore(refinement), useStore(state)];
  const splitting = isBusy ? null : (ready?.digest ?? digest)?.splitting;
  return (
    <>
      <Verdict />
      {splitting && (
        <div class="splitting">
          <ul class="tiles" aria-label="The factors over Q">
            {splitting.tiles.map((tile) => (
              <Factor key={tile.name} tile={tile} />
            ))}
          </ul>
          <section aria-label="The endomorphisms">
            <h3>
              <Explained>Endomorphisms</Explained>
            </h3>
            <Entries entries={splitting.endomorphisms} />
            <p class="prose">
              <button type="button" class="link" onClick={() => openSection("periods")}>
                Its periods and τ
              </button>
            </p>
            {splitting.tiles[0]?.dimension === 3 && (
              <p class="prose">
                Few Jacobians split.{" "}
                <button type="button" class="link" onClick={() => setCurve(SPLIT_JACOBIAN, null, "jacobian")}>
                  See one that does
                </button>
              </p>
            )}
          </section>
        </div>
      )}
      {(splitting?.is_unfactored || seconds > 1) && (
        <div class="settings">
          <FactoringTime />
        </div>
      )}
    </>
  );
}
