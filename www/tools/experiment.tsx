// Table 2 of Plaumann, Sturmfels and Vinzant, run again.

import type { JSX } from "preact";
import { capitalised } from "../controls/field";
import { Prose } from "../controls/term";
import { copy } from "../controls/transfer";
import { Whole } from "../controls/whole";
import { runTrial, stopTrial, trial } from "../state/experiment";
import { state, update } from "../state/history";
import { MAX_SAMPLES, MAX_SEED } from "../state/state";
import { useStore } from "../state/store";
import type { RankCount } from "../wasm/octad.js";

export function ExperimentControls(): JSX.Element {
  const [{ samples, seed }, { report, isBusy, problem }] = [useStore(state), useStore(trial)];
  const done = report?.samples ?? 0;
  return (
    <>
      <Prose>
        Maximise a random linear function over the Gram spectrahedron of a random positive quartic, and count the rank
        of the optimum. Each rank is proved.
      </Prose>
      <div class="settings">
        <Whole label="Samples" value={samples} limits={[1, MAX_SAMPLES]} set={(value) => update({ samples: value })} />
        <Whole label="Seed" value={seed} limits={[0, MAX_SEED]} set={(value) => update({ seed: value })} />
        <button type="button" class="primary" onClick={isBusy ? stopTrial : () => void runTrial()}>
          {isBusy ? "Stop" : done > 0 && done < samples ? "Go on" : "Run"}
        </button>
      </div>
      <progress aria-label="Problems solved" max={samples} value={done} />
      <p role="status">
        {problem ? `${capitalised(problem)}.` : isBusy ? "Solving…" : `${done} of ${samples} problems solved.`}
      </p>
    </>
  );
}

function Bar({ percent, style }: { percent: number; style: string }): JSX.Element {
  return (
    <svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
      <rect class={style} width={percent} height={1} />
    </svg>
  );
}

function Row({ column: { rank, count, published }, samples }: { column: RankCount; samples: number }): JSX.Element {
  const share = count / samples;
  const error = Math.sqrt((share * (1 - share)) / samples);
  return (
    <tr>
      <th scope="row">{rank}</th>
      <td class="bars">
        <Bar percent={100 * share} style="positive" />
        <Bar percent={Number(published)} style="published" />
      </td>
      <td>{count}</td>
      <td>
        {(100 * share).toFixed(2)} ± {(100 * error).toFixed(2)}
      </td>
      <td>{published}</td>
    </tr>
  );
}

export function ExperimentChart(): JSX.Element {
  const { report } = useStore(trial);
  return (
    <section class="chart experiment" aria-label="The experiment">
      <div class="stage-bar">
        <h2>The rank of the optimum</h2>
        <button
          type="button"
          disabled={!report}
          onClick={() => void copy("JSON", `${JSON.stringify(report)}\n`, "experiment.json")}
        >
          Copy as JSON
        </button>
      </div>
      {report ? (
        <>
          <table>
            <thead>
              <tr>
                <th>Rank</th>
                <th class="bars">This run, above the published share</th>
                <th>Count</th>
                <th>Per cent</th>
                <th>Published</th>
              </tr>
            </thead>
            <tbody>
              {report.ranks.map((column) => (
                <Row key={column.rank} column={column} samples={report.samples} />
              ))}
            </tbody>
          </table>
          <p>
            {report.distribution} The published shares are Table 2 of Plaumann, Sturmfels and Vinzant, “Quartic curves
            and their bitangents”, who do not state their distribution.
          </p>
          <p>
            The counts are exact. As estimates of probabilities the shares are approximate, with one standard error.
          </p>
        </>
      ) : (
        <p class="vacant">Run the experiment to see how often the optimum has rank 3, 4 and 5.</p>
      )}
    </section>
  );
}
