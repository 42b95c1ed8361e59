import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as THREE from 'three';
import { afterAll, describe, expect, test } from 'vitest';
import { writeModule } from '../../../src/scene/export/code/module.ts';
import { exportTypeScript } from '../../../src/scene/export/index.ts';
import { get, lineage, spanOf } from '../../../src/scene/index.ts';
import { createLight } from '../../../src/scene/player/lights.ts';
import { buildSwarm } from '../../../src/scene/player/swarm.ts';
import { createLoop } from '../../../src/three/index.ts';
import { root, typeCheck, writeProject } from '../../compile.ts';
import { box, play, sceneOf, slide } from '../scenes.ts';
import { awkwardNames, documents, oddTimes, randomDocuments } from './documents.ts';
import { descendants, liveRigs, loadRig, models } from './model.ts';

const alone = ['events', 'crowds', 'rigged', 'awkward'].flatMap((name) =>
  documents.get(name).timers.map(({ id }) => [`${name}-${id}`, documents.get(name), id]),
);
const modules = new Map([
  ...[...documents, ...randomDocuments].map(([name, scene]) => [name, writeModule(scene, { models })]),
  ...alone.map(([name, scene, timer]) => [name, writeModule(scene, { timer, models })]),
  ['absent', writeModule(documents.get('rigged'), {})],
  ['empty', writeModule(sceneOf(), {})],
]);
const sources = Object.fromEntries([...modules].map(([name, { code }]) => [`${name}.ts`, code]));
const folder = writeProject(sources, { noUnusedParameters: false });
afterAll(() => rmSync(folder, { recursive: true }));

/** An object as a user would bring it: with three's defaults, and none of the document's values. */
async function bring(spec, isTemplate) {
  const material = new THREE.MeshStandardMaterial();
  if (spec.type === 'model') return loadRig();
  if (spec.type === 'light') return createLight(spec);
  if (spec.type === 'swarm') return buildSwarm(spec, material).object;
  return spec.type === 'mesh' || isTemplate ? new THREE.Mesh(undefined, material) : new THREE.Group();
}

/** Runs a generated module. `find` gives the object that it drives for an id, until that is disposed. */
async function run(name, scene) {
  const { code, inputs } = modules.get(name);
  const file = join(folder, `${name}.run.ts`);
  writeFileSync(
    file,
    code.replace("from 'tickwork'", `from ${JSON.stringify(join(root, 'src/three/index.ts'))}`),
  );
  const given = await Promise.all(
    inputs.map(({ id, isTemplate }) => bring(get(scene.objects, id), isTemplate)),
  );
  const objects = new Map(
    inputs.flatMap(({ id, isTemplate }, at) => (isTemplate ? [] : [[id, given[at].scene ?? given[at]]])),
  );
  const world = new THREE.Scene();
  for (const [id, object] of objects) {
    const parent = lineage(scene, id).find((above) => above !== id && objects.has(above));
    (objects.get(parent) ?? world).add(object);
  }
  const loop = createLoop({ onError: (error) => expect.soft(error).toBeUndefined() });
  const [animate] = Object.values(await import(file));
  await animate(
    loop,
    given.length === 1 ? given[0] : Object.fromEntries(inputs.map((input, at) => [input.name, given[at]])),
  );
  return { loop, find: (id) => (descendants(world).includes(objects.get(id)) ? objects.get(id) : undefined) };
}

function numbersAt(owner, path) {
  const value = path.split('.').reduce((holder, key) => holder?.[key], owner) ?? [];
  return typeof value === 'number' ? [value] : [...value].slice(0, 3);
}

/** All the numbers that a timer drives, under the object that stands for its `object`. */
function driven(object, { part, path }) {
  if (!object || !path) return [];
  if (!part) return numbersAt(object, path);
  if (object.isInstancedMesh)
    return [...(path === 'color' ? object.instanceColor : object.instanceMatrix).array];
  const owners = descendants(object).filter((each) => each.isMesh || each.isBone);
  const paths = [path, ...(part === 'each' ? ['position', 'rotation'] : [])];
  return owners.flatMap((owner) => paths.flatMap((each) => numbersAt(owner, each)));
}

function expectClose(actual, expected, what) {
  expect(actual.length, what).toBe(expected.length);
  const worst = actual.reduce((most, value, at) => Math.max(most, Math.abs(value - expected[at])), 0);
  // Instances are kept in 32 bits, and a wave is worked out from their places.
  expect(worst, what).toBeLessThan(actual.length > 1000 ? 1e-5 : 1e-9);
}

test('every module passes the strict compiler, with no unused name', () => {
  expect(typeCheck(folder)).toEqual({ output: '', status: 0 });
});

