import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';
import { writeSceneFragment } from '../../src/scene/files/index.ts';
import { parseScene } from '../../src/scene/index.ts';
import { robot } from '../scene/models/making.ts';
import { choose, downloaded, fileMenu, notice } from './file-actions.ts';
import { accessibilityFaults, advance, canvasPixels, drawn, expect, test } from './fixtures.ts';

test.use({ viewport: { width: 390, height: 700 } });

/** A red ball crosses a view 16 units wide at 8 a second, while the camera rises by 2. */
const scene = parseScene({
  version: 2,
  title: 'Crossing',
  loop: true,
  camera: { position: [0, 0, 100], target: [0, 0, 0], view: [16, 9] },
  look: { floor: null },
  objects: [
    { id: 'ball', type: 'mesh', shape: { kind: 'sphere' }, material: { shading: 'unlit', color: '#ff0000' } },
  ],
  timers: [
    { id: 'cross', object: 'ball', path: 'position.x', from: -4, to: 4, duration: 1 },
    { id: 'rise', object: 'camera', path: 'target.y', to: 2, duration: 1 },
  ],
  labels: [
    { id: 'name', object: 'ball', text: 'WWWWWW', style: 'headline', offset: [0, 3, 0], follow: false },
  ],
});
/** Where the ball is in a picture of 320 by 180. */
const ballAt = (time) => [80 + 160 * time, 90 + 40 * time].map((pixels) => expect.closeTo(pixels, -0.5));

async function openDialog(page, item) {
  await page.goto(await writeSceneFragment(scene));
  await expect(page).toHaveTitle(/^Crossing/);
  await advance(page, 0.25);
  await fileMenu(page, item);
  await page.getByLabel('Width').fill('320');
  await page.getByLabel('Height').fill('180');
}

const submit = (page) => page.getByRole('button', { name: 'Export', exact: true }).click();

/** Has the browser decode a file, and finds the middle of its red pixels and the number of pale ones. */
async function look(page, bytes, time?) {
  const blank = await page.context().newPage();
  const seen = await blank.evaluate(
    async ([numbers, at]) => {
      const blob = new Blob([Uint8Array.from(numbers)]);
      const video = document.createElement('video');
      if (at !== undefined) {
        await new Promise((onloadeddata) =>
          Object.assign(video, { onloadeddata, src: URL.createObjectURL(blob) }),
        );
        // `seeked` may come before the frame is there to be read.
        const nextFrame = () =>
          new Promise((done) => video.requestVideoFrameCallback((_, frame) => done(frame)));
        video.currentTime = at;
        while ((await nextFrame()).mediaTime === 0);
      }
      const image = await createImageBitmap(at === undefined ? blob : video);
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const where = (is) =>
        [...Array(width * height).keys()].filter((pixel) => is(data[4 * pixel], data[4 * pixel + 1]));
      const red = where((r, g) => r > 140 && g < 80);
      const mean = (of) => red.reduce((sum, pixel) => sum + of(pixel) + 0.5, 0) / red.length;
      const ball = [mean((pixel) => pixel % width), mean((pixel) => Math.floor(pixel / width))];
      return { size: [width, height], ball, pale: where((r, g) => r > 120 && g > 120).length };
    },
    [[...bytes], time],
  );
  await blank.close();
  return seen;
}

/** Checks a video of once round the loop, at 10 frames a second. */
async function expectTenFrames(page, bytes, codec = 'avc') {
  const input = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
  const track = await input.getPrimaryVideoTrack();
  const times = [];
  for await (const { timestamp } of new EncodedPacketSink(track).packets()) times.push(timestamp);
  expect(track.codec).toBe(codec);
  expect(times.sort()).toEqual([...Array(10).keys()].map((frame) => expect.closeTo(frame / 10, 3)));
  expect(await input.computeDuration()).toBeCloseTo(1, 3);
  for (const time of [0.2, 0.9]) {
    expect(await look(page, bytes, time + 0.05)).toMatchObject({ size: [320, 180], ball: ballAt(time) });
  }
}

/** Lists the page's WebGL contexts and encoders, and calls `window.onFrame(count)` for each frame encoded. */
function watchExports(page) {
  return page.addInitScript(() => {
    Object.assign(window, { contexts: [], encoders: new Set(), frameCount: 0 });
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      const context = getContext.call(this, kind, options);
      if (kind === 'webgl2') window.contexts.push(new WeakRef(context));
      return context;
    };
    const { encode } = VideoEncoder.prototype;
    VideoEncoder.prototype.encode = function (...frame) {
      window.encoders.add(this);
      window.onFrame?.(++window.frameCount);
      encode.apply(this, frame);
    };
  });
}

test('a picture shows this moment, with or without labels, and fetches no encoder', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openDialog(page, 'Export a picture…');
  const labelled = await downloaded(page, () => submit(page));
  await page.getByLabel('With labels').uncheck();
  const bare = await downloaded(page, () => submit(page));
  expect(labelled.name).toBe('crossing.png');
  expect(await look(page, bare.bytes)).toEqual({ size: [320, 180], ball: ballAt(0.25), pale: 0 });
  expect((await look(page, labelled.bytes)).pale).toBeGreaterThan(20);
  expect(fetched.filter((url) => /video/.test(url))).toEqual([]);
});

