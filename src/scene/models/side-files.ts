/** Finds the files that a model refers to among those that were handed over with it. */

/** A file from a picker or a drop. `path` has forward slashes, and folders if a folder was given. */
export interface GivenFile {
  readonly path: string;
  readonly blob: Blob;
}

/** The model may be sound, but files that it refers to were not given. */
export class MissingFilesError extends Error {
  override readonly name = 'MissingFilesError';

  constructor(uris: readonly string[]) {
    const shown = uris.slice(0, 5).map((uri) => `“${pathOf(uri)}”`);
    if (uris.length > shown.length) shown.push(`${uris.length - shown.length} more`);
    super(`${new Intl.ListFormat('en-GB').format(shown)} ${uris.length === 1 ? 'is' : 'are'} missing`);
  }
}

/** macOS leaves a `._` twin beside each file on other systems' disks. */
export function isModelFile({ path }: GivenFile): boolean {
  return /\.(glb|gltf)$/i.test(path) && !/(^|\/)\._/.test(path);
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether a URI is on some server. `C:\` and `file:` are an exporter's slips, and count as paths. */
export function isRemote(uri: string): boolean {
  return /^\s*(?!file:)([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(uri);
}

/** A URI as the path a person would know it by. */
export function pathOf(uri: string): string {
  const decode = (escapes: string): string => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  };
  return uri.replace(/(%[\da-f]{2})+/gi, decode).replaceAll('\\', '/');
}

/** macOS stores an accented letter as two code points, and exporters write it as one. */
function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.normalize().split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

/** How well a path fits: by how many of its last segments agree in any case, and then exactly. */
function likeness(wanted: string[], given: string[]): number {
  let score = 0;
  for (let back = 1; back <= Math.min(wanted.length, given.length); back++) {
    const [a, b] = [wanted[wanted.length - back], given[given.length - back]];
    if (a.toLowerCase() !== b.toLowerCase()) return score;
    score += a === b ? 1.001 : 1;
  }
  return wanted.length === given.length ? score + 0.5 : score;
}

interface Match {
  readonly uri: string;
  /** The path that was looked for, in lower case. */
  readonly place: string;
  readonly file: GivenFile;
  readonly score: number;
}

function bestMatch(uri: string, model: GivenFile, files: readonly GivenFile[]): Match | undefined {
  // Some exporters do not escape, so `%20` may be in the name itself.
  for (const path of [pathOf(uri), uri]) {
    const wanted = segmentsOf(`${model.path}/../${path}`);
    const [best, next] = files
      .map((file) => ({ file, score: likeness(wanted, segmentsOf(file.path)) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    if (next && next.score === best.score) {
      throw new Error(`“${path}” could be “${best.file.path}” or “${next.file.path}”`);
    }
    if (best) return { ...best, uri, place: wanted.join('/').toLowerCase() };
  }
  return undefined;
}

/**
 * The file that each URI in `model` means. A picker gives no folders, and Windows and macOS ignore letter
 * case, so the best fit will do. Throws if any has none, or if that would be a guess.
 */
export function findSideFiles(
  uris: readonly string[],
  model: GivenFile,
  files: readonly GivenFile[],
): Map<string, GivenFile> {
  const matches = uris.flatMap((uri) => bestMatch(uri, model, files) ?? []);
  // One `wood.png` cannot be both `chair/wood.png` and `table/wood.png`.
  const isContested = ({ file, place, score }: Match): boolean =>
    matches.some((other) => other.file === file && other.place !== place && other.score >= score);
  const found = new Map(matches.filter((match) => !isContested(match)).map(({ uri, file }) => [uri, file]));
  if (found.size < uris.length) throw new MissingFilesError(uris.filter((uri) => !found.has(uri)));
  return found;
}
