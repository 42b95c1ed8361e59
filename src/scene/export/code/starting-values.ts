import { pathsOverlap } from '../../lookup.ts';
import { restValue } from '../../properties.ts';
import type { SceneDocument } from '../../schema/document.ts';
import type { TimerSpec, Value } from '../../schema/timers.ts';
import type { Scope } from './scope.ts';
import { assignment } from './values.ts';

/** What a new three.js object has, and so goes without saying. */
function isUsual(path: string, value: Value): boolean {
  const usual = /^(position|rotation)/.test(path)
    ? 0
    : /^(scale|material\.opacity)/.test(path)
      ? 1
      : undefined;
  return [value].flat().every((part) => part === usual);
}

/** Statements that put the values which these timers of one object set out from where the document has them. */
export function startingValues(
  scene: SceneDocument,
  scope: Scope,
  owner: string,
  timers: readonly TimerSpec[],
): string[] {
  const paths = new Set(timers.flatMap(({ path }) => path ?? []));
  return [...paths].flatMap((path) => {
    const [first] = timers.filter((timer) => timer.path && pathsOverlap(timer.path, path));
    const isWritten = first.from !== undefined && !first.at && !first.after && first.blend === 'replace';
    const isPart = paths.has(path.replace(/\.[xyzrgb]$/, '')) && /\.[xyzrgb]$/.test(path);
    const value = restValue(scene, first.object, path);
    // A timer can only drive a property that exists, even with `from`.
    const isKnown = isWritten && first.path === path && !path.startsWith('userData');
    if (isKnown || isPart || isUsual(path, value)) return [];
    const statement = assignment(scope, owner, path, value);
    return path === 'material.opacity' ? [statement, `${owner}.material.transparent = true;`] : statement;
  });
}
