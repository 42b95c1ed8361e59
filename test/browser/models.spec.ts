import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { validateBytes } from 'gltf-validator';
import { writeSceneFragment } from '../../src/scene/files/index.ts';
import { parseScene } from '../../src/scene/index.ts';
import {
  avif,
  cube,
  dracoCube,
  ktx2,
  ktx2Cube,
  meshoptCube,
  paintedCube,
  png,
  robot,
} from '../scene/models/making.ts';
import { answerPicker, choose, downloaded, drop, fileMenu, notice, sceneOf } from './file-actions.ts';
import { accessibilityFaults, advance, canvasPixels, drawn, expect, openScene, test } from './fixtures.ts';
import { objectMenu } from './workbench-actions.ts';

test.use({ viewport: { width: 800, height: 560 } });

const importModel = (page, files) => choose(page, 'Import a model…', files);
const partCount = (page, id) => page.evaluate((object) => window.tickwork?.player.partsOf(object).length, id);

async function openEmpty(page, more = {}) {
  await page.goto(await writeSceneFragment(parseScene({ version: 1, title: 'Empty', ...more })));
  await expect(page).toHaveTitle(/^Empty/);
}

function writeFolder(folder, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

function middlePixel(page) {
  return page.evaluate(() => {
    const { stage } = window.tickwork;
    stage.invalidate();
    stage.draw();
    const gl = stage.renderer.getContext();
    const pixel = new Uint8Array(4);
    gl.readPixels(
      gl.drawingBufferWidth / 2,
      gl.drawingBufferHeight * 0.4,
      1,
      1,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      pixel,
    );
    return [...pixel].map((channel) => Math.round(channel / 255));
  });
}

test('a model is animated, survives a reload, and is asked for where it is absent', async ({ page }) => {
  await openScene(page, 'pendulums');
  await importModel(page, { 'Robot.glb': robot().glb() });
  await expect(notice(page, 'Opened “Robot.glb”')).toBeVisible();
  await page.getByLabel('Part to animate').selectOption('node:4');
  await page.getByLabel('Value to animate').selectOption({ label: 'Smile' });
  await page.getByRole('button', { name: 'Add timer' }).click();
  await drawn(page);
  const before = await canvasPixels(page);
  await advance(page, 0.5);
  expect(await canvasPixels(page)).not.toBe(before);
  const scene = await sceneOf(page);
  const smile = () => page.evaluate((timer) => window.tickwork.player.value(timer), scene.timers[0]);
  const halfway = await smile();
  expect(halfway).toBeGreaterThan(0);

  await page.reload();
  await expect.poll(() => partCount(page, 'robot')).toBe(10);
  const saved = await downloaded(page, () => fileMenu(page, 'Download the scene'));
  expect(JSON.parse(saved.bytes).objects[1]).toMatchObject({ file: 'Robot.glb' });

  await page.evaluate(() => void indexedDB.deleteDatabase('tickwork'));
  await page.reload();
  const request = notice(page, 'needs the model “Robot.glb”');
  await expect(request).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
  await advance(page, 0.5);
  await answerPicker(page, () => request.getByRole('button', { name: 'Find it…' }).click(), {
    'Renamed.glb': robot().glb(),
  });
  await expect.poll(() => partCount(page, 'robot')).toBe(10);
  await expect(request).toBeHidden();
  expect(await smile()).toBeCloseTo(halfway, 9);
  expect(await sceneOf(page)).toEqual(scene);
});

test('another export of an absent model stands in for it, with a warning', async ({ page }) => {
  await openEmpty(page, {
    objects: [{ id: 'm', type: 'model', file: 'cube.glb', digest: '0123456789abcdef' }],
  });
  await notice(page, 'needs the model').getByRole('button', { name: 'Dismiss' }).click();
  await choose(page, 'Find “cube.glb”…', { 'Cube.glb': cube().glb() });
  await expect(notice(page, 'differs from the file this scene was made with')).toBeVisible();
  await page.reload();
  await expect.poll(() => partCount(page, 'm')).toBe(1);
  expect((await sceneOf(page)).objects).toHaveLength(1);
});

test('a folder brings its side files; disposal frees the GPU, and undo and scrubbing bring it back', async ({
  page,
}, info) => {
  const model = paintedCube('Maps/caf%C3%A9%20GREEN.png');
  const folder = writeFolder(info.outputPath('kit'), {
    'painted.gltf': model.gltf('painted.bin'),
    'painted.bin': model.data,
    'maps/café green.png': png(0, 255, 0),
    'other/plain.glb': cube().glb(),
    'metadata.json': '{}',
  });
  const green = [0, 1, 0, 1];
  const memory = async () => {
    await canvasPixels(page);
    return page.evaluate(() => ({ ...window.tickwork.stage.renderer.info.memory }));
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await openScene(page, 'pendulums');
  await drop(page, [folder]);
  await expect(page.getByRole('dialog', { name: 'Which model?' })).toBeInViewport({ ratio: 1 });
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(notice(page, 'Opened “painted.gltf”')).toBeVisible();
  expect(await middlePixel(page)).toEqual(green);

  const { geometries, textures } = await memory();
  await advance(page, 1);
  await objectMenu(page, 'Dispose at this moment');
  const freed = { geometries: geometries - 1, textures: textures - 1 };
  expect(await memory()).toMatchObject(freed);
  await page.keyboard.press('ArrowLeft');
  expect(await middlePixel(page)).toEqual(green);
  await advance(page, 1);
  expect(await memory()).toMatchObject(freed);
  await page.keyboard.press('Control+z');
  expect(await middlePixel(page)).toEqual(green);
  expect(await memory()).toMatchObject({ geometries, textures });

  await choose(page, 'Import a model’s folder…', [folder]);
  await page.getByRole('button', { name: 'kit/painted.gltf' }).click();
  await expect(notice(page, 'Added “painted.gltf”')).toBeVisible();
});

test('decoders come from the app, only when needed, under a policy that forbids eval', async ({
  page,
  context,
  faults,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const decoders = () =>
    [/GLTFLoader|\/load-/, /meshopt/, /draco/i].map((name) => fetched.some((url) => name.test(url)));
  await openEmpty(page);
  expect(decoders()).toEqual([false, false, false]);
  await importModel(page, { 'meshopt.glb': (await meshoptCube()).glb() });
  await expect(notice(page, 'Added “meshopt.glb”')).toBeVisible();
  expect(decoders()).toEqual([true, true, false]);

  // The decoder is held back, so that the progress can be seen and cancelled.
  const held = new Promise((hold) => context.route('**/*.wasm', hold, { times: 1 }));
  const draco = (await dracoCube()).glb();
  await importModel(page, { 'unwanted.glb': draco });
  await notice(page, 'Loading “unwanted.glb”… 30%').getByRole('button', { name: 'Cancel' }).click();
  const request = await held;
  const finished = page.waitForEvent('worker').then((worker) => worker.waitForEvent('close'));
  await request.continue();
  await finished;
  await importModel(page, { 'draco.glb': draco });
  await expect(notice(page, 'Added “draco.glb”')).toBeVisible();
  await expect(notice(page, 'Loading')).toBeHidden();
  expect(fetched.filter((url) => /draco/i.test(url) && !url.includes('/some/folder/assets/'))).toEqual([]);
  const corners = await page.evaluate(
    () => window.tickwork.player.object('draco').getObjectByName('Cube').geometry.index.count,
  );
  expect(corners).toBe(36);
  expect((await sceneOf(page)).objects.map(({ id }) => id)).toEqual(['meshopt', 'draco']);

  // Text given to a timer is evaluated by the page itself, as Playwright's own scripts are not.
  const refused = await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('securitypolicyviolation', ({ blockedURI }) => done(blockedURI));
        setTimeout('document.title = "ran"');
      }),
  );
  expect(refused).toBe('eval');
  await expect.poll(() => faults.join()).toContain('unsafe-eval');
  faults.splice(0, 1);
});

