import { locationAfter, ParseError } from '../../text/location.ts';
import { addTimer } from '../edits.ts';
import { formatCount, SceneError } from '../error.ts';
import type { SceneDocument } from '../schema/document.ts';
import { type Command, errorAt, parseCommands } from './parser.ts';
import { translate } from './translate.ts';

export interface CommandResult {
  scene: SceneDocument;
  /** Of the timers added, in the order of their commands. */
  ids: string[];
}

/** Each command has the whole document checked, so their number must have a limit. */
const maxSourceLength = 20_000;

/** Points at the argument behind the field that the document refused, or else at the command. */
function locate({ place, reason }: SceneError, command: Command): ParseError {
  const { name, Destination, Start, Time, opener } = command;
  const field = /^timers\[\d+\]\.(\w+)/.exec(place)?.[1] ?? '';
  const sources = { name, to: Destination, by: Destination, from: Start, duration: Time };
  const token = new Map(Object.entries(sources)).get(field)?.token;
  const demand = /^must be (.*?)(?:, not (.*))?$/s.exec(reason);
  if (field === 'duration' && demand && !token) return errorAt(opener, `a Time: of ${demand[1]}`, 'none');
  if (token && demand) return errorAt(token, field === 'name' ? `a name ${demand[1]}` : demand[1], demand[2]);
  return errorAt(opener, 'a timer that the scene can take', `that ${place} ${reason}`);
}

/**
 * Adds the timers of one or more console commands to a document, to be made at `time`. Give the
 * player's `time`, unrounded, to have them start at once. Throws a `ParseError` if any command is wrong.
 */
export function runCommands(scene: SceneDocument, source: string, time: number): CommandResult {
  if (source.length > maxSourceLength) {
    const place = locationAfter({ line: 1, column: 1 }, source.slice(0, maxSourceLength));
    throw new ParseError(place, `at most ${formatCount(maxSourceLength)} characters`, 'more');
  }
  const result: CommandResult = { scene, ids: [] };
  for (const command of parseCommands(source)) {
    try {
      const added = addTimer(result.scene, translate(scene, command, time));
      result.scene = added.scene;
      result.ids.push(added.id);
    } catch (error) {
      throw error instanceof SceneError ? locate(error, command) : error;
    }
  }
  return result;
}
