import type { Object3D, Quaternion } from 'three';
import { numbers, type Property } from '../timers/host.ts';
import { turns } from './quaternions.ts';
import { fieldWriters, opacityWriter, transformWriters, type Writer, writeOne } from './writers.ts';

export const AXES = [...'xyz'];

type Fields = Record<string, number>;

/** A number on the subject, or on the part of it that `holder` gives. */
export class Field<Subject extends object> implements Property<Subject, number> {
  readonly algebra = numbers;
  rivals: Property<Subject>[] | undefined;

  constructor(
    readonly key: string,
    readonly writeAll?: Writer<Subject>,
    readonly holder = (subject: Subject): object => subject,
    /** What the subject needs in order to notice, if it has no writer. */
    private readonly afterWrite?: () => void,
  ) {}

  read(subject: Subject): number {
    return (this.holder(subject) as Fields)[this.key];
  }

  write(subject: Subject, value: number): void {
    if (this.writeAll) writeOne(this.writeAll, subject, value);
    else (subject as Fields)[this.key] = value;
    this.afterWrite?.();
  }
}

export const fastFields = new Map(
  Object.entries(fieldWriters).map(([key, writer]) => [key, new Field(key, writer)]),
);

export const opacity = new Field('opacity', opacityWriter);

export const refreshMatrix = (node: Object3D): void => {
  if (!node.matrixAutoUpdate) node.updateMatrix();
};

const transform = (writers: Writer<Object3D>[], holder: (node: Object3D) => object): Field<Object3D>[] =>
  AXES.map((axis, index) => new Field(axis, writers[index], holder));

// The x, y and z of each part of an object's transform.
export const positions = transform(transformWriters.position, (node) => node.position);
export const rotations = transform(transformWriters.rotation, (node) => node.rotation);
export const scales = transform(transformWriters.scale, (node) => node.scale);

const wholeQuaternion = <Subject>(
  holder: (subject: Subject) => Quaternion,
  afterWrite?: (subject: Subject) => void,
): Property<Subject, Quaternion> => ({
  // Unlike a name, this cannot be taken for a field's.
  key: turns,
  algebra: turns,
  holder,
  read: (subject) => holder(subject).clone(),
  write(subject: Subject, value: Quaternion): void {
    holder(subject).copy(value);
    afterWrite?.(subject);
  },
});

export const quaternion = wholeQuaternion<Quaternion>((subject) => subject);
export const nodeQuaternion = wholeQuaternion((node) => node.quaternion, refreshMatrix);

// three.js keeps an object's rotation and quaternion equal, so a timer on one replaces those on the other.
nodeQuaternion.rivals = rotations;
for (const rotation of rotations) rotation.rivals = [nodeQuaternion];
