// A region that may be wider than its place. An arrow stands at each side where there is more.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

interface Props {
  /** With a name it is a stop for the Tab key while it scrolls. */
  name?: string;
  class: string;
  children: ComponentChildren;
}

export function Scroller({ name, class: style, children }: Props): JSX.Element {
  const region = useRef<HTMLElement>(null);
  const [more, setMore] = useState("");
  useLayoutEffect(() => {
    const element = region.current;
    if (!element) return undefined;
    let frame = 0;
    const look = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        const { scrollLeft, scrollWidth, clientWidth } = element;
        setMore(
          [scrollLeft > 2 && "left", scrollWidth - clientWidth - scrollLeft > 2 && "right"].filter(Boolean).join(" "),
        );
      });
    };
    const [sizes, changes, stopper] = [new ResizeObserver(look), new MutationObserver(look), new AbortController()];
    sizes.observe(element);
    changes.observe(element, { childList: true, subtree: true, attributeFilter: ["aria-busy"] });
    element.addEventListener("scroll", look, { passive: true });
    document.fonts.addEventListener("loadingdone", look, { signal: stopper.signal });
    return () => {
      for (const observer of [sizes, changes]) observer.disconnect();
      stopper.abort();
      cancelAnimationFrame(frame);
    };
  }, []);
  const arrow = (side: string): JSX.Element => {
    const left = (side === "left" ? -0.7 : 0.7) * (region.current?.clientWidth ?? 0);
    return (
      <span
        key={side}
        class={`arrow ${side}`}
        onPointerDown={() => region.current?.scrollBy({ left, behavior: "smooth" })}
      >
        <Icon name="down" />
      </span>
    );
  };
  return (
    <div class="scroller" data-more={more}>
      <section ref={region} class={style} aria-label={name} tabIndex={name && more ? 0 : undefined}>
        {children}
      </section>
      {more.split(" ").filter(Boolean).map(arrow)}
    </div>
  );
}
