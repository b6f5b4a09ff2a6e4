// A page of help, which is there offline too.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";

const TOPICS: [string, string][] = [
  [
    "Typing a curve",
    "Type a form in x, y and z, or an equation in x and y, with rational coefficients. Decimals are exact. You can paste from LaTeX or a PDF, paste a whole script from Magma, Sage, PARI/GP, Macaulay2, Singular, OSCAR or Mathematica, give 15 coefficients in brackets, or type a name like klein or trott. The line under the field shows what was understood.",
  ],
  [
    "What is proved",
    "An exact value has no error. A certified value is proved to within one unit in the last place shown. Every count, label and statement of realness is proved. In the pictures the ovals and singular points are proved, and their positions are approximate.",
  ],
  [
    "Exact answers",
    "After the certified answer comes the Galois group. When the field of the bitangents has degree at most 64, exact values then replace all three lists; otherwise they replace the lines and Gram matrices that are rational or quadratic. Untick Exact for decimals.",
  ],
  [
    "The pictures",
    "Drag to pan, and scroll or pinch to zoom. A solid bitangent touches at real points, and a dashed one at conjugate points. Diamonds are flexes, and a ring marks an oval that is too small to see. The disc shows the whole projective plane, with opposite points of its rim identified; drag to turn it.",
  ],
  [
    "Convexity",
    "For nested ovals, Spectrahedron shades the inner one and gives its definite matrices; move over the picture for the eigenvalues, and click inside to choose the point that becomes (1 : 0 : 0). Positivity decides whether the quartic is a sum of squares, and Optimise finds the best one for a linear objective. Table 2 counts the ranks of random optima.",
  ],
  [
    "Arithmetic",
    "Invariants factors the discriminant and gives the 13 invariants. Points and L-polynomials count points modulo primes. Symmetry gives the automorphism group, Compare decides whether two quartics are isomorphic, and Reduce finds a small model. Drop a file of quartics anywhere on the page to sort it into classes.",
  ],
  [
    "Octads and nets",
    "Enter seven or eight points in space, a symmetric 4×4 matrix of linear forms, or three conics. Drag the background to turn the octad, and one of its first seven points to move it: the eighth and the curve follow. Each line of the octad is a bitangent of the curve.",
  ],
  [
    "Search",
    "Lists every integral quartic with small coefficients and a small discriminant, on all cores. A slice fixes some coefficients: a112 is that of xyz². You can pause, look at a curve, or close the page, and go on later.",
  ],
  [
    "Chow forms",
    "Type the generators of a homogeneous ideal for its dimension, its degree and its Chow form. A bracket such as [02] is the minor in the columns 0 and 2 of a matrix of linear forms. Straighten brings any polynomial in brackets to the same normal form.",
  ],
  [
    "Keys",
    "On a picture the arrows move, + and − zoom, 0 fits, and comma and full stop run a tangent along the curve. In a grid the arrows move, and Enter chooses.",
  ],
  [
    "Labels",
    "The bitangent ij belongs to the points i and j of a Cayley octad. Complex conjugation acts as the first few of (12), (34), (56) and (78). The source is Plaumann, Sturmfels and Vinzant, “Quartic curves and their bitangents”.",
  ],
  [
    "Sharing",
    "The address holds the curve, the views and the choice. Everything is computed on this device, and after one visit the page works offline.",
  ],
];

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button type="button" onClick={() => dialog.current?.showModal()}>
        Help
      </button>
      <dialog ref={dialog} aria-labelledby="help-title">
        <div class="sheet-bar">
          <h2 id="help-title">Using Octad</h2>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        {TOPICS.flatMap(([heading, text]) => [<h3 key={heading}>{heading}</h3>, <p key={text}>{text}</p>])}
        <p>
          <a href="licences.txt">Licences</a>
        </p>
      </dialog>
    </>
  );
}
