/** An entry's options as source text. */
import { nameOf } from '../../lookup.ts';
import type { Entry } from '../../plan/entries.ts';
import type { EntryOptions } from '../../plan/options.ts';
import { Orbit } from '../../plan/orbit.ts';
import type { Inputs } from './inputs.ts';
import { call, type Fields, numeral, quote, wrapped } from './syntax.ts';
import { curveInput, input } from './values.ts';

/** An option that each of `count` members may have its own of. */
function memberInput(
  inputs: Inputs,
  entry: Entry,
  field: 'from' | 'to' | 'by' | 'delay',
  count: number,
): string | undefined {
  const { timer, isAsWritten, options } = entry;
  const path = field === 'delay' ? field : (entry.path ?? '');
  const value = options[field];
  if (value === undefined) return undefined;
  const center = isAsWritten && (field === 'to' || field === 'by') ? timer[field] : undefined;
  if (center !== undefined && timer.scatter !== undefined) {
    // A spawner's copy is made where its `index` is known.
    return (typeof value === 'function' ? '(index) => ' : '') + input(path, center, timer.scatter);
  }
  if (typeof value !== 'function') return input(path, value);
  const rows = Array.from({ length: count }, (_, member) => input(path, value(member)));
  if (rows.every((row) => row === rows[0])) return rows[0];
  const table = inputs.names.declare('table', `${nameOf(timer)} ${field}`);
  inputs.tables.push(`const ${table} = ${wrapped('[', rows, ']')};`);
  return `(index) => ${table}[index]!`;
}

function wayInput(along: NonNullable<EntryOptions['along']>, width: number): string {
  const point = (vector: Iterable<number>): string => input('position', [...vector]);
  if (!(along instanceof Orbit)) return wrapped('[', along.map(point), ']', width - 10);
  const { start, center, turns, axis } = along;
  const values = [point(start), point(center), numeral(turns), point(axis)];
  return call('orbit', values.slice(0, axis.y < 1 ? 4 : turns === 1 ? 2 : 3));
}

function staggerInput(stagger: EntryOptions['stagger']): string | undefined {
  if (typeof stagger !== 'object') return stagger ? numeral(stagger) : undefined;
  return `{ total: ${numeral(stagger.total)}${stagger.from === 'first' ? '' : `, from: '${stagger.from}'`} }`;
}

/** All but `at`, in the order in which one reads them: where to, how long, and in what manner. */
export function optionFields(inputs: Inputs, entry: Entry, count: number): Fields {
  const { along, face, duration, curve, chain, cycles, blend, stagger, skip, cut } = entry.options;
  const number = (value?: number): string | undefined => (value === undefined ? value : numeral(value));
  return {
    from: memberInput(inputs, entry, 'from', count),
    to: memberInput(inputs, entry, 'to', count),
    by: memberInput(inputs, entry, 'by', count),
    along: along && wayInput(along, inputs.width),
    face: face ? 'true' : undefined,
    duration: number(duration),
    curve: curve && curveInput(curve),
    chain: chain && quote(chain),
    cycles: number(cycles),
    blend: blend && quote(blend),
    stagger: staggerInput(stagger),
    delay: memberInput(inputs, entry, 'delay', count),
    skip: number(skip),
    cut: number(cut),
  };
}
