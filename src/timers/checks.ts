export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A value as an error message shows it. */
export const describe = (value: unknown): string => {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) && !(value instanceof Date) ? 'an object' : String(value);
};

export const wrongType = (name: string, expected: string, value: unknown): TypeError =>
  new TypeError(`${name} must be ${expected}, not ${describe(value)}`);

export const outOfRange = (name: string, expected: string, value: unknown, hint = ''): RangeError =>
  new RangeError(`${name} must be ${expected}, not ${describe(value)}${hint}`);

/** Throws an error that gives `name` and the value, if the value is bad. */
export type Check = (value: unknown, name: string) => void;

const ofType =
  (type: string): Check =>
  (value, name) => {
    if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
  };

export const checkNumber = ofType('number');
export const checkString = ofType('string');
export const checkFunction = ofType('function');
export const checkBoolean = ofType('boolean');

export const checkObject: Check = (value, name) => {
  if (!isObject(value) && typeof value !== 'function') throw wrongType(name, 'an object', value);
};

export const checkFinite = (value: unknown, name: string): number => {
  if (Number.isFinite(value)) return value as number;
  checkNumber(value, name);
  throw outOfRange(name, 'a finite number', value);
};

export const checkNotNegative = (value: unknown, name: string): number => {
  if (checkFinite(value, name) < 0) throw outOfRange(name, '0 or more', value);
  return value as number;
};

const editDistance = (a: string, b: string): number => {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    let left = Infinity;
    row = row.map((above, j) => {
      left = Math.min(left + 1, above + 1, (row[j - 1] ?? left) + (letter === b[j - 1] ? 0 : 1));
      return left;
    });
  }
  return row[b.length];
};

/** The end of a message that offers the name nearest to `word`; empty if none is near. */
export const suggest = (word: string, names: string[]): string => {
  let hint = '';
  let least = word.length / 2 + 1;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), name.toLowerCase());
    if (distance >= least) continue;
    least = distance;
    hint = `. Did you mean "${name}"?`;
  }
  return hint;
};
