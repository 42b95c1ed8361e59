/** Tells scenes from models among the files that were picked or dropped, and opens them. */
import { checkFileSize, readSceneFile } from '../../scene/files/index.ts';
import { type GivenFile, isModelFile } from '../../scene/models/side-files.ts';
import type { Importer } from '../models/importer.ts';
import { messageOf, notify } from '../ui/notices.ts';
import type { Navigation } from './navigation.ts';

/** JSON inside a folder is a model's metadata, more likely than not. */
function isScene({ path }: GivenFile): boolean {
  return /^[^/]*\.(json|txt)$|^[^/.]+$/i.test(path);
}

async function openScene({ path, blob }: GivenFile, navigation: Navigation): Promise<void> {
  try {
    checkFileSize(blob.size);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    navigation.openNew(readSceneFile(bytes, (guess) => notify(guess, { sticky: true })));
  } catch (error) {
    throw new Error(`“${path}” cannot be opened: ${messageOf(error)}`);
  }
}

export async function openFiles(
  files: readonly GivenFile[],
  navigation: Navigation,
  importer: Importer,
): Promise<void> {
  const hasModel = files.some(isModelFile);
  const scenes = files.filter(isScene).filter(({ path }) => !hasModel || /\.json$/i.test(path));
  if (scenes.length > 1) throw new Error(`Those are ${scenes.length} scene files. Open one at a time.`);
  if (scenes.length === 1) await openScene(scenes[0], navigation);
  if (hasModel) return importer.take(files, scenes.length === 1);
  if (scenes.length === 1 || (await importer.takeSideFiles(files))) return;
  const what = files.length === 1 ? `“${files[0].path}” is neither` : 'Nothing there is either';
  const nor = files.length === 1 ? 'nor' : 'or';
  throw new Error(`${what} a scene (.json) ${nor} a glTF model (.glb or .gltf).`);
}
