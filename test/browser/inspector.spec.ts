import { notice, sceneOf } from './file-actions.ts';
import { advance, drawn, expect, test, windowOf } from './fixtures.ts';
import {
  box,
  button,
  centerOf,
  clickObject,
  drag,
  enter,
  field,
  objectMenu,
  openBoxes,
  panel,
  pickCurve,
  placeOf,
  read,
  row,
  slider,
  timeOf,
  timerMenu,
  timerOf,
  timers,
} from './workbench-actions.ts';

test.use({ ...windowOf(960, 800), permissions: ['clipboard-read', 'clipboard-write'] });

/** How much the canvas covers of what is behind it, round a point of the window. */
const opacityAt = (page, place) =>
  page.evaluate(({ x, y }) => {
    const { stage } = window.tickwork;
    const canvas = stage.renderer.domElement;
    const { left, top } = canvas.getBoundingClientRect();
    const context = new OffscreenCanvas(4, 4).getContext('2d');
    stage.invalidate();
    stage.draw();
    context.drawImage(canvas, ...[left - x, top - y].map((by) => Math.round(by * devicePixelRatio) + 2));
    const alphas = context.getImageData(0, 0, 4, 4).data.filter((_, at) => at % 4 === 3);
    return alphas.reduce((sum, alpha) => sum + alpha / 255, 0) / alphas.length;
  }, place);

test('a click selects a mesh, frames it and shows its timers alone; so does the list', async ({ page }) => {
  await openBoxes(page);
  await expect(page.getByText('Click anything')).toBeVisible();
  await expect(page.locator('.panel:visible')).toHaveCount(0);
  await clickObject(page, 'right');
  await expect(timers(page).locator('.lil-title .name')).toHaveText(['turn']);
  await expect(field(page, 'destination (°)')).toHaveValue('180');
  const [{ x, y }, frame] = [
    await placeOf(page, 'right'),
    await centerOf(page.locator('.stage-frame.selected')),
  ];
  expect(Math.hypot(frame.x - x, frame.y - y)).toBeLessThan(6);
  const [stage, side] = [await page.locator('.stage').boundingBox(), await panel(page, 'Edit').boundingBox()];
  expect(stage.x + stage.width).toBe(side.x);

  await button(page, 'All objects').click();
  await expect(page.locator('.stage-frame.selected')).toBeHidden();
  await button(page, 'left 1 timer').click();
  await expect(timers(page).locator('.lil-title .name')).toHaveText(['rise']);
  await drag(page, { x, y: y - 150 }, 40);
  await expect(panel(page, 'Edit').getByRole('heading', { level: 2 })).toHaveText('left');
  await button(page, 'Reset the view').click();
  expect((await placeOf(page, 'right')).x).toBeCloseTo(x, 3);
  await expect(button(page, 'Reset the view')).toBeHidden();
});

test('a click on a part that is carried selects what carries it', async ({ page }) => {
  const arm = { id: 'right', type: 'group' };
  await openBoxes(page, { objects: [box('left', -2), arm, box('planet', 2, { parent: 'right' })] });
  await clickObject(page, 'planet');
  await expect(timers(page).locator('.lil-title .name')).toHaveText(['turn']);
  for (const name of ['All objects', 'planet']) await button(page, name).click();
  await expect(page.getByText('moves with “right”')).toBeVisible();
});

test('a timer’s controls take effect without a jump while it plays', async ({ page }) => {
  await openBoxes(page);
  // Playing, but only the test moves time.
  await enter(page, 'Speed', '0');
  await button(page, 'Play').click();
  await clickObject(page, 'left');
  await advance(page, 1);
  for (const [name, text] of [
    ['destination', '10'],
    ['start', '-1'],
    ['duration (s)', '8'],
  ]) {
    await enter(page, name, text);
    expect(await read(page, 'left')).toBeCloseTo(1, 9);
  }
  await button(page, 'bounce').click();
  await field(page, 'runs').selectOption('there and back');
  expect(await read(page, 'left')).toBeCloseTo(1, 9);
  await advance(page, 7);
  expect(await read(page, 'left')).toBeCloseTo(10, 9);
  await advance(page, 8);
  expect(await read(page, 'left')).toBeCloseTo(-1, 9);
  await advance(page, 4);
  const midway = await read(page, 'left');
  await button(page, 'Delay, name and more').click();
  await enter(page, 'delay (s)', '7');
  expect(await read(page, 'left')).toBeCloseTo(midway, 9);
  await advance(page, 11);
  expect(await read(page, 'left')).toBeCloseTo(10, 9);

  await enter(page, 'duration (s)', '-1');
  await expect(page.getByRole('alert')).toHaveText(/^Must be a number from 0/);
  await drag(page, await centerOf(slider(page, 'destination')), -30);
  expect((await timerOf(page, 'rise')).to).toBeLessThan(0);
  await button(page, 'Undo').click();
  expect(await timerOf(page, 'rise')).toMatchObject({ to: 10, delay: 7, duration: 8 });
});

