// The view Search.

import type { JSX } from "preact";
import { duration, grouped, large, raised } from "../controls/amounts";
import { Bars } from "../controls/bars";
import { capitalised } from "../controls/field";
import { Title } from "../controls/manual";
import { Menu } from "../controls/menu";
import { type Column, Table } from "../controls/table";
import { Explained } from "../controls/term";
import { save } from "../controls/transfer";
import { Whole } from "../controls/whole";
import { Text } from "../panels/question";
import { classify } from "../state/classes";
import { state, update } from "../state/history";
import { MAX_COEFFICIENTS } from "../state/state";
import { useStore } from "../state/store";
import { STEPS } from "./hits";
import { followSearch, type Hunt, hunt, pause, start, startOver, workers } from "./pool";
import { persistence } from "./vault";

followSearch();

const COLUMNS: Column[] = [
  { title: "Δ", kind: "number" },
  { title: "Form", kind: "curve" },
];

const EXAMPLES: [string, number, string, string][] = [
  ["Coefficients up to 1", 1, "10^7", ""],
  ["Coefficients up to 2", 2, "10^7", ""],
  ["A slice of 7⁹ forms", 3, "10^7", "a112=0, a121=1, a211=1, a022=0, a013=1, a004=0"],
  ["Forms that y ↔ z fixes", 4, "10^7", "y<->z, a400=0..2, a310=0..3"],
  ["A slice of Sutherland's search", 9, "10^7", "a112=1, a121=3, a211=5, a022=-2, a013=1, a031=2, a004=1"],
];

function news({ outline, seconds, finished, hits, pace, failure }: Hunt, threads: number): string {
  if (failure) return `${capitalised(failure.message)}.`;
  if (!outline) return "Planning…";
  const share = pace?.share ?? finished.size / outline.jobs;
  const [found, percent] = [`${grouped(hits.length)} found`, `${(Math.floor(1000 * share) / 10).toFixed(1)}%`];
  if (finished.size === outline.jobs) return `Complete: ${found} among ${large(outline.forms)} forms.`;
  if (pace?.rate)
    return `${percent} of ${large(outline.forms)} forms, ${found}. ${large(pace.rate * outline.forms)} forms a second, and about ${duration((1 - share) / pace.rate)} left.`;
  if (pace) return "Starting…";
  const time =
    seconds === null
      ? ""
      : ` About ${duration((seconds * (1 - share)) / Math.min(threads, outline.jobs))} on this device.`;
  return finished.size > 0 ? `Paused at ${percent}, with ${found}.${time}` : `${large(outline.forms)} forms.${time}`;
}

function Controls(): JSX.Element {
  const [{ coefficients, fix }, current, threads] = [useStore(state), useStore(hunt), useStore(workers)];
  const { outline, finished, pace, failure } = current;
  const isPersistent = useStore(persistence);
  const isComplete = finished.size === outline?.jobs;
  return (
    <div class="controls">
      <div class="stage-bar">
        <Title>Small discriminants</Title>
        <Menu label="Examples">
          {EXAMPLES.map(([title, coefficients, discriminant, fix]) => (
            <button key={title} type="button" onClick={() => update({ coefficients, discriminant, fix })}>
              {title}
            </button>
          ))}
        </Menu>
      </div>
      <p>
        <Explained>Every integral quartic within both bounds, each with its exact discriminant.</Explained>{" "}
        {fix.trim()
          ? "A slice is listed in full."
          : "One form stands for all that differ from it by permutations and signs."}
      </p>
      <Whole
        label="Coefficients up to"
        value={coefficients}
        limits={[1, MAX_COEFFICIENTS]}
        set={(value) => update({ coefficients: value })}
      />
      <Text label="|Δ| up to" field="discriminant" hint="10^7" />
      <Text label="Slice" field="fix" hint="none, or a112=1, a022=0..3, y<->z" />
      <Whole label="Workers" value={threads} limits={[1, 32]} set={(value) => workers.set(value)} />
      <div class="settings">
        {!isComplete && (
          <button type="button" class="primary" disabled={!outline} onClick={() => (pace ? pause() : void start())}>
            {pace ? "Pause" : finished.size > 0 ? "Resume" : "Start"}
          </button>
        )}
        {finished.size > 0 && !pace && (
          <button
            type="button"
            class="link discard"
            onClick={() => confirm("Discard what this search has found?") && void startOver()}
          >
            Discard the results
          </button>
        )}
      </div>
      <progress aria-label="Progress of the search" value={pace?.share ?? finished.size / (outline?.jobs ?? 1)} />
      <p role="status" class={failure ? "problem" : ""} aria-busy={pace !== null}>
        {news(current, threads)} {isComplete && <span class="badge exact">exact</span>}
      </p>
      <p>
        Finished work is kept in this browser, and is there again after a reload.
        {isPersistent === false &&
          " The browser has not promised to keep it for long, so download a list that matters."}
      </p>
    </div>
  );
}

function Chart(): JSX.Element {
  const { bins } = useStore(hunt).hits;
  const from = Math.min(3, Math.floor(Math.max(0, bins.findIndex(Boolean)) / STEPS) || 3);
  const decades = Math.max(7, Math.ceil(bins.length / STEPS)) - from;
  const bars = Array.from({ length: decades * STEPS }, (_, n) => {
    const height = bins[from * STEPS + n] ?? 0;
    return { height, title: `From ${large(10 ** (from + n / STEPS))}: ${grouped(height)}` };
  });
  const marks = Array.from({ length: decades + 1 }, (_, n): [number, string] => [n / decades, `10${raised(from + n)}`]);
  return (
    <section class="chart" aria-label="The sizes of the discriminants">
      <div class="stage-bar">
        <h2>The forms, by |Δ|</h2>
      </div>
      <div class="frame">
        <Bars
          name="A histogram of the discriminants, which the table lists"
          bars={bars}
          marks={marks.filter((_, n) => n % Math.ceil(decades / 6) === 0)}
        />
      </div>
    </section>
  );
}

function Results(): JSX.Element {
  const { hits, finished, outline } = useStore(hunt);
  const name = finished.size === outline?.jobs ? "forms.txt" : "forms-so-far.txt";
  return (
    <section class="sheet results" aria-label="The list">
      <div class="sheet-bar">
        <h2>The list</h2>
        <button type="button" disabled={hits.length === 0} onClick={() => void classify(name, hits.file())}>
          Sort into classes
        </button>
        <button type="button" disabled={hits.length === 0} onClick={() => save(name, hits.file())}>
          Download
        </button>
      </div>
      {hits.length === 0 ? (
        <p class="about">The forms appear here as they are found, and each opens as a curve.</p>
      ) : (
        <Table
          name="The forms"
          columns={COLUMNS}
          length={hits.length}
          version={hits}
          rows={({ column, from, to }) => hits.sorted(column).slice(from, to)}
        />
      )}
    </section>
  );
}

export function Search(): JSX.Element {
  return (
    <div class="search">
      <Controls />
      <Chart />
      <Results />
    </div>
  );
}
