/** Writes frames as text, a line at a time, so that a long run needs no more memory than a short one. */
import type { Column, Frame } from './sampling.ts';

/** A spreadsheet would run a cell that begins like a formula. After an apostrophe it is text. */
function textCell(text: string): string {
  const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function* csvLines(columns: readonly Column[], frames: Iterable<Frame>): Generator<string> {
  yield `${['frame', 'time', ...columns.map(({ title }) => textCell(title))].join(',')}\n`;
  for (const { frame, time, values } of frames) yield `${[frame, time, ...values].join(',')}\n`;
}

/** A list with an object for each frame, whose keys are the CSV's columns. */
export function* jsonLines(columns: readonly Column[], frames: Iterable<Frame>): Generator<string> {
  yield '[';
  for (const { frame, time, values } of frames) {
    const named = Object.fromEntries(columns.map(({ title }, index) => [title, values[index]]));
    yield `${frame === 0 ? '' : ','}\n  ${JSON.stringify({ frame, time, ...named })}`;
  }
  yield '\n]\n';
}
