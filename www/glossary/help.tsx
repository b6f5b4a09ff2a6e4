// A page of help with the whole glossary, which is there offline too.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ManualLink } from "../controls/manual";
import { ENTRIES } from "./entries";

const TOPICS: [string, string][] = [
  [
    "Typing a curve",
    "Type a form in x, y and z, or an equation in x and y. Decimals are exact. You can paste from LaTeX or a PDF, paste a whole script from Magma, Sage, PARI/GP, Macaulay2, Singular, OSCAR or Mathematica, give 15 coefficients in brackets, or type a name like klein or trott. The line under the field shows what was understood.",
  ],
  [
    "Other fields",
    "The menu beside the input chooses a finite field, like GF(7) or GF(7, t^2+1), or a number field, like t^3-2 with a number near the root that is meant. The generator is t. Writing sqrt(-7) or i in the form, or mod 7 after it, chooses the field by itself. In the tables of a curve over Q, each prime opens the reduction.",
  ],
  [
    "Families",
    "A letter besides x, y and z is a parameter, and gets a slider. Type its value, drag it, or press play. The marks on the slider are the walls, where the curve is singular: a drag snaps to them, and the arrows step from one to the next. The two ends of the slider can be typed too.",
  ],
  [
    "Finding your way",
    "The overview says what the curve is, and each of its rows opens a section. Octads starts from points in space instead, Atlas is a table of curves with small discriminants, Search looks for such curves, and Tools has what needs no curve. A word with a dotted line under it explains itself.",
  ],
  [
    "What is proved",
    "An exact value has no error. A certified value is proved to within one unit in the last place shown. Every count, label and statement of realness is proved. Where a value of the arithmetic or the Jacobian is not, its badge says so: a conditional one follows from a conjecture such as the functional equation, and a numerical one was only seen to many digits or at many primes. In the pictures the ovals and singular points are proved, and their positions are approximate.",
  ],
  [
    "Exact answers",
    "After the certified answer comes the Galois group. When the field of the bitangents has degree at most 64, exact values then replace the lines, the representations and the Gram matrices; otherwise they replace those that are rational or quadratic. Untick Exact for decimals.",
  ],
  [
    "The pictures",
    "Drag to pan, and scroll or pinch to zoom; with Shift or Alt the wheel stretches one axis. A solid bitangent touches at real points, and a dashed one at conjugate points. On a singular curve, a violet line is one where several bitangents have merged. Diamonds are flexes, and a ring marks an oval that is too small to see. The disc shows the whole projective plane; drag to turn it. Show switches lines, labels, flexes and axes on and off, and Export saves just what you see.",
  ],
  [
    "Octads",
    "Drag the background to turn the octad, and one of its first seven points to move it: the eighth and the curve follow. The line through the points 1 and 2 gives the bitangent 12.",
  ],
  [
    "Search and files",
    "The search runs on all cores, and you can pause it, close the page, and go on later. A slice gives values, ranges or conditions, like a112=1, a022=0..3 or a310=a301, where a112 is the coefficient of xyz². Drop a file of quartics anywhere on the page to sort it into classes.",
  ],
  [
    "Keys",
    "On a picture the arrows move, Shift with an arrow stretches an axis, + and − zoom, 0 fits, and comma and full stop run a tangent along the curve. In a grid or a menu the arrows move, and Enter chooses. Escape clears the chosen lines, and Ctrl+Z takes back an example.",
  ],
  [
    "Sharing",
    "The address holds the curve, the views and the choice. Everything is computed on this device, and after one visit the page works offline.",
  ],
  [
    "Sources",
    "Plaumann, Sturmfels and Vinzant, “Quartic curves and their bitangents”; Sutherland, “A database of nonhyperelliptic genus-3 curves over Q”; Dalbec and Sturmfels, “Introduction to Chow forms”.",
  ],
];

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const glossary = Object.values(ENTRIES).toSorted(([a], [b]) => a.localeCompare(b, "en"));
  return (
    <dialog ref={dialog} class="help" aria-labelledby="help-title" onClose={onClose}>
      <div class="sheet-bar">
        <h2 id="help-title">Using Octad</h2>
        <ManualLink place="page#the-page" />
        <button type="button" autofocus onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {TOPICS.flatMap(([heading, text]) => [<h3 key={heading}>{heading}</h3>, <p key={text}>{text}</p>])}
      <h2>Glossary</h2>
      {glossary.flatMap(([title, text]) => [<h3 key={title}>{title}</h3>, <p key={text}>{text}</p>])}
      <p>
        <a href="licences.txt" target="_blank" rel="noopener">
          Licences
        </a>
      </p>
    </dialog>
  );
}
