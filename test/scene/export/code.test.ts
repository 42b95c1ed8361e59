import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as THREE from 'three';
import { afterAll, describe, expect, test } from 'vitest';
import { writeModule } from '../../../src/scene/export/code/module.ts';
import { exportTimerCall, exportTypeScript } from '../../../src/scene/export/index.ts';
import { get, spanOf } from '../../../src/scene/index.ts';
import { materialOf, objectOf } from '../../../src/scene/lookup.ts';
import { timeInLoop } from '../../../src/scene/plan/plan.ts';
import { createLight } from '../../../src/scene/player/lights.ts';
import { buildSwarm } from '../../../src/scene/player/swarm.ts';
import { createLoop } from '../../../src/three/index.ts';
import { root, typeCheck, writeProject } from '../../compile.ts';
import { box, play, sceneOf, slide } from '../scenes.ts';
import { composed, randomlyComposed } from './composed.ts';
import { awkwardNames, documents, oddTimes, randomDocuments } from './documents.ts';
import { formulas } from './formulas.ts';
import { descendants, loadRig, models } from './model.ts';

const scenes = new Map([...documents, ...composed, ...formulas, ...randomDocuments, ...randomlyComposed]);
const alone = ['events', 'crowds', 'rigged', 'awkward', ...composed.keys()].flatMap((name) =>
  scenes.get(name).timers.map(({ id }) => [`${name}-${id}`, scenes.get(name), id]),
);
const modules = new Map([
  ...[...scenes].map(([name, scene]) => [name, writeModule(scene, { models })]),
  ...alone.map(([name, scene, timer]) => [name, writeModule(scene, { timer, models })]),
  ['absent', writeModule(documents.get('rigged'), {})],
  ['empty', writeModule(sceneOf(), {})],
  ['still', writeModule(sceneOf({ objects: [box('a', { position: [1, 2, 3] })] }), {})],
]);
const sources = Object.fromEntries([...modules].map(([name, { code }]) => [`${name}.ts`, code]));
const folder = writeProject(sources);
afterAll(() => rmSync(folder, { recursive: true }));

/** An object as a user would bring it: in no particular place, and with none of the values that timers drive. */
async function bring(scene, spec, isTemplate) {
  const { opacity = 1 } = spec.material ? materialOf(scene, spec) : {};
  const isDriven = scene.timers.some(({ object, path }) => object === spec.id && path === 'material.opacity');
  const material = new THREE.MeshStandardMaterial({ opacity: isDriven ? 1 : opacity });
  if (spec.type === 'camera') return new THREE.PerspectiveCamera();
  if (spec.type === 'model') return loadRig();
  if (spec.type === 'light') return createLight(spec);
  if (spec.type === 'swarm') return buildSwarm(spec, material).object;
  return spec.type === 'mesh' || isTemplate ? new THREE.Mesh(undefined, material) : new THREE.Group();
}

/** Runs a generated module. `find` gives the object for an id, until that is disposed or hidden. */
async function run(name, scene) {
  const { code, inputs } = modules.get(name);
  const file = join(folder, `${name}.run.ts`);
  writeFileSync(
    file,
    code.replace("from 'tickwork'", `from ${JSON.stringify(join(root, 'src/three/index.ts'))}`),
  );
  const specs = [objectOf(scene, 'camera'), ...scene.objects];
  const brought = new Map(await Promise.all(specs.map(async (spec) => [spec.id, await bring(scene, spec)])));
  const objectFor = (id) => brought.get(id)?.scene ?? brought.get(id);
  const world = new THREE.Scene();
  for (const { id, parent } of specs) (objectFor(parent) ?? world).add(objectFor(id));
  const given = await Promise.all(
    inputs.map(async ({ name, spec, role }) => [
      name,
      role === 'template' ? await bring(scene, spec, true) : brought.get(spec.id),
    ]),
  );
  const loop = createLoop({ onError: (error) => expect.soft(error).toBeUndefined() });
  const [animate] = Object.values(await import(file));
  const timer = await animate(
    loop,
    code.includes('export interface') ? Object.fromEntries(given) : given[0]?.[1],
  );
  const isShown = (object) => object === world || (object?.visible && isShown(object.parent));
  return { loop, timer, find: (id) => (isShown(objectFor(id)) ? objectFor(id) : undefined) };
}

