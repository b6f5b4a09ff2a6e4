// Counts and times, in a few characters.

/** With commas. The browser's own way takes tens of milliseconds the first time. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const raised = (power: number): string =>
  String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count ? grouped(count) : "no"} ${count === 1 ? one : many}`;

export function large(count: number): string {
  const [digits, power] = count.toExponential(1).split("e+");
  return count < 1e8 ? grouped(Math.round(count)) : `${digits}·10${raised(Number(power))}`;
}

export function duration(seconds: number): string {
  const units: [string, number][] = [
    ["years", 31_557_600],
    ["days", 86_400],
    ["hours", 3600],
    ["minutes", 60],
  ];
  const [name, unit] = units.find(([, length]) => seconds >= 2 * length) ?? ["seconds", 1];
  return seconds < 1.5 ? "a second" : `${large(Number((seconds / unit).toPrecision(2)))} ${name}`;
}