test('a timer is paused, fired and cancelled, and a mesh disposed, each undoably', async ({ page }) => {
  await openBoxes(page);
  await clickObject(page, 'left');
  const heightAfter = async (name) => {
    await timerMenu(page, `${name} it`);
    await advance(page, 1);
    return read(page, 'left');
  };
  expect([await heightAfter('Pause'), await heightAfter('Resume'), await heightAfter('Cancel')]).toEqual([
    0, 1, 1,
  ]);
  await button(page, 'Take back: Cancelled at 2 s').click();
  expect(await read(page, 'left')).toBe(2);
  expect(await heightAfter('Fire')).toBe(4);

  await clickObject(page, 'right');
  await objectMenu(page, 'Dispose at this moment');
  expect(await page.evaluate(() => window.tickwork.player.timerCount)).toBe(0);
  await expect(page.getByText('It was disposed at 4 s')).toBeVisible();
  await button(page, 'Undo').click();
  await advance(page, 1);
  expect(await read(page, 'right', 'rotation.y')).toBeCloseTo(Math.PI / 2, 9);
});

test('Fire says why it has nothing to do, and offers a timer that it can fire', async ({ page }) => {
  await openBoxes(page);
  await clickObject(page, 'right');
  await timerMenu(page, 'Fire it');
  await expect(notice(page, 'this one repeats')).toBeVisible();
  expect((await sceneOf(page)).cues).toEqual([]);
  await page.getByRole('button', { name: 'Fire “rise” instead' }).click();
  expect(await read(page, 'left')).toBe(4);
  await timerMenu(page, 'Fire it');
  await expect(notice(page, 'has ended')).toBeVisible();
});

test('objects and timers are added, duplicated, renamed, chained and removed', async ({ page }) => {
  await openBoxes(page);
  await button(page, 'Edit').click();
  await button(page, 'Add a sphere').click();
  await field(page, 'Value to animate').selectOption('rotation z');
  await button(page, 'Add timer').click();
  await enter(page, 'destination (°)', '90');
  await field(page, 'begins').selectOption('after rise · position y');
  await advance(page, 4);
  expect(await read(page, 'sphere', 'rotation.z')).toBe(0);
  await advance(page, 1.5);
  expect(await read(page, 'sphere', 'rotation.z')).toBeCloseTo(Math.PI / 2, 9);
  await field(page, 'begins').selectOption('after turn · rotation y');
  await expect(notice(page, 'went on for ever')).toBeVisible();
  expect((await timerOf(page, 'turn')).cycles).toBe(1);

  await button(page, 'Delay, name and more').click();
  await enter(page, 'timer’s name', 'tilt');
  await timerMenu(page, 'Duplicate the timer');
  await expect(timers(page).locator('.lil-title .name')).toHaveText(['tilt', 'tilt copy']);
  await timerMenu(page, 'Remove the timer');
  await expect(timers(page).locator('.lil-title .name')).toHaveText(['tilt']);
  await button(page, 'Duplicate').click();
  await expect(page.getByRole('heading', { name: 'Sphere 2' })).toBeVisible();
  expect(await read(page, 'sphere-2', 'position')).not.toEqual(await read(page, 'sphere', 'position'));
  expect(await read(page, 'sphere-2', 'rotation.z')).toBe(await read(page, 'sphere', 'rotation.z'));
  await objectMenu(page, 'Delete');
  expect((await sceneOf(page)).objects.map(({ id }) => id)).toEqual(['left', 'right', 'sphere']);
});

test('the dot travels on the curve, and a Bézier’s handles move by pointer and by key', async ({ page }) => {
  await openBoxes(page);
  await clickObject(page, 'left');
  await advance(page, 1);
  await expect(page.locator('.curve-dot')).toHaveAttribute('style', /left: 25%; top: 75%/);
  await pickCurve(page, 'draw it');
  await drawn(page);
  const plot = await page.locator('.curve-plot').boundingBox();
  await drag(page, await centerOf(field(page, 'First handle')), -plot.width / 2, -plot.height / 2);
  expect((await timerOf(page, 'rise')).curve).toEqual([0.2, 1, 0.3, 1]);
  await field(page, 'Second handle').press('ArrowRight');
  await field(page, 'Second handle').press('Shift+ArrowUp');
  expect((await timerOf(page, 'rise')).curve).toEqual([0.2, 1, 0.32, 1.1]);
  await enter(page, 'Time', '0.5');
  expect(await read(page, 'left')).toBeGreaterThan(1.5);
  for (let step = 0; step < 3; step++) await button(page, 'Undo').click();
  expect((await timerOf(page, 'rise')).curve).toEqual([0.7, 0, 0.3, 1]);
});

