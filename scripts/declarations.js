// TypeScript from the declarations of the operations: the requests of the page, and the functions of the npm package.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * @typedef {{ name: string, help: string, role: string, is_curve: boolean, kind: string, count: number, default: unknown }} Parameter
 * @typedef {{ name: string, about: string, parameters: Parameter[], report: string, examples: string[] }} Declaration
 */

/** The reports with keys of their own, which a command can give with the option `field`. @type {Record<string, string[]>} */
const OVER_FIELDS = {
  analyze: ["FiniteAnalysis"],
  automorphisms: ["FiniteAutomorphisms"],
  count: ["FiniteCount"],
  lpoly: ["FiniteLPolynomial"],
  identify: ["FieldIdentity"],
  invariants: ["FieldInvariants"],
  isomorphic: ["FieldIsomorphism"],
};

const HEAD = "// The build writes this file from the declarations in src/operations.\n";

/** @param {string} folder that of the compiled core @returns {Promise<Declaration[]>} */
export async function declarations(folder) {
  const core = await import(pathToFileURL(join(folder, "octad.js")).href);
  core.initSync({ module: readFileSync(join(folder, "octad_bg.wasm")) });
  return JSON.parse(core.declarations());
}

/** @param {string} name */
const camel = (name) => name.replace(/[-_](.)/g, (_, letter) => letter.toUpperCase());

/** @param {Parameter} parameter */
function typeOf({ kind, count }) {
  /** @type {Record<string, string>} */
  const types = {
    flag: "boolean",
    whole: "number",
    real: "number",
    reals: `readonly [${Array(count).fill("number").join(", ")}]`,
    rational: "Rational",
    list: "string | readonly Rational[]",
    lines: "string | readonly string[]",
    format: "Format",
  };
  return types[kind] ?? "string";
}

/** A line of help as a doc comment. @param {string} help @param {unknown} usual */
function comment(help, usual = null) {
  const words = help.replace(/--([a-z-]+)/g, (_, flag) => `\`${camel(flag)}\``).replaceAll("*/", "* /");
  return `/** ${words}.${usual === null ? "" : ` @default ${JSON.stringify(usual)}`} */`;
}

/** @param {Parameter[]} parameters */
const members = (parameters) =>
  parameters
    .map(
      (p) =>
        `  ${comment(p.help, p.default)}\n  ${camel(p.name)}${p.role === "optional" || p.default !== null ? "?" : ""}: ${typeOf(p)};\n`,
    )
    .join("");

/** @param {Declaration[]} all */
export function forPage(all) {
  const commands = all.filter(({ examples }) => examples.length > 0);
  const requests = commands.map(({ name, parameters }) => `"${name}": {\n${members(parameters)}};`);
  const curves = commands.map(({ name, parameters: [first] }) => [name, first?.is_curve ? camel(first.name) : null]);
  return `${HEAD}
type Rational = string;
type Format = string;

export interface Requests {\n${requests.join("\n")}\n}

/** Each command, with the key of its curve if it starts from one. */
export const COMMANDS: Record<keyof Requests, string | null> = ${JSON.stringify(Object.fromEntries(curves))};
`;
}

/** @param {Declaration} declaration */
function wrapper({ name, about, parameters, report }) {
  const Options = `${camel(`-${name}`)}Options`;
  const [needed, options] = [false, true].map((is) => parameters.filter(({ role }) => (role === "optional") === is));
  const inputs = (needed ?? []).map((p) => `${camel(p.name)}: ${typeOf(p)}, `).join("");
  // JSON would round a number that stands for a rational.
  const keys = parameters.flatMap(({ name, role, kind }) => {
    const value = role === "optional" ? `options?.${camel(name)}` : camel(name);
    if (kind === "list" || kind === "rational") return `${camel(name)}: listed(${value})`;
    return role === "optional" ? [] : value;
  });
  const others = OVER_FIELDS[name]?.map((own) => `r.${own}`).join(" | ");
  const result = others ? `O extends { field: string } ? r.${report} | ${others} : r.${report}` : `r.${report}`;
  // An input that has a default may be left out, and the options then come first.
  const [spare] = (needed ?? []).filter((p) => p.default !== null).map((p) => camel(p.name));
  const given = spare ? `...given: [options?: O] | [${inputs}options?: O]` : `${inputs}options?: O`;
  const signature = parameters.some(({ kind }) => kind === "format")
    ? `<const O extends ${Options} = ${Options}>(${given}): Promise<Answer<${result}, O>>`
    : `(${inputs}options?: ${Options}): Promise<r.${report}>`;
  return `export interface ${Options} extends Calling {\n${members(options ?? [])}}

${comment(about)}
export function ${camel(name)}${signature} {
  ${spare ? `const [${spare}, options] = inputAndOptions<O>(given);\n  ` : ""}return call("${name}", { ${keys.join(", ")} }, options);
}
`;
}

/** The members of a group, such as `jobs.plan`, are written by hand. @param {Declaration[]} all */
export function functionsOfPackage(all) {
  return `${HEAD}
import { call, inputAndOptions, listed } from "./core.js";
import type { Answer, Calling, Format, Rational } from "./options.js";
import type * as r from "./reports.js";

${all
  .filter(({ name }) => !name.includes("."))
  .map(wrapper)
  .join("\n")}`;
}

/** The types that the reports use, and no type of the page. @param {Declaration[]} all @param {string} types a .d.ts */
export function reportsOfPackage(all, types) {
  const definitions = types.replace(/\/\*.*?\*\//gs, "").split(/^export /m);
  const bodies = new Map(definitions.map((text) => [text.match(/^(?:interface|type) (\w+)/)?.[1], text]));
  const used = new Set(
    ["Step", ...all.map(({ report }) => report), ...Object.values(OVER_FIELDS).flat()].filter((name) =>
      bodies.has(name),
    ),
  );
  for (const name of used)
    for (const word of bodies.get(name)?.match(/\b[A-Z]\w*/g) ?? []) if (bodies.has(word)) used.add(word);
  return `${HEAD}\nexport type { ${[...used].sort().join(", ")} } from "./octad.js";\n`;
}
