/**
 * A scene in a URL's fragment, `#scene=LENGTH.DATA`: JSON, deflated, in base64url. The length of the
 * data comes first so that a link that was cut short can be told from one that is damaged.
 */
import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { formatCount, SceneError } from '../error.ts';
import type { SceneDocument } from '../schema/document.ts';
import { deflate, inflate } from './deflate.ts';
import { fileLimits } from './limits.ts';
import { readSceneFile } from './read.ts';
import { abridge } from './write.ts';

const PREFIX = '#scene=';
const { linkCharacters, unpackedBytes } = fileLimits;

function refusal(reason: string): SceneError {
  return new SceneError('', reason);
}

function damaged(): SceneError {
  return refusal('This link is damaged: some of it was changed on the way. Ask for it again.');
}

/** Undoes what mail and chat programs do to a long link: escape its marks, and wrap it. */
function mend(fragment: string): string {
  const unescapeOne = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
  return fragment.replace(/%([\da-f]{2})/gi, unescapeOne).replace(/\s/g, '');
}

/** Whether a fragment, such as `location.hash`, is meant to hold a scene. */
export function isSceneFragment(fragment: string): boolean {
  return mend(fragment.slice(0, 3 * PREFIX.length)).startsWith(PREFIX);
}

/** The fragment that holds a scene, with its `#`. Rejects with a `SceneError` if it would be too large. */
export async function writeSceneFragment(scene: SceneDocument): Promise<string> {
  const bytes = new TextEncoder().encode(JSON.stringify(abridge(scene)));
  const data = toBase64url(await deflate(bytes));
  if (bytes.length > unpackedBytes || data.length > linkCharacters) {
    throw refusal('This scene is too large for a link. Share it as a file.');
  }
  return `${PREFIX}${data.length}.${data}`;
}

function dataOf(fragment: string): string {
  if (!isSceneFragment(fragment)) throw refusal(`This link holds no scene: it has no "${PREFIX}"`);
  const body = mend(fragment).slice(PREFIX.length);
  const cutShort = (detail: string): SceneError =>
    refusal(`This link was cut short${detail}. Copy all of it, or ask for the scene as a file.`);
  if (/^\d*$/.test(body)) throw cutShort('');
  const [header] = /^\d+\./.exec(body) ?? [];
  if (!header) throw damaged();
  const length = Number.parseInt(header, 10);
  if (length > linkCharacters)
    throw refusal(`A link may be at most ${formatCount(linkCharacters)} characters long`);
  // Whatever follows the data, such as the full stop of a sentence, is no part of it.
  const data = body.slice(header.length, header.length + length);
  if (data.length === length) return data;
  throw cutShort(`: it has ${formatCount(data.length)} of its ${formatCount(length)} characters`);
}

async function unpack(data: string): Promise<Uint8Array | undefined> {
  try {
    return await inflate(fromBase64url(data), unpackedBytes);
  } catch {
    throw damaged();
  }
}

/** Reads the scene in a fragment, or rejects with a `SceneError`. */
export async function readSceneFragment(fragment: string): Promise<SceneDocument> {
  const bytes = await unpack(dataOf(fragment));
  if (!bytes) throw refusal(`A link may unpack to at most ${formatCount(unpackedBytes)} bytes`);
  return readSceneFile(bytes);
}
