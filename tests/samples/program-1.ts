// A program that was written against the first release of the npm package. It is type-checked, and then run.

import type * as t from "octad";
import * as octad from "octad";

function same(found: unknown, expected: unknown): void {
  if (JSON.stringify(found) !== JSON.stringify(expected)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(expected)}`);
}

const [KLEIN, FERMAT] = ["x^3y+y^3z+z^3x", "x^4+y^4+z^4"];
const steps: t.Step[] = [];
const calling: t.Calling = { onProgress: (step) => void steps.push(step) };
const limit: t.Limit = { ...calling, maxBits: 60_000 };
const precision: t.Precision = { ...limit, digits: 8 };
const exactness: t.Exactness = { ...precision, exact: true };
const writing: t.Writing = {};
const format: t.Format = "sage";
interface Mine extends t.Precision {
  exact?: boolean;
}
const mine: Mine = exactness;

await octad.load();
const analyzing: t.AnalyzeOptions = mine;
const analysis: t.Analysis = await octad.analyze(KLEIN, analyzing);
const geometry: t.Geometry | null = analysis.smooth ? analysis : null;
const first: t.Number | undefined = geometry?.bitangents[0]?.line[0];
same([geometry?.real_type, geometry?.galois_order, typeof first?.exact, steps.length > 0], ["one-oval", 6, "string", true]);
const code: string = await octad.analyze(KLEIN, { show: "gram:12", format });
same(code.includes("matrix("), true);
same(Object.keys(await octad.analyze(KLEIN, { show: "bitangents" })), ["bitangents"]);

const triple: t.DixonOptions = { triple: "12,13,23" };
const dixon: t.Dixon = await octad.dixon(KLEIN, triple);
same(dixon.representation?.label, "base");
const choice: t.SpectrahedronOptions = { representation: "1358", point: "9,1,1" };
same((await octad.spectrahedron("2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2", choice)).definite.length, 8);
const squaring: t.SquaresOptions = { digits: 5 };
same((await octad.squares(FERMAT, squaring)).vertices.length, 8);
same((await octad.squares(FERMAT, { figure: "graph", tikz: true })).includes("tikzpicture"), true);
const objective: t.Rational[] = [159, -9, 34n, 73, 10.5e1, "86"];
const optimum: t.Answer<t.Optimum, t.Exactness> = await octad.optimize(FERMAT, objective, exactness);
same([optimum.rank, (await octad.optimize(FERMAT, [0.1, 0, 0, 0, 0, 1e21])).objective[0]], [5, "1/10"]);
const sampling: t.ExperimentOptions = { samples: 5, seed: 2 };
same((await octad.experiment(sampling)).samples, 5);
const cremona: t.PointsOptions = { cremona: "1234" };
const seven = "(1:0:0:0),(0:1:0:0),(0:0:1:0),(0:0:0:1),(-1:3:1:-1),(1:-1:3:-1),(1:1:1:3)";
same((await octad.points(seven, cremona)).points[7], ["3", "1", "-1", "-1"]);
same((await octad.net("[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]", precision)).smooth, true);
same((await octad.conics("x^2,y^2,z^2", writing)).R, "1");
same((await octad.dual("y^2=x^3", precision)).singular_points[0]?.type, "A2");
const view: t.PlotOptions = { dual: true, chart: "w", window: "0,0,2", disc: true, turn: [1, 0, 0, 0], size: [99, 99], show: "gram:12", angle: 9, tikz: true };
same((await octad.plot(KLEIN, view)).figure.includes("tikzpicture"), true);
same((await octad.discriminant("y^2+y=x^3-x", calling)).discriminant, "37");
same((await octad.resultant("x^2,2y^2,z^2")).resultant, "16");

const factoring: t.InvariantsOptions = { factorTime: 0.5 };
const status: t.Primality | undefined = (await octad.invariants(KLEIN, factoring)).factors[0]?.status;
same(status, "prime");
const counting: t.CountOptions = { bound: 5 };
same((await octad.count(KLEIN, counting)).primes.map(({ points }) => points), [3, 4, 6]);
const primes: t.LpolyOptions = { primes: [2, 3] };
same((await octad.lpoly(KLEIN, primes)).primes[0]?.coefficients, [1, 0, 0, 5, 0, 0, 8]);
same((await octad.isomorphic(FERMAT, "x^4+y^4+16z^4", precision)).over_q, true);
same((await octad.automorphisms(KLEIN)).order, 168);
same((await octad.reduce("(x+y)^4+y^4+z^4")).reduced, FERMAT);
same((await octad.classify([FERMAT, KLEIN, FERMAT], limit)).classes[1]?.lines, [1, 3]);
same((await octad.classify(`${FERMAT}\r\n${KLEIN}`)).forms, 2);
const ideal: t.ChowOptions = { variables: "x,y,z", homogenize: true, space: "x-z" };
same((await octad.chow("x^2+y^2-5,x*y-2", ideal)).space?.meets, true);
same((await octad.chow("x0,x1", { ambient: 2, figure: true })).startsWith("<svg"), true);
const other: t.StraightenOptions = { other: "[02][13]-[01][23]" };
same((await octad.straighten("[03][12]", other)).ratio, "1");
same((await octad.labels()).steiner_complexes.length, 63);

const search: t.Search = { coefficients: 1, discriminant: 10n ** 6n, fix: "a400=0,a310=0,a112=0,a121=1,a211=1,a022=0,a013=1,a004=0" };
const forms: t.Forms = await octad.enumerate(search);
const manifest: string = await octad.jobs.plan({ ...search, jobs: 2 });
const numbers = Array.from({ length: JSON.parse(manifest).jobs }, (_, job) => job);
const checkpoints: string[] = await Promise.all(numbers.map((job) => octad.jobs.work(manifest, job, calling)));
same([forms.forms.length > 0, await octad.jobs.merge(manifest, checkpoints)], [true, forms]);
let sum = 0;
const onTerm: t.OnTerm = (coefficient, exponents) => {
  sum += Math.abs(coefficient) * exponents.length;
};
same([(await octad.discriminantPolynomial(2, { onTerm })).terms, sum], [5, 48]);

const refusal: unknown = await octad.analyze("x^4+y^4+z^3").catch((error: unknown) => error);
same(refusal instanceof octad.OctadError && [refusal.name, refusal.kind, refusal.span], ["OctadError", "input", [8, 11]]);
same(await octad.analyze(KLEIN, { digits: 100, maxBits: 200 }).catch((error: t.OctadError) => error.kind), "limit");
