import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Player } from '../../../src/scene/index.ts';
import { readContainer } from '../../../src/scene/models/glb.ts';
import { dracoExtension } from '../../../src/scene/models/gltf.ts';
import { loadModel } from '../../../src/scene/models/load.ts';
import { packModel } from '../../../src/scene/models/pack.ts';
import { sceneForModel } from '../../../src/scene/models/placing.ts';
import type { SampleCheck } from '../check.ts';
import { factsOf } from '../model-facts.ts';

async function inNode(paths: string[]) {
  const files = paths.map((path) => ({ path, blob: new Blob([readFileSync(path)]) }));
  const { glb, digest } = await packModel(files[0], files);
  const model = await loadModel(glb);
  const { scene } = sceneForModel({ file: basename(paths[0]), digest }, model.bounds);
  const player = new Player(scene, { models: () => model.instantiate() });
  return { ...factsOf({ player }), notices: model.notes.join(' ') };
}

/** What the file's JSON promises, counted with none of the loader's help. */
function promised({ nodes, meshes, accessors, skins = [], animations, textures = [] }) {
  const primitives = nodes.flatMap(({ mesh }) => meshes[mesh]?.primitives ?? []);
  const counts = primitives.map(({ indices, attributes }) => accessors[indices ?? attributes.POSITION].count);
  return {
    nodes: nodes.length,
    bones: new Set(skins.flatMap(({ joints }) => joints)).size,
    triangles: counts.reduce((sum, count) => sum + count / 3, 0),
    pictures: new Set(textures.map(({ source }) => source)).size,
    mentionsClips: animations.length > 0,
  };
}

export const check: SampleCheck = {
  wants: '.glb and .gltf models',
  accepts: (path) => /\.(glb|gltf)$/i.test(path),
  async run(path) {
    const { gltf } = readContainer(readFileSync(path));
    const beside = readdirSync(dirname(path), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !check.accepts(entry.name))
      .map((entry) => join(entry.parentPath, entry.name));
    const needsBrowser = gltf.images.length > 0 || gltf.extensionsUsed.includes(dracoExtension);
    const load = needsBrowser ? (await import('../in-browser.ts')).inBrowser : inNode;

    const { notices, ...facts } = await load([path, ...beside]);
    assert.deepEqual({ ...facts, mentionsClips: notices.includes('not played') }, promised(gltf));
    const counts = Object.entries(facts).map(([name, count]) => `${name} ${count}`);
    return `${counts.join(', ')}, in ${needsBrowser ? 'the browser' : 'Node'}`;
  },
};
