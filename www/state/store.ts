// A value that tells its listeners when it changes. The canvases listen directly, and components by a hook.

import { useLayoutEffect, useState } from "preact/hooks";

export class Store<T> {
  private readonly listeners = new Set<(previous: T) => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    const previous = this.current;
    if (Object.is(value, previous)) return;
    this.current = value;
    for (const listener of [...this.listeners]) listener(previous);
  }

  /** Gives a function that stops listening. */
  listen(listener: (previous: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, setSeen] = useState(() => store.value);
  useLayoutEffect(() => {
    const see = (): void => setSeen(() => store.value);
    see();
    return store.listen(see);
  }, [store]);
  return store.value;
}
