import { validateBytes } from 'gltf-validator';
import { describe, expect, test } from 'vitest';
import { readContainer } from '../../../src/scene/models/glb.ts';
import { packModel } from '../../../src/scene/models/pack.ts';
import { cube, paintedCube, png } from './making.ts';
import { pack } from './opening.ts';

const [red, blue] = [png(255, 0, 0), png(0, 0, 255)];

async function pictureChosen(uri, files, path = 'kit/model.gltf') {
  const { gltf, data } = readContainer((await pack({ [path]: paintedCube(uri).gltf(), ...files })).glb);
  const { byteOffset, byteLength } = gltf.bufferViews[gltf.images[0].bufferView];
  return Buffer.from(data.subarray(byteOffset, byteOffset + byteLength));
}

test('a .gltf and its side files become a valid .glb with no URI in it', async () => {
  const model = paintedCube('red.png');
  const { glb } = await pack({ 'a.gltf': model.gltf('a.bin'), 'a.bin': model.data, 'red.png': red });
  expect((await validateBytes(glb)).issues.numErrors).toBe(0);
  expect(JSON.stringify(readContainer(glb).gltf)).not.toContain('"uri"');
});

test('the digest follows the contents, side files included, and not the name', async () => {
  const gltf = paintedCube('p.png').gltf();
  const digestOf = async (name, picture) => (await pack({ [name]: gltf, 'p.png': picture })).digest;
  expect(await digestOf('a.gltf', red)).toBe(await digestOf('b.gltf', red));
  expect(await digestOf('a.gltf', red)).not.toBe(await digestOf('a.gltf', blue));
  // Saved scenes hold digests, so how one is made must never change. This is SHA-256's.
  expect((await pack({ a: '{"asset":{"version":"2.0"}}' })).digest).toBe('f74cabc3532658af');
});

describe('side files', () => {
  test.each([
    ['my%20paint.png', 'kit/my paint.png'],
    ['my paint.png', 'kit/my paint.png'],
    ['my%20paint.png', 'kit/my%20paint.png'],
    ['100%.png', 'kit/100%.png'],
    ['%E7%8B%90.png', 'kit/狐.png'],
    ['caf\u00e9.png', 'kit/cafe\u0301.png'],
    ['Textures/PAINT.PNG', 'kit/textures/paint.png'],
    ['textures\\paint.png', 'kit/textures/paint.png'],
    ['./textures/paint.png', 'paint.png'],
    ['../shared/paint.png', 'shared/paint.png'],
    ['C:\\Users\\art\\paint.png', 'kit/paint.png'],
    ['file:///art/paint.png', 'kit/paint.png'],
  ])('%s finds %s', async (uri, path) => {
    expect(await pictureChosen(uri, { [path]: red })).toEqual(red);
  });

  test.each([
    ['b/p.png', 'kit/b/p.png', 'kit/a/p.png'],
    ['p.png', 'kit/p.png', 'kit/old/p.png'],
    ['p.png', 'kit/p.png', 'backup/kit/p.png'],
    ['P.png', 'kit/P.png', 'kit/p.png'],
  ])('%s prefers %s to %s', async (uri, right, wrong) => {
    expect(await pictureChosen(uri, { [wrong]: blue, [right]: red })).toEqual(red);
  });

  test('two that fit equally are not guessed between', async () => {
    await expect(pictureChosen('p.png', { 'a/p.png': red, 'b/p.png': blue })).rejects.toThrow(
      '“p.png” could be “a/p.png” or “b/p.png”',
    );
  });

  test('one loose file does not stand for two pictures of one name', async () => {
    const gltf = cube({ images: [{ uri: 'a/p.png' }, { uri: 'b/p.png' }] }).gltf();
    await expect(pack({ 'm.gltf': gltf, 'p.png': red })).rejects.toThrow('“a/p.png” and “b/p.png”');
    await expect(pack({ 'm.gltf': gltf, 'a/p.png': red })).rejects.toThrow('“b/p.png” is missing');
  });

  test('all that are missing are named', async () => {
    await expect(pack({ 'a.gltf': paintedCube('maps/my%20paint.png').gltf('a.bin') })).rejects.toThrow(
      '“a.bin” and “maps/my paint.png” are missing',
    );
  });

  test('one that was cut short is named', async () => {
    await expect(pack({ 'a.gltf': cube().gltf('a.bin'), 'a.bin': 'abc' })).rejects.toThrow(
      '“a.bin” was cut short: it has 3 of its 360 bytes',
    );
  });

  test.each(['http://127.0.0.1/p.png', ' HTTPS://127.0.0.1/p.png', '//127.0.0.1/p.png', 'blob:p.png'])(
    '%s is refused',
    async (uri) => {
      await expect(pictureChosen(uri, {})).rejects.toThrow(
        `it refers to ${uri}, and Tickwork fetches nothing`,
      );
    },
  );
});

test('a .gltf may have a byte order mark, or be UTF-16', async () => {
  const text = `\ufeff${cube().gltf()}`;
  for (const encoding of ['utf8', 'utf16le']) {
    const { glb } = await pack({ 'a.gltf': Buffer.from(text, encoding) });
    expect(readContainer(glb).gltf.nodes[0].name).toBe('Cube');
  }
});

test.each([
  ['', 'it is empty'],
  ['solid cube', 'it is not a glTF file'],
  ['{"version": 1}', 'it has no asset.version'],
  ['{\n"asset": }', 'line 2, column 10: expected a value'],
  [cube().glb().subarray(0, 100), 'it was cut short: it has 100 of its'],
  [cube({ asset: { version: '1.0' } }).gltf(), 'it is glTF 1.0, and only glTF 2'],
  [cube({ extensionsRequired: ['EXT_lights_ies'] }).glb(), 'it needs EXT_lights_ies'],
  [cube({ nodes: [{ children: [-1] }] }).glb(), 'nodes[0].children[0] may not be -1'],
  [
    cube({ nodes: [{ matrix: Array(16).fill(1).with(12, null) }] }).glb(),
    'nodes[0].matrix[12] may not be null',
  ],
  [cube({ nodes: [{ scale: [1, '2', 1] }] }).glb(), 'nodes[0].scale[1] may not be "2"'],
  [cube({ nodes: [{ rotation: [0, 0, 0] }] }).glb(), 'nodes[0].rotation must have 4 numbers'],
  [cube({ bufferViews: [{ buffer: 0, byteLength: 999 }] }).glb(), 'bufferViews[0] lies outside its buffer'],
  [cube().gltf('data:;base64,?'), 'is not base64'],
])('broken file %# is refused with its reason', async (bytes, reason) => {
  await expect(pack({ model: bytes })).rejects.toThrow(reason);
});

test('a file past the limit is refused unread', async () => {
  await expect(packModel({ path: 'a.glb', blob: { size: 500_000_001 } }, [])).rejects.toThrow(
    'at most 500,000,000',
  );
});
