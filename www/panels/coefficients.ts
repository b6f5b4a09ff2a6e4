// The sliders' arithmetic. Coefficients stay exact texts; floats only say where a thumb sits.

/** The exponents of x, y and z, in the order of the coefficients. */
export function monomials(degree: number): number[][] {
  const upTo = (n: number): number[] => Array.from({ length: n + 1 }, (_, k) => k);
  return upTo(degree).flatMap((rest) => upTo(rest).map((k) => [degree - rest, rest - k, k]));
}

export function spelled(exponents: number[], power: (exponent: number) => string, times: string): string {
  return exponents.flatMap((e, v) => (e === 0 ? [] : ["xyz".charAt(v) + (e > 1 ? power(e) : "")])).join(times);
}

export function polynomial(coefficients: string[], degree: number): string {
  const terms = monomials(degree).flatMap((exponents, n) => {
    const coefficient = coefficients[n] ?? "0";
    return coefficient === "0"
      ? []
      : [`${coefficient}*${spelled(exponents, (e) => `^${e}`, "*")}`.replace(/^(-?)1\*/, "$1")];
  });
  return terms.join(" + ").replaceAll("+ -", "- ") || "0";
}

/** The logarithm of the absolute value of a fraction, which may be far beyond the range of floats. */
export function log10(fraction: string): number {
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

/** The curve at some thousandths of the way from one form to another, with both brought to the same size. */
export function between(from: { text: string; coefficients: string[] }, to: typeof from, permille: number): string {
  if (permille === 0) return from.text;
  if (permille === 1000) return to.text;
  const ratio = Math.max(...from.coefficients.map(log10)) - Math.max(...to.coefficients.map(log10));
  const exponent = Math.floor(ratio) - 1;
  const weight = decimal(permille * Math.round(10 ** (ratio - exponent)), exponent - 3);
  return `${decimal(1000 - permille, -3)}*(${from.text}) + ${weight}*(${to.text})`;
}
