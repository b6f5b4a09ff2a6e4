// The fields of the curves, by kind. The lengths of the lists are prime to the number of kinds of quartics, so that
// each field meets each of those.

import { evaluate, polynomials, power } from "./expression.js";
import { coefficientsOf, integersModulo, quotient } from "./residues.js";

/** With `value` for an element, and `form` for a polynomial in x, y and z, or in their `images`. */
export function arithmetic(ring, letters) {
  const forms = polynomials(ring);
  const constants = Object.fromEntries(Object.entries(letters).map(([name, c]) => [name, forms.constant(c)]));
  return {
    ring,
    forms,
    value: (text, [x, y, z] = []) => evaluate(ring, text, { ...letters, x, y, z }),
    form: (text, [x, y, z] = Object.values(forms.variables)) => evaluate(forms, text, { ...constants, x, y, z }),
  };
}

const valueAt = (coefficients, t) => coefficients.reduceRight((value, c) => value * t + c, 0n);

/**
 * Identities in characteristic 0 are checked modulo a prime of some twenty digits, which a wrong one passes only by
 * chance. It is a value of the polynomial, so that a root is at hand.
 */
function numberField(polynomial, isReal, more = []) {
  const coefficients = coefficientsOf(polynomial);
  const degree = coefficients.length - 1;
  let t = 3n ** BigInt(Math.ceil(45 / degree));
  const isPrime = (n) => [2n, 3n, 5n].every((base) => power(integersModulo(n), base, n - 1n) === 1n);
  while (!isPrime(valueAt(coefficients, t))) t++;
  const modulus = valueAt(coefficients, t);
  const places = [7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43].flatMap((p) => {
    const root = [...Array(p).keys()].find((r) => valueAt(coefficients, BigInt(r)) % BigInt(p) === 0n);
    return root === undefined ? [] : [{ p, root }];
  });
  const options = degree > 1 ? ["--field", polynomial, ...more] : [];
  return { options, degree, isReal, modulus, t, places, ...arithmetic(integersModulo(modulus), { t }) };
}

export function finiteField(characteristic, polynomial) {
  const [p, coefficients] = [BigInt(characteristic), coefficientsOf(polynomial ?? "t")];
  const [ring, degree] = [quotient(p, coefficients), coefficients.length - 1];
  const options = ["--field", polynomial ? `GF(${p}, ${polynomial})` : `GF(${p})`];
  return { options, degree, p, order: p ** BigInt(degree), ...arithmetic(ring, { t: ring.root }) };
}

/** The field in which a report writes what is not rational. */
export function extended(field, extension) {
  if (!extension) return field;
  const ring = quotient(field.p, coefficientsOf(extension.polynomial));
  return arithmetic(ring, { s: ring.root, t: ring.from(coefficientsOf(extension.t ?? "0")) });
}

export const Q = numberField("t", true);

export const FIELDS = {
  rational: [Q],
  real: ["t^2-2", "t^3-2", "t^2-t-1", "2*t^2-3", "t^3-3*t+1", "t^4-10*t^2+1", "t^5-t-1"].map((m) =>
    numberField(m, true),
  ),
  complex: [
    ...["t^2+7", "t^2+1", "t^2+t+1", "3*t^2+t+1", "t^4+1", "t^6+t^5+t^4+t^3+t^2+t+1"].map((m) => numberField(m, false)),
    numberField("t^3-2", false, ["--root=-0.6-1.1i"]),
  ],
  prime: [7, 5, 11, 13, 17, 29, 101, 257, 1009, 65_537, 2n ** 61n - 1n].map((p) => finiteField(p)),
  extension: [
    [5, "t^2+2"],
    [7, "t^2+1"],
    [5, "t^2+t+1"],
    [7, "t^2+t+3"],
    [5, "t^2+t+2"],
    [7, "t^2+2"],
    [103, "t^2+1"],
  ].map(([p, m]) => finiteField(p, m)),
  two: ["t^2+t+1", undefined, "t^3+t+1", "t^4+t+1", "t^5+t^2+1", "t^6+t+1", "t^9+t^4+1"].map((m) => finiteField(2, m)),
  three: ["t^2+1", undefined, "t^3+2*t+1", "t^2+t+2", "t^3+2*t+2", "t^4+t+2", "t^5+2*t+1"].map((m) =>
    finiteField(3, m),
  ),
};
