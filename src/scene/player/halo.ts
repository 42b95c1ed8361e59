import { AdditiveBlending, Color, DataTexture, LinearFilter, Sprite, SpriteMaterial } from 'three';
import type { SceneMaterial } from './resources.ts';

const textureSize = 64;
const white = new Color('#fff');

function createFalloff(): DataTexture {
  const pixels = new Uint8Array(4 * textureSize ** 2).fill(255);
  const fromCenter = (cell: number): number => (2 * cell + 1) / textureSize - 1;
  for (let pixel = 0; pixel < textureSize ** 2; pixel++) {
    const distance = Math.hypot(fromCenter(pixel % textureSize), fromCenter(Math.floor(pixel / textureSize)));
    pixels[4 * pixel + 3] = 255 * Math.max(0, 1 - distance) ** 2.5;
  }
  const texture = new DataTexture(pixels, textureSize, textureSize);
  return Object.assign(texture, { magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true });
}

/** A glow as bright as a material's emission. It stands in for a bloom pass at a sliver of the cost. */
export class Halo extends Sprite {
  readonly #source: SceneMaterial;

  constructor(source: SceneMaterial, radius: number) {
    super(
      new SpriteMaterial({
        map: createFalloff(),
        blending: AdditiveBlending,
        depthTest: false,
        toneMapped: false,
      }),
    );
    // Sprites share one geometry, which could then never be freed.
    this.geometry = this.geometry.clone();
    this.#source = source;
    this.scale.setScalar(2 * radius);
  }

  override updateMatrixWorld(force?: boolean): void {
    const source = this.#source;
    const emits = 'emissive' in source;
    // A little white makes the core burn out to white, where a pure colour would clip to another hue.
    this.material.color.copy(emits ? source.emissive : source.color).lerp(white, 0.14);
    this.material.opacity = source.opacity * (emits ? 1 - Math.exp(-source.emissiveIntensity) : 1);
    super.updateMatrixWorld(force);
  }

  /** A glow is not a thing to click. */
  override raycast(): void {}

  override dispose(): void {
    super.dispose();
    for (const resource of [this.geometry, this.material.map, this.material]) resource?.dispose();
  }
}
