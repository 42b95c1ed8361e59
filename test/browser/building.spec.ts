import { sceneOf } from './file-actions.ts';
import { advance, drawn, expect, openScene, phone, test, windowOf } from './fixtures.ts';
import {
  beside,
  box,
  button,
  centerOf,
  clickObject,
  drag,
  enter,
  expectSound,
  field,
  gap,
  objectMenu,
  openBoxes,
  placeOf,
  read,
  row,
  rulerAt,
  swipe,
  timeOf,
  timerOf,
  viewOf,
} from './workbench-actions.ts';

test.use(windowOf(1000, 640));

const objectOf = async (page, id) => (await sceneOf(page)).objects.find((object) => object.id === id);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 1));

test('the gizmo moves, turns and scales, by mouse and by key, each drag one step to undo', async ({
  page,
}) => {
  await openBoxes(page, { camera: { position: [6, 8, 20] }, objects: [box('left', 0)], timers: [] });
  const before = await sceneOf(page);
  await clickObject(page, 'left');
  await drag(page, beside(await placeOf(page, 'left'), 0, -60), 25, -50);
  expect((await objectOf(page, 'left')).position).toEqual([0, expect.closeTo(1.4, 0), 0]);
  await button(page, 'Turn tool').click();
  await drag(page, beside(await placeOf(page, 'left'), 10, 23), 40);
  expect((await objectOf(page, 'left')).rotation).toEqual([0, expect.closeTo(0.7, 0), 0]);
  await button(page, 'Scale tool').click();
  await drag(page, await placeOf(page, 'left'), 110);
  expect((await objectOf(page, 'left')).scale).toEqual([2, 2, 2]);
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+z');
  expect(await sceneOf(page)).toEqual(before);
  await expect(button(page, 'Reset the view')).toBeHidden();

  await button(page, 'Move tool').focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'Shift+ArrowUp', 'Tab', 'ArrowRight', 'Tab', 'ArrowUp'])
    await page.keyboard.press(key);
  expect(await objectOf(page, 'left')).toMatchObject({
    position: [0.1, 0.6, -0.1],
    rotation: [0, expect.closeTo(Math.PI / 36, 5), 0],
    scale: [1.1, 1.1, 1.1],
  });
  expect(await timeOf(page)).toBe(0);
});

test('beside a very large swarm, drags on the stage and the timeline end on their last value as one step', async ({
  page,
}) => {
  const crowd = { id: 'crowd', type: 'swarm', shape: { kind: 'box' }, count: 101_000, position: [0, 0, 900] };
  const sway = { id: 'sway', name: 'sway', object: 'left', path: 'scale.y', to: 2, duration: 4 };
  await openBoxes(page, { objects: [box('left', 0), crowd], timers: [sway] });
  await button(page, 'Timeline').click();
  const before = await sceneOf(page);
  await clickObject(page, 'left');
  await drag(page, await centerOf(row(page, 'sway').locator('.bar')), 2 * (await rulerAt(page, 0)).second);
  expect(await timerOf(page, 'sway')).toMatchObject({ delay: 2 });
  const start = await placeOf(page, 'left');
  await drag(page, start, 80);
  expect(gap(await placeOf(page, 'left'), beside(start, 80))).toBeLessThan(3);
  for (let step = 0; step < 2; step++) await page.keyboard.press('Control+z');
  expect(await sceneOf(page)).toEqual(before);
});

test('a moving object stays under the hand while time waits, and takes its movement along', async ({
  page,
}) => {
  const sway = { id: 'sway', object: 'left', path: 'position.x', from: -2, to: 2, duration: 1000 };
  await openBoxes(page, { timers: [sway] });
  await button(page, 'Play').click();
  const start = await placeOf(page, 'left');
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 80, start.y, { steps: 2 });
  const held = await timeOf(page);
  await expect.poll(async () => gap(await placeOf(page, 'left'), beside(start, 80))).toBeLessThan(3);
  expect(await timeOf(page)).toBe(held);
  await page.mouse.up();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(held);
  const { from, to } = await timerOf(page, 'sway');
  expect([from > -1.5, to - from]).toEqual([true, expect.closeTo(4, 6)]);
});

