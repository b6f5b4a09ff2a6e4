// A button that opens a list of other buttons.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

interface Props {
  label: string;
  /** Said before the label, where that alone would be unclear. */
  name?: string;
  children: ComponentChildren;
}

export function Menu({ label, name, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [menu, opener, list] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLButtonElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  useLayoutEffect(() => {
    if (!isOpen || !list.current) return undefined;
    const { left, right } = list.current.getBoundingClientRect();
    list.current.style.translate = `${Math.max(8 - left, Math.min(0, document.documentElement.clientWidth - 8 - right))}px`;
    const stopper = new AbortController();
    const { signal } = stopper;
    const close = (): void => {
      setOpen(false);
      opener.current?.focus();
    };
    const leave = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    document.addEventListener("pointerdown", leave, { signal });
    document.addEventListener("focusin", leave, { signal });
    document.addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
    list.current.addEventListener("submit", close, { signal });
    list.current.addEventListener("click", ({ target }) => (target as Element).closest("[type=button]") && close(), {
      signal,
    });
    return () => stopper.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={menu}>
      <button
        type="button"
        ref={opener}
        aria-expanded={isOpen}
        aria-label={name && `${name}: ${label}`}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
        <Icon name="down" />
      </button>
      {isOpen && (
        <div class="menu-list" ref={list}>
          {children}
        </div>
      )}
    </div>
  );
}
