// The code that each command exports runs in Sage, PARI/GP and Macaulay2, and an identity holds there. The LaTeX and the
// TikZ compile.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { root } from "../../scripts/shell.js";

const folder = mkdtempSync(join(tmpdir(), "octad-exports-"));
after(() => rmSync(folder, { recursive: true }));

const octad = (words) =>
  execFileSync(join(root, "target", "debug", "octad"), words, { encoding: "utf8", maxBuffer: 1 << 30 });

const [KLEIN, FERMAT, GENERAL] = ["x^3y+y^3z+z^3x", "x^4+y^4+z^4", "[3,-7,2,5,-1,8,-4,6,-9,1,-2,7,-3,4,-5]"];
const NESTED = "2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2";
const SEVEN = "(1:0:0:0),(0:1:0:0),(0:0:1:0),(0:0:0:1),(-1:3:1:-1),(1:-1:3:-1),(1:1:1:3)";
const POSITIVE_NET =
  "[[52x+12y-60z,-26x-6y+30z,48z,48y],[-26x-6y+30z,26x+6y-30z,-6x+6y-30z,-45x-27y-21z],[48z,-6x+6y-30z,-96x,48x],[48y,-45x-27y-21z,48x,-48x]]";
const LONG = "x0^2+2x1^2-x2*x3+x0*x3+3x1*x2, x0^3+x1^3+x2^3+x3^3+x0*x1*x2+2x1*x2*x3";
const [SQUARES, PENCIL] = ["w1*s1^2 + w2*s2^2 + w3*s3^2 - f", "c*Det(x*A + y*B + z*C) - f"];

/**
 * Each command with what must then be zero, or tiny beside f. The identities use functions that each system defines
 * below: Det, At (a polynomial at a point), Moved (f after a matrix), Item (of a list, from 1) and Id (of order 4).
 */