describe('running the code gives the values of the player', () => {
  test.each([...documents, ...randomDocuments])('%s', async (name, scene) => {
    const { loop, find } = await run(name, scene);
    const player = play(scene, { models });
    let compared = 0;
    for (const time of oddTimes(0, scene.length + 2, 40)) {
      loop.step(time - loop.now);
      player.seek(time);
      for (const timer of scene.timers.filter(({ id }) => spanOf(scene, id).created < Infinity)) {
        const expected = driven(player.object(timer.object), timer);
        expectClose(driven(find(timer.object), timer), expected, `${timer.id} at ${time}`);
        compared += expected.length;
      }
    }
    player.dispose();
    // A random scene may have nothing but waits.
    if (documents.has(name)) expect(compared).toBeGreaterThan(100);
  });

  test.each([
    ['events', 'drop'],
    ['events', 'tint'],
    ['events', 'fade'],
    ['awkward', '1'],
    ['rigged', 'shine'],
    ['rigged', 'smile'],
  ])('%s: the timer %s alone starts at once', async (name, id) => {
    const scene = documents.get(name);
    const timer = get(scene.timers, id);
    const { loop, find } = await run(`${name}-${id}`, scene);
    const player = play(scene, { models });
    for (const time of oddTimes(0, timer.delay + timer.duration, 8)) {
      loop.step(time - loop.now);
      player.seek(spanOf(scene, id).created + time);
      expectClose(
        driven(find(timer.object), timer),
        driven(player.object(timer.object), timer),
        `at ${time}`,
      );
    }
    player.dispose();
  });

  test('names reach the timers unchanged', async () => {
    const { loop } = await run('awkward', documents.get('awkward'));
    const seen = new Set();
    for (let step = 0; step < 12; step++, loop.step(0.25))
      for (const { name } of loop.timers()) seen.add(name);
    expect([...seen]).toEqual(
      expect.arrayContaining(awkwardNames.slice(1).filter((name) => name && name !== 'twin')),
    );
  });
});

describe('the text', () => {
  test('one timer is one call, with defaults left out', () => {
    const scene = sceneOf({ objects: [box('a', { name: 'Red cube' })], timers: [slide({ id: 'slide' })] });
    expect(exportTypeScript(scene, { timer: 'slide' })).toBe(`import type { Object3D } from 'three';
import type { Loop } from 'tickwork';

/** Starts 'slide'. Call \`loop.frame(ms)\` on every frame to play it. */
export function animateSlide(loop: Loop, redCube: Object3D): void {
  loop.animate(redCube, 'position.x', { to: 10, duration: 1 });
}
`);
  });

  test('a timer alone sets out from where the others left its value', () => {
    expect(modules.get('events-spring').code).toContain(
      '{ from: -8, to: 5, duration: 1, curve: easeElasticOut }',
    );
  });

  test.each([
    [Math.PI, 'Math.PI'],
    [-Math.PI / 2, '-Math.PI / 2'],
    [4 * Math.PI, '4 * Math.PI'],
    [0.75 * Math.PI, '(3 * Math.PI) / 4'],
    [THREE.MathUtils.degToRad(12.5), 'MathUtils.degToRad(12.5)'],
    [0.42, '0.42'],
  ])('the angle %d is %s', (to, text) => {
    expect(exportTypeScript(sceneOf({ timers: [slide({ path: 'rotation.y', to })] }))).toContain(
      `to: ${text},`,
    );
  });

  test('identifiers are readable, and never reserved or repeated', () => {
    const { code, inputs } = modules.get('awkward');
    const names = inputs.map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining(['input', 'classMesh', 'emiles2Cubes', 'mesh3d', 'loopMesh', 'twin']),
    );
    expect(new Set(names).size).toBe(awkwardNames.length);
    expect(exportTypeScript(sceneOf({ timers: [slide({ name: '<input>' })] }))).toContain("name: '<input>'");
    expect(code).not.toMatch(/[\u2028\u202e]/);
  });

  test('a name that its identifier cannot spell is given in a comment', () => {
    const scene = sceneOf({
      objects: [box('a', { name: '<input>' }), box('b', { name: 'Red cube' })],
      timers: [slide(), slide({ id: 'u', object: 'b' })],
    });
    expect(exportTypeScript(scene, { timer: 't' })).toContain("@param input Named '<input>'.");
    expect(exportTypeScript(scene)).toContain("{\n  /** Named '<input>'. */\n  input: Object3D;\n  redCube:");
  });

  test('says what to install, and which timers never start', () => {
    expect(modules.get('events').code).toMatch(/^\/\/ For the curves: npm install d3-ease /);
    expect(modules.get('awkward').code).toMatch(/^\/\/ For the curves: npm install bezier-easing\n/);
    expect(modules.get('events').code).toContain("// The timer 'never' never starts");
  });

  test("a model's nodes go by their names, and the copy that gave them is freed", () => {
    const before = liveRigs.size;
    const code = exportTypeScript(documents.get('rigged'), { models });
    expect(code).toContain("const knee: Object3D = await rig.parser.getDependency('node', 6);");
    expect(liveRigs.size).toBe(before);
  });

  test('an unknown timer is named', () => {
    expect(() => exportTypeScript(sceneOf(), { timer: 'lost' })).toThrow(/"lost"/);
  });
});
