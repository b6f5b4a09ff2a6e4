// Complex balls, as a ring for `evaluate`. An identity among certified numbers must hold within their radii, so no check
// needs a tolerance, and a radius that is too small fails it. Floats would overflow on a badly scaled curve.

const BITS = 256;

const abs = (n) => (n < 0n ? -n : n);
/** A bound on the modulus of the midpoint. */
const size = ({ re, im }) => (abs(re) > abs(im) ? abs(re) + (abs(im) + 1n) / 2n : abs(im) + (abs(re) + 1n) / 2n);

/** The midpoint re + i·im and the radius are in units of 2 to the `exponent`. */
function rounded(re, im, radius, exponent) {
  const excess = 4 * (abs(re) | abs(im) | radius).toString(16).length - BITS;
  if (excess <= 0) return { re, im, radius, exponent };
  const by = BigInt(excess);
  return { re: re >> by, im: im >> by, radius: (radius >> by) + 3n, exponent: exponent + excess };
}

export const balls = {
  of: (n) => rounded(n, 0n, 0n, 0),
  neg: (a) => ({ ...a, re: -a.re, im: -a.im }),
  add(a, b) {
    if (a.exponent < b.exponent) return balls.add(b, a);
    const by = BigInt(a.exponent - b.exponent);
    return rounded((a.re << by) + b.re, (a.im << by) + b.im, (a.radius << by) + b.radius, b.exponent);
  },
  mul: (a, b) =>
    rounded(
      a.re * b.re - a.im * b.im,
      a.re * b.im + a.im * b.re,
      size(a) * b.radius + size(b) * a.radius + a.radius * b.radius,
      a.exponent + b.exponent,
    ),
  /** Of a real ball that is narrow. */
  inv({ re, radius, exponent }) {
    const one = 1n << BigInt(2 * BITS);
    return rounded(one / re, 0n, (one * radius) / (abs(re) * (abs(re) - radius)) + 2n, -exponent - 2 * BITS);
  },
  /** Whether it may be zero. */
  isZero: ({ re, im, radius }) => abs(re) <= radius && abs(im) <= radius,
};

/** Whether three digits are known, so that agreeing with it says something. */
export const isSharp = (ball) => size(ball) > 1000n * ball.radius;

function decimal(text) {
  const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(text);
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** The ball of a number in a report. */
export function ball(number) {
  const parts = [number.re, number.im, number.radius].map(decimal);
  const least = Math.min(0, ...parts.map(([, exponent]) => exponent));
  const [re, im, radius] = parts.map(([digits, exponent]) => digits * 10n ** BigInt(exponent - least));
  return balls.mul(rounded(re, im, radius, 0), balls.inv(balls.of(10n ** BigInt(-least))));
}

export const PI = ball({ re: "3.14159265358979323846264338327950288419716939937510", im: "0", radius: "1e-50" });
