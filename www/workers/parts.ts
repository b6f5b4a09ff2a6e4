// The files of the atlas. Each is fetched when it is needed, and then stays in the browser.

/** The bundler provides the name of each, which lies beside this script, and its digest. */
declare const ATLAS_PARTS: [string, string][];

const FILES = ATLAS_PARTS;
export const PARTS = FILES.map((_, part) => part);

const address = (name: string): string => new URL(name, import.meta.url).href;

/** It outlives the versions of the page, since the name of a file changes with its text. */
const CACHE = `octad-atlas ${address(".")}`;

/** Only HTTPS and loopback have caches, and a browser may refuse them. */
async function stored(name: string): Promise<Response | undefined> {
  return globalThis.caches?.match(address(name), { ignoreVary: true }).catch(() => undefined);
}

async function store(name: string, response: Response): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.put(address(name), response);
  const current = FILES.map(([own]) => address(own));
  await Promise.all((await cache.keys()).filter(({ url }) => !current.includes(url)).map((old) => cache.delete(old)));
}

export async function partText(part: number): Promise<string> {
  const [name = "", integrity] = FILES[part] ?? [];
  const kept = await stored(name);
  if (kept) return kept.text();
  const response = await fetch(address(name), { integrity });
  // It serves for now even if there is no room to keep it.
  await store(name, response.clone()).catch(() => undefined);
  return response.text();
}

export async function areAllStored(): Promise<boolean> {
  return (await Promise.all(FILES.map(([name]) => stored(name)))).every(Boolean);
}

export async function storeAll(): Promise<void> {
  await Promise.all(PARTS.map(partText));
}
