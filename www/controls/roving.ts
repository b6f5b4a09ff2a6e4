// Arrow keys within a group of buttons, so that the group is one stop for the Tab key.

/** A handler for the buttons of a group that is marked `data-roving`. Up and down go by what is on screen. */
export function rove(event: KeyboardEvent): void {
  const current = event.currentTarget as HTMLElement;
  const buttons = [...(current.closest("[data-roving]")?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
  const index = buttons.indexOf(current);
  const isInColumn = (other: HTMLElement): boolean =>
    Math.abs(other.getBoundingClientRect().left - current.getBoundingClientRect().left) < 4;
  const targets: Record<string, () => HTMLElement | undefined> = {
    ArrowRight: () => buttons[(index + 1) % buttons.length],
    ArrowLeft: () => buttons.at(index - 1),
    ArrowDown: () => buttons.slice(index + 1).find(isInColumn),
    ArrowUp: () => buttons.slice(0, index).findLast(isInColumn),
    Home: () => buttons[0],
    End: () => buttons.at(-1),
  };
  if (!(event.key in targets) || event.altKey) return;
  event.preventDefault();
  targets[event.key]?.()?.focus();
}
