import { element } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import type { Workspace } from '../workspace.ts';
import type { Stage } from './stage.ts';

/** Tells a newcomer, under the scene's title, that things can be picked. It goes once they have. */
export function showHint(stage: Stage, workspace: Workspace): void {
  const verb = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
  const hint = element(
    'p',
    { className: 'stage-hint' },
    icon('pointer'),
    `${verb} anything to change how it moves`,
  );
  stage.heading.append(hint);
  workspace.addEventListener('selected', () => workspace.selection.object && hint.remove());
}
