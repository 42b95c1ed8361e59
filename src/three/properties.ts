import type { Quaternion } from 'three';
import { numbers, type Property } from '../timers/host.ts';
import { turns } from './quaternions.ts';
import {
  allowOpacity,
  fieldWriters,
  opacityWriter,
  refreshMatrix,
  rotationWriter,
  vectorWriter,
  type Writer,
} from './writers.ts';

export const AXES = [...'xyz'];

type Fields = Record<string, number>;

/** A number on the subject, or on the part of it that `holder` gives. */
export class Field<Subject extends object> implements Property<Subject, number> {
  readonly algebra = numbers;
  rivals?: Property<Subject>[];
  declare readonly key: string;
  declare readonly writeAll?: Writer<Subject>;
  declare readonly holder: (subject: Subject) => object;
  /** What the subject needs in order to notice a single write. */
  declare readonly afterWrite?: (subject: Subject) => void;

  constructor(
    key: string,
    writeAll?: Writer<Subject>,
    afterWrite?: (subject: Subject) => void,
    holder = (subject: Subject): object => subject,
  ) {
    this.key = key;
    this.writeAll = writeAll;
    this.afterWrite = afterWrite;
    this.holder = holder;
  }

  read(subject: Subject): number {
    return (this.holder(subject) as Fields)[this.key];
  }

  write(subject: Subject, value: number): void {
    (this.holder(subject) as Fields)[this.key] = value;
    this.afterWrite?.(subject);
  }
}

export const fastFields = new Map(
  Object.keys(fieldWriters).map((key) => [key, new Field(key, fieldWriters[key])]),
);

export const opacity = new Field('opacity', opacityWriter, allowOpacity);

const rotations = AXES.map(
  (key, axis) => new Field(key, rotationWriter(axis), refreshMatrix, (node) => node.rotation),
);

/** The nine numbers of an object's transform. */
export const transforms = [
  ...AXES.map(
    (key, axis) => new Field(key, vectorWriter(axis, false), refreshMatrix, (node) => node.position),
  ),
  ...AXES.map((key, axis) => new Field(key, vectorWriter(axis, true), refreshMatrix, (node) => node.scale)),
  ...rotations,
];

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
