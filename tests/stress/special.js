// Seeded quartics with many different Galois groups, and coefficients of up to four digits.

import { dice } from "./quartics.js";

const LARGEST = 9999;

/** A form maps 25i + 5j + k to the coefficient of xⁱyʲzᵏ. A number stands for a constant. */
const terms = (f) => (typeof f === "number" ? [[0, f]] : [...f]);
function collected(list) {
  const form = new Map();
  for (const [m, c] of list) form.set(m, (form.get(m) ?? 0) + c);
  return form;
}
const sum = (...forms) => collected(forms.flatMap(terms));
const times = (...forms) =>
  forms.reduce((f, g) => collected(terms(f).flatMap(([m, a]) => terms(g).map(([n, b]) => [m + n, a * b]))));
const exponents = (m) => [Math.floor(m / 25), Math.floor(m / 5) % 5, m % 5];
const [x, y, z] = [25, 5, 1].map((m) => new Map([[m, 1]]));
/** From words like `xxxy+yyyz`. */
const spelled = (text) => sum(...text.split("+").map((word) => times(...[...word].map((v) => ({ x, y, z })[v]))));
const monomials = (degree) =>
  [...Array(125).keys()].filter((m) => exponents(m).reduce((a, b) => a + b) === degree).map((m) => new Map([[m, 1]]));
const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));

const determinant = ([first, ...rest]) =>
  rest.length === 0
    ? first[0]
    : sum(...first.map((entry, j) => times((-1) ** j, entry, determinant(rest.map((row) => row.toSpliced(j, 1))))));

/** The primitive form as text, unless its coefficients are too long. */
function written(form) {
  const present = terms(form).filter(([, c]) => c !== 0);
  const common = present.reduce((d, [, c]) => gcd(d, c), 0);
  if (common === 0 || present.some(([, c]) => !Number.isSafeInteger(c) || Math.abs(c) > LARGEST * common)) return null;
  const powers = (m) => exponents(m).flatMap((n, v) => (n === 0 ? [] : ["xyz"[v] + (n > 1 ? `^${n}` : "")]));
  return present
    .map(([m, c]) => [c / common, ...powers(m)].join("*"))
    .join("+")
    .replaceAll("+-", "-");
}

/** `r` gives a number that is not zero. */
const combination = (r, forms) => sum(...forms.map((form) => times(r(), form)));
const general = (r, degree) => combination(r, monomials(degree));
const spanned = (words) => (r) => combination(r, words.split(" ").map(spelled));
const weighted = (words, weights) => sum(...words.split(" ").map((word, n) => times(weights[n], spelled(word))));
const square = (form) => times(form, form);
const touching = (count) => (r) =>
  sum(square(general(r, 2)), times(...[x, y, z].slice(0, count), general(r, 4 - count)));

/** Of a symmetric matrix. Each zero on its diagonal is a rational point of the octad, and a fifth is (1:1:1:1). */
const net = (zeros) => (r) => {
  const upper = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j && i < zeros ? 0 : general(r, 1))));
  if (zeros > 4) upper[0][1] = times(-1, sum(upper[0][2], upper[0][3], upper[1][2], upper[1][3], upper[2][3]));
  return determinant(upper.map((row, i) => row.map((entry, j) => (i <= j ? entry : upper[j][i]))));
};

/** The octad is the points (1 : t : t² : t⁴) at the roots of t⁸ + c₆t⁶ + … + c₀, so the group is that polynomial's. */
const octad = (coefficients) => (r) => {
  const [c0, c1, c2, c3, c4, c5, c6] = coefficients(r).map((c) => times(c, z));
  return determinant([
    [times(2, c0), c1, sum(c2, x), sum(c4, y)],
    [c1, times(-2, x), c3, c5],
    [sum(c2, x), c3, times(-2, y), c6],
    [sum(c4, y), c5, c6, times(2, z)],
  ]);
};

/** The lower coefficients of (t⁴ + t³ + a₂t² + a₁t + a₀)(t⁴ − t³ + b₂t² + b₁t + b₀). */
function quartics(a, b) {
  const [f, g] = [
    [...a, 1, 1],
    [...b, -1, 1],
  ];
  return [0, 1, 2, 3, 4, 5, 6].map((n) => f.reduce((total, c, k) => total + c * (g[n - k] ?? 0), 0));
}

