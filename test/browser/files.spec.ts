import { writeFileSync } from 'node:fs';
import { validateBytes } from 'gltf-validator';
import { builtInScenes } from '../../src/scene/built-in.ts';
import { writeSceneFragment } from '../../src/scene/files/index.ts';
import { parseScene } from '../../src/scene/index.ts';
import { choose, downloaded, drop, fileMenu, notice, sceneOf, scenesMenu } from './file-actions.ts';
import { accessibilityFaults, expect, openScene, test, windowOf } from './fixtures.ts';

test.use(windowOf(800, 560));

const small = (title) => ({
  version: 1,
  title,
  objects: [{ id: 'ball', type: 'mesh', shape: { kind: 'sphere' } }],
  timers: [{ id: 'rise', object: 'ball', path: 'position.y', to: 3, duration: 3 }],
  labels: [{ id: 'tag', object: 'ball', text: 'Hello' }],
});
const linkTo = (title) => writeSceneFragment(parseScene(small(title)));
const heading = (page) => page.getByRole('heading', { level: 1 });
const ids = async (page) => (await sceneOf(page)).objects.map(({ id }) => id);

async function visit(page, address, title) {
  await page.goto(address);
  await expect(heading(page)).toHaveText(title);
}

async function reload(page, title) {
  await page.reload();
  await expect(heading(page)).toHaveText(title);
}

async function add(page, shape) {
  const edit = page.getByRole('button', { name: 'Edit', exact: true });
  if ((await edit.getAttribute('aria-expanded')) === 'false') await edit.click();
  await page.getByRole('button', { name: `Add a ${shape}` }).click();
  await page.keyboard.press('Escape');
}

async function openFromMenu(page, name) {
  await (await scenesMenu(page)).getByRole('link', { name }).click();
}

test('each built-in scene has its address, and back and forward move between them', async ({ page }) => {
  await visit(page, '?scene=nothing', 'Every movement is a timer');
  await expect(notice(page, 'There is no scene called “nothing”')).toBeVisible();
  await openFromMenu(page, /^Pendulum/);
  await expect(page).toHaveURL(/\/some\/folder\/\?scene=pendulums$/);
  await expect(page).toHaveTitle('Pendulum wave · Tickwork');
  await openFromMenu(page, /^Labels/);
  await page.goBack();
  await expect(heading(page)).toHaveText('Pendulum wave');
  await page.goBack();
  await expect(heading(page)).toHaveText('Every movement is a timer');
  await page.goForward();
  await reload(page, 'Pendulum wave');
  const menu = await scenesMenu(page);
  await expect(menu.locator('[aria-current=true]')).toHaveAttribute('href', '?scene=pendulums');
  await expect(menu.getByRole('link')).toHaveCount(builtInScenes.size);
});

