/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return String(value);
  return isObject(value) ? 'an object' : String(value);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
}

export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, not ${describe(value)}`);
}

export function checkFinite(value: unknown, name: string): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isFinite(value)) throw outOfRange(name, 'a finite number', value);
  return value;
}

export function checkNotNegative(value: unknown, name: string): number {
  if (checkFinite(value, name) < 0) throw outOfRange(name, '0 or more', value);
  return value as number;
}

export function checkObject(value: unknown, name: string): void {
  if (!isObject(value) && typeof value !== 'function') throw wrongType(name, 'an object', value);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function checkBoolean(value: unknown, name: string): void {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
}

export function checkChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const expected = `one of ${choices.join(', ')}`;
  if (typeof value !== 'string') throw wrongType(name, expected, value);
  throw new RangeError(`${name} must be ${expected}, not ${describe(value)}${suggest(value, choices)}`);
}

/** The end of a message that offers the name nearest to `word`; empty if none is near. */
export function suggest(word: string, names: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(2, Math.ceil(word.length / 2) + 1);
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), name.toLowerCase());
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest === undefined ? '' : `. Did you mean "${nearest}"?`;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