function numbersAt(owner, path) {
  const value = path.split('.').reduce((holder, key) => holder?.[key], owner) ?? [];
  return typeof value === 'number' ? [value] : [...value].slice(0, 3);
}

/** All the numbers that a timer drives, under the object that stands for its `object`. */
function driven(object, { part, path, face }) {
  if (!object || !path) return [];
  const meshes = descendants(object).filter((each) => each.visible && (each.isMesh || each.isBone));
  if (path === 'opacity') return meshes.flatMap((mesh) => numbersAt(mesh, 'material.opacity'));
  if (object.isCamera) return [...object.position, ...object.quaternion, object.zoom];
  if (!part) return [...numbersAt(object, path), ...(face ? object.quaternion : [])];
  if (part === 'children')
    return object.children.flatMap((child) => (child.visible ? numbersAt(child, path) : []));
  if (object.isInstancedMesh)
    return [...(path === 'color' ? object.instanceColor : object.instanceMatrix).array];
  const posed = part.startsWith('node:') ? [] : ['position', 'rotation', 'morphTargetInfluences'];
  const paths = [path, ...posed];
  return meshes.flatMap((owner) => paths.flatMap((each) => numbersAt(owner, each)));
}

/** Compares what every timer drives, and gives the count of numbers. */
function expectAsPlayed(find, player, time) {
  const { document: scene } = player;
  player.seek(timeInLoop(scene, time));
  const started = scene.timers.filter(({ id }) => spanOf(scene, id).start < Infinity);
  return started.reduce((count, timer) => {
    const expected = driven(player.object(timer.object), timer);
    expectClose(driven(find(timer.object), timer), expected, `${timer.id} at ${time}`);
    return count + expected.length;
  }, 0);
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
  test.each([...scenes])('%s', async (name, scene) => {
    const { loop, find } = await run(name, scene);
    const player = play(scene, { models });
    let compared = 0;
    for (const time of [0, ...oddTimes(0, scene.length + 2, 40)]) {
      loop.step(time - loop.now);
      compared += expectAsPlayed(find, player, time);
    }
    player.dispose();
    // A random scene may have nothing but waits.
    if (!name.startsWith('random')) expect(compared).toBeGreaterThan(100);
  });

  test.each(['clockwork', 'composed-intro', 'composed-routes'])('%s, sought backwards', async (name) => {
    const scene = scenes.get(name);
    const { timer, find } = await run(name, scene);
    const player = play(scene, { models });
    for (const time of oddTimes(0, 5, 8).reverse()) {
      timer.seek(time);
      expect(expectAsPlayed(find, player, time)).toBeGreaterThan(10);
    }
  });

  test.each(['composed-clips', 'composed-curves', 'composed-routes'])(
    '%s: all stands in its place',
    async (name) => {
      const scene = { ...scenes.get(name), timers: [], cues: [] };
      modules.set(`${name}-placed`, writeModule(scene, { models }));
      const { find } = await run(`${name}-placed`, scene);
      for (const { id, position, scale } of scene.objects)
        expect([...find(id).position, ...find(id).scale]).toEqual([...position, ...scale]);
    },
  );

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
});

