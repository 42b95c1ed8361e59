import type { Euler, Material, Object3D, Quaternion, Vector3 } from 'three';
import { type Address, numbers, type Property } from '../timers/host.ts';
import { turns } from './quaternions.ts';
import { fieldWriters, opacityWriter, setOpacity, transformWriters, type Writer } from './writers.ts';

export const AXES = ['x', 'y', 'z'] as const;

type Fields = Record<string, number>;

/** A number on any object. `afterWrite` is what the object needs in order to notice. */
export class Field implements Property<Fields, number> {
  readonly algebra = numbers;

  constructor(
    readonly key: string,
    readonly writeAll?: Writer<Fields>,
    private readonly afterWrite?: () => void,
  ) {}

  holder(subject: Fields): unknown {
    return subject;
  }

  read(subject: Fields): number {
    return subject[this.key];
  }

  write(subject: Fields, value: number): void {
    subject[this.key] = value;
    this.afterWrite?.();
  }
}

export const fastFields: ReadonlyMap<string, Field> = new Map(
  Object.entries(fieldWriters).map(([key, writer]) => [key, new Field(key, writer)]),
);

export const opacity: Property<Material, number> = {
  key: 'opacity',
  algebra: numbers,
  holder: (material) => material,
  read: (material) => material.opacity,
  write: setOpacity,
  writeAll: opacityWriter,
};

const WHOLE_QUATERNION = Symbol('quaternion');

export const quaternion: Property<Quaternion, Quaternion> = {
  key: WHOLE_QUATERNION,
  algebra: turns,
  holder: (subject) => subject,
  read: (subject) => subject.clone(),
  write: (subject, value) => subject.copy(value),
};

export function refreshMatrix(node: Object3D): void {
  if (!node.matrixAutoUpdate) node.updateMatrix();
}

// three.js keeps an object's rotation and quaternion equal, so a timer on one replaces those on the other.
const quaternionOfNode: Address<Object3D> = { key: WHOLE_QUATERNION, holder: (node) => node.quaternion };

type Group = keyof typeof transformWriters;

// Spelled out for the same reason as the writers: `node[group][axis]` is several times slower.
const partOf = (node: Object3D, group: Group): Vector3 | Euler =>
  group === 'position' ? node.position : group === 'scale' ? node.scale : node.rotation;

function transform(group: Group): Property<Object3D, number>[] {
  return AXES.map((axis, index) => ({
    key: axis,
    algebra: numbers,
    rivals: group === 'rotation' ? [quaternionOfNode] : undefined,
    holder: (node) => partOf(node, group),
    read(node: Object3D): number {
      const part = partOf(node, group);
      return axis === 'x' ? part.x : axis === 'y' ? part.y : part.z;
    },
    write(node: Object3D, value: number): void {
      const part = partOf(node, group);
      if (axis === 'x') part.x = value;
      else if (axis === 'y') part.y = value;
      else part.z = value;
      refreshMatrix(node);
    },
    writeAll: transformWriters[group][index],
  }));
}

/** The x, y and z of each part of an object's transform. */
export const transforms = {
  position: transform('position'),
  rotation: transform('rotation'),
  scale: transform('scale'),
};

export const nodeQuaternion: Property<Object3D, Quaternion> = {
  ...quaternionOfNode,
  algebra: turns,
  rivals: transforms.rotation,
  read: (node) => node.quaternion.clone(),
  write(node: Object3D, value: Quaternion): void {
    node.quaternion.copy(value);
    refreshMatrix(node);
  },
};
