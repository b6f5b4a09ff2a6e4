// What this curve is. Each row fills in when it is proved, and opens its section.

import type { ComponentChildren, JSX } from "preact";
import { grouped } from "../controls/amounts";
import { capitalised } from "../controls/field";
import { Icon } from "../controls/icon";
import { Title } from "../controls/manual";
import { Explained, Indexed, Term, type TermName } from "../controls/term";
import { curveKind } from "../panels/question";
import { exact, solve } from "../state/exact";
import { NO_FILTERS } from "../state/filters";
import { openSection, setIdeal, update } from "../state/history";
import { facts } from "../state/overview";
import { type Panel, sectionOf } from "../state/sections";
import { useStore } from "../state/store";
import { study } from "../state/study";
import type { Fact, Summary, Topic, Understood } from "../wasm/octad.js";
import { Failure } from "../workers/remote";

interface RowProps {
  title: string;
  term: TermName;
  opens: Panel;
  /** In place of just opening that section. */
  open?: () => void;
  /** Nothing while it is sought. */
  fact: Partial<Fact> | Failure | undefined;
  badge?: "exact" | "certified";
  children?: ComponentChildren;
}

export function Row({ title, term, opens, open, fact, badge: usual = "exact", children }: RowProps): JSX.Element {
  const found: Partial<Fact> | undefined = fact instanceof Failure ? { detail: `not found: ${fact.message}` } : fact;
  // Hair spaces keep a long product on one line.
  const words = found?.words?.replaceAll(" · ", "\u200a·\u200a");
  const badge = fact && !(fact instanceof Failure) && (fact.badge ?? usual);
  return (
    <tr aria-busy={!fact}>
      <th scope="row">
        <Term name={term}>{title}</Term>
      </th>
      <td>
        <button type="button" title={`Open ${sectionOf(opens).title}`} onClick={open ?? (() => openSection(opens))}>
          <span class="value">
            <span>{words?.split(/\^(−?\d+)/).map((part, n) => (n % 2 ? <sup key={n}>{part}</sup> : part))}</span>{" "}
            <small>{found ? <Indexed text={found.detail ?? ""} /> : "computing…"}</small>
          </span>
          {badge && <span class={`badge ${badge}`}>{badge}</span>}
          <Icon name="down" />
        </button>
        {children}
      </td>
    </tr>
  );
}

const real = (count: number, all: number): string => (count === all ? "all real" : `${count || "none"} of them real`);

function GaloisRow(): JSX.Element {
  const { galois, failure } = useStore(exact);
  const field = galois?.field ?? `a field of degree ${grouped(galois?.order ?? 0)}`;
  const order = `${galois?.name ? `${galois.name}, of` : "of"} order ${grouped(galois?.order ?? 0)}`;
  const fact = galois && {
    words: galois.order === 1 ? "trivial" : order,
    detail: `the bitangents are defined over ${field}`,
  };
  return (
    <Row title="Galois group" term="galois" opens="galois" fact={fact ?? failure ?? undefined}>
      {failure && failure.kind !== "refused" && (
        <button type="button" class="link" onClick={() => void solve()}>
          Try again
        </button>
      )}
    </Row>
  );
}

function SmoothRows({
  summary,
  found,
}: {
  summary: Summary | null;
  found: (topic: Topic) => RowProps["fact"];
}): JSX.Element {
  const field = study.value.understood?.field;
  const isReal = field?.kind !== "complex";
  const known = (fact: (summary: Summary) => Partial<Fact>): Partial<Fact> | undefined =>
    summary ? fact(summary) : undefined;
  const count = (items: { real: boolean }[]): Partial<Fact> => ({
    words: String(items.length),
    detail: isReal ? real(items.filter((item) => item.real).length, items.length) : "over C",
  });
  const shape = summary?.has_nested_ovals
    ? "spectrahedron"
    : summary?.grams.some((gram) => gram.semidefinite)
      ? "positivity"
      : field
        ? "dual"
        : "deform";
  const octad = ({ octad_points }: Summary): Partial<Fact> => ({
    words: "36",
    detail: isReal ? `the base octad has ${octad_points || "no"} real points` : "over C",
  });
  return (
    <>
      {isReal && (
        <Row
          title="Real points"
          term="oval"
          opens={shape}
          badge="certified"
          fact={known((own) => ({ words: own.real_type ?? "" }))}
        />
      )}
      <Row
        title="Discriminant"
        term="discriminant"
        opens="invariants"
        fact={field ? known(written) : found("discriminant")}
      />
      <Row title="Automorphisms" term="automorphism" opens="automorphisms" fact={found("symmetry")} />
      {!field && <GaloisRow />}
      <Row
        title="Bitangents"
        term="bitangent"
        opens="bitangents"
        badge="certified"
        fact={known((own) => count(own.bitangents))}
      />
      <Row title="Determinants" term="representation" opens="determinants" badge="certified" fact={known(octad)} />
      <Row
        title="Three squares"
        term="squares"
        opens="squares"
        badge="certified"
        fact={known((own) => count(own.grams))}
      />
    </>
  );
}

