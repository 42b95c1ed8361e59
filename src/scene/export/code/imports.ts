import { list, wordsIn } from './syntax.ts';

/** All that generated code can take from each package. */
export const packages = {
  three: {
    values: 'Curve MathUtils Vector3',
    types: `AmbientLight BufferGeometry DirectionalLight InstancedMesh Mesh MeshBasicMaterial MeshLambertMaterial
      MeshStandardMaterial Object3D PerspectiveCamera PointLight SpotLight Vector3Tuple`,
  },
  'three/addons/loaders/GLTFLoader.js': { values: '', types: 'GLTF' },
  tickwork: { values: 'bezier clip disposeTree each materialsOf spring steps', types: 'Loop Timeline' },
};

/** The statements that import what some code uses. */
export function importsFor(code: string): string[] {
  const words = wordsIn(code);
  const used = (names: string): string[] => names.split(/\s+/).filter((name) => words.has(name));
  return Object.entries(packages).flatMap(([source, offered]) => {
    const [values, types] = [used(offered.values), used(offered.types)];
    const from = `} from '${source}';`;
    if (values.length === 0) return types.length === 0 ? [] : list('import type {', types, from);
    const names = [...values, ...types].sort((a, b) => a.localeCompare(b, 'en'));
    const specifiers = names.map((name) => (types.includes(name) ? `type ${name}` : name));
    return list('import {', specifiers, from);
  });
}
