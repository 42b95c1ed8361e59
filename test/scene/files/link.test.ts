import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { builtInScenes } from '../../../src/scene/built-in.ts';
import { inflate } from '../../../src/scene/files/deflate.ts';
import { isSceneFragment, readSceneFragment, writeSceneFragment } from '../../../src/scene/files/index.ts';
import { box, sceneOf, slide } from '../scenes.ts';

const scene = sceneOf({ title: '<input> 🌎 \ud800', timers: [slide()] });
const fragment = await writeSceneFragment(scene);

function fragmentOf(content) {
  const data = deflateSync(content).toString('base64url');
  return `#scene=${data.length}.${data}`;
}

test.each([...builtInScenes, ['an awkward title', scene]])('%s survives a URL', async (_, original) => {
  const { hash } = new URL(await writeSceneFragment(original), 'http://localhost/');
  expect(await readSceneFragment(hash)).toEqual(original);
});

test('a link is its length and zlib data in base64url', async () => {
  expect((await readSceneFragment(fragmentOf('{"version":1,"title":"Hi"}'))).title).toBe('Hi');
});

test.each([`${fragment}).`, fragment.replace('=', '%3D'), fragment.replace(/.{40}/g, '$&%0D%0A')])(
  'a link that went through mail still opens (%#)',
  async (mailed) => expect(await readSceneFragment(mailed)).toEqual(scene),
);

test('a link cut anywhere says so', async () => {
  for (let end = '#scene='.length; end < fragment.length; end++) {
    await expect(readSceneFragment(fragment.slice(0, end))).rejects.toThrow('cut short');
  }
});

test('a changed character is noticed', async () => {
  const changed = fragment.slice(0, 60) + (fragment[60] === 'A' ? 'B' : 'A') + fragment.slice(61);
  await expect(readSceneFragment(changed)).rejects.toThrow('damaged');
});

test('other fragments hold no scene', async () => {
  expect([fragment, '', '#top'].map(isSceneFragment)).toEqual([true, false, false]);
  await expect(readSceneFragment('#top')).rejects.toThrow('holds no scene');
});

test('unpacking stops at the limit, with most of a bomb unread', async () => {
  const bomb = Buffer.alloc(200_000_000, ' ');
  await expect(readSceneFragment(fragmentOf(bomb))).rejects.toThrow('at most 2,000,000 bytes');
  const packed = new Uint8Array(deflateSync(bomb));
  const slice = vi.spyOn(packed, 'slice');
  expect(await inflate(packed, 2_000_000)).toBeUndefined();
  expect(slice.mock.lastCall[1]).toBeLessThan(packed.length / 4);
});

test('a scene too large to be opened from a link is not written as one', async () => {
  const noise = (index) => createHash('shake256', { outputLength: 150 }).update(`${index}`).digest('base64');
  const large = sceneOf({
    objects: Array.from({ length: 1000 }, (_, index) => ({
      ...box(index ? `o${index}` : 'a'),
      name: noise(index + 1).slice(0, 200),
    })),
    timers: Array.from({ length: 2000 }, (_, index) =>
      slide({ id: `t${index}`, name: noise(-index).slice(0, 200) }),
    ),
  });
  await expect(writeSceneFragment(large)).rejects.toThrow('Share it as a file');
});
