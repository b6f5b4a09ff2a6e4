// The explanation of a term, beside the word that opened it.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../controls/icon";
import { Explained, explained, type TermName } from "../controls/term";
import { Miniature } from "../picture/miniature";
import { ENTRIES } from "./entries";

const GAP = 8;

export function Card({ name, opener }: { name: TermName; opener: HTMLElement }): JSX.Element {
  const card = useRef<HTMLDialogElement>(null);
  /** A term inside the card replaces its text, and the card stays by the first word. */
  const origin = useRef(opener);
  if (!card.current?.contains(opener)) origin.current = opener;
  const close = (): void => {
    explained.set(null);
    origin.current.focus();
  };
  useLayoutEffect(() => {
    const element = card.current;
    if (!element) return undefined;
    const [word, { width, height }] = [origin.current.getBoundingClientRect(), element.getBoundingClientRect()];
    const fitsBelow = word.bottom + height + 2 * GAP < innerHeight || word.top < height + 2 * GAP;
    element.style.left = `${scrollX + Math.max(GAP, Math.min(word.left, document.documentElement.clientWidth - width - GAP))}px`;
    element.style.top = `${scrollY + (fitsBelow ? word.bottom + GAP : word.top - GAP - height)}px`;
    element.focus({ preventScroll: true });
    const stopper = new AbortController();
    const { signal } = stopper;
    const leave = ({ target }: Event): void => {
      if (![element, origin.current].some((own) => own.contains(target as Node))) explained.set(null);
    };
    const key = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      close();
    };
    document.addEventListener("pointerdown", leave, { signal });
    document.addEventListener("focusin", leave, { signal });
    document.addEventListener("keydown", key, { signal });
    addEventListener("hashchange", () => explained.set(null), { signal });
    return () => stopper.abort();
  }, [name, opener]);
  const [title, text, sample] = ENTRIES[name];
  return (
    <dialog open ref={card} class="card" tabIndex={-1} aria-label={title}>
      {sample && <Miniature key={name} sample={sample} />}
      <h2>{title}</h2>
      <p>
        <Explained except={name}>{text}</Explained>
      </p>
      <button type="button" class="tool" aria-label="Close" onClick={close}>
        <Icon name="close" />
      </button>
    </dialog>
  );
}
