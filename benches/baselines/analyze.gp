\\ What `analyze` finds, in PARI/GP's floating point, with no proof and no output: the 28 bitangents, the 36 matrices with
\\ their octads, and the 63 Gram matrices. It serves a quartic in general position. A set of points of the octad is a mask.

x; y; z; v; u;

cross(a, b) = [a[2]*b[3] - a[3]*b[2], a[3]*b[1] - a[1]*b[3], a[1]*b[2] - a[2]*b[1]];

\\ The lines z = ux + vy. On each, with y = 1, the quartic is a multiple of the square of x^2 + px + q. An entry is [line, p, q].
bitangents(f) =
{
  my(g = Vec(substvec(f, [y, z], [1, u*x + v])), r = 4*g[1]*g[3] - g[2]^2);
  my(cubic = 8*g[1]^2*g[4] - g[2]*r, quartic = 64*g[1]^3*g[5] - r^2);
  my(eliminant = polresultant(cubic, quartic, v), lead = simplify(g[1]));
  while (poldegree(eliminant, u) > 28, eliminant \= lead);
  apply(slope ->
    my(c = subst(cubic, u, slope), last = c % (subst(quartic, u, slope) % c), shift = -polcoef(last, 0, v) / polcoef(last, 1, v));
    my([a, b, d] = substvec([g[1], g[2], r], [u, v], [slope, shift]));
    [[slope, shift, -1], b / (2*a), d / (8*a^2)],
  Vec(polroots(simplify(eliminant))));
}

\\ The quotient of the square roots of the quartic on two bitangents, at the point where they meet.
jump(a, b) = my(t = (b[1][2] - a[1][2]) / (a[1][1] - b[1][1])); ((t + a[2])*t + a[3]) / ((t + b[2])*t + b[3]);

\\ Three bitangents are syzygetic when the square root comes back around their triangle with its sign.
syzygetic(a, b, c) = real(jump(a, b) * jump(b, c) * jump(c, a)) > 0;

\\ The lines by their pairs of points. Call the first 78. The others meet, as the 27 lines of a cubic surface do, when they are
\\ syzygetic with it. Six skew ones are 18 to 68, and each other one is named by those that it meets.
labelled(B) =
{
  my(meet = (i, j) -> i != j && syzygetic(B[1], B[i], B[j]), opposite = 3, lines = vector(255));
  while (meet(2, opposite), opposite++);
  my(six = concat(2, [i | i <- [3..28], meet(opposite, i) && !meet(2, i)]));
  lines[192] = B[1][1];
  for (i = 2, 28,
    my(own = select(j -> j == i, six, 1), met = if (#own, 0, sum(k = 1, 6, meet(i, six[k]) << (k - 1))));
    lines[if (#own, 128 + 2^(own[1] - 1), hammingweight(met) == 2, met, 127 - met)] = B[i][1]);
  lines;
}

HALVES = [m | m <- [1..255], m % 2 && hammingweight(m) == 4];
PAIRS = [m | m <- [1..255], hammingweight(m) == 2];

\\ The pair that a sum of sets stands for, up to its complement, or else 0.
pair(m) = my(size = hammingweight(m)); if (size == 2, m, size == 6, 255 - m, 0);

\\ The matrices A, B and C, the factor before their determinant, and the last four points of the octad.
representation(lead, lines, half) =
{
  my(b = matrix(4, 8, i, j, if (i != j, my(m = 2^(i - 1) + 2^(j - 1), n = pair(bitxor(m, half))); lines[if (n, n, m)], [0, 0, 0])));
  \\ In each row, the lines of the last four points in terms of those of the first four.
  my([P, Q, R] = [matsolve(Mat([b[i, j]~ | j <- [1..4], j != i]), Mat([b[i, j]~ | j <- [5..8]])) | i <- [1, 3, 4]]);
  my(s = P[2, 1]*R[2, 1] / (P[1, 1]*R[3, 1]), t = P[3, 1]*Q[2, 1] / (P[1, 1]*Q[3, 1]));
  b[1, 3] = b[3, 1] *= s; b[1, 4] = b[4, 1] *= t;
  my(net = vector(3, k, matrix(4, 4, i, j, b[i, j][k])));
  [net, lead / matdet(net[1]), vector(4, m, [P[1, m]*Q[1, m] / (s*Q[2, m]), P[1, m], P[2, m] / s, P[3, m] / t])];
}

\\ In the basis x^2, y^2, z^2, xy, xz, yz.
product(a, b) = [a[1]*b[1], a[2]*b[2], a[3]*b[3], a[1]*b[2] + a[2]*b[1], a[1]*b[3] + a[3]*b[1], a[2]*b[3] + a[3]*b[2]]~;

\\ The pairs of a Steiner complex lie on a conic in the net that three of them span. Five determine it, and its dual is the quartic.
gram(lead, lines, class) =
{
  my(firsts = [m | m <- PAIRS, pair(bitxor(m, class)) > m]);
  my(U = Mat([product(lines[m], lines[pair(bitxor(m, class))]) | m <- firsts[1..5]]), C = matsolve(U[1..3, 1..3], U[1..3, 4..5]));
  my([p, q, r] = cross([1 / c | c <- Vec(C[, 1])], [1 / c | c <- Vec(C[, 2])]), T = U[, 1..3]);
  my(G = T * [p^2, -p*q, -p*r; -p*q, q^2, -q*r; -p*r, -q*r, r^2] * T~);
  G * (lead / G[1, 1]);
}

analyze(f) =
{
  my(lines = labelled(bitangents(f)), lead = polcoef(f, 4, x));
  [lines, [representation(lead, lines, half) | half <- concat(255, HALVES)], [gram(lead, lines, class) | class <- concat(PAIRS, HALVES)]];
}

\\ The largest error of the identities at a point, which shows that the baseline does the whole work.
defect(f, answer) =
{
  my(at = [2, -3, 5], value = substvec(f, [x, y, z], at), w = [4, 9, 25, -6, 10, -15], errors = List());
  foreach (answer[2], own,
    my(M = sum(k = 1, 3, at[k] * own[1][k]));
    listput(errors, own[2] * matdet(M) / value - 1);
    foreach (own[3], point, listput(errors, point * M * point~ / norml2(point))));
  foreach (answer[3], G, listput(errors, w * G * w~ / value - 1));
  vecmax(abs(Vec(errors)));
}