const CASES = [
  [["analyze", GENERAL], "Item(scales, 36)*Det(Item(nets, 36)) - f"],
  [["analyze", FERMAT, "--exact"], "Item(scales, 7)*Det(Item(nets, 7)) - f"],
  [["analyze", "x^4+y^4"], "Delta"],
  [["analyze", "R.<α,β,γ> = QQ[]\nc = 2\nf = α^4 + c*β^4 + γ^4", "--show", "curve"], "f - x^4 - 2*y^4 - z^4"],
  [["analyze", GENERAL, "--show", "bitangents:37"], "At(f, P1)"],
  [["analyze", "x^4+y^4+1e-80*z^4", "--show", "bitangents:16"], "At(f, P1)"],
  [["analyze", KLEIN, "--show", "representation:1358"], PENCIL],
  [["analyze", KLEIN, "--exact", "--show", "representation:base"], PENCIL],
  [["analyze", "edge", "--exact", "--show", "representation:base"], "c*Det(W) - f"],
  [["analyze", GENERAL, "--show", "gram:1246"], SQUARES],
  [["analyze", FERMAT, "--exact", "--show", "gram:12"], SQUARES],
  [["analyze", KLEIN, "--exact", "--show", "galois"], "Item(coefficientsOf(P), 1) - 1"],
  [["analyze", "x^4+2y^4+3z^4", "--exact", "--show", "orbits"], "f - x^4 - 2*y^4 - 3*z^4"],
  [["dixon", KLEIN], "c*Det(W) - f"],
  [["dixon", FERMAT, "--exact"], "c*Det(W) - f"],
  [["dual", GENERAL], "At(f, P24)"],
  [["dual", "x(x^2+y^2-z^2)(x-2z)"], "At(f, S1)"],
  [["dual", "y = x^4 - 2x^3"], "Item(T1, 1) - 4*Item(T1, 3)"],
  [["dual", "(x^2-2y^2)(x^2+y^2-z^2)"], "F1*F2 - f"],
  [["dual", "x^4+y^4-2x^2+y^2+x^3/2", "--show", "T1"], "At(f, P1)"],
  [["family", "x^4+y^4+z^4+a*x^2*y^2"], "Delta + 2^28*(a - w1)^6*(a - w2)^6"],
  [["family", "x^4+y^4+(K^3-2)z^4"], "w1^3 - 2"],
  [["spectrahedron", NESTED], "c*Det(x*Id + y*D + z*R0) - Moved(f, T)"],
  [["spectrahedron", NESTED, "--exact"], "c*Det(x*Id + y*D + z*R0) - Moved(f, T)"],
  [["squares", "x^4+x^3y+y^4+z^4"], "q11^2 + q12^2 + q13^2 - f"],
  [["squares", FERMAT, "--exact"], "a81*q81^2 + a82*q82^2 + a83*q83^2 - f"],
  [["squares", "x^4+y^4-z^4"], "At(f, P) - v"],
  [["squares", "(x^2-yz)^2+(y^2-xz)^2"], "At(f, Z1)"],
  [
    ["optimize", FERMAT, "--objective", "159,-9,34,73,105,86"],
    "159*lambda1 - 9*lambda2 + 34*lambda3 + 73*lambda4 + 105*lambda5 + 86*lambda6 - m",
  ],
  [["optimize", "x^4+x^3y+y^4+y^2z^2", "--objective", "1,1,0,0,0,2"], "lambda1 + lambda2 + 2*lambda6 - m"],
  [["optimize", "x^4+2y^4+z^2(x^2+xy+3y^2)+x^3y+xy^2z", "--objective", "3,-1,4,1,-5,9", "--exact"], "Det(G)"],
  [["points", SEVEN, "--cremona", "1234"], "Det(W) - f"],
  [["points", "(i:1+i:0:0),(-i:1-i:0:0),(0:0:1:0),(0:0:0:1),(-1:3:1:-1),(1:-1:3:-1),(1:1:1/2:3i)"], "Det(W) - f"],
  [["net", "[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]"], "(Det(W) - f)^2 + (M*P^2/Delta - 1)^2"],
  [["net", POSITIVE_NET], "Det(W) - f"],
  [["conics", "x^2-yz,y^2+2xz,z^2-3xy"], "(q1^2 + q2^2 + q3^2 - f)^2 + (Q*R0^2 - Delta)^2"],
  [["resultant", "x^2-yz,y^2+2xz,z^2-3xy"], "Res - 343"],
  [["invariants", "x^4/3+2x^3y+y^3z+5z^4+xyz^2"], "2^40*I27 - Delta"],
  [["count", KLEIN, "--bound", "30"], "Item(Item(counts, 2), 2) - 4"],
  [["compare", KLEIN, "y^2+y=x^7", "--bound", "30"], "g - y^2 - y + x^7"],
  [["lpoly", KLEIN, "--primes", "2..13"], "L2 - 1 - 5*T^3 - 8*T^6"],
  [["isomorphic", KLEIN, "(x+2y)^3y+y^3z+z^3(x+2y)"], "Moved(F, T) - c*G"],
  [["atlas", "(x+2y)^3y+y^3z+z^3(x+2y)"], "Moved(f, T) - c*Item(curves, 1)"],
  [["atlas", "--discriminant", "..10^4"], "Item(discriminants, 11) + 8233"],
  [["identify", "(x+2y)^3y+y^3z+z^3(x+2y)"], "Moved(f, T) - c*g"],
  [["isomorphic", FERMAT, "x^4+y^4+4z^4"], "Moved(F, T) - c*G"],
  [["automorphisms", KLEIN], "Moved(f, T2) - Det(T2)*f"],
  [["reduce", "(5x+3y)^4+(8x+5y-z)^4+z^4"], "Moved(f, T) - g"],
  [["minimize", "(5x+3y)^4+(8x+5y-z)^4/16+81z^4"], "Moved(f, T) - c*g"],
  [["lfunction", "x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3"], "(Item(an, 1) - w)^2 + (cond - 4727)^2"],
  [["rational-points", KLEIN], "At(f, P3)"],
  [
    ["galois-image", "x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3", "--ell", "5", "--primes", "31"],
    "P31 - t^6 - t^4 - 3*t^3 - t^2 - 1",
  ],
  [["periods", KLEIN], "Det(A*tau - B) + (Item(Item(m12, 1), 1))^2 - Item(Item(m12, 1), 1)"],
  [["jacobian", "x^3z+x^2y^2-2x^2z^2+y^3z-2y^2z^2+z^4"], "(condA - 555)^2 + (15*jE + 1)^2 + (Item(Ell, 1) - 1)^2"],
  [["jacobian", FERMAT], "cond - 64"],
  [["chow", "α*γ-β^2, δ", "--space", "(1:1:1:1), (0:1:0:2)"], "g1 - x0*x2 + x1^2"],
  [["chow", LONG], "g2 - x0^3 - x1^3 - x2^3 - x3^3 - x0*x1*x2 - 2*x1*x2*x3"],
  [["chow", "x0*x10 - x1^2, x2, x3, x4, x5, x6, x7, x8, x9"], "g2 - x2"],
  [["straighten", "[01]^2"], "F - b01^2"],
  [["straighten", "i[03][12]", "[01][23]/2"], "F^2 + (b02*b13 - b01*b23)^2"],
];

/** Runs a program on a file, and gives what it prints. Any complaint is a failure. */
function execute(program, words, name, text) {
  writeFileSync(join(folder, name), text);
  const { status, stdout, stderr } = spawnSync(program, [...words, name], { cwd: folder, encoding: "utf8", input: "" });
  assert.deepEqual([status, stderr.slice(0, 2000)], [0, ""], stdout.slice(-1500));
  return stdout.trim();
}

