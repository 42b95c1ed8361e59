// Someone else's page: it knows three, and the package's entries alone.
import * as three from 'three';
import { CSS2DRenderer } from 'three/addons/renderers/CSS2DRenderer.js';
import { createLoop } from 'tickwork';
import { attachPanel, createLabel } from 'tickwork/gui';

const loop = createLoop();
const scene = new three.Scene();
const camera = new three.OrthographicCamera(-10, 10, 10, -10, -1, 1);
const renderer = new CSS2DRenderer();
renderer.setSize(400, 400);
document.body.append(renderer.domElement);

function addMesh(name: string, y = 0) {
  const mesh = Object.assign(new three.Mesh(), { name });
  mesh.position.y = y;
  scene.add(mesh);
  return mesh;
}

async function runFrames(count: number) {
  for (let frame = 0; frame < count; frame++) {
    loop.step(1 / 60);
    renderer.render(scene, camera);
    await new Promise(requestAnimationFrame);
  }
}

Object.assign(window, { demo: { three, loop, addMesh, runFrames, attachPanel, createLabel } });
