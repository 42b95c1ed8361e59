import { describe, suggest } from './checks.ts';

/** The names that a path could use, inherited accessors such as an Euler angle's included. */
const namesIn = (object: object | null): string[] =>
  object
    ? Object.getOwnPropertyNames(object)
        .filter(
          (name) =>
            name[0] !== '_' && typeof Object.getOwnPropertyDescriptor(object, name)?.value !== 'function',
        )
        .concat(namesIn(Object.getPrototypeOf(object)))
    : [];

/** Says why a path stops at `steps[depth]`, which `holder` lacks or has as something other than `expected`. */
export const deadEnd = (
  steps: readonly string[],
  depth: number,
  holder: object,
  expected: string,
): TypeError => {
  const path = describe(steps.join('.'));
  const key = steps[depth];
  if (key in holder)
    return new TypeError(
      `path ${path}: ${describe(key)} is ${describe((holder as Record<string, unknown>)[key])}, not ${expected}`,
    );
  const place = depth > 0 ? describe(steps.slice(0, depth).join('.')) : 'the owner';
  const hint = Array.isArray(holder)
    ? `. It is an array of ${holder.length}, indexed from 0`
    : suggest(key, namesIn(holder));
  return new TypeError(`path ${path} does not exist: ${place} has no ${describe(key)}${hint}`);
};
