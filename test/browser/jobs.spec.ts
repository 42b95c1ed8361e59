/** Four whole animations, made with a real mouse and keyboard. A drag counts as one click. */
import { robot } from '../scene/models/making.ts';
import { choose, fileMenu, notice, sceneOf } from './file-actions.ts';
import { advance, drawn, expect, test, windowOf } from './fixtures.ts';
import {
  beside,
  button,
  centerOf,
  clickObject,
  countClicks,
  drag,
  expectSound,
  field,
  gap,
  loopSwitch,
  openBoxes,
  placeOf,
  read,
  viewOf,
} from './workbench-actions.ts';

test.use(windowOf(1000, 680));

async function handle(page, name) {
  await drawn(page);
  return centerOf(button(page, name));
}

test('three boxes drop in turn, the camera pushes in, all fade, and it loops, in 20 clicks', async ({
  page,
}) => {
  await openBoxes(page);
  const presses = await countClicks(page);
  const click = async (...names) => {
    for (const name of names) await button(page, name).click();
  };
  // The browser draws a list's options outside the page, so keys stand in for the click on one.
  let optionClicks = 0;
  const beginAfterTheOthers = async () => {
    await field(page, 'begins').click();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    optionClicks++;
  };
  const tickBoxes = async () => {
    await click('All objects');
    for (const name of ['Box', 'Box 2', 'Box 3']) await field(page, `Select ${name}`).check();
  };
  await fileMenu(page, 'New scene');
  await click('Add a box', 'Duplicate', 'Duplicate');
  await page.keyboard.down('Shift');
  for (const id of ['box-2', 'box']) await clickObject(page, id);
  await page.keyboard.up('Shift');
  await click('Drop in', 'Camera', 'Push in');
  await beginAfterTheOthers();
  await tickBoxes();
  await click('Fade out');
  await beginAfterTheOthers();
  await loopSwitch(page).click();
  expect((await presses()) + optionClicks).toBe(20);

  await page.reload();
  await expect(loopSwitch(page)).toBeChecked();
  const moments = await page.evaluate(() => {
    const { player } = window.tickwork;
    const boxes = ['box-3', 'box-2', 'box'].map((id) => player.object(id));
    return [0.2, 0.55, 1.5, 3.5, 5, 5.2].map((time) => {
      player.seek(0);
      player.advance(time);
      return {
        heights: boxes.map(({ position }) => Number(position.y.toFixed(2))),
        opacity: Math.max(...boxes.map(({ material }) => material.opacity)),
        distance: player.camera.position.distanceTo(player.camera.target),
      };
    });
  });
  const [first, bouncing, landed, close, faded, again] = moments;
  expect(first.heights).toEqual([3.64, 5, 5]);
  expect(bouncing.heights).toEqual([1.62, 1.94, 4.91]);
  expect(landed).toEqual({ ...first, heights: [0.5, 0.5, 0.5] });
  expect([close.distance / first.distance, close.opacity]).toEqual([expect.closeTo(0.6, 2), 1]);
  expect(faded.opacity).toBe(0);
  expect(again).toEqual(first);
});

