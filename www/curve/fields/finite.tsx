// The sections of a quartic over a finite field.

import type { JSX } from "preact";
import { useLasting } from "../../controls/hooks";
import { Title } from "../../controls/manual";
import { Explained, Prose } from "../../controls/term";
import { Frame } from "../../panels/frame";
import { Grid } from "../../panels/grid";
import { Legend, Picker } from "../../panels/picker";
import { Verdict } from "../../panels/question";
import { Sheet, type Shown } from "../../panels/sheet";
import { Plate } from "../../picture/plate";
import { Stage } from "../../picture/stage";
import { chosenAmong } from "../../state/answer";
import { state, update } from "../../state/history";
import { facts } from "../../state/overview";
import type { Panel } from "../../state/sections";
import { useStore } from "../../state/store";
import { labels, study } from "../../state/study";
import type { FiniteSummary, LineSummary } from "../../wasm/octad.js";
import type { Question } from "../../workers/protocol";
import { Compare } from "../arithmetic";
import { verdict } from "../lists";
import { Row, written } from "../overview";

interface Props {
  finite: FiniteSummary;
  /** That of the field. */
  symbol: string;
}

const LEADS: Partial<Record<Panel, string>> = {
  bitangents: "For odd p a smooth quartic has 28 bitangents, which Frobenius permutes.",
  determinants: "Of the 36 determinantal representations, those that Frobenius fixes are defined over the field.",
  squares: "Of the 63 Gram matrices of rank 3, those that Frobenius fixes are defined over the field.",
  invariants: "The discriminant, and the 13 invariants when p is at least 5.",
  count: "The points of the curve whose coordinates lie in the field.",
  lpoly: "The L-polynomial counts the points over every extension of the field.",
  automorphisms: "The linear maps that keep the curve, over the field and over its algebraic closure.",
};

const countLines = ({ orbits }: FiniteSummary): number => orbits.flat().length;
const share = (count: number, all: number): string => (count === all ? "all" : String(count || "none"));

function Overview({ finite, symbol }: Props): JSX.Element {
  const found = useStore(facts);
  const among = (count: number, all: number): { words: string; detail: string } => ({
    words: String(all),
    detail: `${share(count, all)} defined over ${symbol}`,
  });
  const [lines, { singular }] = [countLines(finite), finite];
  const points = singular
    ? among(singular.filter((degree) => degree === 1).length, singular.length)
    : { words: "all of a repeated factor" };
  return (
    <section class="overview" aria-label="What this curve is">
      <Title>A {finite.smooth ? "smooth" : "singular"} plane quartic</Title>
      <p class="kind">
        <Explained>{`Over ${symbol}${finite.smooth ? ", of genus 3" : ""}.`}</Explained>
      </p>
      <table>
        <tbody>
          {!finite.smooth && <Row title="Singular points" term="singular" opens="bitangents" fact={points} />}
          <Row title="Points" term="rationalPoint" opens="count" fact={found.points} />
          <Row title="Discriminant" term="discriminant" opens="invariants" fact={written(finite)} />
          {finite.smooth && (
            <>
              <Row title="Automorphisms" term="automorphism" opens="automorphisms" fact={found.symmetry} />
              <Row title="Jacobian" term="jacobian" opens="lpoly" fact={found.jacobian} />
              <Row
                title="Bitangents"
                term="bitangent"
                opens="bitangents"
                fact={among(finite.orbits.filter(({ length }) => length === 1).length, lines)}
              />
            </>
          )}
          {lines === 28 && (
            <>
              <Row
                title="Determinants"
                term="representation"
                opens="determinants"
                fact={among(finite.representations.length, 36)}
              />
              <Row title="Three squares" term="squares" opens="squares" fact={among(finite.grams.length, 63)} />
            </>
          )}
        </tbody>
      </table>
    </section>
  );
}

