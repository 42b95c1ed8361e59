import type { Camera, InstancedMesh, MeshStandardMaterial, Object3D, SpotLight } from 'three';

/**
 * Tells whether a frame would look like the last one. It reads the scene itself and not the clock, so
 * waiting timers cost no frames, and a change made from the browser's console is drawn while paused.
 */
export class ChangeDetector {
  readonly #seen: number[] = [];
  #count = 0;
  #changed = true;

  /** Makes the next check report a change. */
  invalidate(): void {
    this.#changed = true;
  }

  /** World matrices must be up to date. */
  check(scene: Object3D, camera: Camera): boolean {
    this.#count = 0;
    this.#noteAll(camera.matrixWorld.elements);
    this.#noteAll(camera.projectionMatrix.elements);
    scene.traverseVisible(this.#noteObject);
    const changed = this.#changed || this.#count !== this.#seen.length;
    this.#seen.length = this.#count;
    this.#changed = false;
    return changed;
  }

  #note(value = 0): void {
    if (!Object.is(this.#seen[this.#count], value)) this.#changed = true;
    this.#seen[this.#count++] = value;
  }

  #noteAll(values: Iterable<number | undefined> = []): void {
    for (const value of values) this.#note(value);
  }

  readonly #noteObject = (object: Object3D): void => {
    // Labels are not on the canvas.
    if ('isCSS2DObject' in object) return;
    const mesh = object as Partial<InstancedMesh>;
    const light = object as Partial<SpotLight>;
    this.#noteAll(object.matrixWorld.elements);
    this.#noteAll([object.id, mesh.geometry?.id, mesh.instanceMatrix?.version, mesh.instanceColor?.version]);
    this.#noteAll(mesh.morphTargetInfluences);
    if (light.color) this.#noteAll([...light.color, light.intensity, light.angle, light.penumbra]);
    for (const material of [mesh.material ?? []].flat() as Partial<MeshStandardMaterial>[]) {
      const { version, opacity, roughness, metalness, emissiveIntensity } = material;
      this.#noteAll([version, opacity, roughness, metalness, emissiveIntensity]);
      this.#noteAll(material.color);
      this.#noteAll(material.emissive);
    }
  };
}
