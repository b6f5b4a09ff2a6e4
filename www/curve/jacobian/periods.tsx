// The section on the periods: the paths of integration, and the characteristics of the 28 and the 36.

import type { JSX } from "preact";
import { Switch } from "../../controls/switch";
import { Explained, Prose } from "../../controls/term";
import { Grid } from "../../panels/grid";
import { Verdict } from "../../panels/question";
import { PendingPlate, Plate } from "../../picture/plate";
import { Stage } from "../../picture/stage";
import { answer, solver } from "../../state/answer";
import { state, update } from "../../state/history";
import { CYCLES } from "../../state/state";
import { useStore } from "../../state/store";
import { labels, study } from "../../state/study";
import type { Marks } from "../../wasm/octad.js";

/** A label, and the two halves of its characteristic. */
type Mark = Marks["odd"][number];

const lowered = (cycle: string): string => cycle.charAt(0) + "₁₂₃".charAt(Number(cycle.charAt(1)) - 1);
const spoken = ([, a, b]: Mark): string => `characteristic ${[...a].join(" ")} over ${[...b].join(" ")}`;
const bits = ([, a, b]: Mark): number => Number.parseInt(a + b, 2);

function useMarks(): Marks | null {
  const { digest, isBusy } = useStore(answer);
  return isBusy ? null : (digest?.marks ?? null);
}

function Characteristic({ mark: [, a, b] }: { mark: Mark }): JSX.Element {
  return (
    <span class="characteristic" aria-hidden="true">
      <span>{a}</span>
      <span>{b}</span>
    </span>
  );
}

/** Three odd characteristics add up to that of a fourth line, or to that of a representation. */
function Sum({ marks }: { marks: Marks }): JSX.Element {
  const { lines } = useStore(state);
  if (lines.length !== 3)
    return <Explained>Each bitangent has a over b. Choose three to add their characteristics.</Explained>;
  const sum = marks.odd.filter(([label]) => lines.includes(label)).reduce((total, mark) => total ^ bits(mark), 0);
  const [line, even] = [marks.odd, marks.even].map((list) => list.find((mark) => bits(mark) === sum));
  if (!even)
    return (
      <Explained>{`Their sum is odd, so they are syzygetic. It belongs to the fourth line, ${line?.[0]}.`}</Explained>
    );
  return (
    <>
      <Explained>Their sum is even, so they are azygetic. It belongs to the representation</Explained>{" "}
      <button type="button" class="link" onClick={() => update({ panel: "determinants", representation: even[0] })}>
        {even[0]}
      </button>
      .
    </>
  );
}

export function PeriodControls(): JSX.Element {
  const [{ cycle }, marks, { summary }, names] = [useStore(state), useMarks(), useStore(study), useStore(labels)];
  const face = (label: string): [JSX.Element, string] | undefined => {
    const mark = marks?.odd.find(([own]) => own === label);
    return mark && [<Characteristic mark={mark} />, spoken(mark)];
  };
  return (
    <>
      <Verdict />
      {marks && summary?.real_type && names && (
        <div class="beside">
          <Grid summary={summary} labels={names} entries={names.bitangents} above={face} />
          <div>
            <Switch
              name="The cycle in the picture"
              options={CYCLES.map((name) => [name, lowered(name)] as const)}
              chosen={cycle}
              choose={(name) => update({ cycle: name })}
            />
            <p aria-live="polite">
              <Sum marks={marks} />
            </p>
          </div>
        </div>
      )}
    </>
  );
}

export function PathStage(): JSX.Element | null {
  const [{ cycle }, marks, { question, isBusy }] = [useStore(state), useMarks(), useStore(answer)];
  if (!marks && !isBusy) return null;
  const plane = marks && marks.coordinate.length < 24 ? marks.coordinate.replaceAll("*", "").replaceAll("-", "−") : "";
  const picture =
    marks && question ? (
      <Plate
        question={question}
        worker={solver}
        name={`paths-${cycle}`}
        title="The paths of integration"
        caption={`The cycle ${lowered(cycle)} among the branch points${plane && ` of ${plane}`}, not to scale.`}
        badge="approximate"
      />
    ) : (
      <PendingPlate />
    );
  return <Stage pictures={[["paths", "Paths of integration", picture]]} />;
}

export function EvenCharacteristics(): JSX.Element | null {
  const marks = useMarks();
  if (!marks) return null;
  return (
    <section class="sheet evens" aria-label="The even characteristics">
      <div class="sheet-bar">
        <h3>The 36 even characteristics</h3>
        <span class="badge exact">exact</span>
      </div>
      <Prose>Each belongs to one determinantal representation, and opens it.</Prose>
      <ul>
        {marks.even.map((mark) => (
          <li key={mark[0]}>
            <button
              type="button"
              class="cell"
              aria-label={`Representation ${mark[0]}, ${spoken(mark)}`}
              onClick={() => update({ panel: "determinants", representation: mark[0] })}
            >
              {mark[0].split("|")[0]} <Characteristic mark={mark} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
