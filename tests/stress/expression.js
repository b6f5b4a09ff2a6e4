// The value of a text in a ring, so that an identity can be checked without the program's own reader and arithmetic.
// A ring has `of` for a BigInt, `add`, `neg`, `mul`, `inv` and `isZero`.

export const sum = (ring, items) => items.reduce((a, b) => ring.add(a, b), ring.of(0n));
export const product = (ring, items) => items.reduce((a, b) => ring.mul(a, b));
export const difference = (ring, a, b) => ring.add(a, ring.neg(b));
export const agree = (ring, a, b) => ring.isZero(difference(ring, a, b));
export const dot = (ring, u, v) =>
  sum(
    ring,
    u.map((a, n) => ring.mul(a, v[n])),
  );
export const areParallel = (ring, u, v) =>
  u.every((_, i) => u.slice(0, i).every((_, j) => agree(ring, ring.mul(u[i], v[j]), ring.mul(u[j], v[i]))));

export function power(ring, base, exponent) {
  const n = BigInt(exponent);
  if (n < 0n) return ring.inv(power(ring, base, -n));
  if (n < 2n) return n === 0n ? ring.of(1n) : base;
  const root = power(ring, base, n / 2n);
  return product(ring, n % 2n ? [root, root, base] : [root, root]);
}

export function determinant(ring, [first, ...rest]) {
  if (rest.length === 0) return first[0];
  const minor = (j) => rest.map((row) => row.toSpliced(j, 1));
  const term = (entry, j) => ring.mul(j % 2 ? ring.neg(entry) : entry, determinant(ring, minor(j)));
  return sum(ring, first.map(term));
}

/** `values` has an element of the ring for each letter. */
export function evaluate(ring, text, values = {}) {
  const tokens = text.match(/\d+|\S/g);
  let at = 0;
  const takes = (token) => tokens[at] === token && ++at;
  function atom() {
    const token = tokens[at++];
    if (/\d/.test(token)) return ring.of(BigInt(token));
    const value = token === "(" ? terms() : values[token];
    if (value === undefined || (token === "(" && !takes(")"))) throw new Error(`cannot read ${text}`);
    return value;
  }
  function factor() {
    if (takes("-")) return ring.neg(factor());
    const base = atom();
    if (!takes("^")) return base;
    const end = tokens[at] === "(" ? tokens.indexOf(")", at) + 1 : at + 1;
    const exponent = tokens.slice(at, end).join("").replace(/[()]/g, "");
    at = end;
    return power(ring, base, exponent);
  }
  function term() {
    let value = factor();
    while (at < tokens.length && !"+-)".includes(tokens[at])) {
      takes("*");
      value = ring.mul(value, takes("/") ? ring.inv(factor()) : factor());
    }
    return value;
  }
  function terms() {
    let value = term();
    while (takes("+") || tokens[at] === "-") value = ring.add(value, term());
    return value;
  }
  return terms();
}

/** The ring of polynomials in x, y and z. Each maps 1024i + 32j + k to the coefficient of xⁱyʲzᵏ. */
export function polynomials(base) {
  function collected(terms) {
    const all = new Map();
    for (const [m, c] of terms) all.set(m, all.has(m) ? base.add(all.get(m), c) : c);
    return all;
  }
  const constant = (c) => new Map([[0, c]]);
  const [x, y, z] = [1024, 32, 1].map((m) => new Map([[m, base.of(1n)]]));
  return {
    constant,
    variables: { x, y, z },
    coefficient: (f, i, j, k) => f.get(1024 * i + 32 * j + k) ?? base.of(0n),
    of: (n) => constant(base.of(n)),
    add: (f, g) => collected([...f, ...g]),
    neg: (f) => new Map([...f].map(([m, c]) => [m, base.neg(c)])),
    mul: (f, g) => collected([...f].flatMap(([m, a]) => [...g].map(([n, b]) => [m + n, base.mul(a, b)]))),
    inv: (f) => constant(base.inv(f.get(0))),
    isZero: (f) => [...f.values()].every(base.isZero),
  };
}
