import { Box3, type Mesh, Vector3 } from 'three';
import type { Player } from '../../scene/index.ts';

const roomWanted = 1.1;
const cells = 8;

/** Where to put a new object of this half-height: on the floor, in view, clear of the others if it can be. */
export function freePlace(player: Player, lift: number): [number, number, number] {
  const { camera, look } = player.document;
  const { target, view } = (player.portrait && camera.portrait) || camera;
  const taken: Box3[] = [];
  player.scene.updateMatrixWorld();
  player.scene.traverseVisible((object) => {
    if ((object as Mesh).isMesh && player.idOf(object)) taken.push(new Box3().setFromObject(object));
  });

  const center = new Vector3(target[0], look.floor === null ? target[1] : look.floor + lift, target[2]);
  let best = { place: center, score: -Infinity };
  for (let column = -cells; column <= cells; column++) {
    for (let row = -cells; row <= cells; row++) {
      const place = new Vector3(column * view[0], 0, row * view[1]).multiplyScalar(0.42 / cells).add(center);
      const room = taken.reduce((least, box) => Math.min(least, box.distanceToPoint(place)), roomWanted);
      const score = room - 0.01 * place.distanceTo(center);
      if (score > best.score) best = { place, score };
    }
  }
  const [x, y, z] = best.place.toArray().map((part) => Number(part.toFixed(2)));
  return [x, y, z];
}