test('where a server’s policy forbids a decoder, the import says so and ends', async ({ page, faults }) => {
  const draco = (await dracoCube()).glb();
  const meshopt = (await meshoptCube()).glb();
  for (const [policy, bytes, reason] of [
    ["worker-src 'none'", draco, 'needs a worker and WebAssembly'],
    ["script-src 'self'", draco, 'needs a worker and WebAssembly'],
    ['worker-src blob:', ktx2Cube(ktx2(0, 255, 0)).glb(), 'its KTX2 pictures need a worker'],
    ["script-src 'self'", meshopt, 'could not be decoded'],
  ]) {
    const addPolicy = async (route) => {
      const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
      await route.fulfill({ response: await route.fetch(), headers });
    };
    await page.goto('about:blank');
    await page.route('**/folder/', addPolicy, { times: 1 });
    await openEmpty(page);
    await importModel(page, { 'packed.glb': bytes });
    await expect(notice(page, reason)).toBeVisible();
    await expect(notice(page, 'Loading')).toBeHidden();
  }
  // The browser logs what it refused.
  expect(faults.splice(0).filter((fault) => !/Content Security Policy/i.test(fault))).toEqual([]);
});

test('KTX2 is transcoded only when needed, and it and AVIF are exported as what they become', async ({
  page,
  faults,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openScene(page, 'pendulums');
  await importModel(page, { 'spare.glb': ktx2Cube(Buffer.from('unread'), png(255, 0, 0)).glb() });
  await expect(notice(page, 'Opened “spare.glb”')).toBeVisible();
  expect(await middlePixel(page)).toEqual([1, 0, 0, 1]);
  expect(fetched.filter((url) => /basis|ktx2/.test(url))).toEqual([]);

  await openScene(page, 'pendulums');
  await importModel(page, { 'packed.glb': ktx2Cube(ktx2(0, 255, 0)).glb() });
  await expect(notice(page, 'Opened “packed.glb”')).toBeVisible();
  expect(await middlePixel(page)).toEqual([0, 1, 0, 1]);
  await importModel(page, { 'small.gltf': paintedCube('a.avif').gltf(), 'a.avif': avif });
  await expect(notice(page, 'Added “small.gltf”')).toBeVisible();
  await fileMenu(page, 'Export glTF…');
  const saved = await downloaded(page, () =>
    page.getByRole('button', { name: 'Export', exact: true }).click(),
  );
  const { issues, info } = await validateBytes(new Uint8Array(saved.bytes));
  expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(info.resources.flatMap(({ image, mimeType }) => (image ? mimeType : []))).toEqual([
    'image/png',
    'image/png',
  ]);
  await page.keyboard.press('Escape');

  await importModel(page, { 'cut.glb': ktx2Cube(ktx2(0, 0, 0).subarray(0, 90)).glb() });
  await expect(notice(page, 'images[0] is not a KTX2 picture')).toBeVisible();
  expect(faults.splice(0)).toEqual([expect.stringContaining('load texture')]);
});

test('the site carries the licences of its packages and decoders', async ({ page }) => {
  await openEmpty(page);
  const address = await page.locator('link[rel=license]').evaluate(({ href }) => href);
  const text = await (await page.request.get(address)).text();
  for (const name of ['## three', '## lil-gui', '## valibot', 'Draco', 'Basis Universal', 'Apache License']) {
    expect(text).toContain(name);
  }
});

test('an import deletes the stored models that no draft names', async ({ page }) => {
  const named = (name) => cube({ nodes: [{ name, mesh: 0 }] }).glb();
  const stored = () =>
    page.evaluate(async () => {
      const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
      const database = await result(indexedDB.open('tickwork'));
      const keys = await result(database.transaction('models').objectStore('models').getAllKeys());
      return keys.map((key) => (key.startsWith('file:') ? key : 'data')).sort();
    });
  for (const name of ['kept', 'dropped', 'new']) {
    await page.goto('about:blank');
    await openEmpty(page);
    await importModel(page, { [`${name}.glb`]: named(name) });
    await expect(notice(page, `Added “${name}.glb”`)).toBeVisible();
    if (name !== 'dropped') continue;
    expect(await stored()).toEqual(['data', 'data', 'file:dropped.glb', 'file:kept.glb']);
    await page.keyboard.press('Control+z');
    await expect(page).toHaveURL(/#scene=/);
  }
  expect(await stored()).toEqual(['data', 'data', 'file:kept.glb', 'file:new.glb']);
});

test('a model that cannot be opened says why, fetches nothing and changes nothing', async ({
  page,
  context,
  faults,
  baseURL,
}) => {
  await openEmpty(page);
  const scene = await sceneOf(page);
  // The page's own origin, so that it is not the policy that stops the request.
  const remote = `${baseURL}remote.png`;
  await context.route(remote, (route) => faults.push('The remote picture was fetched') && route.abort());
  const draco = await dracoCube();
  draco.data.fill(7, 12);
  for (const [files, reason] of [
    [{ 'a.gltf': paintedCube(remote).gltf() }, `it refers to ${remote}`],
    [{ 'b.glb': cube().glb().subarray(0, 200) }, '“b.glb” cannot be opened: it was cut short'],
    [{ 'c.glb': cube({ extensionsRequired: ['EXT_lights_ies'] }).glb() }, 'it needs EXT_lights_ies'],
    [{ 'd.gltf': paintedCube('d.png').gltf(), 'd.png': 'junk' }, '“d.png” is not a picture'],
    [{ 'e.glb': draco.glb() }, '“e.glb” cannot be opened: its contents could not be decoded'],
    [{ 'f.gltf': cube().gltf('f%20data.bin') }, '“f data.bin” is missing'],
  ]) {
    await importModel(page, files);
    await expect(notice(page, reason)).toBeVisible();
  }
  expect(await sceneOf(page)).toEqual(scene);
  // three logs the picture and the Draco data that it could not decode.
  expect(faults.splice(0)).toEqual([
    expect.stringContaining('load texture'),
    expect.stringContaining('DRACOLoader'),
  ]);

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await answerPicker(page, () => page.getByRole('button', { name: /^Add files…/ }).click(), {
    'f data.bin': cube().data,
  });
  await expect(notice(page, '“f.gltf” will be asked for again after a reload')).toBeVisible();
  expect(await partCount(page, 'f')).toBe(1);
});
