// Typeset mathematics. The LaTeX comes from the core, which writes it from numbers and never from typed text.

import katex from "katex";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export function Formula({ latex }: { latex: string }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (holder.current) katex.render(latex, holder.current, { throwOnError: false, strict: false, maxExpand: 100_000 });
  }, [latex]);
  return <span class="formula" ref={holder} />;
}
