import { BoxGeometry, Group, Mesh, MeshBasicMaterial, Scene, ShaderMaterial, Sprite, Texture } from 'three';
import { expect, test } from 'vitest';
import { disposeTree } from '../../src/three/index.ts';
import { setup } from '../timers/setup.ts';

/** The names of the things that get disposed, one entry for each time. */
function recordDisposals(things) {
  const names = [];
  for (const [name, thing] of Object.entries(things))
    thing.addEventListener('dispose', () => names.push(name));
  return names;
}

test('disposeTree detaches a tree, ends its timers and frees what only it used', () => {
  const { loop } = setup();
  const [ownMap, sharedMap, uniformMap, sky] = Array.from({ length: 4 }, () => new Texture());
  const [ownGeometry, sharedGeometry] = [new BoxGeometry(), new BoxGeometry()];
  const ownMaterial = new MeshBasicMaterial({ map: ownMap, alphaMap: sharedMap, envMap: sky });
  const shader = new ShaderMaterial({ uniforms: { maps: { value: [uniformMap] } } });
  const sharedMaterial = new MeshBasicMaterial({ map: sharedMap });
  const child = new Mesh(sharedGeometry, [ownMaterial, sharedMaterial, shader]);
  const tree = new Mesh(ownGeometry, ownMaterial).add(child);
  const survivor = new Mesh(sharedGeometry, sharedMaterial);
  const scene = Object.assign(new Scene(), { background: sky }).add(new Group().add(tree), survivor);
  for (const owner of [tree, child, survivor]) loop.animate(owner, 'position.x', { to: 1, duration: 1 });
  const own = { tree, child, ownGeometry, ownMaterial, ownMap, shader, uniformMap };
  const disposed = recordDisposals({
    ...own,
    scene,
    survivor,
    sharedGeometry,
    sharedMaterial,
    sharedMap,
    sky,
  });

  disposeTree(tree);
  expect(disposed.sort()).toEqual(Object.keys(own).sort());
  expect([tree.parent, loop.size]).toEqual([null, 1]);
});

test('disposeTree leaves the geometry that all sprites share', () => {
  const sprite = new Sprite();
  const disposed = recordDisposals({ geometry: sprite.geometry, material: sprite.material });
  disposeTree(sprite);
  expect(disposed).toEqual(['material']);
});

test('disposeTree refuses what is not an object of a scene', () => {
  expect(() => disposeTree(undefined)).toThrow('object must be an Object3D, not undefined');
});

test('disposeTree again, on the object or on a child, leaves what the scene still uses', () => {
  const child = new Mesh();
  const group = new Group().add(child);
  new Scene().add(group, new Mesh(undefined, child.material));
  const disposed = recordDisposals({ material: child.material, child });
  for (const object of [group, group, child]) disposeTree(object);
  expect(disposed).toEqual(['child']);
});
