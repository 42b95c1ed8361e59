import { get, nameOf } from '../../lookup.ts';
import type { ModelSource } from '../../player/models.ts';
import type { SceneDocument } from '../../schema/document.ts';
import { alone } from './alone.ts';
import { type Input, Owners } from './owners.ts';
import { pascalCase, Scope } from './scope.ts';
import { Script } from './script.ts';
import { block, list, paragraphs, quote } from './syntax.ts';

export interface CodeOptions {
  /** The id of one timer. Without it, the whole scene is written. */
  timer?: string;
  /** Where loaded models come from, as for a `Player`. They give their nodes' names. */
  models?: ModelSource;
}

export interface Module {
  readonly code: string;
  /** What its function takes after the loop: one input as it is, several in an object. */
  readonly inputs: readonly Input[];
}

function assemble(scene: SceneDocument, scope: Scope, owners: Owners, title: string): string {
  const name = scope.declare('scene', `animate ${title}`);
  const body = new Script(scene, scope, owners).write();
  const { inputs } = owners;
  const parameters = [`loop: ${scope.use('tickwork', 'type Loop')}`];
  const summary = [`Starts ${quote(title)}. Call \`loop.frame(ms)\` on every frame to play it.`];
  const declarations: string[] = [];
  if (inputs.length === 1) {
    const note = owners.describe(inputs[0]);
    if (note) summary.push(`@param ${inputs[0].name} ${note}`);
    parameters.push(`${inputs[0].name}: ${inputs[0].type}`);
  } else if (inputs.length > 1) {
    const type = `${pascalCase(title).replace(/^\d.*/, '')}Objects`;
    const fields = inputs.flatMap((input) => {
      const note = owners.describe(input);
      return [...(note ? [docComment([note])] : []), `${input.name}: ${input.type};`];
    });
    declarations.push(block(`export interface ${type}`, fields));
    parameters.push(`objects: ${type}`);
    body.unshift(
      list(
        'const {',
        inputs.map((input) => input.name),
        '} = objects;',
      ),
      '',
    );
  }
  const [keyword, result] =
    owners.lookups.length > 0 ? ['async function', 'Promise<void>'] : ['function', 'void'];
  const main = block(list(`export ${keyword} ${name}(`, parameters, `): ${result}`), body);
  const helpers = [...scope.helpers].map((helper) => [helper]);
  return `${paragraphs([scope.imports(), declarations, [docComment(summary), main], ...helpers]).join('\n')}\n`;
}

function docComment(lines: readonly string[]): string {
  return lines.length === 1
    ? `/** ${lines[0]} */`
    : ['/**', ...lines.map((line) => ` * ${line}`), ' */'].join('\n');
}

export function writeModule(
  document: SceneDocument,
  { timer, models = () => undefined }: CodeOptions,
): Module {
  const scene = timer === undefined ? document : alone(document, timer, models);
  const title = timer === undefined ? scene.title : nameOf(get(scene.timers, timer));
  const scope = new Scope();
  const owners = new Owners(scene, scope, models);
  try {
    return { code: assemble(scene, scope, owners, title), inputs: owners.inputs };
  } finally {
    owners.dispose();
  }
}

/** A module whose one function starts a scene's timers, or one of them, on the caller's objects. */
export function exportTypeScript(document: SceneDocument, options: CodeOptions = {}): string {
  return writeModule(document, options).code;
}
