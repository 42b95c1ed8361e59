/** Of the formats that Node and every browser have, `deflate` is the shortest with a checksum. */
const FORMAT = 'deflate';
/** Browsers unpack all of a chunk at once, to as much as a thousand times its size. */
const CHUNK_BYTES = 512;

export async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const packed = new Blob([bytes]).stream().pipeThrough(new CompressionStream(FORMAT));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Waits for each chunk to be taken. Piped, Node would take thousands at once. */
async function feed(writable: WritableStream<BufferSource>, bytes: Uint8Array): Promise<void> {
  const writer = writable.getWriter();
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    await writer.write(bytes.slice(offset, offset + CHUNK_BYTES));
  }
  await writer.close();
}

/** Unpacks, or stops and gives `undefined` as soon as that passes `limit` bytes. Rejects on damage. */
export async function inflate(packed: Uint8Array, limit: number): Promise<Uint8Array | undefined> {
  const { readable, writable } = new DecompressionStream(FORMAT);
  // Feeding fails only when reading has failed or was given up, and the reader tells of both.
  feed(writable, packed).catch(() => {});
  const reader = readable.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