test('several are selected, dragged, grouped and deleted, and a parent is set in place', async ({ page }) => {
  await openBoxes(page, {
    objects: [box('left', -3), box('right', 3), box('third', 0)],
    timers: [],
    labels: [],
  });
  await clickObject(page, 'left');
  await page.keyboard.down('Shift');
  await clickObject(page, 'right');
  await page.keyboard.up('Shift');
  await field(page, 'Select third').check();
  await field(page, 'Select right').uncheck();
  await expect(page.locator('.stage-frame.selected')).toHaveCount(2);
  await expectSound(page);
  await drag(page, await placeOf(page, 'left'), 0, 40);
  const depths = (await sceneOf(page)).objects.map(({ position }) => position[2]);
  expect([depths[0] > 1, depths[1], depths[2]]).toEqual([true, 0, depths[0]]);

  await objectMenu(page, 'Put in a group');
  await button(page, 'All objects').click();
  const rows = page.locator('.object-row span');
  await expect(rows).toHaveText(['Camera', 'right', 'Group', 'left', 'third']);
  await button(page, 'Inside Group').click();
  await button(page, 'right').click();
  const place = await placeOf(page, 'right');
  await field(page, 'parent').selectOption('Group');
  expect(gap(await placeOf(page, 'right'), place)).toBeLessThan(0.01);
  await expectSound(page);
  await button(page, 'All objects').click();
  await expect(rows).toHaveText(['Camera', 'Group']);
  await button(page, 'Group').click();
  await page.keyboard.press('Delete');
  await button(page, 'Reset').click();
  expect([await read(page, 'right'), (await sceneOf(page)).objects]).toEqual([undefined, []]);
});

test('orbiting leaves a camera move alone, until “Use this view” makes it the destination', async ({
  page,
}) => {
  await openBoxes(page);
  await button(page, 'Edit').click();
  await button(page, 'Camera').click();
  await button(page, 'Push in').click();
  const [scene, home] = [await sceneOf(page), await viewOf(page)];
  await advance(page, 1);
  expect((await viewOf(page))[2]).toBeLessThan(home[2] - 1);
  await drag(page, { x: 300, y: 150 }, 80, 20);
  const own = await viewOf(page);
  await advance(page, 0.5);
  expect([await viewOf(page), await sceneOf(page)]).toEqual([own, scene]);
  await expectSound(page);

  await button(page, 'Use this view').click();
  await expect(button(page, 'Reset the view')).toBeHidden();
  await enter(page, 'Time', '0');
  await drawn(page);
  expect(await viewOf(page)).toEqual(near(home));
  await advance(page, 2);
  expect(await viewOf(page)).toEqual(near(own));
});

test.describe('on a phone', () => {
  test.use(phone);

  test('a tapped object is framed large, a finger drags it, and closing the panel shows all', async ({
    page,
  }) => {
    await openScene(page);
    const whole = await placeOf(page, 'rotation');
    const tapped = await placeOf(page, 'my-object');
    await page.touchscreen.tap(tapped.x, tapped.y);
    await expect(page.getByRole('heading', { name: 'MyObject' })).toBeVisible();
    const frame = page.locator('.stage-frame.selected');
    await drawn(page);
    expect((await frame.boundingBox()).width).toBeGreaterThan(80);
    expect(gap(await centerOf(frame), await centerOf(page.locator('.stage')))).toBeLessThan(30);
    await expectSound(page);

    await swipe(page, beside(await placeOf(page, 'my-object'), 60), 60, 25);
    const [x, y, z] = await read(page, 'my-object', 'position');
    expect([x > 0.2, y, z]).toEqual([true, 0.4, 0]);
    await button(page, 'Close').tap();
    await expect(button(page, 'Reset the view')).toBeHidden();
    expect(gap(await placeOf(page, 'rotation'), whole)).toBeLessThan(1);
  });
});
