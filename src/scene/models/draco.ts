import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';

/** Compiles the smallest WebAssembly module there is, and tells whether it could. */
const probe = `Promise.resolve()
  .then(() => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)))
  .then(() => postMessage(true), () => postMessage(false));`;

async function canRunWebAssemblyInWorker(): Promise<boolean> {
  const url = URL.createObjectURL(new Blob([probe], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  try {
    return await new Promise((resolve) => {
      worker = new Worker(url);
      worker.onmessage = ({ data }): void => resolve(data);
      worker.onerror = (): void => resolve(false);
    });
  } catch {
    return false;
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}

/** three does not listen for a worker that fails to start, and would wait for ever, so one is tried first. */
export async function createDracoLoader(): Promise<DRACOLoader> {
  if (await canRunWebAssemblyInWorker()) return new DRACOLoader().setDecoderPath(DRACO_GLTF_CONFIG);
  throw new Error('its Draco decoder needs a worker and WebAssembly, which this page may not use');
}
