export { createLabel, type Label, type LabelOptions } from './label.ts';
export { attachPanel, type Panel } from './panel.ts';
