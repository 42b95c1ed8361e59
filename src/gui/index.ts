export { createLabel, type Label, type LabelOptions } from './label.ts';
