const windowMilliseconds = 500;

/** How long a job takes, averaged over half a second so that the figure can be read. */
export class Meter {
  /** `undefined` until the job has run. */
  milliseconds: number | undefined;
  #since = -Infinity;
  #total = 0;
  #count = 0;

  /** Runs a job and counts it, unless it returns false to say that it had nothing to do. */
  time(job: () => unknown): void {
    const start = performance.now();
    if (job() === false) return;
    const end = performance.now();
    this.#total += end - start;
    this.#count++;
    if (end - this.#since < windowMilliseconds) return;
    this.milliseconds = this.#total / this.#count;
    this.#since = end;
    this.#total = 0;
    this.#count = 0;
  }
}
