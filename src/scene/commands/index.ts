export { type Example, exampleCommands } from './examples.ts';
export { type CommandResult, runCommands } from './run.ts';
