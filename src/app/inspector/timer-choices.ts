/** The lists in a timer's folder: what each choice is called, and what it does to the document. */
import {
  changeTimer,
  curveNames,
  isRepeating,
  type SceneDocument,
  type TimerSpec,
} from '../../scene/index.ts';
import { restartsForEver } from '../../scene/repetition.ts';
import { possibleLeaders, startAfter } from '../edits/timers.ts';
import { formatSeconds, jobOf, titleOf } from '../words.ts';
import type { Workspace } from '../workspace.ts';

export interface Choice {
  /** The values by their words. */
  options(workspace: Workspace, timer: TimerSpec): Record<string, string>;
  get(timer: TimerSpec): string;
  edit(scene: SceneDocument, timer: TimerSpec, value: string, now: number): SceneDocument;
}

/** CSS's `ease-in-out` with more of a bend, so that it is plainly not the sinusoidal curve. */
const firstBezier: [number, number, number, number] = [0.7, 0, 0.3, 1];

export const curveChoice: Choice = {
  options: () => ({
    ...Object.fromEntries(curveNames.map((name) => [name, name])),
    'Bézier: draw your own': 'bezier',
  }),
  get: ({ curve }) => (typeof curve === 'string' ? curve : 'bezier'),
  edit: (scene, { id }, curve) => changeTimer(scene, id, { curve: curve === 'bezier' ? firstBezier : curve }),
};

const waitChains = { 'none: just once': 'none', 'repeat: start over': 'repeat' };
const motionChains = {
  ...waitChains,
  'oscillate: there and back': 'oscillate',
  'accumulate: keep going': 'accumulate',
  'hold: stay at the end': 'hold',
};
const restarts = { repeatLinearly: 'repeatLinearly', oscillateSinusoidally: 'oscillateSinusoidally' };

export const chainChoice: Choice = {
  options: (_, { path, part }) => (path ? { ...motionChains, ...(part !== 'each' && restarts) } : waitChains),
  get: (timer) => (restartsForEver(timer) ? timer.onComplete : timer.chain) ?? 'none',
  edit(scene, timer, value) {
    if (value in restarts) return changeTimer(scene, timer.id, { chain: undefined, onComplete: value });
    const chain = value === 'none' ? undefined : value;
    // A timer that took no time cannot go round.
    const duration = isRepeating({ chain }) ? timer.duration || 1 : timer.duration;
    return changeTimer(scene, timer.id, { chain, duration });
  },
};

const blends = { 'replace them': 'replace', 'add to them': 'add' };

export const blendChoice: Choice = {
  options: () => blends,
  get: ({ blend }) => blend,
  edit: (scene, { id }, blend) => changeTimer(scene, id, { blend }),
};

/** No id has a space, so these cannot be taken for a leader's. */
const starts = { beginning: ' beginning', time: ' time', now: ' now' };

export const startChoice: Choice = {
  options({ document, player }, { id, at }) {
    const options: Record<string, string> = { 'with the scene': starts.beginning };
    if (at) options[`at ${formatSeconds(at)}`] = starts.time;
    options['from this moment'] = starts.now;
    for (const leader of possibleLeaders(document, id)) {
      const words = `after ${titleOf(document, leader)} · ${jobOf(player, leader)}`;
      options[words in options ? `${words} (${leader.id})` : words] = leader.id;
    }
    return options;
  },
  get: ({ at, after }) => after ?? (at ? starts.time : starts.beginning),
  edit(scene, { id }, value, now) {
    if (!value.startsWith(' ')) return startAfter(scene, id, value);
    return changeTimer(scene, id, { after: undefined, at: (value === starts.now && now) || undefined });
  },
};
