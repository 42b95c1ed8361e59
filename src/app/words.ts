/** How the page names and measures what is in a document. */
import { MathUtils } from 'three';
import { formatCount } from '../scene/error.ts';
import {
  type CueSpec,
  find,
  nameOf,
  type Player,
  type SceneDocument,
  type TimerSpec,
  type Value,
} from '../scene/index.ts';

const plainWords: Record<string, string> = {
  'userData.value': 'spare number',
  emissiveIntensity: 'glow strength',
  emissive: 'glow colour',
  color: 'colour',
  r: 'red',
  g: 'green',
  b: 'blue',
};

/** `material.color.r` is "colour red". */
export function describePath(path: string): string {
  const keys = path.replace(/^material\./, '').replace('morphTargetInfluences', 'morph target');
  return plainWords[path] ?? keys.replace(/\w+/g, (key) => plainWords[key] ?? key).replaceAll('.', ' ');
}

/** What a timer does, such as "position x" or "each · scale". */
export function jobOf(player: Player, { object, part, path, chain, onCycle, onComplete }: TimerSpec): string {
  if (!path) return onCycle ? 'spawn' : onComplete ? 'dispose' : chain ? 'tick' : 'wait';
  const node = player.partsOf(object).find(({ key }) => key === part);
  const property = node?.properties.find((each) => each.path === path)?.name ?? describePath(path);
  return part ? `${node?.name ?? part} · ${property}` : property;
}

/** A timer's own name, or else its object's. */
export function titleOf(scene: SceneDocument, timer: TimerSpec): string {
  return timer.name || nameOf(find(scene.objects, timer.object) ?? timer);
}

export function formatSeconds(seconds: number): string {
  return `${Number(seconds.toFixed(2))} s`;
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const pastTenses = {
  pause: 'Paused',
  resume: 'Resumed',
  fire: 'Fired',
  cancel: 'Cancelled',
  dispose: 'Disposed',
};

export function describeCue({ action, at }: CueSpec): string {
  return `${pastTenses[action]} at ${formatSeconds(at)}`;
}

/** A value in the units of its controls. */
export function formatValue(value: Value, angle = false): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map((part) => formatValue(part, angle)).join(', ');
  return angle ? `${Math.round(MathUtils.radToDeg(value))}°` : value.toFixed(2);
}
