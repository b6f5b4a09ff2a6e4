// Keeps one whole version of the page for use offline. A newer one waits until the user accepts it.

declare const self: ServiceWorkerGlobalScope;
/** Each file of this version, with its digest. */
declare const FILES: [string, string][];
declare const VERSION: string;

// Several copies of Octad may share an origin.
const PREFIX = `octad ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

self.addEventListener("install", (event) => {
  // With the digests, a host that is halfway through an upload cannot give a mixed version.
  const requests = FILES.map(([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

self.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(self.skipWaiting());
});

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

self.addEventListener("activate", (event) => event.waitUntil(activate()));

const NAMES = new Set(FILES.map(([name]) => name));

async function respond(request: Request): Promise<Response> {
  const [address = ""] = request.url.split(/[?#]/);
  if (!address.startsWith(self.registration.scope)) return fetch(request);
  const path = address.slice(self.registration.scope.length);
  // Without its slash, the links in a folder's index would start from the folder above.
  if (NAMES.has(`${path}/index.html`)) return Response.redirect(`${address}/`);
  // Hosts serve a folder by its index, and some serve `x.html` as `x`, so a bookmark may have either.
  const name = [`${path}index.html`, `${path}.html`].find((page) => NAMES.has(page)) ?? request;
  const stored = await caches.match(name, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  // Those hosts redirect the full name, and a browser does not navigate to a response that says so.
  if (stored?.redirected) return new Response(stored.body, stored);
  return stored ?? fetch(request);
}

self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});

export {};