/** A determinant by its definition, as no system's own works over all of these rings. */
const SYSTEMS = {
  sage: (code, zero) => {
    const script = `${code}
def Det(M): return sum(p.sign()*prod(M[k, p[k] - 1] for k in range(M.nrows())) for p in Permutations(M.nrows()))
def At(p, P): return sum(a*prod(u^n for u, n in zip(P, e)) for e, a in p.dict().items())
def Moved(p, M): return At(p, [M[k, 0]*x + M[k, 1]*y + M[k, 2]*z for k in range(3)])
def Item(L, n): return L[n - 1]
def coefficientsOf(p): return p.coefficients()
Id = identity_matrix(4)
zero = ${zero}
print(all(abs(CC(a)) < 1e-9 for a in (zero.coefficients() if hasattr(zero, "monomials") else [zero])))`;
    const run =
      "import sys; from passagemath_schemes import *; from sage.repl.preparse import preparse_file as p; exec(p(open(sys.argv[1]).read()))";
    return execute(process.env.SAGE_PYTHON, ["-c", run], "case.sage", script) === "True";
  },
  gp: (code, zero) => {
    const script = `${code}
Det(M) = sum(k = 0, (#M)! - 1, my(p = numtoperm(#M, k)); permsign(p)*prod(j = 1, #M, M[j, p[j]]));
At(p, P) = substvec(p, [x, y, z], P);
Moved(p, M) = At(p, (M*[x, y, z]~)~);
Item(L, n) = L[n];
coefficientsOf(p) = Vec(p);
Id = matid(4);
print(normlp(liftall(${zero})) < 1e-9);`;
    return execute("gp", ["-q", "-f", "-s", "1G"], "case.gp", script) === "1";
  },
  macaulay2: (code, zero) => {
    const script = `${code}
Det = M -> det(M, Strategy => Cofactor);
At = (p, P) -> sum(listForm p, (e, a) -> a*product(3, k -> (P#k)^(e#k)));
Moved = (p, M) -> At(p, apply(3, k -> M_(k,0)*x + M_(k,1)*y + M_(k,2)*z));
Item = (L, n) -> L#(n - 1);
coefficientsOf = p -> apply(listForm p, last);
Id = id_(R^4);
isTiny = a -> a == 0 or instance(a, Number) and abs a < 1e-9;
result = ${zero};
print(if instance(result, Number) then isTiny result else all(coefficientsOf result, isTiny));`;
    return execute("M2", ["--script"], "case.m2", script) === "true";
  },
};

function compile(body) {
  const document = `\\documentclass{article}\n\\usepackage{amsmath,tikz}\n\\begin{document}\n${body}\n\\end{document}\n`;
  execute("pdflatex", ["-halt-on-error", "-interaction=nonstopmode"], "case.tex", document);
  assert.ok(readFileSync(join(folder, "case.pdf")).length > 1000);
}

for (const [words, zero] of CASES) {
  const title = words.join(" ").slice(0, 70).replaceAll("\n", " ");
  for (const [format, holds] of Object.entries(SYSTEMS))
    test(`${format}: ${title}`, () => assert.ok(holds(octad([...words, "--format", format]), zero), zero));
  test(`latex: ${title}`, () => compile(octad([...words, "--format", "latex"])));
}

for (const [format, holds] of Object.entries(SYSTEMS))
  test(`${format}: a false identity fails`, () =>
    assert.ok(!holds(octad(["analyze", GENERAL, "--show", "gram:1246", "--format", format]), "w1*s1^2 - f")));

for (const words of [
  ["plot", "trott", "--show", "bitangents:12,34,56", "-o"],
  ["plot", "trott", "--dual", "--disc", "-o"],
  ["plot", "α^2 + 1e-15β^2 = 1", "-o"],
  ["plot", "ampersand", "--window", "1e9,0,1e-3", "-o"],
  ["plot", NESTED, "--show", "spectrahedron", "-o"],
  ["plot", "cardioid", "-o"],
  ["plot", "lemniscate", "--labels", "--show", "T1,M1", "-o"],
  ["squares", FERMAT, "--figure", "graph", "-o"],
  ["squares", FERMAT, "--figure", "slice:1357,1368", "-o"],
  ["chow", "X^2+Y^2-Z^2", "--figure"],
  ["chow", "d^2+e^2-f^2", "--figure"],
  ["chow", "α^2+β^2-γ^2, α-2β", "--figure"],
  ["chow", "alpha1*beta - gamma^2", "--figure"],
])
  test(`tikz: ${words.join(" ")}`, () => {
    octad([...words, join(folder, "figure.tex")]);
    compile("\\input{figure}");
  });
