import { changeTimer, type SceneDocument, type TimerSpec } from '../../scene/index.ts';

export type Timing = 'delay' | 'duration';

const shortest = 0.05;

function tidy(seconds: number): number {
  return Number(seconds.toFixed(2));
}

/**
 * The document with a timer's delay or duration longer by `seconds` than in `timer`. Once the delay is
 * used up, a timer that begins at a set time goes on moving earlier.
 */
export function retime(
  scene: SceneDocument,
  timer: TimerSpec,
  timing: Timing,
  seconds: number,
): SceneDocument {
  const wanted = tidy(timer[timing] + seconds);
  if (timing === 'duration') return changeTimer(scene, timer.id, { duration: Math.max(shortest, wanted) });
  const delay = Math.max(0, wanted);
  if (!timer.at) return changeTimer(scene, timer.id, { delay });
  const at = wanted < 0 ? Math.max(0, tidy(timer.at + wanted)) : timer.at;
  return changeTimer(scene, timer.id, { delay, at: at || undefined });
}
