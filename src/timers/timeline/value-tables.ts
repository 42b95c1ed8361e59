import { cached } from '../base/cached.ts';
import type { Property, Spot } from '../state/host.ts';
import { tableFor } from '../values/claims.ts';
import { NONE, type Sheet, type ValueTable } from './sheet.ts';

// Giving numbers to legs and values.

function newTable(key: unknown): ValueTable {
  return { named: tableFor(key), wide: undefined };
}

function grown<Column extends Int32Array<ArrayBuffer> | Uint8Array<ArrayBuffer> | Float64Array<ArrayBuffer>>(
  column: Column,
  size: number,
): Column {
  if (size <= column.length) return column;
  const larger = new (column.constructor as new (size: number) => Column)(Math.max(size, 2 * column.length));
  larger.set(column);
  return larger;
}

/** Makes room for this many more legs, and for as many values. */
export function reserve(sheet: Sheet, legs: number): void {
  sheet.legStrands = grown(sheet.legStrands, sheet.legCount + legs);
  sheet.legValues = grown(sheet.legValues, sheet.legCount + legs);
  sheet.legFlags = grown(sheet.legFlags, sheet.legCount + legs);
  sheet.nextLegs = grown(sheet.nextLegs, sheet.legCount + legs);
  sheet.legUntils &&= grown(sheet.legUntils, sheet.legCount + legs);
  sheet.firstLegs = grown(sheet.firstLegs, sheet.valueCount + legs);
  sheet.valueFlags = grown(sheet.valueFlags, sheet.valueCount + legs);
  sheet.holds = grown(sheet.holds, sheet.valueCount + legs);
  if (sheet.found.length < sheet.holds.length) sheet.found.length = sheet.holds.length;
}

/** The table for a property. With `wideCount`, it can hold that many of a container's subjects in an array. */
export function valueTableFor(sheet: Sheet, property: Property, wideCount = 0): ValueTable {
  const table = cached(sheet.valueTables, property.key, newTable);
  const size = table.wide?.length ?? 0;
  if (wideCount <= size) return table;
  const wide = new Int32Array(wideCount).fill(NONE);
  if (table.wide) wide.set(table.wide);
  const named = table.named as Map<number, number>;
  for (const [index, value] of named) {
    if (index >= wideCount) continue;
    wide[index] = value;
    named.delete(index);
  }
  table.wide = wide;
  return table;
}

function isWide({ wide }: ValueTable, holder: unknown): boolean {
  return wide !== undefined && (holder as number) < wide.length;
}

function lookUp(table: ValueTable, holder: unknown): number {
  return isWide(table, holder)
    ? (table.wide as Int32Array)[holder as number]
    : (table.named.get(holder) ?? NONE);
}

/** The number of a holder's value, which is given one if it has none. */
export function numberValue(sheet: Sheet, table: ValueTable, holder: unknown): number {
  const known = lookUp(table, holder);
  if (known !== NONE) return known;
  const value = sheet.valueCount++;
  sheet.firstLegs[value] = NONE;
  if (isWide(table, holder)) (table.wide as Int32Array)[holder as number] = value;
  else table.named.set(holder, value);
  return value;
}

/** `NONE` if the sheet does not move it. */
export function valueNumberOf(sheet: Sheet, { property, subject }: Spot): number {
  const table = sheet.valueTables.get(property.key);
  return table ? lookUp(table, property.holder(subject)) : NONE;
}

export function forgetValue(sheet: Sheet, { property, subject }: Spot): void {
  const table = valueTableFor(sheet, property);
  const holder = property.holder(subject);
  if (isWide(table, holder)) (table.wide as Int32Array)[holder as number] = NONE;
  else table.named.delete(holder);
}