/** The trace of a·(x + θy + θ²z)ⁿ from the cubic algebra with θ³ = pθ + q, for a random a. */
function trace(r, [p, q], n) {
  const [sums, a] = [
    [3, 0, 2 * p],
    [r(), r(), r()],
  ];
  while (sums.length < 11) sums.push(p * sums.at(-2) + q * sums.at(-3));
  const weight = ([, j, k]) => a.reduce((total, c, m) => total + c * sums[j + 2 * k + m], 0);
  return collected(terms(times(...Array(n).fill(sum(x, y, z)))).map(([m, c]) => [m, c * weight(exponents(m))]));
}

/** The norm of x + θy + θ²z from the quartic algebra with θ⁴ = c₀ + c₁θ + c₂θ². */
function norm([c0, c1, c2]) {
  const rows = [[x, y, z, 0]];
  while (rows.length < 4) {
    const [a, b, c, top] = rows.at(-1);
    rows.push([times(c0, top), sum(a, times(c1, top)), sum(b, times(c2, top)), c]);
  }
  return determinant(rows);
}

/** Halberstadt and Kraus's twist of Klein's quartic by the 7-torsion of y² = x³ + ax + b. */
function modular(a, b) {
  const coefficients = [a, 7 * b, 3, -3 * a * a, -6 * b, -5 * a * b, 2, 3 * a, 2 * a * a, -4 * b * b];
  return weighted("xxxx xxxz xxyy xxzz xyzz xzzz yyyz yyzz yzzz zzzz", coefficients);
}

