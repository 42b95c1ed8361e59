import type { Page } from '@playwright/test';
import { builtInScenes } from '../../src/scene/built-in.ts';
import { Player } from '../../src/scene/index.ts';
import { timeInLoop } from '../../src/scene/plan/plan.ts';
import { robot } from '../scene/models/making.ts';
import { near } from '../scene/scenes.ts';
import { choose, notice } from './file-actions.ts';
import {
  advance,
  canvasPixels,
  drawn,
  expect,
  openScene,
  switchTo,
  takeOverFrames,
  test,
  windowOf,
} from './fixtures.ts';
import { beside, box, button, drag, gap, loopSwitch, openBoxes, placeOf, read } from './workbench-actions.ts';

// Just wide enough for two panels at once.
test.use(windowOf(780, 480));

/** A loop of 10 s, with a model that is selected, and so has the gizmo. Its clip lifts an arm by 1 in each second. */
async function openWavingRobot(page: Page) {
  await openBoxes(page);
  await choose(page, 'Import a model…', { 'Robot.glb': robot().glb() });
  await notice(page, 'Added “Robot.glb”').getByRole('button', { name: 'Dismiss' }).click();
  await button(page, 'Play Wave').click();
  await loopSwitch(page).click();
}

const armOf = (page: Page) => page.evaluate(() => window.tickwork.scene.getObjectByName('Arm').position.y);

async function selectFirstObject(page: Page) {
  // On so small a stage the view closes in on it, and what has never been in view is not on the GPU.
  await drawn(page);
  await page
    .getByRole('button', { name: /\d+ timers?$/ })
    .first()
    .dispatchEvent('click');
  await drawn(page);
}

/** All that the page holds on to. The browser's counts include nodes that are detached but not let go. */
async function holdings(page: Page) {
  await drawn(page);
  const own = await page.evaluate(() => {
    const { loop, scene, player, stage } = window.tickwork;
    const count = (selector) => document.querySelectorAll(selector).length;
    const listenersOf = ({ _listeners = {} }) => Object.values(_listeners).flat().length;
    const inScene = { objects: 0, objectListeners: listenersOf(player) };
    for (const root of [scene, stage.overlay]) {
      root.traverse((object) => {
        inScene.objects++;
        inScene.objectListeners += listenersOf(object);
      });
    }
    return {
      ...inScene,
      ...stage.renderer.info.memory,
      timers: player.timerCount,
      timelines: loop.size,
      labels: count('[data-label]'),
      controllers: count('.lil-controller'),
      elements: count('*'),
    };
  });
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { ...own, nodes, jsEventListeners };
}

test('over 10,000 meshes are spawned, drawn and disposed, and leave nothing behind', async ({ page }) => {
  await openBoxes(page, {
    objects: [box('left', 0, { type: 'spawner', batch: 100, lifetime: 10, material: { shading: 'unlit' } })],
    timers: [
      { id: 'clock', object: 'left', duration: 0.5, chain: 'repeat', cycles: 130, onCycle: 'spawn' },
      { id: 'shrink', object: 'left', part: 'each', path: 'scale', from: [0.1, 0.1, 0.1], to: [0, 0, 0] },
      { id: 'rise', object: 'left', part: 'each', path: 'position.y', by: 2, duration: 20 },
    ],
  });
  await button(page, 'Timeline').click();
  await button(page, 'Edit').click();
  await selectFirstObject(page);
  const spawned = await page.evaluateHandle(() => {
    const copies = [];
    window.tickwork.player.object('left').addEventListener('childadded', ({ child }) => {
      copies.push(new WeakRef(child));
    });
    return copies;
  });
  const play = (seconds) =>
    page.evaluate((steps) => {
      const { loop, stage } = window.tickwork;
      loop.paused = false;
      for (let step = 0; step < steps; step++) {
        loop.step(5);
        stage.draw();
      }
      loop.paused = true;
    }, seconds / 5);

  await play(10);
  const before = await holdings(page);
  expect(before.timers).toBeGreaterThan(4000);
  await play(50);
  expect(await holdings(page)).toEqual(before);
  await play(15);
  expect(await holdings(page)).toMatchObject({ timers: 0, timelines: 1, objects: before.objects - 2000 });
  const fates = await spawned.evaluate((copies) => [
    copies.length,
    copies.filter((copy) => copy.deref()).length,
  ]);
  expect(fates).toEqual([13_000, 0]);
});

