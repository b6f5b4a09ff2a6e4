// The forms that a search has found.

/** The discriminant and the form. */
type Hit = [string, string];

const size = ([discriminant]: Hit): string => discriminant.replace("-", "");
const compare = (a: string, b: string): number => a.length - b.length || Number(a > b) - Number(a < b);

/** The first is the order of the command line. */
const ORDERS: ((a: Hit, b: Hit) => number)[] = [
  (a, b) => compare(size(a), size(b)) || Number(a[1] > b[1]) - Number(a[1] < b[1]),
  (a, b) => compare(a[1], b[1]),
];

/** Bins for each power of ten. */
export const STEPS = 6;

export class Hits {
  private readonly all: Hit[] = [];
  private sortedBy: number | null = null;
  /** By the logarithm of |Δ|. */
  readonly bins: number[] = [];

  get length(): number {
    return this.all.length;
  }

  add(hits: Hit[]): void {
    for (const hit of hits) {
      const bin = Math.floor(STEPS * Math.log10(Number(size(hit))));
      this.bins[bin] = (this.bins[bin] ?? 0) + 1;
      this.all.push(hit);
      this.sortedBy = null;
    }
  }

  /** In place, so that the next sort finds most of its work done. */
  sorted(column: number): Hit[] {
    if (column !== this.sortedBy) this.all.sort(ORDERS[column]);
    this.sortedBy = column;
    return this.all;
  }

  file(): Blob {
    return new Blob(
      this.sorted(0).map(([discriminant, form]) => `${discriminant}:[${form}]\n`),
      { type: "text/plain" },
    );
  }
}
