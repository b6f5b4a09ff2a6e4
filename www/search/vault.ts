// The searches that this browser has stored. A record is a manifest or a checkpoint, as the command line writes them.
// docs/search.md defines the layout, and a released version never changes.

import { Store } from "../state/store";

const RECORDS = "records";
/** The place of the manifest among the numbers of the jobs. */
const MANIFEST = -1;

let database: Promise<IDBDatabase> | undefined;

async function transact<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open("octad-search", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(RECORDS);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction(RECORDS, mode);
  const request = act(transaction.objectStore(RECORDS));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Whether the browser has agreed not to evict the searches, once it has been asked. */
export const persistence = new Store<boolean | null>(null);

/** Otherwise Safari deletes a site's data after a week without a visit, and any browser may when space is short. */
export async function persist(): Promise<void> {
  persistence.set((await navigator.storage?.persist?.().catch(() => false)) ?? false);
}

const whole = (key: string): IDBKeyRange => IDBKeyRange.bound([key, MANIFEST], [key, Number.POSITIVE_INFINITY]);

/** The manifest, and then the checkpoints. */
export const recall = (key: string): Promise<string[]> => transact("readonly", (store) => store.getAll(whole(key)));

export const forget = (key: string): Promise<undefined> => transact("readwrite", (store) => store.delete(whole(key)));

export function keep(key: string, manifest: string, job: number, checkpoint: string): Promise<IDBValidKey> {
  return transact("readwrite", (store) => {
    store.put(manifest, [key, MANIFEST]);
    return store.put(checkpoint, [key, job]);
  });
}
