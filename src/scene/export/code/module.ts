import type { ModelSource } from '../../player/models.ts';
import type { SceneDocument } from '../../schema/document.ts';
import { alone } from './alone.ts';
import { withHelpers } from './helpers.ts';
import { importsFor } from './imports.ts';
import type { Input } from './inputs.ts';
import { intakeOf } from './intake.ts';
import { Owners } from './owners.ts';
import { block, docComment, list, paragraphs, quote, wordsIn } from './syntax.ts';
import { writePlayback } from './timeline.ts';

export interface CodeOptions {
  /** The id of one timer. Without it, the whole scene is written. */
  timer?: string;
  /** Where loaded models come from, as for a `Player`. They give their nodes' names. */
  models?: ModelSource;
}

/** More settings than this would bury the timeline, and go into a function below it. */
const mostSettings = 12;
const panelWidth = 40;

function bodyOf({ declarations, settings, functions }: Owners, playback: string): string[] {
  const isLong = settings.size > mostSettings;
  const arrange = isLong ? [block('function arrange(): void', [...settings])] : [];
  return paragraphs(
    declarations,
    isLong ? ['arrange();'] : [...settings],
    `return ${playback};`,
    ...functions,
    arrange,
  );
}

/** The module's text, and what its function takes after the loop. */
export function writeModule(
  document: SceneDocument,
  { timer, models }: CodeOptions,
): { code: string; inputs: Input[] } {
  const scene = timer === undefined ? document : alone(document, timer);
  const owners = new Owners(scene, models);
  const playback = writePlayback(owners, timer !== undefined);
  const { types, notes, parameters, unpacking } = intakeOf(owners);
  const body = paragraphs(unpacking, bodyOf(owners, playback));
  const awaits = wordsIn(owners.declarations.join('\n')).has('await');
  const head = list(
    `export ${awaits ? 'async ' : ''}function ${owners.names.declare('scene', `animate ${scene.title}`)}(`,
    ['loop: Loop', ...parameters],
    // A timer's type depends on its value, and is left to the compiler.
    playback.startsWith('loop.animate') ? ')' : `): ${awaits ? 'Promise<Timeline>' : 'Timeline'}`,
  );
  const summary = `Starts ${quote(scene.title)}. Call \`loop.frame(ms)\` on every frame to play it.`;
  const main = [...docComment([summary, ...notes]), block(head, body)];
  const code = withHelpers(paragraphs(main, types, ...owners.tables).join('\n'), scene.seed);
  return { code: `${paragraphs(importsFor(code), code).join('\n')}\n`, inputs: owners.all };
}

/** A module whose one function plays a scene, or one of its timers, on the caller's objects. */
export function exportTypeScript(document: SceneDocument, options: CodeOptions = {}): string {
  return writeModule(document, options).code;
}

/** The heart of one timer's module, laid out for a narrow panel. */
export function exportTimerCall(document: SceneDocument, timer: string, models?: ModelSource): string {
  const owners = new Owners(alone(document, timer), models, panelWidth);
  const playback = writePlayback(owners, true);
  return paragraphs(owners.declarations, `${playback};`, ...owners.functions).join('\n');
}
