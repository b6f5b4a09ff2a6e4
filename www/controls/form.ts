// Reading the small forms in menus.

/** The texts in a form that is being submitted. */
export function submitted(event: Event): string[] {
  event.preventDefault();
  return [...new FormData(event.currentTarget as HTMLFormElement).values()].map(String);
}
