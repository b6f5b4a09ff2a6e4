// The sections whose answer is a table that grows. Their code loads late, so the menu Export learns of them here.

import { Store } from "./store";

export const TABLES = ["count", "lpoly"] as const;

/** How to write each as text, while it is at rest. */
export const tableTexts = new Store<{ [Panel in string]?: ((format: string) => Promise<string>) | null }>({});
