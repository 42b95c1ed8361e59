/** What a newcomer meets: a word on what this is, a timer to tune, and the way to the showpiece. */
import { blankScene } from '../../scene/blank.ts';
import { builtInScenes, defaultSceneName } from '../../scene/built-in.ts';
import { same } from '../../scene/index.ts';
import { builtInAddress, type Navigation } from '../files/navigation.ts';
import { showCode } from '../inspector/timer-code.ts';
import type { Stage } from '../stage/stage.ts';
import { button, element, setText } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import type { Workspace } from '../workspace.ts';
import type { Tools } from './tools.ts';
import './welcome.css';

const showpiece = 'clockwork';
/** Its curve is drawn in the scene too, so a change to it shows twice. */
const firstTimer = 'sinusoidal';
/** Room for the tour beside the panel. */
const wideWindow = '(min-width: 1100px) and (min-height: 600px)';

/** By its title, so that it is still the tour once a slider has made a draft of it. */
function showsTour({ document }: Workspace): boolean {
  return document.title === builtInScenes.get(defaultSceneName)?.title;
}

/** Tells that things can be picked, or in a new scene added, until one has been. */
function createHint(workspace: Workspace): HTMLElement {
  const verb = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
  const { objects: bare } = blankScene();
  const words = element('span');
  const hint = element('p', { className: 'stage-hint' }, icon('pointer'), words);
  const refresh = (): void => {
    const isBare = same(workspace.document.objects, bare);
    setText(
      words,
      isBare ? 'Add a shape, then give it a movement' : `${verb} anything to change how it moves`,
    );
  };
  refresh();
  workspace.addEventListener('changed', ({ opened }) => opened && refresh());
  // It keeps its room until the next scene, or the picture would shift under the hand that is dragging.
  workspace.addEventListener('selected', () => workspace.selection.object && hint.classList.add('heeded'));
  workspace.addEventListener('changed', ({ opened }) => opened && hint.matches('.heeded') && hint.remove());
  return hint;
}

function showFirstTimer(workspace: Workspace): void {
  showCode(true);
  workspace.select({ timer: firstTimer });
  workspace.inspect('offered');
  const onChange = ({ opened }: { opened: boolean }): void => {
    if (!opened) return;
    showCode(false);
    workspace.removeEventListener('changed', onChange);
  };
  workspace.addEventListener('changed', onChange);
}

/** Call once the first scene is open. */
export function welcome(stage: Stage, workspace: Workspace, tools: Tools, navigation: Navigation): void {
  // Any other scene has a name in the address.
  if (showsTour(workspace) && !location.search && matchMedia(wideWindow).matches) showFirstTimer(workspace);

  const watchShowpiece = (): void => {
    navigation.go(builtInAddress(showpiece));
    tools.closeAll();
    workspace.player.loop.paused = false;
  };
  const watch = button('Watch a whole animation', watchShowpiece, 'primary');
  watch.prepend(icon('play'));
  const pitch = element(
    'p',
    { className: 'stage-pitch' },
    'Animation for three.js. Tune it here, take the code.',
  );
  stage.heading.prepend(pitch);
  stage.heading.append(element('div', { className: 'stage-invitation' }, watch, createHint(workspace)));

  const refresh = (): void => {
    for (const part of [pitch, watch]) part.hidden = !showsTour(workspace);
  };
  workspace.addEventListener('changed', refresh);
  refresh();
}