function Bitangents({ finite, symbol }: Props): JSX.Element | null {
  const [{ lines }, names] = [useStore(state), useStore(labels)];
  if (!names || countLines(finite) !== 28) return <Verdict />;
  const line = (label: string): LineSummary => ({
    label,
    real: false,
    real_contacts: false,
    hyperflex: finite.hyperflexes.includes(label),
  });
  const look = (label: string): [string, string] => {
    const degree = finite.orbits.find((orbit) => orbit.includes(label))?.length ?? 1;
    return degree === 1 ? ["touching", `over ${symbol}`] : ["complex", `over the extension of degree ${degree}`];
  };
  const legend: [string, string][] = [
    ["touching", `over ${symbol}`],
    ["complex", "over an extension"],
  ];
  if (finite.hyperflexes.length > 0) legend.push(["complex hyperflex", "hyperflex"]);
  return (
    <div class="beside">
      <Grid
        summary={{ bitangents: names.bitangents.map(line), is_real: false }}
        labels={names}
        entries={names.bitangents}
        look={look}
      />
      <div>
        <Legend entries={legend} />
        <p aria-live="polite">
          <Explained>{verdict(lines, names)}</Explained>{" "}
          {lines.length > 0 && (
            <button type="button" class="link" onClick={() => update({ lines: [] })}>
              Clear
            </button>
          )}
        </p>
      </div>
    </div>
  );
}

function Rationals({ finite, symbol, kind }: Props & { kind: "representation" | "gram" }): JSX.Element {
  const current = useStore(state);
  const [all, noun] = kind === "gram" ? [finite.grams, "Gram matrix"] : [finite.representations, "Representation"];
  if (countLines(finite) !== 28) return <Verdict />;
  if (all.length === 0) return <Prose>{`Frobenius fixes none, so none is defined over ${symbol}.`}</Prose>;
  return (
    <Picker
      name={`Those over ${symbol}`}
      options={all.map((label) => ({ label, style: "", description: `${noun} ${label}` }))}
      chosen={chosenAmong(all, current[kind]) ?? ""}
      choose={(label) => update({ [kind]: label })}
    />
  );
}

function Controls({ panel }: { panel: Panel }): JSX.Element {
  const current = useStore(study);
  const [finite, symbol] = [useLasting(current.finite, !current.failure), current.understood?.field?.symbol ?? ""];
  if (current.unreadable) return <Prose>Type a polynomial in x, y and z, or choose another field.</Prose>;
  if (panel === "isomorphic") return <Compare />;
  if (!["overview", "bitangents", "determinants", "squares"].includes(panel)) return <Verdict />;
  if (!finite) return <Prose>{current.failure ? "There is no answer to browse." : "Computing…"}</Prose>;
  return (
    <div class="lasting" aria-busy={!current.finite}>
      {panel === "overview" && <Overview {...{ finite, symbol }} />}
      {panel === "bitangents" && <Bitangents {...{ finite, symbol }} />}
      {panel === "determinants" && <Rationals {...{ finite, symbol }} kind="representation" />}
      {panel === "squares" && <Rationals {...{ finite, symbol }} kind="gram" />}
    </div>
  );
}

function Points({ panel }: { panel: Panel }): JSX.Element {
  const [{ lines }, { text: curve, finite }] = [useStore(state), useStore(study)];
  const isRational = (label: string): boolean => finite?.orbits.some((orbit) => orbit.join() === label) ?? false;
  const shown = panel === "bitangents" ? lines.filter(isRational) : [];
  const show = shown.length > 0 ? `bitangents:${shown.join(",")}` : "";
  const question: Question = { operation: "plot", request: { curve, show }, digits: 1, exact: false };
  const remark =
    shown.length > 0
      ? ` Rings mark the points of ${shown.join(", ")}.`
      : finite?.smooth === false
        ? " A singular point stands out."
        : "";
  const caption = `The points (x:y:1), and on the right (1:y:0) under (0:1:0).${remark}`;
  return (
    <Stage
      pictures={[["points", "Points", <Plate {...{ question, caption }} name="points" title="Points" badge="exact" />]]}
    />
  );
}

export function FiniteSection({ panel, shown }: { panel: Panel; shown: Shown }): JSX.Element {
  const isDrawn = ["overview", "bitangents", "count"].includes(panel);
  return (
    <Frame stage={isDrawn && <Points panel={panel} />} controls={<Controls panel={panel} />} lead={LEADS[panel]}>
      {panel !== "overview" && <Sheet shown={shown} />}
    </Frame>
  );
}