/** Each family with a multiple of the order of its groups, and the function that makes a member. */
export const FAMILIES = {
  general: [1_451_520, (r) => general(r, 4)],
  "a rational bitangent": [51_840, touching(1)],
  "two rational bitangents": [1920, touching(2)],
  "a syzygetic quadruple": [192, touching(3)],
  "a rational flex": [1_451_520, (r) => sum(times(x, x, x, y), times(z, general(r, 3)))],
  "a rational hyperflex": [51_840, (r) => sum(spelled("xxxx"), times(z, general(r, 3)))],
  "a rational Steiner complex": [23_040, (r) => sum(times(general(r, 2), general(r, 2)), square(general(r, 2)))],
  "two conjugate bitangents": [3840, (r) => sum(square(general(r, 2)), times(spanned("xx yy")(r), general(r, 2)))],
  "four conjugate bitangents": [4608, (r) => sum(square(general(r, 2)), times(r(), norm([r(3), r(3), r(3)])))],
  "a symmetric determinant": [40_320, net(0)],
  "an octad with a rational point": [5040, net(1)],
  "an octad with two rational points": [720, net(2)],
  "an octad with three rational points": [120, net(3)],
  "an octad with four rational points": [24, net(4)],
  "an octad with five rational points": [6, net(5)],
  "the octad of t⁸ + at + b": [40_320, octad((r) => [r(), r(), 0, 0, 0, 0, 0])],
  "the octad of two quartics": [576, octad((r) => quartics([r(), r(), r(3)], [r(), r(), r(3)]))],
  "the octad of t⁸ + at": [42, octad((r) => [0, r(), 0, 0, 0, 0, 0])],
  "the octad of t(t⁷ − 7t + 3)": [168, octad(() => [0, 3, -7, 0, 0, 0, 0])],
  "the octad of t⁸ − 16t + 28": [20_160, octad(() => [28, -16, 0, 0, 0, 0, 0])],
  "an involution": [4608, spanned("xxxx xxyy xxyz xxzz yyyy yyyz yyzz yzzz zzzz")],
  Ciani: [512, spanned("xxxx yyyy zzzz xxyy xxzz yyzz")],
  "Ciani with unit diagonal": [64, spanned("xxxx+yyyy+zzzz xxyy xxzz yyzz")],
  "Ciani over a cubic field": [
    4608,
    (r) => ((field) => sum(trace(r, field, 4), times(trace(r, field, 2), trace(r, field, 2))))([r(2), r(2)]),
  ],
  Picard: [1296, spanned("yyyz xxxx xxzz xzzz zzzz")],
  "a cyclic group of order 4": [4608, spanned("zzzz xxxx xxxy xxyy yyyy")],
  "a cyclic group of order 6": [1296, spanned("yyyz xxxx xxzz zzzz")],
  "a cyclic group of order 9": [1296, spanned("yyyz xxxx xzzz")],
  "the group S₃": [4320, spanned("xxxz+yyyz xxyy xyzz zzzz")],
  "twists with the group S₃": [4320, spanned("xxxz yyyz xxyy xyzz zzzz")],
  "the group D₄": [512, spanned("xxxx+yyyy zzzz xxyy xxzz+yyzz")],
  "the group D₄ with unit diagonal": [64, spanned("xxxx+yyyy+zzzz xxyy xxzz+yyzz")],
  "the group S₄": [64, spanned("xxxx+yyyy+zzzz xxyy+xxzz+yyzz")],
  "a group of order 16": [512, spanned("xxxx yyyy zzzz xxyy")],
  "a group of order 16 with unit diagonal": [64, spanned("xxxx+yyyy+zzzz xxyy")],
  "a group of order 48": [4608, spanned("xxxx yyyz zzzz")],
  "a cyclic permutation": [4320, spanned("xxxx+yyyy+zzzz xxxy+yyyz+zzzx xyyy+yzzz+zxxx xxyz+xyyz+xyzz")],
  "diagonal twists of Fermat": [64, spanned("xxxx yyyy zzzz")],
  "Fermat with two equal coefficients": [16, spanned("xxxx+yyyy zzzz")],
  "Fermat over a cubic field": [384, (r) => trace(r, [r(3), r(3)], 4)],
  "diagonal twists of Klein": [42, spanned("xxxy yyyz zzzx")],
  "modular twists of Klein": [1008, (r) => modular(r(), r())],
  "four terms": [1_451_520, spanned("xxxz xyyy xyzz yzzz")],
  "a Göpel subgroup": [1344, () => weighted("xxxz xyyy xyzz yzzz", [1, 1, -7, 2])],
  "the split Cartan curve of level 13": [
    1512,
    () => weighted("xxxy xxxz xxyy xxyz xyyy xyyz xyzz xzzz yyzz yzzz", [-1, -1, 2, 1, -1, 1, -2, 1, 2, -3]),
  ],
};

/** The first text that `make` gives, as its numbers shrink from the size given. */
function largest(d, size, make) {
  for (let bound = size; ; bound = Math.ceil(0.9 * bound - 0.5)) {
    const text = make((own = bound) => d.between(1, own) * d.pick([1, -1]));
    if (text) return text;
  }
}

/** In coordinates of any determinant but 0, so that the model is seldom minimal or reduced. */
function disguised(d, form, size) {
  for (let bound = size, tries = 0; ; bound = Math.max(1, bound - (++tries % 2))) {
    const entry = (i, j) =>
      i === j ? d.between(1, bound) : d.between(-bound, bound) * Number(d.between(0, tries) < 20);
    const rows = [0, 1, 2].map((i) => [0, 1, 2].map((j) => entry(i, j)));
    const images = rows.map(([a, b, c]) => sum(times(a, x), times(b, y), times(c, z)));
    const image = ([m, c]) => times(c, ...exponents(m).flatMap((n, v) => Array(n).fill(images[v])));
    const text = determinant(rows).get(0) !== 0 && written(sum(...terms(form).map(image)));
    if (text) return text;
  }
}

/** Three members of a family: one as long as can be, a short one, and that one again in disguise. */
export function members(name, seed) {
  const [d, make] = [dice(`${name} ${seed}`), FAMILIES[name][1]];
  const short = largest(d, 5, (r) => ((form) => written(form) && form)(make(r)));
  return {
    long: largest(d, LARGEST, (r) => written(make(r))),
    short: written(short),
    disguised: disguised(d, short, 9),
  };
}
