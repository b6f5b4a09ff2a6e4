// A file of forms, and the table of its classes.

import type { JSX } from "preact";
import { counted, grouped } from "../controls/amounts";
import { capitalised, Status } from "../controls/field";
import { Menu } from "../controls/menu";
import { type Column, Table } from "../controls/table";
import { attempting, save } from "../controls/transfer";
import { census, classify, stopClassifying } from "../state/classes";
import { useStore } from "../state/store";
import type { List } from "../workers/protocol";
import type { Remote } from "../workers/remote";

const CLASSES: Column[] = [
  { title: "|Δ|", kind: "number" },
  { title: "Form", kind: "curve" },
  { title: "Members", kind: "number" },
  { title: "Lines", kind: "words" },
];
const BAD_LINES: Column[] = [
  { title: "Line", kind: "words", isFixed: true },
  { title: "Cause", kind: "words", isFixed: true },
];

/** Two models of Klein's curve, Fermat's with a second model and a twist, and two curves with one discriminant. */
const EXAMPLE = `x^3y + y^3z + z^3x
(x + 2y)^3 (y - z) + (y - z)^3 z + z^3 (x + 2y)
x^4 + y^4 + z^4
x^4 + 16y^4 + (x - z)^4
x^4 + y^4 - z^4
x^3z + x^2z^2 + xy^3 - xz^3 + y^3z
x^3z + y^4 + 2y^3z - yz^3`;

export function ClassifyControls(): JSX.Element {
  const { name, file, found, step, failure } = useStore(census);
  const [totals, lastLine] = [found?.totals, found?.list.lastLine];
  const choose = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const chosen = currentTarget.files?.[0];
    if (chosen) void classify(chosen.name, chosen);
    currentTarget.value = "";
  };
  const refused = totals?.errors ? ` ${counted(totals.errors, "line was", "lines were")} refused.` : "";
  const words =
    totals && `${counted(totals.forms, "form")} in ${counted(totals.classes, "class", "classes")} over Q.${refused}`;
  return (
    <>
      <p class="prose">
        Drop a file anywhere on the page. It may be a list or a table of quartics, with a header and names, lines of
        JSON, or a script. The file stays on this device, and is not in the link.
      </p>
      <div class="settings">
        <label class="file">
          Choose a file
          <input type="file" onChange={choose} />
        </label>
        <button type="button" class="link" onClick={() => void classify("An example", new Blob([EXAMPLE]))}>
          Try an example
        </button>
      </div>
      <Status
        isMain
        result={words && !lastLine ? [capitalised(words), "exact"] : file ? null : ["No file has been chosen.", ""]}
        {...{ step, failure }}
        stop={stopClassifying}
        retry={() => void (file && classify(name, file))}
      />
      {lastLine && (
        <p>
          Up to line {grouped(lastLine)}: {words}
        </p>
      )}
      {totals?.headers.length ? <p>Read as a header: line {totals.headers.join(", ")}.</p> : null}
      {totals?.notes.map((note) => (
        <p key={note}>{capitalised(note)}.</p>
      ))}
    </>
  );
}

function Download({ list, worker }: { list: List; worker: Remote }): JSX.Element {
  const stem = list.lastLine ? `classes-to-line-${list.lastLine}` : "classes";
  const saver = (name: string, asJson: boolean): (() => void) =>
    attempting(async () => save(name, await worker.call("classesFile", { ...list, asJson })));
  return (
    <Menu label="Download">
      <button type="button" onClick={saver(`${stem}.txt`, false)}>
        A line for each class
      </button>
      <button type="button" onClick={saver(`${stem}.json`, true)}>
        JSON, with all members
      </button>
    </Menu>
  );
}

export function Classes(): JSX.Element {
  const { name, found } = useStore(census);
  const { list, totals, worker } = found ?? {};
  return (
    <section class="chart" aria-label="The classes">
      <div class="stage-bar">
        <h2>{totals ? name : "Isomorphism classes"}</h2>
        {found && <Download {...found} />}
      </div>
      {!list || !totals || !worker ? (
        <p class="vacant">Drop a file of quartics here, to see one row for each curve over Q.</p>
      ) : (
        <>
          {totals.classes > 0 && (
            <Table
              name="The classes"
              columns={CLASSES}
              length={totals.classes}
              version={list}
              rows={(rows) => worker.call("classes", { ...list, ...rows })}
            />
          )}
          {totals.errors > 0 && (
            <>
              <h3 class="problem">Lines that are in no class</h3>
              <Table
                name="The refused lines"
                columns={BAD_LINES}
                length={totals.errors}
                version={list}
                rows={(rows) => worker.call("badLines", { ...list, ...rows })}
              />
            </>
          )}
        </>
      )}
    </section>
  );
}
