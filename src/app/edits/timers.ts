/** What the page's buttons and keys do to timers. Each is one step to undo. */
import * as edits from '../../scene/edits.ts';
import {
  find,
  get,
  isOnCopies,
  isRepeating,
  type Property,
  type SceneDocument,
  type TimerSpec,
  type Track,
  type Value,
} from '../../scene/index.ts';
import { tracksOverlap } from '../../scene/lookup.ts';
import { runningTime } from '../../scene/repetition.ts';
import type { TimerAction } from '../../scene/schema/timers.ts';
import { notify } from '../ui/notices.ts';
import { titleOf } from '../words.ts';
import type { Workspace } from '../workspace.ts';

/** An end that is plainly different from the present value, and in the property's range if it can be. */
function farEnd({ path, kind, min, max, angle }: Property, now: Value | undefined): Partial<TimerSpec> {
  if (kind === 'color') return { to: now === '#ff4f9a' ? '#62b6ff' : '#ff4f9a' };
  if (path.startsWith('position') || path.startsWith('rotation')) {
    const by = angle ? Math.PI : 1.5;
    if (Array.isArray(now)) return { to: [now[0], now[1] + by, now[2]] };
    return typeof now === 'number' ? { to: now + by } : { by: kind === 'vector' ? [0, by, 0] : by };
  }
  if (kind === 'vector') {
    const [x, y, z] = Array.isArray(now) ? now : [1, 1, 1];
    return { to: [1.6 * x || 1, 1.6 * y || 1, 1.6 * z || 1] };
  }
  const value = typeof now === 'number' ? now : max;
  if (path.startsWith('scale')) return { to: now === undefined ? 1.6 : 1.6 * value || 1 };
  return { to: value > (min + max) / 2 ? min : max };
}

/** Adds a timer that swings from the playhead on, so that there is something to watch while tuning it. */
export function addTimer(workspace: Workspace, track: Track, property: Property): void {
  const { document, player } = workspace;
  const isShared = document.timers.some((other) => tracksOverlap(other, track));
  const onCopies = track.part === 'each' && get(document.objects, track.object).type === 'spawner';
  // Each instance or copy rests in a place of its own, so one destination would pile them up.
  const now = track.part === 'each' && property.path.startsWith('position') ? undefined : player.value(track);
  const { scene, id } = edits.addTimer(document, {
    ...track,
    ...farEnd(property, now),
    at: (!onCopies && player.time) || undefined,
    duration: 1.5,
    curve: 'sinusoidal',
    chain: 'oscillate',
    blend: isShared ? 'add' : 'replace',
  });
  workspace.edit('add a timer', scene, { select: { timer: id } });
}

/** The copy adds to the original's movement. Left to replace it, it would cancel the original at once. */
export function duplicateTimer(workspace: Workspace, timerId: string): void {
  const { scene, id } = edits.duplicateTimer(workspace.document, timerId);
  workspace.edit('duplicate a timer', edits.changeTimer(scene, id, { blend: 'add' }), {
    select: { timer: id },
  });
}

export function removeTimer(workspace: Workspace, id: string): void {
  workspace.edit('remove a timer', edits.removeTimer(workspace.document, id));
}

/** Pauses, resumes, fires or cancels a timer at the playhead. */
export function cueTimer(workspace: Workspace, timer: string, action: TimerAction): void {
  const { scene } = edits.addCue(workspace.document, { at: workspace.player.time, action, timer });
  workspace.edit(`${action} a timer`, scene);
}

/** The timers that this one could start after: not itself, nor any that waits for it. */
export function possibleLeaders(scene: SceneDocument, id: string): TimerSpec[] {
  const waitsFor = (timer: TimerSpec | undefined): boolean =>
    !!timer && (timer.id === id || waitsFor(find(scene.timers, timer.after)));
  return scene.timers.filter((timer) => !waitsFor(timer) && !isOnCopies(scene, timer));
}

/** Has a timer start when another ends. A leader that would go on for ever is given an end. */
export function startAfter(scene: SceneDocument, id: string, leaderId: string): SceneDocument {
  const next = edits.changeTimer(scene, id, { after: leaderId });
  const leader = get(next.timers, leaderId);
  if (runningTime(leader) < Infinity) return next;
  const ending = isRepeating(leader)
    ? { cycles: leader.chain === 'oscillate' ? 2 : 1 }
    : { chain: undefined, onComplete: undefined };
  notify(`“${titleOf(next, leader)}” went on for ever, so it now ends after one round.`);
  return edits.changeTimer(next, leaderId, ending);
}
