// The view Atlas.

import type { JSX } from "preact";
import { counted } from "../controls/amounts";
import { capitalised } from "../controls/field";
import { Formula } from "../controls/formula";
import { useTold } from "../controls/hooks";
import { Menu } from "../controls/menu";
import { Pages } from "../controls/table";
import { Explained } from "../controls/term";
import { attempting, save, TEXT_FORMATS } from "../controls/transfer";
import { notice, state } from "../state/history";
import { useStore } from "../state/store";
import type { Atlas as Report, Typeset } from "../wasm/octad.js";
import type { Question } from "../workers/protocol";
import { Failure } from "../workers/remote";
import { Charts } from "./charts";
import { Controls } from "./controls";
import { ask, followFilters, librarian, PAGE, pageOf, question, report, type Shelf, setFilters, shelf } from "./query";
import { Curves, open } from "./table";

followFilters();

function news({ report, isPartial, isBusy, failure }: Shelf, isFiltered: boolean): string {
  if (failure && !report) return `${capitalised(failure.message)}.`;
  if (!report || (isPartial && isBusy && report.count === 0)) return "Loading…";
  const [[curve], within] = [
    report.curves,
    isPartial ? " with |Δ| up to 10⁵" : isFiltered ? " within these filters" : "",
  ];
  const twists = `${counted(report.twists.length, "twist")} of it${within}`;
  const found = !report.quartic
    ? `${capitalised(counted(report.count, "curve"))}${within}.`
    : curve
      ? `This is ${curve.label}. The atlas has ${twists}.`
      : `This curve is not in the atlas${within}, which has ${counted(report.twists.length, "twist")} of it.`;
  return `${found}${failure ? ` ${capitalised(failure.message)}.` : isPartial && isBusy ? " Loading the rest…" : ""}`;
}

/** From the curve that was sought to the model of the table. */
function Isomorphism({ asked }: { asked: Question }): JSX.Element {
  const sheet = useTold<Typeset | null>(
    (tell) => librarian.call("typesetAnswer", { question: asked, shown: 15 }).then(tell, () => tell(null)),
    [asked],
  );
  const group = sheet?.groups.at(-1);
  return (
    <section class="map" aria-label="The map" aria-busy={!sheet}>
      <h3>
        For your f and its model g, {group?.caption} <span class="badge exact">exact</span>
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll */}
      <div tabIndex={0}>
        {group?.latex.map((latex) => (
          <Formula key={latex} latex={latex} />
        ))}
      </div>
    </section>
  );
}

function Actions({ found }: { found: Report | null }): JSX.Element {
  const { atlas } = useStore(state);
  const [{ isPartial }, isEmpty] = [useStore(shelf), !found || found.count + found.twists.length === 0];
  const random = async (): Promise<void> => {
    const { curves } = await report(question(atlas, { random: Math.floor(Math.random() * 2 ** 32) }));
    if (curves[0]) open(curves[0]);
  };
  const download = ([name, format, ending]: readonly [string, string, string]): JSX.Element => {
    const task = async (): Promise<void> => {
      const text = await librarian.call("answerText", { question: question(atlas), format });
      save(`atlas.${ending}`, new Blob([text], { type: "text/plain" }));
    };
    return (
      <button key={format} type="button" onClick={attempting(task)}>
        {name}
      </button>
    );
  };
  return (
    <>
      <button
        type="button"
        disabled={!found?.count || Boolean(found.quartic) || isPartial}
        onClick={() => void random().catch((thrown) => notice.set(`${capitalised(Failure.from(thrown).message)}.`))}
      >
        A random curve
      </button>
      <Menu label="Download" isOff={isEmpty || isPartial}>
        <p>All that pass</p>
        {[["CSV", "csv", "csv"] as const, ...TEXT_FORMATS].map(download)}
      </Menu>
    </>
  );
}

export function Atlas(): JSX.Element {
  const [{ atlas }, current] = [useStore(state), useStore(shelf)];
  const { report: found, question: asked, isBusy, failure } = current;
  const { find: _, sort: __, page: ___, ...columns } = atlas;
  const turn = (page: number): void => setFilters({ page: page > 0 ? String(page + 1) : "" });
  return (
    <div class="atlas">
      <Controls />
      {found && !found.quartic && <Charts report={found} />}
      <section class="listing" aria-label="The curves" aria-busy={isBusy}>
        <div class="stage-bar">
          <p role="status" id="status" class={failure && !found ? "problem" : ""}>
            {news(current, Object.values(columns).some(Boolean))}{" "}
            {failure && failure.field === null && failure.span === null && (
              <button type="button" class="link" onClick={() => void ask()}>
                Try again
              </button>
            )}
          </p>
          <Actions found={found} />
        </div>
        {found && found.curves.length > 0 && (
          <Curves name="The curves" curves={found.curves} isFixed={Boolean(found.quartic)} />
        )}
        {found && (found.count > PAGE || pageOf(atlas) > 0) && (
          <Pages name="The curves" page={pageOf(atlas)} size={PAGE} length={found.count} turn={turn} />
        )}
        {found?.transform && asked && <Isomorphism asked={asked} />}
        {found && found.twists.length > 0 && (
          <>
            <h3>
              <Explained>Its twists</Explained>
            </h3>
            <Curves name="Its twists" curves={found.twists} isFixed />
          </>
        )}
        {found && found.curves.length + found.twists.length > 0 && (
          <p class="aside">
            Real types are <span class="badge certified">certified</span>, and any other value without a badge is{" "}
            <span class="badge exact">exact</span>. An empty cell is not computed. Aut counts the automorphisms over C,
            and Points the rational points up to height 100. Each picture shows the whole real plane as a disc.
          </p>
        )}
      </section>
    </div>
  );
}
