import { expect, test } from 'vitest';
import tour from '../../../assets/tour.json';
import { subjectOf } from '../../../src/app/stage/subject.ts';
import { parseScene } from '../../../src/scene/index.ts';

test.each([
  ['linear', 'linear'],
  ['linear-plot', 'linear'],
  ['linear-card', 'linear'],
  ['opacity-core', 'opacity'],
  ['spawner-plinth', 'spawn-dispose'],
  ['my-object-rail', 'my-object'],
  ['key-light', 'key-light'],
])('a click on the tour’s %s means %s', (clicked, meant) => {
  expect(subjectOf(parseScene(tour), clicked)).toBe(meant);
});