describe('the text', () => {
  test('a scene is one timeline, whose entries follow on where they can', () => {
    expect(modules.get('composed-intro').code).toContain(`
  return loop
    .timeline(objects, { chain: 'repeat', onUpdate: () => camera.lookAt(view.target) })
    .animate(each(logo.children), 'position.y', { from: 6, duration: 1, curve: 'bounceOut', stagger: 0.2 })
    .animate(camera, 'position.z', { by: -4, duration: 2, curve: 'cubicInOut' })
    .animate(each(materialsOf(logo)), 'opacity', { to: 0, duration: 0.5 });
`);
  });

  test('no module needs another package than three and tickwork', () => {
    const imports = Object.values(sources).flatMap((code) => [
      ...code.matchAll(/^(?:import .*|\}) from '([^'/]+)/gm),
    ]);
    expect(new Set(imports.map(([, name]) => name))).toEqual(new Set(['three', 'tickwork']));
  });

  test('one timer is one call, with defaults left out', () => {
    const scene = sceneOf({ objects: [box('a', { name: 'Red cube' })], timers: [slide({ id: 'slide' })] });
    expect(exportTypeScript(scene, { timer: 'slide' })).toBe(`import type { Object3D } from 'three';
import type { Loop } from 'tickwork';

/** Starts 'slide'. Call \`loop.frame(ms)\` on every frame to play it. */
export function animateSlide(loop: Loop, redCube: Object3D) {
  return loop.animate(redCube, 'position.x', { to: 10, duration: 1 });
}
`);
    expect(exportTimerCall(scene, 'slide')).toBe(
      "loop.animate(redCube, 'position.x', {\n  to: 10,\n  duration: 1,\n});",
    );
  });

  test('a timer alone sets out from where the others left its value', () => {
    expect(modules.get('events-spring').code).toContain(
      "{ from: -8, to: 5, duration: 1, curve: 'elasticOut' }",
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
    expect(code).not.toMatch(/[\u2028\u202e]/);
  });

  test.each([
    ['Glide in', '// Glide in\n'],
    ['@ts-nocheck', "// '@ts-nocheck'\n"],
    ['a\nb()', "// 'a\\nb()'\n"],
  ])('the timer %j has its name in a comment', (name, line) => {
    expect(exportTypeScript(sceneOf({ timers: [slide({ name })] }))).toContain(`${line}    .animate(a,`);
  });

  test('a name that its identifier cannot spell is given in a comment', () => {
    const scene = sceneOf({
      objects: [box('a', { name: '<input>' }), box('b', { name: 'Red cube' })],
      timers: [slide(), slide({ id: 'u', object: 'b' })],
    });
    expect(exportTypeScript(scene, { timer: 't' })).toContain("@param input Named '<input>'.");
    expect(exportTypeScript(scene)).toContain("{\n  /** Named '<input>'. */\n  input: Object3D;\n  redCube:");
  });

  test('says which timers are left out', () => {
    const timers = ['node:99', 'clip:Fly'].map((part, at) =>
      slide({ id: `t${at}`, part, path: at ? 'time' : 'scale.x' }),
    );
    const code = exportTypeScript(
      sceneOf({ version: 2, objects: [{ id: 'a', type: 'model', file: 'rig.glb' }], timers }),
      { models },
    );
    expect(code).toMatch(/'t0' is on something that its model lacks.*\n.*'t1' is on something/);
    expect(code).not.toContain('.animate(');
    expect(modules.get('events').code).toContain("// The timer 'never' never starts");
  });

  test("a model's nodes go by their names, and are found by index", () => {
    const code = exportTypeScript(documents.get('rigged'), { models });
    expect(code).toContain("const knee: Object3D = await rig.parser.getDependency('node', 6);");
  });

  const fountain = (cues) =>
    sceneOf({
      objects: [{ id: 'well', type: 'spawner', shape: { kind: 'box' }, lifetime: 2, batch: cues.length }],
      timers: [
        { id: 'clock', object: 'well', duration: 1, chain: 'repeat', onCycle: 'spawn' },
        slide({ id: 'fly', object: 'well', part: 'each', duration: 2 }),
      ],
      cues: cues.map(([at, action], id) => ({ id: `c${id}`, at, action, timer: 'fly' })),
    });

  test('copies share a timeline, but for those that a cue reaches', () => {
    const code = exportTypeScript(fountain([[100.5, 'cancel']]));
    expect(code.match(/index < \d+/g)).toEqual(['index < 98', 'index < 99', 'index < 100']);
  });

  test('a name is imported or declared for the code that uses it, and not for text', () => {
    const name = "each(orbit) // it's Vector3 /* vary";
    const scene = sceneOf({ title: name, objects: [box('a', { name })], timers: [slide({ name })] });
    expect(exportTypeScript(scene).match(/^(import|function) .*/gm)).toEqual([
      "import type { Object3D } from 'three';",
      "import type { Loop, Timeline } from 'tickwork';",
    ]);
  });

  test('more cued copies than can be written out are refused by name', () => {
    const cues = Array.from({ length: 100 }, (_, at) => [5 + at / 50, at % 2 ? 'resume' : 'pause']);
    const scene = fountain(cues);
    const objects = [
      { ...scene.objects[0], lifetime: 8, scatter: { ...scene.objects[0].scatter, time: 0.1 } },
    ];
    expect(() => exportTypeScript({ ...scene, objects })).toThrow('too many copies of "well"');
  });

  test('an unknown timer is named', () => {
    expect(() => exportTypeScript(sceneOf(), { timer: 'lost' })).toThrow(/"lost"/);
  });
});
