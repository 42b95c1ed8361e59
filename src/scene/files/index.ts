export { fileLimits } from './limits.ts';
export { isSceneFragment, readSceneFragment, writeSceneFragment } from './link.ts';
export { checkFileSize, readSceneFile, readSceneText } from './read.ts';
export { writeSceneText } from './write.ts';
