/** Reads every driven value off a player. It uses nothing of Node, so the page can run it too. */
import { get, nameOf, type Track } from '../lookup.ts';
import type { Player } from '../player/player.ts';
import { readValue } from '../player/values.ts';
import { propertyOf } from '../properties.ts';
import { isOnCopies } from '../repetition.ts';
import { instant } from '../schedule.ts';
import type { SceneDocument } from '../schema/document.ts';

/** One number that timers drive. */
export interface Column extends Track {
  readonly path: string;
  /** Such as `Ball.position.x`. No two columns share one. */
  readonly title: string;
  /** True for a value of a spawner's copies, which is read from the oldest. */
  readonly onCopies: boolean;
}

export interface Frame {
  readonly frame: number;
  readonly time: number;
  /** One for each column; `null` while its object is not there. */
  readonly values: (number | null)[];
}

const components = { number: [''], vector: ['.x', '.y', '.z'], color: ['.r', '.g', '.b'] };

/** The columns of a document, in the order of its timers. */
export function columnsOf(scene: SceneDocument): Column[] {
  const columns = new Map<string, Column>();
  const titles = new Set<string>();
  for (const timer of scene.timers) {
    const property = propertyOf(scene, timer);
    if (!property) continue;
    const { object, part } = timer;
    const name = nameOf(get(scene.objects, object)) || object;
    const hasNamesake = scene.objects.some((other) => other.id !== object && nameOf(other) === name);
    const onCopies = isOnCopies(scene, timer);
    const member = part && `[${part !== 'each' ? part : onCopies ? 'oldest' : 0}]`;
    for (const path of components[property.kind].map((component) => property.path + component)) {
      const key = `${object} ${part} ${path}`;
      if (columns.has(key)) continue;
      const tail = `${member ?? ''}.${path}`;
      const title = hasNamesake || titles.has(name + tail) ? `${name}#${object}${tail}` : name + tail;
      titles.add(title);
      columns.set(key, { object, part, path, title, onCopies });
    }
  }
  return [...columns.values()];
}

function oldestCopy(player: Player, spawnerId: string): object | undefined {
  // A spawner's children may also be objects of the document, or the anchors of labels.
  return player
    .object(spawnerId)
    ?.children.find((child) => 'isMesh' in child && player.idOf(child) === spawnerId);
}

/** The columns' values as the player has them now. */
export function sample(player: Player, columns: readonly Column[]): Frame['values'] {
  return columns.map((column) => {
    const copy = column.onCopies && oldestCopy(player, column.object);
    const value = copy ? readValue(copy, column.path) : player.value(column);
    return typeof value === 'number' ? value : null;
  });
}

/** Plays on from time 0 and samples each frame, from frame 0 to the last that is within `seconds`. */
export function* sampleFrames(
  player: Player,
  columns: readonly Column[],
  seconds: number,
  fps: number,
): Generator<Frame> {
  for (let frame = 0; frame / fps <= seconds + instant; frame++) {
    const time = frame / fps;
    player.advance(Math.max(0, time - player.time));
    yield { frame, time, values: sample(player, columns) };
  }
}
