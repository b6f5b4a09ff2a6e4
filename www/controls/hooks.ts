// What keeps the page still while answers come, and what its layout depends on.

import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Store } from "../state/store";

/** Whether the page is one column. The style sheets have the same width. */
const query = matchMedia("(max-width: 48rem)");
export const narrow = new Store(query.matches);
query.addEventListener("change", () => narrow.set(query.matches));

/** For an effect that measures. It waits for the frame's own layout, and does not force one more into this task. */
export function useBeforePaint(effect: () => void, keys: unknown[]): void {
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(effect);
    return () => cancelAnimationFrame(frame);
  }, keys);
}

/** What an effect has last told. Once its keys have changed it is not heard, so a late answer hides no newer one. */
export function useTold<T>(effect: (tell: (found: T) => void) => unknown, keys: unknown[]): T | undefined {
  const [told, setTold] = useState<T>();
  useEffect(() => {
    let isWanted = true;
    effect((found) => isWanted && setTold(found));
    return () => {
      isWanted = false;
    };
  }, keys);
  return told;
}

/** The value, or while it is being found again the last that there was. */
export function useLasting<T>(value: T | null, isComing: boolean): T | null {
  const last = useRef(value);
  if (value !== null || !isComing) last.current = value;
  return last.current;
}

/** While it holds, an element does not shrink from the height that it had at the last change of `key`. */
export function useSteadyHeight<T extends HTMLElement>(holds: boolean, key: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    if (element.current)
      element.current.style.minHeight = holds ? `${element.current.getBoundingClientRect().height}px` : "";
  }, [holds, key]);
  return element;
}