test('a label changes with each key; a mistake shows its column and keeps the last good one', async ({
  page,
}) => {
  await openBoxes(page);
  await clickObject(page, 'left');
  const label = page.locator('[data-label="height"]');
  await field(page, 'Label text').fill('{name | uppercase}');
  await expect(label).toHaveText('LEFT');
  await field(page, 'Label text').pressSequentially(' {name | shout}');
  await expect(page.getByRole('alert')).toContainText('column 28');
  await expect(page.locator('.mistake mark')).toHaveText('s');
  await expect(label).toHaveText('LEFT');
  await button(page, 'Undo').click();
  await expect(label).toHaveText('left 0.0');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('fading one of two look-alikes blends it on screen and leaves the other', async ({ page }) => {
  await openBoxes(page, { timers: [] });
  await clickObject(page, 'left');
  const opacityOnScreen = async (id) => opacityAt(page, await placeOf(page, id));
  expect(await opacityOnScreen('left')).toBe(1);
  await field(page, 'Value to animate').selectOption('opacity');
  await button(page, 'Add timer').click();
  // The gizmo would be drawn over it.
  await page.keyboard.press('Escape');
  await advance(page, 0.5);
  expect(await opacityOnScreen('left')).toBeCloseTo(0.5, 1);
  expect(await opacityOnScreen('right')).toBe(1);
});

test('a shadow fades with its object', async ({ page }) => {
  const sun = { id: 'sun', type: 'light', kind: 'directional', position: [-6, 6, 0], shadow: true };
  await openBoxes(page, {
    objects: [sun, box('left', 0, { shape: { kind: 'box', size: [2, 2, 2] }, position: [-3, 3, 0] })],
    timers: [{ id: 'fade', object: 'left', path: 'material.opacity', to: 0, duration: 1 }],
  });
  const middle = await page.evaluate(() => {
    const { stage, scene } = window.tickwork;
    const { left, top } = stage.element.getBoundingClientRect();
    return stage.pixelOf(scene.position).add({ x: left, y: top });
  });
  const full = await opacityAt(page, middle);
  expect(full).toBeGreaterThan(0.3);
  await advance(page, 0.75);
  expect((await opacityAt(page, middle)) / full).toBeCloseTo(0.25, 1);
});

test('"7." typed into a field whose value is moving is there after 10 frames', async ({ page }) => {
  await openBoxes(page);
  await advance(page, 0.5);
  await expect(field(page, 'Time')).toHaveValue('0.50');
  await field(page, 'Time').fill('');
  await page.keyboard.type('7.');
  for (let frame = 0; frame < 10; frame++) await advance(page, 1 / 60);
  await expect(field(page, 'Time')).toHaveValue('7.');
  await page.keyboard.type('5\n');
  expect(await timeOf(page)).toBe(7.5);
});

test('of 1,000 timers in the panel and the timeline, only those on screen are refreshed', async ({
  page,
}) => {
  // A scene may have only so many timers that add to one value.
  const paths = ['position', 'rotation', 'scale'].flatMap((path) =>
    [...'xyz'].map((axis) => `${path}.${axis}`),
  );
  paths.push('userData.value');
  const timer = { object: 'left', by: 0.01, duration: 4, blend: 'add' };
  await openBoxes(page, {
    timers: Array.from({ length: 1000 }, (_, at) => ({ ...timer, id: `t${at}`, path: paths[at % 10] })),
  });
  await clickObject(page, 'left');
  await button(page, 'Timeline').click();
  await drawn(page);
  const touched = await page.evaluateHandle(() => {
    const rows = new Set();
    const note = ({ target }) =>
      rows.add((target.closest ? target : target.parentElement)?.closest('.row, .lil-title'));
    const options = { subtree: true, childList: true, attributes: true };
    new MutationObserver((changes) => changes.forEach(note)).observe(document.body, options);
    return rows;
  });
  // Past the end of the timeline's page, so that every row and every title is out of date.
  await advance(page, 11);
  const count = await touched.evaluate((rows) => rows.size);
  expect(count).toBeGreaterThan(5);
  expect(count).toBeLessThan(40);
  const last = timers(page).locator('.status').last();
  await last.scrollIntoViewIfNeeded();
  await expect(last).toHaveText('done');
});

test('the name <input> is text in label, panel and timeline, and on a timer in copied code', async ({
  page,
}) => {
  await openBoxes(page, {
    objects: [box('left', 0, { name: '<input>' })],
    timers: [{ id: 'rise', object: 'left', path: 'position.y', to: 4, duration: 4 }],
  });
  await button(page, 'Timeline').click();
  await button(page, 'Edit').click();
  await button(page, '<input> 1 timer').click();
  await expect(page.locator('[data-label="height"]')).toHaveText('<input> 0.5');
  await expect(page.getByRole('heading', { name: '<input>' })).toBeVisible();
  await expect(row(page, '<input>')).toHaveCount(1);
  await button(page, 'Code').click();
  await button(page, 'Copy').click();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toContain("loop.animate(input, 'position.y', { to: 4, duration: 4 })");
  await button(page, 'Delay, name and more').click();
  await enter(page, 'timer’s name', '<input>');
  await button(page, 'Copy').click();
  await expect.poll(clipboard).toContain("'<input>'");
});
