import { Group, Mesh, type Object3D } from 'three';
import { clip } from '../../three/index.ts';
import { resourcesOf } from '../../three/resources.ts';
import { materialOf, nameOf, type SurfaceSpec } from '../lookup.ts';
import { clipProperties } from '../paths.ts';
import type { SceneDocument } from '../schema/document.ts';
import type { ObjectOf, ObjectSpec } from '../schema/objects.ts';
import { Halo } from './halo.ts';
import { createLight } from './lights.ts';
import type { ModelPart, ModelSource } from './models.ts';
import { Plot, type PlotReading } from './plot.ts';
import type { Resources, SceneMaterial } from './resources.ts';
import { buildSwarm } from './swarm.ts';

/** What one of a document's objects is built into. */
export interface Body {
  readonly object: Object3D;
  /** Of a model whose file is loaded. */
  readonly parts?: readonly ModelPart[];
  /** A model's node or clip. */
  part?(key: string): object | undefined;
  /** Frees what it can on the GPU while it is out of the scene. three uploads that again if it comes back. */
  unload?(): void;
  /** Gives up what it holds, once its object has been disposed. */
  free?(): void;
}

/** What building needs besides the document. */
export interface Workshop {
  readonly resources: Resources;
  readonly models: ModelSource;
  readPlot(timerId: string): PlotReading;
}

/** A mesh, one copy of a spawner's, or a swarm. */
export function buildSurface(scene: SceneDocument, spec: SurfaceSpec, resources: Resources): Body {
  const material: SceneMaterial = resources.takeMaterial(materialOf(scene, spec));
  const body: Body =
    spec.type === 'swarm'
      ? buildSwarm(spec, material)
      : { object: new Mesh(resources.geometry(spec.shape), material) };
  Object.assign(body.object, { castShadow: spec.shadow, receiveShadow: spec.shadow });
  const halo = spec.type === 'mesh' && spec.halo ? new Halo(material, spec.halo) : undefined;
  if (halo) body.object.add(halo);
  return {
    ...body,
    free(): void {
      body.free?.();
      halo?.dispose();
      resources.returnMaterial(material);
    },
  };
}

function buildModel(spec: ObjectOf<'model'>, models: ModelSource): Body {
  const object = new Group();
  const model = models(spec);
  if (!model) return { object };
  object.add(model.root);
  const clips = model.clips.map(
    ({ name, duration }): ModelPart => ({
      key: `clip:${name}`,
      name,
      kind: 'clip',
      depth: 0,
      properties: clipProperties(duration),
    }),
  );
  const owners = new Map(model.clips.map((each) => [`clip:${each.name}`, clip(model.root, each)]));
  return {
    object,
    parts: [...model.parts, ...clips],
    part: (key) => owners.get(key) ?? model.part(key),
    unload(): void {
      // Disposing a material would drop the timeline's entries on it.
      for (const resource of resourcesOf(model.root)) if (!('isMaterial' in resource)) resource.dispose();
    },
    free: () => model.dispose(),
  };
}

/** Builds an object, but does not yet place it or give it its animatable values. */
export function buildBody(scene: SceneDocument, spec: ObjectSpec, workshop: Workshop): Body {
  switch (spec.type) {
    case 'mesh':
    case 'swarm':
      return buildSurface(scene, spec, workshop.resources);
    case 'light':
      return { object: createLight(spec) };
    case 'plot':
      return { object: new Plot(spec, () => workshop.readPlot(spec.timer)) };
    case 'model':
      return buildModel(spec, workshop.models);
    default:
      return { object: new Group() };
  }
}

/** All that `buildBody` bakes in. When an edit changes any of it, the object is built again. */
export function blueprintOf(scene: SceneDocument, spec: ObjectSpec): unknown {
  if (spec.type === 'group' || spec.type === 'spawner') return spec.type;
  if (spec.type === 'light') return [spec.kind, spec.shadow];
  if (spec.type === 'model') return [spec.file, spec.digest];
  const { name, parent, position, rotation, scale, ...rest } = spec;
  if (spec.type !== 'mesh' && spec.type !== 'swarm') return rest;
  const { shading, wireframe } = materialOf(scene, spec);
  return { ...rest, material: { shading, wireframe } };
}

/** All that a spawner's copies are made from. */
export function recipeOf(scene: SceneDocument, spec: ObjectOf<'spawner'>): unknown {
  const { shape, shadow, colors, lifetime, batch, scatter } = spec;
  return [nameOf(spec), shape, shadow, colors, lifetime, batch, scatter, materialOf(scene, spec), scene.seed];
}
