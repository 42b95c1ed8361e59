/** The binary container: a header, a chunk of JSON, and perhaps a chunk of data. */
import { decodeText } from '../../text/decode-text.ts';
import { formatCount } from '../error.ts';
import { type Gltf, readGltf } from './gltf.ts';

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const DATA_CHUNK = 0x004e4942;
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

export interface Container {
  readonly gltf: Gltf;
  readonly data?: Uint8Array;
}

/** Chunks, and the numbers in them, begin on multiples of four bytes. */
export function aligned(length: number): number {
  return Math.ceil(length / 4) * 4;
}

function readChunks(bytes: Uint8Array, view: DataView): Map<number, Uint8Array> {
  const version = view.getUint32(4, true);
  const length = view.getUint32(8, true);
  if (version !== 2) throw new Error(`it is glTF ${version}, and only glTF 2 can be read`);
  if (length > bytes.length) {
    throw new Error(
      `it was cut short: it has ${formatCount(bytes.length)} of its ${formatCount(length)} bytes`,
    );
  }
  const chunks = new Map<number, Uint8Array>();
  for (let offset = HEADER_BYTES; offset + CHUNK_HEADER_BYTES <= length; ) {
    const start = offset + CHUNK_HEADER_BYTES;
    const end = start + view.getUint32(offset, true);
    if (end > length) throw new Error(`it is damaged at byte ${formatCount(offset)}`);
    chunks.set(view.getUint32(offset + 4, true), bytes.subarray(start, end));
    offset = end;
  }
  return chunks;
}

/** Reads a `.glb` or a `.gltf`, told apart by what is in it and not by its name. */
export function readContainer(bytes: Uint8Array): Container {
  if (bytes.length === 0) throw new Error('it is empty');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || view.getUint32(0, true) !== MAGIC) {
    return { gltf: readGltf(decodeText(bytes).text) };
  }
  const chunks = readChunks(bytes, view);
  return { gltf: readGltf(new TextDecoder().decode(chunks.get(JSON_CHUNK))), data: chunks.get(DATA_CHUNK) };
}

/** Reading fills in the lists that a file lacks, and glTF forbids an empty one. */
function withoutEmptyLists(_key: string, value: unknown): unknown {
  return Array.isArray(value) && value.length === 0 ? undefined : value;
}

/** A `.glb` whose data is these pieces, each at the next aligned offset. */
export function writeGlb(gltf: object, pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify(gltf, withoutEmptyLists));
  const jsonStart = HEADER_BYTES + CHUNK_HEADER_BYTES;
  const jsonEnd = jsonStart + aligned(json.length);
  const dataLength = pieces.reduce((sum, piece) => sum + aligned(piece.length), 0);
  let offset = jsonEnd + CHUNK_HEADER_BYTES;

  const glb = new Uint8Array(offset + dataLength);
  const view = new DataView(glb.buffer);
  const writeWords = (start: number, words: number[]): void => {
    for (const [index, word] of words.entries()) view.setUint32(start + 4 * index, word, true);
  };
  writeWords(0, [MAGIC, 2, glb.length, jsonEnd - jsonStart, JSON_CHUNK]);
  glb.fill(' '.charCodeAt(0), jsonStart, jsonEnd).set(json, jsonStart);
  writeWords(jsonEnd, [dataLength, DATA_CHUNK]);
  for (const piece of pieces) {
    glb.set(piece, offset);
    offset += aligned(piece.length);
  }
  return glb;
}
