// What each term means, for a reader who has not seen the papers.

import type { TermName } from "../controls/term";
import type { Sample } from "../picture/miniature";
import { DEFAULT } from "../state/state";

const TROTT = DEFAULT.target;
const NESTED = "(x^2+2y^2-1)(2x^2+y^2-1) - 0.05";
const BEAN = "(x^2+y^2)^2 - 2(x^2-y^2) - 0.25";

/** Its title, two sentences, and perhaps a picture. */
export const ENTRIES: Record<TermName, [string, string, Sample?]> = {
  quartic: [
    "Plane quartic",
    "The points where a polynomial of degree 4 in x and y is zero. Octad writes it with a third variable z, so that every term has degree 4 and the points at infinity are included.",
    { curve: TROTT },
  ],
  smooth: [
    "Smooth",
    "A curve is smooth when it has one tangent at each of its points, with no crossing and no sharp point. The complex points count too, so a curve can look smooth and not be.",
    { curve: BEAN },
  ],
  singular: [
    "Singular point",
    "A point where the curve has no single tangent, because all partial derivatives of its equation are zero there. Its type, such as A₁ for a node or A₂ for a cusp, says what the curve looks like nearby.",
    { curve: "ampersand" },
  ],
  component: [
    "Component",
    "A curve whose equation is a product falls into the curves of the factors, and those that fall no further are its components. An equation that is irreducible over Q may still factor over C, as x² − 2y² does.",
    { curve: "(x^2+2y^2-1)(2x^2+y^2-1)" },
  ],
  doubleTangent: [
    "Double tangent",
    "A line that touches a singular quartic at two smooth points, or four times at one. It is the limit of one bitangent of the smooth quartics nearby, and the rest of the 28 merge, two or more at a time, into lines through the singular points.",
    { curve: "cardioid", bitangents: true },
  ],
  wall: [
    "Wall",
    "A real value of a family's parameter at which the curve is singular, and so a root of the discriminant. Only there can ovals appear, vanish or join.",
    { curve: "lemniscate" },
  ],
  genus: [
    "Genus",
    "The complex points of a smooth curve form a closed surface, and the genus is its number of handles. For a plane curve of degree d it is (d − 1)(d − 2)/2, which is 3 for a quartic; each node or cusp takes one away.",
  ],
  oval: [
    "Oval",
    "A closed loop of real points, of any shape, which may pass through infinity. A smooth quartic has from none to four side by side, or two that are nested, one inside the other.",
    { curve: NESTED },
  ],
  infinity: [
    "The line at infinity",
    "The projective plane has a point at infinity for each direction, and those points form a line. A flat picture, or chart, leaves out one line, and the disc shows the whole plane with opposite points of its rim identified.",
    { curve: "klein", turn: [1, 0, 0, 0] },
  ],
  bitangent: [
    "Bitangent",
    "A line that touches the curve at two points. A smooth quartic has 28 over the complex numbers, of which 4, 8, 16 or all are real, and Octad labels them by the pairs 12, 13, …, 78.",
    { curve: TROTT, lines: ["13"] },
  ],
  contact: [
    "Contacts",
    "The two points where a bitangent touches. A real line can touch at two complex conjugate points, and then it is drawn dashed and seems to miss the curve.",
    { curve: "klein", bitangents: true },
  ],
  hyperflex: [
    "Hyperflex",
    "A point where the tangent meets the curve four times, as y = 0 meets y = x⁴. That tangent counts as a bitangent whose two contacts have come together.",
    { curve: "x^4 + y^4 = 1", bitangents: true },
  ],
  flex: [
    "Flex",
    "A point where the tangent meets the curve three times, so that a real curve changes the way it bends. A smooth quartic has 24, of which at most 8 are real; they are drawn as diamonds.",
    { curve: BEAN, flexes: true },
  ],
  syzygetic: [
    "Syzygetic and azygetic",
    "Three bitangents are syzygetic when their six points of contact lie on one conic, and otherwise azygetic. That conic then passes through the contacts of a fourth bitangent too.",
    { curve: TROTT, lines: ["12", "34", "56", "78"] },
  ],
  octad: [
    "Cayley octad",
    "The eight points in which three quadric surfaces meet in space; any seven determine the last. Each of the 28 lines through two of them gives one bitangent of a quartic, which is why bitangents are labelled by pairs.",
  ],
  representation: [
    "Determinantal representation",
    "A way to write the quartic as det(xA + yB + zC), for symmetric 4×4 matrices A, B and C. Up to a change of basis a smooth quartic has 36: one is called base, and the others are named by splitting 1 to 8 into halves.",
  ],
  bifid: [
    "Bifid substitution",
    "Split the eight points of an octad into two halves, and in each half exchange every pair with the other two points. This relabels the bitangents, and leads from one representation to another.",
  ],
  dixon: [
    "Dixon's method",
    "A construction of a determinantal representation from three azygetic bitangents. It finds the cubics through their six contacts, puts them in a matrix, and divides its adjugate by the square of the quartic.",
  ],
  gram: [
    "Gram matrix",
    "A symmetric 6×6 matrix G with f = vᵀGv, where v lists x², y², z², xy, xz and yz. When G has rank r, it writes f as a sum of r squares of conics.",
  ],
  gramSpectrahedron: [
    "Gram spectrahedron",
    "The convex set of all positive semidefinite Gram matrices of a quartic, which are all the ways to write it as a sum of real squares. For a smooth positive quartic it has dimension 6, and eight vertices of rank 3.",
  ],
  squares: [
    "Sum of squares",
    "An equation f = q₁² + q₂² + …, with quadratic forms qᵢ, which shows at a glance that f is never negative if they are real. Hilbert proved that three squares are enough for every such quartic.",
  ],
  complex: [
    "Steiner complex",
    "Six pairs of bitangents, such that the eight contacts of any two pairs lie on a conic. There are 63, one for each way to write the quartic as a sum of three squares.",
  ],
  graph: [
    "Steiner graph",
    "Its vertices are the eight ways to write a positive quartic as a sum of three real squares. Two are joined when the segment between them lies in the boundary of the Gram spectrahedron.",
  ],
  contactConic: [
    "Contact conic",
    "A conic that touches the quartic at four points. They come in 63 families with one parameter each, and six conics of a family fall apart into two bitangents.",
    { curve: TROTT, gram: "12" },
  ],
  definite: [
    "Definite and semidefinite",
    "A real symmetric matrix is definite when its eigenvalues are all positive or all negative, and semidefinite when some may also be zero. With eigenvalues of both signs it is indefinite.",
  ],
  gale: [
    "Gale dual",
    "Write eight points in space as the columns of a 4×8 matrix. A basis of its kernel is another such matrix, whose columns are the Gale dual.",
  ],
  plucker: [
    "Plücker coordinates",
    "The largest minors of a matrix whose rows give a linear space, by equations or, in the dual coordinates, by points. They satisfy quadratic identities, the Plücker relations, such as [01][23] − [02][13] + [03][12] = 0.",
  ],
  dual: [
    "Dual curve",
    "A line ux + vy + wz = 0 is a point (u : v : w) of a second plane, and the tangents of a curve trace its dual there. A bitangent becomes a node of the dual, and a flex becomes a cusp.",
    { curve: BEAN, dual: true, bitangents: true, flexes: true },
  ],
  node: [
    "Node",
    "A singular point where two branches cross with different tangents; its type is A₁. If the branches are complex conjugates, all that shows is an isolated real point.",
    { curve: "lemniscate" },
  ],
  cusp: [
    "Cusp",
    "A singular point where the curve stops and turns back, as y² = x³ does at the origin. Its type is A₂.",
    { curve: "deltoid" },
  ],
  spectrahedron: [
    "Spectrahedron",
    "The convex set on which a symmetric matrix of linear forms is semidefinite. Helton and Vinnikov proved that the inner of two nested ovals always bounds one, with a matrix xI + yD + zR in which D is diagonal.",
    { curve: NESTED, isShaded: true },
  ],
  discriminant: [
    "Discriminant",
    "A polynomial Δ in the coefficients, of degree 27 for a quartic, that is zero exactly when the curve is singular. It belongs to the equation: other coordinates, or a multiple, give another Δ for the same curve.",
  ],
  invariants: [
    "Invariants",
    "Polynomials in the coefficients that a change of coordinates only multiplies by a power of its determinant. Dixmier and Ohno found 13 that generate all others, and these tell smooth quartics apart over the complex numbers.",
  ],
  automorphism: [
    "Automorphism",
    "A symmetry: a linear change of x, y and z, perhaps with complex entries, that takes the curve to itself. Most quartics have only the identity, and Klein's has the most, 168.",
  ],
  galois: [
    "Galois group",
    "The coefficients of the 28 bitangents generate a number field, and this is the group of its symmetries. Its order is the degree of that field, so it is 1 exactly when every bitangent is rational.",
  ],
  symplectic: [
    "Sp₆(F₂)",
    "The group of all 1,451,520 permutations of the 28 bitangents that keep syzygetic triples syzygetic. It is the Galois group of almost every quartic.",
  ],
  conjugate: [
    "Conjugate",
    "Two things are complex conjugates when replacing i by −i exchanges them. More generally they are conjugate when the Galois group takes one to the other, so that no equation over Q tells them apart.",
  ],
  orbit: [
    "Orbit",
    "All the things to which a group can move one of them. The orbits divide the whole list into parts, and a thing that never moves is an orbit of size 1.",
  ],
  isomorphic: [
    "Isomorphic",
    "Two smooth quartics are isomorphic when a linear change of coordinates takes one to the other. They are isomorphic over Q when that change can have rational entries.",
  ],
  atlas: [
    "The atlas",
    "Octad's table of smooth quartics over Q with |Δ| up to 10⁷, each recorded with the search that found it first. A label like 8233.a has the least |Δ| of the curve and a letter that never changes, and can be typed wherever a quartic can.",
    { curve: "x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3" },
  ],
  twist: [
    "Twist",
    "A curve that is isomorphic to another over the complex numbers, and not over Q. So x⁴ + y⁴ = z⁴ is a twist of x⁴ + y⁴ + z⁴ = 0, although only the first has real points.",
  ],
  closure: [
    "Algebraic closure",
    "The field of all complex numbers that are roots of polynomials with rational coefficients. For the questions here, what holds over it is what holds over the complex numbers.",
  ],
  minimal: [
    "Minimal model",
    "An equation with integer coefficients whose discriminant is least among all plane equations of the curve. So x⁴ + y⁴ + 81z⁴ is not minimal, as 3z can be renamed z.",
  ],
  fibre: [
    "Fibre",
    "The curve that a minimal model gives modulo a prime. It is nodal when its only singular points are nodes, and regular when it has no multiple component and the equation is never 0 modulo p² at a singular point.",
  ],
  conductor: [
    "Conductor",
    "A product of powers of the primes at which the Jacobian has bad reduction, with larger exponents for worse fibres. Unlike a discriminant, it does not depend on the equation.",
  ],
  euler: [
    "Euler factor",
    "The polynomial that a prime p gives to the L-function, which is the product of one over these at T = p⁻ˢ. At a good prime it is the L-polynomial, and at a bad one its degree is lower.",
  ],
  functional: [
    "Functional equation",
    "The conjecture that L(s), times factors made from the conductor and Γ(s)³, keeps its value up to a sign when s becomes 2 − s. A wrong conductor or Euler factor spoils it, so it can serve as a test.",
  ],
  rank: [
    "Analytic rank",
    "The order of the zero of the L-function at s = 1. The conjecture of Birch and Swinnerton-Dyer says that the Jacobian has this many independent rational points.",
  ],
  rationalPoint: [
    "Rational point",
    "A solution in coprime integers, whose height is the largest of them. It is also a point over the reals and over each p-adic field, so one such field without a point proves that there is none.",
  ],
  torsion: [
    "Torsion",
    "The points of finite order on the Jacobian. The rational ones stay distinct modulo each odd prime of good reduction, so their number divides the order of the Jacobian there.",
  ],
  image: [
    "Galois image",
    "The Jacobian has ℓ⁶ points of order dividing ℓ, and the symmetries of their coordinates act on them as a group of 6×6 matrices modulo ℓ. For most curves that group contains all symplectic matrices, Sp₆.",
  ],
  reduction: [
    "Good and bad reduction",
    "A curve has good reduction at a prime p when some model of it stays smooth modulo p, and otherwise bad reduction. An equation is singular modulo the primes of its discriminant, but another may do better.",
  ],
  trace: [
    "Trace",
    "The number t by which the points modulo p fall short of p + 1; it is the trace of the Frobenius map. Weil proved that its size is at most 6√p for genus 3.",
  ],
  lpolynomial: [
    "L-polynomial",
    "The numerator of the zeta function, a series that lists the numbers of points over the fields with p, p², p³, … elements. For genus 3 it is 1 + a₁T + a₂T² + a₃T³ + pa₂T⁴ + p²a₁T⁵ + p³T⁶.",
  ],
  jacobian: [
    "Jacobian",
    "A group that is built from the points of a curve, and is itself a variety, of dimension 3 for a smooth quartic. Its endomorphisms, the maps to itself, include those that come from symmetries of the curve.",
  ],
  endomorphism: [
    "Endomorphism",
    "An algebraic map of the Jacobian to itself that keeps its group law, such as doubling. They form a ring, which is Z for most curves; with real coefficients it becomes a product of rings of real or complex matrices.",
  ],
  isogeny: [
    "Isogeny",
    "A map between groups such as Jacobians that reaches every point and sends only finitely many to zero. Isogenous groups have the same L-function, and up to isogeny each is a product of simple ones in just one way.",
  ],
  elliptic: [
    "Elliptic curve",
    "A curve of genus 1 with a chosen point, which makes it a group: over C, a torus. It has an equation y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, and one number j tells it from others over C.",
  ],
  multiplication: [
    "Complex multiplication",
    "An elliptic curve has it when it has more endomorphisms than the integers, as y² = x³ + x has multiplication by i. They then form an order in an imaginary quadratic field, which its discriminant names.",
  ],
  period: [
    "Periods",
    "The integrals of the three regular differentials of the curve along six closed paths on it. They form a 3×6 matrix (A | B), and the symmetric matrix τ = A⁻¹B determines the curve over C.",
  ],
  cycle: [
    "Cycles and branch points",
    "Seen from a point outside it, the complex curve lies in four sheets over a plane, and sheets meet over twelve branch points, some of which may coincide or lie at infinity. A cycle is a sum of closed paths on those sheets, which change sheet as they wind around them.",
  ],
  finite: [
    "Finite field",
    "A field of q elements, where q is a power of a prime p, its characteristic. Frobenius raises coordinates to the power q, and fixes just what is defined over the field.",
  ],
  newton: [
    "Newton polygon and p-rank",
    "The six slopes of the polygon tell how often p divides the inverse roots of the L-polynomial, from 0 to 1. The p-rank counts those that are 0. The Jacobian is ordinary when it is 3, and supersingular when every slope is 1/2.",
  ],
  characteristic: [
    "Theta characteristic",
    "Two rows a and b of three bits, which name one of the 64 theta functions; it is odd or even as a·b is. The 28 odd ones belong to the bitangents, and the 36 even ones, whose values at 0 are the theta constants, to the determinantal representations.",
  ],
  satoTate: [
    "Sato–Tate conjecture",
    "It predicts that the traces divided by √p are spread like the traces of random matrices from a compact group. For a general quartic that group is USp(6).",
  ],
  net: [
    "Net of quadrics",
    "All combinations xA + yB + zC of three quadric surfaces in space, each given by a symmetric 4×4 matrix. The singular ones are those with determinant zero, and form a plane quartic.",
  ],
  cremona: [
    "Cremona transformation",
    "The map of space that inverts each coordinate, in a frame whose vertices are four points of the octad. It moves the other four so that the eight are another octad of the same quartic.",
  ],
  twistedCubic: [
    "Twisted cubic",
    "The curve of the points (1 : t : t² : t³) in space, in any coordinates. It lies on a whole net of quadrics, so seven points on it single out no eighth.",
  ],
  resultant: [
    "Resultant",
    "A polynomial in the coefficients of three forms in x, y and z. It is zero exactly when their three curves have a complex point in common.",
  ],
  chow: [
    "Chow form",
    "One polynomial that determines a variety, however many equations the variety has. For a curve in space it is zero on exactly those lines that meet the curve.",
  ],
  variety: [
    "Ideal and variety",
    "A variety is the set of common zeros of some polynomials, here in projective space. Their ideal is all sums of multiples of them, and they are its generators.",
  ],
  bracket: [
    "Bracket",
    "A name for a largest minor of a matrix: [02] is the determinant of the columns 0 and 2. Straightening rewrites a polynomial in brackets in one standard way, so that equal ones look equal.",
  ],
  certified: [
    "Exact, certified and approximate",
    "An exact value has no error, and a certified one is proved to within one unit in the last place shown. Only positions in pictures, drags and samples are approximate.",
  ],
  conditional: [
    "Conditional and numerical",
    "A conditional value follows from a named conjecture, such as the functional equation. A numerical one was seen to many digits and is not proved, like the vanishing of L(1).",
  ],
};