test('a video has every frame of a loop, and leaves the scene as it was', async ({ page }) => {
  const state = () =>
    page.evaluate(() => {
      const { player, stage } = window.tickwork;
      return [
        player.time,
        player.object('ball').position.x,
        stage.renderer.domElement.width,
        player.document,
      ];
    });
  await openDialog(page, 'Export a video…');
  const before = await state();
  await page.getByLabel('Frames a second').fill('10');
  for (const [format, codec] of [
    ['mp4', 'avc'],
    ['webm', 'vp9'],
  ]) {
    await page.getByLabel('Format').selectOption(format);
    const { name, bytes } = await downloaded(page, () => submit(page));
    expect(name).toBe(`crossing.${format}`);
    await expectTenFrames(page, bytes, codec);
  }
  expect(await state()).toEqual(before);
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a video that is too long, is cancelled or cannot be encoded says so, and saves nothing', async ({
  page,
}) => {
  const outcome = page.getByRole('dialog').getByRole('status');
  const saved = [];
  page.on('download', (download) => saved.push(download));
  await openDialog(page, 'Export a video…');
  await page.getByLabel('To (seconds)').fill('301');
  await submit(page);
  await expect(outcome).toContainText('may be 300 s long');

  await page.getByLabel('To (seconds)').fill('300');
  await submit(page);
  await expect(page.getByRole('progressbar')).toHaveAttribute('max', '9000');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(outcome).toHaveText('Cancelled.');
  await expect(page.locator('.stage')).toHaveCount(1);

  await page.getByLabel('Width').fill('322');
  await page.evaluate(() => {
    VideoEncoder.isConfigSupported = async () => ({ supported: false });
  });
  await submit(page);
  await expect(outcome).toContainText('cannot encode MP4 at 322 by 180');
  await page.evaluate(() => delete window.VideoEncoder);
  await submit(page);
  await expect(outcome).toContainText('cannot encode video');
  expect(saved).toEqual([]);
});

test('a video is exact though the scene plays on and the page stalls for an hour', async ({ page }) => {
  await watchExports(page);
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.frameTime = 0;
    window.requestAnimationFrame = (callback) => request(() => callback(window.frameTime));
  });
  await openDialog(page, 'Export a video…');
  await page.getByLabel('Frames a second').fill('10');
  await page.evaluate(() => {
    window.tickwork.loop.paused = false;
    window.onFrame = (count) => {
      if (count === 4) window.frameTime += 3_600_250;
    };
  });
  const { bytes } = await downloaded(page, () => submit(page));
  await drawn(page);
  expect(await page.evaluate(() => window.tickwork.player.time)).toBeCloseTo(0.5, 6);
  await expectTenFrames(page, bytes);
});

test('a video whose context is lost says so, and one is whole though the stage loses its own', async ({
  page,
}) => {
  const loseAtFourthFrame = (which) =>
    page.evaluate((place) => {
      window.frameCount = 0;
      window.onFrame = (count) => {
        if (count === 4) window.contexts.at(place).deref().getExtension('WEBGL_lose_context').loseContext();
      };
    }, which);
  const saved = [];
  page.on('download', (download) => saved.push(download));
  await watchExports(page);
  await openDialog(page, 'Export a video…');
  await page.getByLabel('Frames a second').fill('10');

  await loseAtFourthFrame(-1);
  await submit(page);
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('took the graphics away');
  await expect(page.locator('.stage-notice')).toHaveCount(0);
  expect(saved).toEqual([]);

  await loseAtFourthFrame(0);
  const { bytes } = await downloaded(page, () => submit(page));
  await expect(page.locator('.stage-notice')).toHaveCount(1);
  await expectTenFrames(page, bytes);
});

test('videos that are finished or cancelled leave nothing behind', async ({ page }) => {
  await watchExports(page);
  await openDialog(page, 'Export a video…');
  await page.keyboard.press('Escape');
  // The stage and the export share a model's geometry.
  await choose(page, 'Import a model…', { 'Robot.glb': robot().glb() });
  await notice(page, 'Added “Robot.glb”').getByRole('button', { name: 'Dismiss' }).click();
  const picture = await canvasPixels(page);
  await fileMenu(page, 'Export a video…');
  await page.getByLabel('Width').fill('64');
  await page.getByLabel('Height').fill('64');

  const session = await page.context().newCDPSession(page);
  const holdingsAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      await page.getByLabel('To (seconds)').fill('0.1');
      await downloaded(page, () => submit(page));
      await page.getByLabel('To (seconds)').fill('300');
      await submit(page);
      await expect(page.getByRole('progressbar')).toHaveAttribute('max', '9000');
      await page.getByRole('button', { name: 'Cancel' }).click();
      await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Cancelled.');
    }
    expect((await canvasPixels(page)) === picture).toBe(true);
    await session.send('HeapProfiler.collectGarbage');
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => {
      const contexts = window.contexts.flatMap((context) => context.deref() ?? []);
      return {
        ...window.tickwork.stage.renderer.info.memory,
        elements: document.querySelectorAll('*').length,
        contextsKept: contexts.length,
        contextsInUse: contexts.filter((context) => !context.isContextLost()).length,
        openEncoders: [...window.encoders].filter(({ state }) => state !== 'closed').length,
      };
    });
  };
  const before = await holdingsAfter(1);
  expect(before).toMatchObject({ contextsInUse: 1, openEncoders: 0 });
  expect(await holdingsAfter(2)).toEqual(before);
  expect(await page.evaluate(() => window.encoders.size)).toBe(6);
});