test('work survives a reload, a link, further edits and a built-in scene', async ({ page }) => {
  await visit(page, await linkTo('Mine'), 'Mine');
  await add(page, 'box');
  await add(page, 'cone');
  await reload(page, 'Mine');
  expect(await ids(page)).toEqual(['ball', 'box', 'cone']);

  // As if pasted into the address bar of this tab: only the fragment changes.
  await visit(page, page.url() + (await linkTo('Theirs')), 'Theirs');
  await expect(notice(page, 'kept as a draft')).toBeVisible();
  await add(page, 'ring');
  await openFromMenu(page, /^Pendulum/);
  await page.keyboard.press('Control+z');
  await expect(page).toHaveURL(/\?draft=\w+$/);
  await visit(page, './', 'Theirs');
  expect(await ids(page)).toEqual(['ball', 'ring']);

  await (await scenesMenu(page)).getByRole('button', { name: 'Delete the draft Mine' }).click();
  await expect((await scenesMenu(page)).getByRole('link', { name: /^Mine/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  await notice(page, 'Deleted').getByRole('button', { name: 'Undo' }).click();
  await openFromMenu(page, /^Mine/);
  expect(await ids(page)).toEqual(['ball', 'box', 'cone']);
});

test('a scene goes out and comes back as a file and as a link; broken ones change nothing', async ({
  page,
  context,
}, info) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, await linkTo('Café / 1'), 'Café / 1');
  await add(page, 'box');
  const scene = await sceneOf(page);
  const { name, bytes } = await downloaded(page, () => fileMenu(page, 'Download the scene'));
  expect(name).toBe('café-1.json');
  await fileMenu(page, 'Copy a link');
  await expect(notice(page, 'Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await choose(page, 'Open a scene…', { 'old.json': Buffer.from(JSON.stringify(small('Été')), 'latin1') });
  await expect(heading(page)).toHaveText('Été');
  await expect(notice(page, 'read as windows-1252')).toBeVisible();
  await page.keyboard.press('Control+v');
  await expect.poll(() => sceneOf(page)).toEqual(scene);
  await expect(page).toHaveURL(link);

  await page.goBack();
  await expect(heading(page)).toHaveText('Été');
  writeFileSync(info.outputPath('scene.json'), bytes);
  await drop(page, [info.outputPath('scene.json')], () =>
    expect(page.getByText('Drop to open')).toBeVisible(),
  );
  await expect.poll(() => sceneOf(page)).toEqual(scene);
  await expect(page.getByText('Drop to open')).toBeHidden();

  const address = page.url();
  for (const [files, message] of [
    [{ 'a.json': '{\n  "version": 1;\n}' }, '“a.json” cannot be opened: line 2, column 14'],
    [{ 'b.json': String(bytes).replace('"duration": 3', '"duration": -3') }, 'timers[0].duration'],
    [{ 'c.fbx': 'Kaydara' }, '“c.fbx” is neither a scene'],
  ]) {
    await choose(page, 'Open a scene…', files);
    await expect(notice(page, message)).toBeVisible();
  }
  await page.goto(address + new URL(link).hash.slice(0, -9));
  await expect(notice(page, 'This link was cut short')).toBeVisible();
  await expect(page).toHaveURL(address);
  expect(await sceneOf(page)).toEqual(scene);
});

test('new scenes get titles that differ, and one left empty is used again', async ({ page }) => {
  await visit(page, await linkTo('Mine'), 'Mine');
  await fileMenu(page, 'New scene');
  await add(page, 'box');
  for (const _ of ['made', 'again']) await fileMenu(page, 'New scene');
  const drafts = (await scenesMenu(page)).locator('.draft span');
  await expect(drafts).toHaveText(['Untitled 2', 'Untitled']);
});

test('two tabs on one draft keep both versions, and say so', async ({ page, context }) => {
  await visit(page, await linkTo('Shared'), 'Shared');
  await add(page, 'box');
  const other = await context.newPage();
  await visit(other, page.url(), 'Shared');
  await add(other, 'cone');
  await expect(notice(page, 'also changed in another tab')).toBeVisible();
  await add(page, 'ring');
  for (const tab of [page, other]) await reload(tab, 'Shared');
  expect([await ids(page), await ids(other)]).toEqual([
    ['ball', 'box', 'ring'],
    ['ball', 'box', 'cone'],
  ]);
});

test('full storage gives a notice, holds the work, and asks before the tab closes', async ({ page }) => {
  await visit(page, await linkTo('Big'), 'Big');
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await add(page, 'box');
  const rescue = notice(page, 'storage is full').getByRole('button', { name: /^Download/ });
  expect(String((await downloaded(page, () => rescue.click())).bytes)).toContain('"id": "box"');
  await choose(page, 'Open a scene…', { 'next.json': JSON.stringify(small('Next')) });
  await expect(heading(page)).toHaveText('Next');
  await openFromMenu(page, 'Big Not saved');
  expect(await ids(page)).toEqual(['ball', 'box']);

  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
});

test('a damaged draft is reported, left as it is and offered as a file; blocked storage is reported', async ({
  page,
}) => {
  await visit(page, await linkTo('Hurt'), 'Hurt');
  await add(page, 'box');
  const [key] = await page.evaluate(() => Object.keys(localStorage));
  await page.evaluate((name) => localStorage.setItem(name, '{"version": 1, "tit'), key);
  await reload(page, 'Every movement is a timer');
  const offer = notice(page, /damaged.*line 1, column 16/).getByRole('button', { name: /^Download it/ });
  expect(String((await downloaded(page, () => offer.click())).bytes)).toBe('{"version": 1, "tit');
  await add(page, 'box');
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"version": 1, "tit');

  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get });
  });
  await visit(page, `./${await linkTo('Private')}`, 'Private');
  await add(page, 'box');
  await expect(notice(page, 'blocks storage')).toBeVisible();
  expect(await ids(page)).toEqual(['ball', 'box']);
});

