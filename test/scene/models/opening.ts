import { loadModel } from '../../../src/scene/models/load.ts';
import { packModel } from '../../../src/scene/models/pack.ts';

/** Packs the first of some files, given as `{ path: bytes }`. */
export function pack(contents) {
  const files = Object.entries(contents).map(([path, bytes]) => ({ path, blob: new Blob([bytes]) }));
  return packModel(files[0], files);
}

export async function open(bytes, onProgress?) {
  return loadModel((await pack({ model: bytes })).glb, onProgress);
}