/** One computation gives them all, each as the sequel of the last. */
function SingularRows({ degree, first }: { degree: number; first: Fact | Failure | undefined }): JSX.Element {
  const after = (fact: typeof first): typeof first => (fact instanceof Failure ? fact : (fact?.sequel ?? undefined));
  const components = after(first);
  const tangents = after(components);
  const isListed = study.value.understood?.field?.kind !== "complex";
  return (
    <>
      {isListed && <Row title="Components" term="component" opens="dual" fact={components} />}
      <Row title="Singular points" term="singular" opens="dual" fact={first} />
      {isListed && degree === 4 && (
        <Row title="Double tangents" term="doubleTangent" opens="bitangents" fact={tangents} />
      )}
      {isListed && degree > 2 && <Row title="Flexes" term="flex" opens="dual" fact={after(tangents)} />}
    </>
  );
}

const lookUp = (): void => update({ panel: "atlas", atlas: { ...NO_FILTERS, find: study.value.text } });

/** What does not depend on the equation. */
function RationalRows({ found }: { found: Partial<Record<Topic, Fact | Failure>> }): JSX.Element {
  const { minimal, atlas, conductor, points, image, jacobian } = found;
  const rank = conductor instanceof Failure ? conductor : conductor?.sequel;
  return (
    <table class="over-q" aria-label="The curve over Q">
      <tbody>
        <Row title="Atlas" term="atlas" opens="atlas" open={lookUp} fact={atlas} />
        <Row title="Minimal model" term="minimal" opens="minimize" fact={minimal} />
        <Row title="Conductor" term="conductor" opens="lfunction" fact={conductor} />
        <Row title="Analytic rank" term="rank" opens="lfunction" fact={rank ?? undefined} />
        <Row title="Rational points" term="rationalPoint" opens="rational-points" fact={points} />
        <Row title="Galois image" term="image" opens="galois-image" fact={image} />
        <Row title="Jacobian" term="jacobian" opens="jacobian" fact={jacobian} />
      </tbody>
    </table>
  );
}

/** A long one is cut in the middle. The answer below has all of it. */
export function written({ discriminant: number }: { discriminant: string }): Partial<Fact> {
  const terms = number.split(/(?=[+-])/);
  const ends = terms.length > 1 ? 4 : 15;
  const short = (digits: string): string =>
    digits.length > 2 * ends + 10 ? `${digits.slice(0, ends)}…${digits.slice(-ends)}` : digits;
  const words = (terms.length > 3 ? `${terms[0]}+…${terms.at(-1)}` : number).replace(/\d+/g, short);
  return {
    words: words
      .replaceAll("*", "")
      .replace(/(?<=.)[+-]/g, " $& ")
      .replaceAll("-", "−"),
    detail: "of this equation",
  };
}

/** Until the first proof comes, a quartic is laid out as a smooth one, which most are. */
export function Overview({ understood: { degree, text, field } }: { understood: Understood }): JSX.Element {
  const [{ summary }, all] = [useStore(study), useStore(facts)];
  const name = all.name instanceof Failure || !all.name?.words ? null : all.name;
  const label = all.atlas instanceof Failure || !all.atlas?.sequel ? null : all.atlas.sequel.words;
  const kind = `${summary ? (summary.smooth ? "smooth " : "singular ") : ""}plane ${curveKind(degree)}`;
  const genus = ((degree - 1) * (degree - 2)) / 2;
  const discriminant = summary ? written(summary) : undefined;
  return (
    <section class="overview" aria-label="What this curve is">
      <Title>{name ? capitalised(name.words) : `A ${kind}`}</Title>
      <p class="kind">
        <Explained>{`${name ? `A ${kind}` : `Over ${field?.symbol ?? "Q"}`}${summary?.smooth ? `, of genus ${genus}` : ""}.`}</Explained>{" "}
        {name?.detail && (
          <button
            type="button"
            class="link"
            onClick={() => update({ panel: "more", operation: "identify", request: {} })}
          >
            {capitalised(name.detail)}
          </button>
        )}{" "}
        {label && (
          <button type="button" class="link" title="Find it in the atlas" onClick={lookUp}>
            {capitalised(label)}
          </button>
        )}
      </p>
      <table>
        <tbody>
          {summary?.smooth === false && degree <= 4 && <SingularRows degree={degree} first={all.singularities} />}
          {degree === 4 && summary?.smooth !== false ? (
            <SmoothRows summary={summary} found={(topic) => all[topic]} />
          ) : (
            <Row
              title="Discriminant"
              term="discriminant"
              opens={degree === 4 ? "invariants" : "dual"}
              fact={discriminant}
            />
          )}
        </tbody>
      </table>
      {degree === 4 && summary?.smooth !== false && !field && <RationalRows found={all} />}
      {!field && (
        <p class="onward">
          <button type="button" class="link" onClick={() => setIdeal(text, { variables: "x, y, z" })}>
            Its Chow form
          </button>
        </p>
      )}
    </section>
  );
}
