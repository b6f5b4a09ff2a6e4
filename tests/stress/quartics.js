// Seeded quartics of the kinds that break numerical methods. The nth depends on the seed and on n alone.

import { createHash } from "node:crypto";
import { determinant } from "./expression.js";
import { Q } from "./fields.js";

/** Integers from `low` to `high`, and choices, for a name. */
export function dice(name) {
  let throws = 0;
  const between = (low, high) =>
    low + (createHash("sha256").update(`${name} ${throws++}`).digest().readUIntBE(0, 6) % (high - low + 1));
  return { between, pick: (items) => items[between(0, items.length - 1)] };
}

const monomials = (degree) =>
  Array.from({ length: degree + 1 }, (_, rest) =>
    Array.from({ length: rest + 1 }, (_, k) => `x^${degree - rest}*y^${rest - k}*z^${k}`),
  ).flat();

const nonzero = (d, size = 9) => d.between(1, size) * d.pick([1, -1]);
/** Dice that have a `field` throw its elements. */
function element(d, size) {
  const { p, degree = 1 } = d.field ?? {};
  if (p) return Array.from({ length: degree }, (_, k) => `${d.between(0, 2 ** 40)}${k ? `*t^${k}` : ""}`).join("+");
  return degree > 1 ? `${nonzero(d, size)}+(${d.between(-2, 2)})*t^${d.between(1, degree - 1)}` : nonzero(d, size);
}
const combination = (d, terms, size = 9) => terms.map((term) => `(${element(d, size)})*(${term})`).join("+");
const general = (d, degree, size = 9) => `(${combination(d, monomials(degree), size)})`;
const substituted = (form, images) => form.replace(/[xyz]/g, (name) => `(${images["xyz".indexOf(name)]})`);

/** An invertible matrix T of texts, its determinant, and the form f(T·(x, y, z)). */
export function changed(d, form, size = 3) {
  const field = d.field ?? Q;
  const entry = () => `${d.between(-size, size)}${field.degree > 1 && d.between(0, 3) === 0 ? "+t" : ""}`;
  const matrix = [0, 1, 2].map(() => [0, 1, 2].map(entry));
  const values = matrix.map((row) => row.map((text) => field.value(text)));
  const det = determinant(field.ring, values);
  if (field.ring.isZero(det)) return changed(d, form, size);
  const images = matrix.map(([u, v, w]) => `(${u})*x+(${v})*y+(${w})*z`);
  return { matrix, det, form: substituted(form, images) };
}

const moved = (d, form, size) => changed(d, form, size).form;

const TYPES = {
  "four-ovals": "25(x^4+y^4+z^4)-34(x^2*y^2+x^2*z^2+y^2*z^2)",
  "three-ovals": "50(x^2+y^2)^2-110(x^3-3x*y^2)*z+15(x^2+y^2)*z^2+z^4",
  "two-ovals": "10(x^2+y^2)^2-20(x^2-y^2)*z^2+z^4+2y^4",
  "one-oval": "x^3*y+y^3*z+z^3*x",
  "nested-ovals": "20(x^2+2y^2-z^2)*(2x^2+y^2-z^2)-z^4",
  empty: "x^4+y^4+z^4",
};

const SKELETONS = ["x^4 y^4 z^4", "x^3*y y^3*z z^3*x", "x^4 y^3*z z^4", "x^4 y^3*z x*z^3", "x^3*y x*y^3 z^4"];

/** The invariant forms of some groups. */
const INVARIANTS = [
  "x^4 x^2*y^2 x^2*y*z x^2*z^2 y^4 y^3*z y^2*z^2 y*z^3 z^4",
  "x^4 y^4 z^4 x^2*y^2 x^2*z^2 y^2*z^2",
  "x^4+y^4 z^4 x^2*y^2 (x^2+y^2)*z^2",
  "x^4+y^4+z^4 x^2*y^2+x^2*z^2+y^2*z^2",
  "y^3*z x^4 x^2*z^2 x*z^3 z^4",
  "z^4 x^4 x^3*y x^2*y^2 y^4",
  "(x^3+y^3)*z x^2*y^2 x*y*z^2 z^4",
  "x^4+y^4+z^4 x^3*y+y^3*z+z^3*x x*y^3+y*z^3+z*x^3 x*y*z*(x+y+z)",
];

const SINGULAR = [
  (d) =>
    combination(
      d,
      monomials(4).filter((term) => !/z\^[34]/.test(term)),
    ),
  (d) => combination(d, ["y^2*z^2", "x^3*z", "x^4", "y^4"]),
  (d) => combination(d, ["y^3*z", "x^4"]),
  (d) => `${general(d, 2)}*${general(d, 2)}`,
  (d) => `${general(d, 2)}^2`,
  (d) => `${general(d, 1)}*${general(d, 3)}`,
  (d) => [1, 2, 3, 4].map(() => general(d, 1)).join("*"),
  (d) => `${general(d, 1)}^4`,
];

/** Mostly up to `usual`, and one time in thirty up to `rare`. */
const exponent = (d, usual, rare) => d.between(1, d.between(1, 30) === 1 ? rare : usual);

/** Each gives the form; `spread`, the digits by which it is badly conditioned; and its real type if that is known. */
const KINDS = {
  general: (d) => ({ form: general(d, 4, d.pick([1, 9, 9, 1000, 10 ** 9])) }),
  sparse(d) {
    const more = Array.from({ length: d.between(0, 3) }, () => d.pick(monomials(4)));
    return { form: combination(d, [...d.pick(SKELETONS).split(" "), ...more], d.pick([1, 9])) };
  },
  symmetric(d) {
    const form = combination(d, d.pick(INVARIANTS).split(" "));
    return { form: d.pick([form, moved(d, form, 1)]) };
  },
  "nearly singular"(d) {
    const spread = exponent(d, 12, 100);
    return { form: `${d.pick(SINGULAR)(d)}+10^(-${spread})*${general(d, 4)}`, spread };
  },
  "badly scaled"(d) {
    const [k, form] = [exponent(d, 8, 60), d.pick([general(d, 4), d.pick(Object.values(TYPES))])];
    const images = d.pick([
      [`10^${k}*x`, "y", "z"],
      [`10^${k}*x`, "y", `z/10^${k}`],
      [`x+10^${k}*z`, "y", "z"],
      [`x+y+z`, `x+y+z+y/10^${k}`, "z"],
    ]);
    return { form: `10^(${d.between(-40, 40)})*(${substituted(form, images)})`, spread: 8 * k };
  },
  "of a known type"(d) {
    const [type, form] = d.pick(Object.entries(TYPES));
    return { form: moved(d, form), type };
  },
};

/** A finite field has no sizes, so near means that few terms differ. */
const FINITE_KINDS = {
  general: KINDS.general,
  sparse: KINDS.sparse,
  symmetric: KINDS.symmetric,
  "nearly singular"(d) {
    const more = Array.from({ length: d.between(0, 3) }, () => `+${d.pick(monomials(4))}`);
    return { form: d.pick(SINGULAR)(d) + more.join("") };
  },
  "sparse in disguise": (d) => ({ form: moved(d, KINDS.sparse(d).form) }),
  classical: (d) => ({ form: moved(d, d.pick(Object.values(TYPES))) }),
};

export const diceOver = (field, name) => ({ ...dice(name), field });

export function quartic(seed, n, field = Q) {
  const kinds = Object.entries(field.p ? FINITE_KINDS : KINDS);
  const [kind, make] = kinds[n % kinds.length];
  return { kind, spread: 0, ...make(diceOver(field, `${seed} ${n}`)) };
}