test('a ball visits four points, with its path drawn, in 8 clicks', async ({ page }) => {
  await openBoxes(page);
  const clicks = await countClicks(page);
  await fileMenu(page, 'New scene');
  await expect(page.locator('.stage-hint')).toHaveText('Add a shape, then give it a movement');
  await button(page, 'Add a sphere').click();
  await button(page, 'Path').click();
  const middle = await placeOf(page, 'sphere');
  const stops = [
    beside(middle, -150, 10),
    beside(middle, -40, -50),
    beside(middle, 160, -10),
    beside(middle, 30, 80),
  ];
  for (const [index, name] of ['Start point', 'Point 2', 'End point', 'Add point 4'].entries()) {
    const from = await handle(page, name);
    await drag(page, from, stops[index].x - from.x, stops[index].y - from.y);
  }
  expect(await clicks()).toBe(8);

  const { along, duration } = (await sceneOf(page)).timers[0];
  expect(along.map(([, height]) => height)).toEqual([0.5, 0.5, 0.5, 0.5]);
  const { visited, line } = await page.evaluate((seconds) => {
    const { player, stage } = window.tickwork;
    const { left, top } = stage.element.getBoundingClientRect();
    const path = document.querySelector('.stage-paths path.chosen');
    const sample = (at) =>
      Array.from({ length: 401 }, (_, step) => at(step / 400)).map(({ x, y }) => ({
        x: x + left,
        y: y + top,
      }));
    return {
      line: sample((share) => path.getPointAtLength(share * path.getTotalLength())),
      visited: sample((share) => {
        player.seek(share * seconds);
        return stage.pixelOf(player.object('sphere').position);
      }),
    };
  }, duration);
  const nearest = (places, to) => Math.min(...places.map((place) => gap(place, to)));
  for (const stop of stops) expect(nearest(visited, stop)).toBeLessThan(3);
  expect(Math.max(...visited.map((place) => nearest(line, place)))).toBeLessThan(2);
  await expectSound(page);

  // The same by keyboard: lift a point, remove it, and add another.
  await button(page, 'Point 2').press('Shift+ArrowUp');
  expect((await sceneOf(page)).timers[0].along[1]).toEqual(along[1].with(1, 0.6));
  await page.keyboard.press('Delete');
  expect((await sceneOf(page)).timers[0].along).toEqual(along.toSpliced(1, 1));
  await button(page, 'Add point 2').press('Enter');
  await expect(button(page, 'Point 2')).toBeFocused();
  for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z');
  await page.reload();
  await expect.poll(async () => (await sceneOf(page)).timers[0]?.along).toEqual(along.slice(0, 3));
});

test('something orbits something else, in 3 clicks', async ({ page }) => {
  await openBoxes(page, { timers: [] });
  const clicks = await countClicks(page);
  await clickObject(page, 'right');
  await button(page, 'Orbit').click();
  await button(page, 'Around left').click();
  expect(await clicks()).toBe(3);
  const places = [];
  for (let quarter = 0; quarter < 6; quarter++) {
    places.push((await read(page, 'right', 'position')).map((part) => Number(part.toFixed(6)) + 0));
    await advance(page, 1);
  }
  const round = [
    [2, 0.5, 0],
    [-2, 0.5, -4],
    [-6, 0.5, 0],
    [-2, 0.5, 4],
  ];
  expect(places).toEqual([...round, ...round.slice(0, 2)]);
});

test('a model is imported, dragged into place, plays its clip and fades whole, in 7 clicks', async ({
  page,
}) => {
  await openBoxes(page);
  const clicks = await countClicks(page);
  await fileMenu(page, 'New scene');
  const [{ camera }, view] = [await sceneOf(page), await viewOf(page)];
  await choose(page, 'Import a model…', { 'Robot.glb': robot().glb() });
  await expect(notice(page, 'Added “Robot.glb”')).toBeVisible();
  const start = await placeOf(page, 'robot');
  await drag(page, start, -90, 30);
  await button(page, 'Play Wave').click();
  await button(page, 'Fade out').click();
  expect(await clicks()).toBe(7);

  expect([(await sceneOf(page)).camera, await viewOf(page)]).toEqual([camera, view]);
  expect(gap(await placeOf(page, 'robot'), beside(start, -90, 30))).toBeLessThan(5);
  const seen = () =>
    page.evaluate(() => {
      const model = window.tickwork.player.object('robot');
      const opacities = new Set();
      model.traverse(({ material }) => material && opacities.add(material.opacity));
      return { arm: model.getObjectByName('Arm').position.y, opacities: [...opacities] };
    });
  await advance(page, 0.5);
  expect(await seen()).toEqual({ arm: expect.closeTo(0.5, 6), opacities: [expect.closeTo(0.5, 6)] });
  await advance(page, 0.75);
  expect(await seen()).toEqual({ arm: expect.closeTo(0.25, 6), opacities: [0] });
  await expectSound(page);
});
