// Exact rings for `evaluate`: the integers modulo p, and their extensions.

export function integersModulo(p) {
  const of = (n) => ((n % p) + p) % p;
  function inv(a) {
    let [r, s, u, v] = [a, p, 1n, 0n];
    while (s) [r, s, u, v] = [s, r % s, v, u - (r / s) * v];
    if (r !== 1n) throw new RangeError(`${a} has no inverse modulo ${p}`);
    return of(u);
  }
  return { of, inv, add: (a, b) => (a + b) % p, neg: (a) => of(-a), mul: (a, b) => (a * b) % p, isZero: (a) => !a };
}

/** From the constant term, for a polynomial in one letter that is written like `2*t^3-t+1`. */
export function coefficientsOf(text) {
  const list = [];
  for (const [, sign, size, letter, exponent] of text.matchAll(/(?=.)([+-]?)(\d*)\*?([a-z]?)\^?(\d*)/g)) {
    list[letter ? Number(exponent || 1) : 0] = BigInt(sign + (size || 1));
  }
  return Array.from(list, (c) => c ?? 0n);
}

/** Modulo p and a polynomial, whose `root` generates the ring. Only the constants have an `inv`. */
export function quotient(p, modulus) {
  const [base, degree] = [integersModulo(p), modulus.length - 1];
  const monic = modulus.map((c) => base.of(c * base.inv(base.of(modulus[degree]))));
  function from(list) {
    for (let n = list.length - 1; n >= degree; n--) {
      const top = list[n] % p;
      for (let k = 0; top && k < degree; k++) list[n - degree + k] -= top * monic[k];
    }
    return Array.from({ length: degree }, (_, k) => base.of(list[k] ?? 0n));
  }
  function mul(a, b) {
    const list = Array(2 * degree - 1).fill(0n);
    for (const [i, c] of a.entries()) for (let j = 0; c && j < degree; j++) list[i + j] += c * b[j];
    return from(list);
  }
  return {
    from,
    mul,
    root: from([0n, 1n]),
    of: (n) => from([n]),
    add: (a, b) => a.map((c, k) => (c + b[k]) % p),
    neg: (a) => a.map(base.neg),
    inv: (a) => from([base.inv(a[0])]),
    isZero: (a) => a.every(base.isZero),
  };
}
