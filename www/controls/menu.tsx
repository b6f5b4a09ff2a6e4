// A button that opens a list of other buttons.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

interface Props {
  label: string;
  /** Said before the label, where that alone would be unclear. */
  name?: string;
  /** A class for the list. */
  kind?: string;
  isOff?: boolean;
  children: ComponentChildren;
}

/** Down and up go round the controls of a list, and enter it at its ends. */
function walk(list: HTMLElement, step: number): void {
  const items = [...list.querySelectorAll<HTMLElement>(":is(button, input):enabled")];
  const place = items.indexOf(document.activeElement as HTMLElement);
  items.at(place < 0 ? Math.min(step, 0) : (place + step) % items.length)?.focus();
}

export function Menu({ label, name, kind = "", isOff, children }: Props): JSX.Element {
  /** Closed, open, or opened by an arrow key with its step. */
  const [opened, setOpened] = useState<number | null>(null);
  const [menu, opener, list] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLButtonElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  useLayoutEffect(() => {
    if (opened === null || !list.current) return undefined;
    const { left, right, top } = list.current.getBoundingClientRect();
    list.current.style.translate = `${Math.max(8 - left, Math.min(0, document.documentElement.clientWidth - 8 - right))}px`;
    list.current.style.maxHeight = `${Math.max(240, innerHeight - top - 12)}px`;
    if (opened !== 0) walk(list.current, opened);
    const stopper = new AbortController();
    const { signal } = stopper;
    const close = (event: Event): void => {
      if (event instanceof KeyboardEvent) event.preventDefault();
      setOpened(null);
      opener.current?.focus();
    };
    const leave = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpened(null);
    };
    const isChoice = ({ target }: Event): boolean =>
      (target as Element).closest("[type=button]:not([aria-pressed])") !== null;
    document.addEventListener("pointerdown", leave, { signal });
    document.addEventListener("focusin", leave, { signal });
    document.addEventListener("keydown", (event) => event.key === "Escape" && close(event), { signal });
    list.current.addEventListener("submit", close, { signal });
    list.current.addEventListener("click", (event) => isChoice(event) && close(event), { signal });
    return () => stopper.abort();
  }, [opened]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    if (list.current) walk(list.current, step);
    else setOpened(step);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from its buttons
    <div class="menu" ref={menu} onKeyDown={onKeyDown}>
      <button
        type="button"
        ref={opener}
        disabled={isOff}
        aria-expanded={opened !== null}
        aria-label={name && `${name}: ${label}`}
        onClick={() => setOpened(opened === null ? 0 : null)}
      >
        {label}
        <Icon name="down" />
      </button>
      {opened !== null && (
        <div class={`menu-list ${kind}`} ref={list}>
          {children}
        </div>
      )}
    </div>
  );
}
