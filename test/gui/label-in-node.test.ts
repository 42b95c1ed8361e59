import { Mesh } from 'three';
import { expect, test } from 'vitest';
import { createLabel } from '../../src/gui/index.ts';
import { createLoop } from '../../src/three/index.ts';

test('tickwork/gui imports without a DOM, and createLabel says that it needs one', () => {
  expect(() => createLabel(createLoop(), new Mesh(), '{name}')).toThrow('createLabel needs a DOM');
});
