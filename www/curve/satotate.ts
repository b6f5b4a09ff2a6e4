// The density of the trace on the compact group USp(6).

const NODES = 40;
const WAVES = 24;

/** The mean of cos(s·trace). By Weyl's integration formula it is a determinant of three by three integrals. */
function characteristic(s: number): number {
  const angles = Array.from({ length: NODES }, (_, n) => (Math.PI * (n + 0.5)) / NODES);
  // An entry with i + j odd is imaginary, and this is its imaginary part.
  const entry = (i: number, j: number): number => {
    const wave = (i + j) % 2 ? Math.sin : Math.cos;
    const term = (angle: number): number => Math.sin(i * angle) * Math.sin(j * angle) * wave(2 * s * Math.cos(angle));
    return (2 / NODES) * angles.reduce((sum, angle) => sum + term(angle), 0);
  };
  const [a, b, c, ab, bc, ac] = [entry(1, 1), entry(2, 2), entry(3, 3), entry(1, 2), entry(2, 3), entry(1, 3)];
  return a * b * c - 2 * ab * bc * ac - ac * ac * b + ab * ab * c + bc * bc * a;
}

/** At evenly spaced points from −6 to 6, by its Fourier series. */
export function density(count: number): number[] {
  const weights = Array.from({ length: WAVES }, (_, k) => characteristic((k * Math.PI) / 6) / (k ? 6 : 12));
  const at = (trace: number): number => weights.reduce((sum, w, k) => sum + w * Math.cos((k * Math.PI * trace) / 6), 0);
  return Array.from({ length: count }, (_, n) => Math.max(0, at((12 * n) / (count - 1) - 6)));
}

/** The means of some powers of the trace. */
export const MOMENTS: Record<number, number> = { 1: 0, 2: 1, 4: 3, 6: 15, 8: 104 };
