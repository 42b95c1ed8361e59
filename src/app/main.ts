import { builtInScenes, defaultSceneName } from '../scene/built-in.ts';
import { Player, parseScene } from '../scene/index.ts';
import { exposeToConsole } from './console-handle.ts';
import { createStage } from './stage/stage.ts';

const name = new URLSearchParams(location.search).get('scene') ?? defaultSceneName;
const scene =
  builtInScenes.get(name) ??
  parseScene({
    version: 1,
    title: 'No such scene',
    description: `The built-in scenes are ${[...builtInScenes.keys()].join(', ')}.`,
  });

const player = new Player(scene);
player.loop.paused = matchMedia('(prefers-reduced-motion: reduce)').matches;
const stage = createStage(document.getElementById('app') ?? document.body, player);
exposeToConsole(player, stage);
document.title = `${scene.title} · Tickwork`;

stage?.renderer.setAnimationLoop((milliseconds) => {
  player.frame(milliseconds);
  stage.draw();
});