test('the scene is copied as TypeScript, and exported as glTF over a chosen span', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, await linkTo('Rise'), 'Rise');
  await fileMenu(page, 'Copy as TypeScript');
  await expect(notice(page, 'TypeScript copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(".animate(ball, 'position.y'");

  await fileMenu(page, 'Export glTF…');
  await page.getByLabel('From (seconds)').fill('20');
  await page.keyboard.press('Enter');
  await expect(page.locator('.export-failed')).toContainText('20');
  await page.getByLabel('From (seconds)').fill('0.5');
  await page.getByLabel('To (seconds)').fill('2');
  const { name, bytes } = await downloaded(page, () => page.keyboard.press('Enter'));
  const { animations, accessors } = JSON.parse(bytes.subarray(20, 20 + bytes.readUInt32LE(12)));
  expect([name, accessors[animations[0].samplers[0].input].max]).toEqual(['rise.glb', [1.5]]);
  expect((await validateBytes(new Uint8Array(bytes))).issues.numErrors).toBe(0);
  await expect(page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'Labels' })).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('on a phone’s width and by keyboard alone, the menus fit and work, with no clipboard', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.addInitScript(() => {
    navigator.clipboard.write = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
  });
  await openScene(page, 'pendulums');
  await choose(page, 'Open a scene…', { 'a.json': JSON.stringify(small('A long title '.repeat(12))) });
  await expect(heading(page)).toContainText('A long title');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const expectSound = async (shown) => {
    await expect(shown).toBeInViewport({ ratio: 1 });
    expect(await shown.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await accessibilityFaults(page)).toEqual([]);
  };

  await page.getByRole('button', { name: 'Scenes', exact: true }).focus();
  // Into the gallery, down a row of three, and one across.
  await press('Enter', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter');
  await expect(heading(page)).toHaveText([...builtInScenes.values()][4].title);
  await press('Enter');
  await expectSound(page.getByRole('group', { name: 'Scenes' }));
  const loaded = (pictures) => pictures.filter(({ naturalWidth }) => naturalWidth > 0).length;
  await expect.poll(() => page.locator('.gallery img').evaluateAll(loaded)).toBe(builtInScenes.size);
  await press('ArrowUp', 'ArrowUp', 'Enter');
  await expect(heading(page)).toContainText('A long title');

  await press('Tab', 'Enter');
  await expectSound(page.getByRole('group', { name: 'File' }));
  await press(...Array(5).fill('ArrowUp'), 'Enter');
  const field = page.getByRole('textbox', { name: 'Link to this scene' });
  await expect(field).toBeFocused();
  const selected = await field.evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
  expect(selected).toMatch(/\/some\/folder\/#scene=\d+\.[\w-]+$/);
  await expectSound(page.getByRole('dialog'));
  await press('Escape', 'Enter', 'ArrowUp', 'Enter');
  await expect(page.getByLabel('From (seconds)')).toBeFocused();
  await expectSound(page.getByRole('dialog', { name: 'Export glTF' }));
});
