import type { Page } from '@playwright/test';
import { builtInScenes } from '../../src/scene/built-in.ts';
import { Player } from '../../src/scene/index.ts';
import { near } from '../scene/scenes.ts';
import { drawn, expect, openScene, test } from './fixtures.ts';
import { box, button, openBoxes } from './workbench-actions.ts';

// Just wide enough for two panels at once, and with few pixels to draw.
test.use({ viewport: { width: 780, height: 480 }, deviceScaleFactor: 0.5 });

/** Goes to a scene's address as the back button does, which needs no menu to be drawn. */
async function switchTo(page: Page, name: string) {
  await page.evaluate((address) => {
    history.replaceState(null, '', address);
    dispatchEvent(new PopStateEvent('popstate'));
  }, `?scene=${name}`);
  await expect(page).toHaveTitle(`${builtInScenes.get(name).title} · Tickwork`);
}

async function selectFirstObject(page: Page) {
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
    scene.traverse((object) => {
      inScene.objects++;
      inScene.objectListeners += listenersOf(object);
    });
    return {
      ...inScene,
      ...stage.renderer.info.memory,
      timers: loop.size,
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
  expect(await holdings(page)).toMatchObject({ timers: 0, objects: before.objects - 2000 });
  const fates = await spawned.evaluate((copies) => [
    copies.length,
    copies.filter((copy) => copy.deref()).length,
  ]);
  expect(fates).toEqual([13_000, 0]);
});

test('50 scene switches with the panels open leave nothing behind', async ({ page }) => {
  test.slow();
  await openScene(page, 'curves');
  await button(page, 'Timeline').click();
  await button(page, 'Edit').click();
  const names = [...builtInScenes.keys()];
  const tour = async (switches) => {
    for (let turn = 0; turn < switches; turn++) {
      await switchTo(page, names[turn % names.length]);
      await selectFirstObject(page);
    }
    await switchTo(page, 'materials');
    await selectFirstObject(page);
    return holdings(page);
  };

  // The first round fills what is made once and kept, such as the sprite geometry that all halos share.
  const before = await tour(names.length);
  expect(Math.min(...Object.values(before))).toBeGreaterThan(0);
  expect(await tour(50)).toEqual(before);
});

test('after an hour’s stall each scene is where it should be, and built only what outlives it', async ({
  page,
}) => {
  // The page's frames carry the time that the test gives them.
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.frameTime = 0;
    window.requestAnimationFrame = (callback) => request(() => callback(window.frameTime));
  });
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
      window.frameTime += 3_600_250;
      return built;
    });
    await drawn(page);
    const seen = await copies.evaluate((built) => {
      const { loop, player } = window.tickwork;
      const values = player.document.timers.map((timer) => player.value(timer));
      return {
        now: loop.now,
        timers: loop.size,
        values,
        wasted: built.filter(({ parent }) => !parent).length,
      };
    });

    const replay = new Player(scene);
    replay.seek(3600.25);
    const values = scene.timers.map((timer) => replay.value(timer));
    expect(seen, name).toEqual({
      now: near(3600.25, expect),
      timers: replay.loop.size,
      values: near(values, expect),
      wasted: 0,
    });
  }
});
