import fc from 'fast-check';
import { AnimationMixer, Box3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { addCue, Player, parseScene, propertyOf, removeObject } from '../../../src/scene/index.ts';
import { cube, meshoptCube, robot } from './making.ts';
import { open } from './opening.ts';

function play(model, timers, objects = [{ id: 'm' }]) {
  const scene = parseScene({
    version: 1,
    objects: objects.map((object) => ({ type: 'model', file: 'robot.glb', ...object })),
    timers: timers.map((timer, index) => ({ id: `t${index}`, object: 'm', duration: 1, ...timer })),
  });
  const onError = (error) => expect.unreachable(String(error));
  return new Player(scene, { models: () => model.instantiate(), onError });
}

describe('parts', () => {
  test('are listed in order, with twins and nameless nodes told apart', async () => {
    const { parts } = await open(robot().glb());
    expect(parts.map(({ key, name, kind, depth, material }) => [key, name, kind, depth, material])).toEqual([
      ['node:0', 'Node 0', 'node', 0, undefined],
      ['node:1', 'Arm (node 1)', 'mesh', 1, 'Steel'],
      ['node:2', 'Arm (node 2)', 'mesh', 1, 'Steel'],
      ['node:3', 'Body <b>', 'node', 1, undefined],
      ['node:3.0', 'Body <b>, part 1', 'mesh', 2, 'Steel'],
      ['node:3.1', 'Body <b>, part 2', 'mesh', 2, 'Glass'],
      ['node:4', 'Face', 'mesh', 1, 'Steel'],
      ['node:5', 'Tail', 'mesh', 0, 'Steel'],
      ['node:6', 'Tail.bone', 'bone', 0, undefined],
    ]);
    expect(parts[6].properties.flatMap(({ name }) => name ?? [])).toEqual(['Smile', 'Morph target 1']);
    expect(parts[8].properties.some(({ path }) => path.startsWith('material'))).toBe(false);
  });

  test('every number that is listed can be driven', async () => {
    const model = await open(robot().glb());
    const tracks = model.parts.flatMap(({ key, properties }) =>
      properties
        .filter(({ kind }) => kind === 'number')
        .map(({ path }) => ({ object: 'm', part: key, path })),
    );
    const player = play(
      model,
      tracks.map((track) => ({ ...track, to: 0.25 })),
    );
    player.advance(1);
    expect(player.partsOf('m').filter(({ kind }) => kind !== 'clip')).toEqual(model.parts);
    expect(tracks.length).toBeGreaterThan(100);
    for (const track of tracks) {
      expect(propertyOf(player.document, track)).toBeDefined();
      expect(player.value(track)).toBe(0.25);
    }
  });

  test('a timer leaves alone a twin that shared its material, and another copy of the model', async () => {
    const fade = { part: 'node:1', path: 'material.opacity', to: 0 };
    const player = play(await open(robot().glb()), [fade], [{ id: 'm' }, { id: 'other' }]);
    player.advance(1);
    const opacity = (object, part) => player.value({ ...fade, object, part });
    expect([opacity('m', 'node:1'), opacity('m', 'node:2'), opacity('other', 'node:1')]).toEqual([0, 1, 1]);
  });

  test('a bone moves the skin of its own copy', async () => {
    const model = await open(robot().glb());
    const [moved, still] = [model.instantiate(), model.instantiate()];
    moved.part('node:6').position.y = 10;
    const topOfTail = (copy) => {
      copy.root.updateMatrixWorld(true);
      return new Box3().setFromObject(copy.part('node:5'), true).max.y;
    };
    expect([topOfTail(moved), topOfTail(still)]).toEqual([10.5, 0.5]);
  });

  test('a material that blends in the file still blends after a replay', async () => {
    const copy = (await open(robot().glb())).instantiate();
    const fades = ['node:3.0', 'node:3.1'].map((part) => ({
      part,
      path: 'material.opacity',
      to: 0,
      delay: 1,
    }));
    const player = play({ instantiate: () => copy }, fades);
    player.advance(2);
    player.seek(0.5);
    expect(fades.map(({ part }) => copy.part(part).material.transparent)).toEqual([false, true]);
  });
});

test('a disposed model leaves the GPU, comes back when time does, and frees all once it is removed', async () => {
  const spin = { part: 'node:6', path: 'rotation.y', to: 1, chain: 'repeat' };
  const player = play(await open(robot().glb()), [spin]);
  const freed = [];
  const face = player.object('m').getObjectByName('Face');
  for (const name of ['geometry', 'material']) face[name].addEventListener('dispose', () => freed.push(name));
  player.advance(1.5);
  player.apply(addCue(player.document, { action: 'dispose', object: 'm', at: player.time }).scene);
  expect([freed.splice(0), player.timerCount, player.partsOf('m')]).toEqual([['geometry'], 0, []]);
  player.seek(0.5);
  expect(player.value({ object: 'm', ...spin })).toBeCloseTo(0.5);
  player.apply(removeObject(player.document, 'm'));
  expect(freed).toEqual(['geometry', 'material']);
});

test('lights and further scenes are left out, with a word on each', async () => {
  const maker = robot();
  maker.json.extensionsUsed = ['KHR_lights_punctual'];
  maker.json.extensions = { KHR_lights_punctual: { lights: [{ type: 'point' }] } };
  maker.json.nodes[0].extensions = { KHR_lights_punctual: { light: 0 } };
  maker.json.scenes.push({ nodes: [0] });
  const model = await open(maker.glb());
  expect(model.notes).toEqual([
    'Its own lights are left out.',
    'Of its 2 scenes, only the main one is shown.',
  ]);
  expect(model.instantiate().root.getObjectByProperty('isLight', true)).toBeUndefined();
  expect((await open(cube().glb())).notes).toEqual([]);
});

describe('materials that three does not read', () => {
  const painted = (material, more) => {
    const maker = cube({ materials: [material], ...more });
    maker.json.meshes[0].primitives[0].material = 0;
    return open(maker.glb());
  };
  const gloss = 'KHR_materials_pbrSpecularGlossiness';
  const red = { [gloss]: { diffuseFactor: [1, 0, 0, 1], glossinessFactor: 0.75 } };
  const green = { baseColorFactor: [0, 1, 0, 1], metallicFactor: 0.5 };

  test.each([
    ['optional', { extensions: red }, {}, [1, 0, 0, 0, 0.25]],
    ['required', { extensions: red }, { extensionsRequired: [gloss] }, [1, 0, 0, 0, 0.25]],
    ['with a fallback', { extensions: red, pbrMetallicRoughness: green }, {}, [0, 1, 0, 0.5, 1]],
  ])('specular-glossiness, %s, is not white metal, and is told of', async (_, material, more, expected) => {
    const model = await painted(material, { extensionsUsed: [gloss], ...more });
    const { color, metalness, roughness } = model.instantiate().part('node:0').material;
    expect([...color, metalness, roughness]).toEqual(expected);
    expect(model.notes).toEqual([expect.stringContaining('specular-glossiness')]);
  });

  test('variants and unknown extensions are named, and metadata is not', async () => {
    const extensions = { KHR_materials_variants: { variants: [{ name: 'Beach' }, { name: 'Street' }] } };
    const extensionsUsed = [
      'KHR_materials_variants',
      'KHR_materials_diffuse_transmission',
      'KHR_xmp_json_ld',
    ];
    expect((await painted({}, { extensions, extensionsUsed })).notes).toEqual([
      expect.stringContaining('variants (Beach, Street) are left out'),
      expect.stringContaining('cannot read (KHR_materials_diffuse_transmission).'),
    ]);
  });
});

describe('clips', () => {
  test.each([0, 1, 2])('move node %d of one copy, be it nameless or a twin', async (node) => {
    const maker = robot();
    maker.json.animations[0].channels[0].target.node = node;
    const model = await open(maker.glb());
    const [moved, still] = [model.instantiate(), model.instantiate()];
    const mixer = new AnimationMixer(moved.root);
    mixer.clipAction(moved.clips[0]).play();
    mixer.update(0.25);
    const heights = (copy) => [0, 1, 2].map((at) => copy.part(`node:${at}`).position.y);
    expect([heights(moved), heights(still)]).toEqual([[0, 1, 1].with(node, 0.25), [0, 1, 1]]);
  });

  test('each has a name of its own', async () => {
    const maker = robot();
    const [wave] = maker.json.animations;
    maker.json.animations.push(wave, { ...wave, name: undefined });
    const { clips } = (await open(maker.glb())).instantiate();
    expect(clips.map(({ name }) => name)).toEqual(['Wave', 'Wave (2)', 'animation_2']);
  });

  test('a damaged one is named, and spoils neither the model nor the next', async () => {
    const maker = robot();
    maker.json.animations.unshift({ ...maker.json.animations[0], name: 'Limp', samplers: [] });
    const model = await open(maker.glb());
    expect(model.instantiate().clips.map(({ name, duration }) => [name, duration])).toEqual([
      ['Limp', 0],
      ['Wave', 1],
    ]);
    expect(model.notes).toEqual([expect.stringContaining('(Limp) are damaged')]);
  });
});

test('a file with no scene shows its nodes', async () => {
  expect((await open(cube({ scenes: undefined }).glb())).parts).toHaveLength(1);
});

test('meshopt is decoded, in a .glb and in a .gltf', async () => {
  const maker = await meshoptCube();
  for (const bytes of [maker.glb(), maker.gltf()]) {
    expect((await open(bytes)).bounds.max.toArray()).toEqual([0.5, 0.5, 0.5]);
  }
});

test('progress rises to 1', async () => {
  const shares = [];
  await open(robot().glb(), (share) => shares.push(share));
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
});

test.each([
  [{ nodes: [{ children: [0] }] }, 'nodes[0] is inside itself'],
  [{ nodes: [{ children: [7] }] }, 'nodes[7], which it does not have'],
  [{ nodes: [{ mesh: 7 }] }, 'meshes[7], which it does not have'],
  [{ nodes: [{}] }, 'it has nothing to draw'],
  [{ nodes: Array.from({ length: 300 }, (_, at) => ({ children: [at + 1] })) }, 'more than 256 deep'],
  [{ nodes: Array(20_001).fill({}) }, 'at most 20,000 nodes'],
  [{ nodes: [{ mesh: 0, scale: [1e308, 1e308, 1e308] }] }, 'not numbers'],
  [{ accessors: [] }, 'its contents could not be decoded'],
])('unsound model %# is refused with its reason', async (changes, reason) => {
  await expect(open(cube(changes).glb())).rejects.toThrow(reason);
});

test('triangles count once for every node that shows them, up to the limit', async () => {
  const crowd = (count) => {
    const nodes = Array(count).fill({ mesh: 0 });
    const maker = cube({ nodes, scenes: [{ nodes: [...nodes.keys()] }] });
    maker.json.meshes[0].primitives[0].indices = maker.accessor(new Uint16Array(3 * 50_000), 'SCALAR');
    return open(maker.glb());
  };
  expect((await crowd(100)).parts).toHaveLength(100);
  await expect(crowd(101)).rejects.toThrow('at most 5,000,000 triangles');
});

test('a skin whose bone is outside the scene is refused', async () => {
  const maker = robot();
  maker.json.scenes[0].nodes.pop();
  await expect(open(maker.glb())).rejects.toThrow('refers to bones that its scene does not have');
});

test('a model with any one digit changed loads or is refused, and never hangs', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const glb = robot().glb();
  const digits = [...glb.keys()].filter((at) => /\d/.test(String.fromCharCode(glb[at])));
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.constantFrom(...digits), fc.nat(9), async (at, digit) => {
    const changed = Buffer.from(glb).fill(String(digit), at, at + 1);
    const model = await open(changed).catch((error) => error);
    outcomes.add(model.constructor.name);
    if (!(model instanceof Error)) model.instantiate().dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
  warn.mockRestore();
  expect([...outcomes].filter((name) => name !== 'SceneError').sort()).toEqual(['Error', 'Model']);
});
