// Registers the service worker, and offers a newer version when one has arrived whole.

import { endGesture } from "./state/history";
import { Store } from "./state/store";

/** What accepting the offer does. */
export const offer = new Store<(() => void) | null>(null);

export async function workOffline(): Promise<void> {
  // Browsers allow this on HTTPS and on loopback only.
  if (!("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  let hasVersion = serviceWorker.controller !== null;
  serviceWorker.addEventListener("controllerchange", () => {
    // The old version's files are gone, for other tabs too. The address holds all of the state.
    if (hasVersion) {
      endGesture();
      location.reload();
    }
    hasVersion = true;
  });
  const registration = await serviceWorker.register("service-worker.js");
  const look = (): void => {
    const { waiting, active, installing } = registration;
    installing?.addEventListener("statechange", look);
    if (!waiting || !active) return;
    offer.set(() => {
      hasVersion = true;
      waiting.postMessage("activate");
    });
  };
  registration.addEventListener("updatefound", look);
  look();
  document.addEventListener("visibilitychange", () => void registration.update().catch(() => undefined));
}
