/** Packed models in IndexedDB, by digest. Each file name points to the last model stored under it. */
import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import type { PackedModel } from '../../scene/models/pack.ts';

/** What a document knows of a model. One written by hand may have no digest. */
export interface ModelReference {
  readonly file: string;
  readonly digest?: string;
}

const NAME_PREFIX = 'file:';

let store: UseStore | undefined;

/** Opened on first use, so that a page with no model leaves no database behind. */
function models(): UseStore {
  store ??= createStore('tickwork', 'models');
  return store;
}

export function keyOf({ file, digest }: ModelReference): string {
  return digest ?? NAME_PREFIX + file;
}

export async function storeModel(file: string, { digest, glb }: PackedModel): Promise<void> {
  await setMany(
    [
      [digest, glb],
      [keyOf({ file }), digest],
    ],
    models(),
  );
}

/** Deletes the models that none of these JSON texts mentions. Searching, not parsing, spares a damaged draft's. */
export async function evictModels(texts: readonly string[]): Promise<void> {
  const isMentioned = (key: string): boolean =>
    texts.some((text) => text.includes(JSON.stringify(key.replace(NAME_PREFIX, ''))));
  const stored = await keys<string>(models());
  const names = stored.filter((key) => key.startsWith(NAME_PREFIX) && isMentioned(key));
  const pointedTo = await getMany<string>(names, models());
  await delMany(
    stored.filter((key) => !isMentioned(key) && !pointedTo.includes(key)),
    models(),
  );
}

/** `undefined` if it was never stored, or storage is blocked. */
export async function storedModel(model: ModelReference): Promise<Uint8Array | undefined> {
  try {
    const digest = model.digest ?? (await get<string>(keyOf(model), models()));
    return digest ? await get<Uint8Array>(digest, models()) : undefined;
  } catch {
    return undefined;
  }
}
