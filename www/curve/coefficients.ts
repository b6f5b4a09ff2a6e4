// The sliders' arithmetic. Coefficients stay exact texts; floats only say where a thumb sits.

import type { Understood } from "../wasm/octad.js";

/** The exponents of x, y and z, in the order of the coefficients. */
export function monomials(degree: number): number[][] {
  const upTo = (n: number): number[] => Array.from({ length: n + 1 }, (_, k) => k);
  return upTo(degree).flatMap((rest) => upTo(rest).map((k) => [degree - rest, rest - k, k]));
}

export function spelled(exponents: number[], power: (exponent: number) => string): string {
  return exponents.flatMap((e, v) => (e === 0 ? [] : ["xyz".charAt(v) + (e > 1 ? power(e) : "")])).join("");
}

/** A fraction as a decimal, if that ends within 20 places. */
export function inDecimals(fraction: string): string {
  const [, sign, above, below] = fraction.match(/^(-?)(\d+)\/(\d+)$/) ?? [];
  if (!above || !below || 10n ** 20n % BigInt(below) !== 0n) return fraction;
  const digits = String((BigInt(above) * 10n ** 20n) / BigInt(below)).padStart(21, "0");
  return `${sign}${digits.slice(0, -20)}.${digits.slice(-20).replace(/0+$/, "")}`;
}

/** As a person would type it. With decimal coefficients it is LaTeX too. */
export function polynomial(coefficients: string[], degree: number): string {
  const terms = monomials(degree).flatMap((exponents, n) => {
    const coefficient = inDecimals(coefficients[n] ?? "0");
    const factor = /[e/]/.test(coefficient) ? `${coefficient}*` : coefficient.replace(/^(-?)1$/, "$1");
    return coefficient === "0" ? [] : [factor + spelled(exponents, (e) => `^${e}`)];
  });
  return terms.join(" + ").replaceAll("+ -", "- ") || "0";
}

/** The logarithm of the absolute value of a fraction, which may be far beyond the range of floats. */
function log10(fraction: string): number {
  const size = (digits: string): number => Math.log10(Number(`0.${digits.slice(0, 17)}`)) + digits.length;
  const [numerator = "0", denominator = "1"] = fraction.replace("-", "").split("/");
  return size(numerator) - size(denominator);
}

/** How many times 10^exponent a fraction is. */
export function inUnits(fraction: string, exponent: number): number {
  return (fraction.startsWith("-") ? -1 : 1) * 10 ** (log10(fraction) - exponent);
}

/** A whole number of units of 10^exponent, as it would be typed. */
export function decimal(count: number, exponent: number): string {
  if (count === 0) return "0";
  return Math.abs(exponent) < 7 ? String(Number(`${count}e${exponent}`)) : `${count}e${exponent}`;
}

/** A slider runs over ±limit units of 10^exponent, which is somewhat more than the largest coefficient. */
export function range(coefficients: string[]): { exponent: number; limit: number } {
  const largest = Math.max(...coefficients.map(log10)) + Math.log10(1.2);
  const exponent = Math.floor(largest) - 2;
  return { exponent, limit: [200, 500, 1000].find((limit) => Math.log10(limit) + exponent >= largest - 1e-9) ?? 1000 };
}

/** The curve at some thousandths of the way from one form to another of the same size, in short decimals. */
export function between(from: Understood, to: Understood, permille: number): string {
  if (permille === 0) return from.text;
  if (permille === 1000) return to.text;
  const ratio = Math.max(...from.coefficients.map(log10)) - Math.max(...to.coefficients.map(log10));
  const exponent = range(from.coefficients).exponent - 1;
  const mixed = from.coefficients.map((own, n) => {
    const other = inUnits(to.coefficients[n] ?? "0", exponent - ratio);
    return decimal(Math.round(((1000 - permille) * inUnits(own, exponent) + permille * other) / 1000), exponent);
  });
  return polynomial(mixed, from.degree);
}
