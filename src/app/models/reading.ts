import type { Model } from '../../scene/models/model.ts';
import type { PackedModel } from '../../scene/models/pack.ts';
import { fileName, type GivenFile } from '../../scene/models/side-files.ts';
import { notify } from '../ui/notices.ts';

interface ReadModel extends PackedModel {
  readonly model: Model;
}

/** The share of the progress shown that goes to reading files; the rest is decoding. */
const READING = 0.3;

/** Reads and decodes a model under a notice of its progress. Gives `undefined` if the user cancels. */
export async function readModel(
  file: GivenFile,
  files: readonly GivenFile[],
): Promise<ReadModel | undefined> {
  const words = (share: number): string => `Loading “${fileName(file.path)}”… ${Math.round(share * 100)}%`;
  let isCancelled = false;
  const cancel = (): void => {
    isCancelled = true;
  };
  const progress = notify(words(0), { sticky: true, action: { label: 'Cancel', run: cancel } });
  try {
    const [{ packModel }, { loadModel }] = await Promise.all([
      import('../../scene/models/pack.ts'),
      import('../../scene/models/load.ts'),
    ]);
    const packed = await packModel(file, files, (share) => progress.update(words(share * READING)));
    progress.update(words(READING));
    if (isCancelled) return undefined;
    const model = await loadModel(packed.glb, (share) =>
      progress.update(words(READING + share * (1 - READING))),
    );
    return isCancelled ? undefined : { ...packed, model };
  } finally {
    progress.dismiss();
  }
}
