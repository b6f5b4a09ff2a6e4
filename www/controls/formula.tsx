// Typeset mathematics. The LaTeX is written from numbers, and never from typed text.

import katex from "katex";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** One frame gets about this many new elements, so that neither making them nor laying them out holds up the page. */
const PER_FRAME = 700;
/** A sum whose LaTeX is longer than this is typeset in parts. */
const LONGEST = 600;

const size = (element: Element): number => element.getElementsByTagName("*").length;

/** Cut after a sign that is in no bracket or matrix. */
function parts(latex: string): string[] {
  const found: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of latex.matchAll(/\\begin|\\end|[{}()[\]]| [+-] /g)) {
    if (!mark.startsWith(" ")) depth += /begin|[{([]/.test(mark) ? 1 : -1;
    else if (depth === 0 && index - start > LONGEST) {
      found.push(`${latex.slice(start, index)}${mark}{}`);
      start = index + mark.length;
    }
  }
  return [...found, latex.slice(start)];
}

/** It yields what each step has cost. A large matrix is made unseen, and shown a column at a time. */
function* typesetting(holder: HTMLElement, latex: string): Generator<number> {
  holder.replaceChildren();
  for (const part of parts(latex)) {
    const own = holder.appendChild(document.createElement("span"));
    katex.render(part, own, { throwOnError: false, strict: false, maxExpand: 100_000 });
    const cost = size(own);
    const columns = cost > PER_FRAME ? [...own.querySelectorAll<HTMLElement>(".mtable > *")] : [];
    for (const column of columns) column.style.display = "none";
    yield cost;
    for (const column of columns) {
      column.style.display = "";
      yield 2 * size(column);
    }
  }
}

const waiting = new Map<HTMLElement, Generator<number>>();
/** KaTeX is slow the first time, so that gets a task of its own. */
let spent = PER_FRAME;
let isDue = false;

function typeset(): void {
  for (const [holder, steps] of waiting) {
    while (spent < PER_FRAME && waiting.has(holder)) {
      const { done, value } = steps.next();
      if (done) waiting.delete(holder);
      else spent += value;
    }
    if (!waiting.has(holder)) holder.removeAttribute("aria-busy");
  }
  if (isDue || spent === 0) return;
  isDue = true;
  const resume = (): void => {
    [spent, isDue] = [0, false];
    typeset();
  };
  requestAnimationFrame(() => setTimeout(resume));
}

export function Formula({ latex }: { latex: string }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    element.setAttribute("aria-busy", "true");
    waiting.set(element, typesetting(element, latex));
    typeset();
    return () => void waiting.delete(element);
  }, [latex]);
  return <span class="formula" ref={holder} />;
}

/** An expanded polynomial, set without the cost of KaTeX. It can break before a sign. */
export function Polynomial({ text }: { text: string }): JSX.Element {
  const piece = (part: string, n: number): JSX.Element | string => {
    if (part.startsWith("^")) return <sup key={n}>{part.slice(1)}</sup>;
    if (/^[a-zA-Z]/.test(part)) return <i key={n}>{part}</i>;
    return n > 0 && /^[+-]/.test(part) ? ` ${part.replace("-", "−")}\u00a0` : part.replace("-", "−");
  };
  return <span class="polynomial">{text.match(/\d+e-?\d+|\^?\d+|[^* ]/g)?.map(piece)}</span>;
}
