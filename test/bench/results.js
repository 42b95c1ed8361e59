export const NAMES = {
  tickwork: 'Tickwork',
  'by-hand': 'Hand-written',
  gsap: 'GSAP',
  anime: 'anime.js',
  tween: 'tween.js',
  mixer: 'AnimationMixer',
};

/** Three significant digits. */
export const brief = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** The samples of all rounds, pooled by work, figure and contender. */
export class Results {
  #samples = new Map();

  add(work, contender, figures) {
    for (const [figure, samples] of Object.entries(figures)) {
      const key = `${work}/${figure}/${contender}`;
      const measured = samples.filter((sample) => typeof sample === 'number');
      this.#samples.set(key, [...(this.#samples.get(key) ?? []), ...measured]);
    }
  }

  /** The median by default; `undefined` for what was not measured. */
  get(work, figure, contender, quantile = 0.5) {
    const sorted = this.#samples.get(`${work}/${figure}/${contender}`)?.toSorted((a, b) => a - b) ?? [];
    return sorted[Math.floor(sorted.length * quantile)];
  }
}