test('switching through all scenes with the panels open leaves nothing behind', async ({ page }) => {
  test.slow();
  await openScene(page, 'curves');
  await button(page, 'Timeline').click();
  await button(page, 'Edit').click();
  const tour = async () => {
    for (const name of builtInScenes.keys()) {
      await switchTo(page, name);
      await selectFirstObject(page);
    }
    await switchTo(page, 'materials');
    await selectFirstObject(page);
    return holdings(page);
  };

  // The first round fills what is made once and kept, such as the sprite geometry that all halos share.
  const before = await tour();
  expect(Math.min(...Object.values(before))).toBeGreaterThan(0);
  expect(await tour()).toEqual(before);
});

test('after an hour’s stall each scene is where it should be, and built only what outlives it', async ({
  page,
}) => {
  const play = await takeOverFrames(page);
  await openScene(page);
  await button(page, 'Timeline').click();
  await button(page, 'Play').click();
  for (const [name, scene] of builtInScenes) {
    await switchTo(page, name);
    const copies = await page.evaluateHandle(() => {
      const built = [];
      window.tickwork.scene.traverse((object) =>
        object.addEventListener('childadded', ({ child }) => child.isMesh && built.push(child)),
      );
      return built;
    });
    await play(1, 3_600_250);
    const seen = await copies.evaluate((built) => {
      const { player } = window.tickwork;
      const values = player.document.timers.map((timer) => player.value(timer));
      return {
        time: player.time,
        timers: player.timerCount,
        values,
        wasted: built.filter(({ parent }) => !parent).length,
      };
    });

    const replay = new Player(scene);
    replay.seek(timeInLoop(scene, 3600.25));
    const values = scene.timers.map((timer) => replay.value(timer));
    expect(seen, name).toEqual({
      time: near(replay.time, expect),
      timers: replay.timerCount,
      values: near(values, expect),
      wasted: 0,
    });
  }
});

test('dragging the gizmo, playing a clip round a loop, deleting and undoing leave nothing behind', async ({
  page,
}) => {
  await openWavingRobot(page);
  await button(page, 'Timeline').click();
  const models = await page.evaluateHandle(() => []);
  const round = async () => {
    await models.evaluate((all) => all.push(new WeakRef(window.tickwork.scene.getObjectByName('Arm'))));
    const start = await placeOf(page, 'robot');
    await drag(page, beside(start, 0, -60), 0, -20);
    expect(gap(await placeOf(page, 'robot'), beside(start, 0, -20))).toBeLessThan(3);
    await advance(page, 8);
    await button(page, 'All objects').click();
    await button(page, 'Robot 1 timer').click();
    for (const key of ['Delete', 'Control+z', 'Control+z']) await page.keyboard.press(key);
    return holdings(page);
  };
  const before = await round();
  await round();
  expect(await round()).toEqual(before);
  expect(await models.evaluate((all) => all.filter((model) => model.deref()).length)).toBe(0);
});

test('a stall takes a clip and a loop to where they should be, and one under the hand moves nothing', async ({
  page,
}) => {
  const play = await takeOverFrames(page);
  await openWavingRobot(page);
  await button(page, 'Play').click();
  await play(1, 3_602_250);
  expect([await armOf(page), await read(page, 'left')]).toEqual(near([0.25, 2.25], expect));

  const { x, y } = await placeOf(page, 'robot');
  await page.mouse.move(x, y - 60);
  await page.mouse.down();
  await page.mouse.move(x, y - 80);
  await play(1, 60_300);
  await page.mouse.up();
  await play(1, 250);
  expect([await armOf(page), await read(page, 'left')]).toEqual(near([0.5, 2.5], expect));
});

test('a lost context is drawn again at the time it comes back, with a model’s pose and the gizmo', async ({
  page,
}) => {
  await openWavingRobot(page);
  await advance(page, 0.6);
  const expected = await canvasPixels(page);
  await button(page, 'Reset').click();
  expect((await canvasPixels(page)) === expected).toBe(false);
  const loser = await page.evaluateHandle(() =>
    window.tickwork.stage.renderer.getContext().getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(page.locator('.stage-notice')).toBeVisible();
  await advance(page, 10.6);
  await loser.evaluate((extension) => extension.restoreContext());
  await expect(page.locator('.stage-notice')).toHaveCount(0);
  await expect(page.locator('[data-label="height"]')).toHaveText('left 0.6');
  expect((await canvasPixels(page)) === expected).toBe(true);

  const start = await placeOf(page, 'robot');
  await drag(page, beside(start, 0, -60), 0, -20);
  expect(gap(await placeOf(page, 'robot'), beside(start, 0, -20))).toBeLessThan(3);
});
