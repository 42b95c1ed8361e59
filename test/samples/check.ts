/** What a file in `checks/` exports, as `check`. The runner finds it there by itself. */
export interface SampleCheck {
  /** The files it is for, in words. */
  wants: string;
  accepts(path: string): boolean;
  /** Throws if the file fails. Otherwise says in a few words what was checked. */
  run(path: string): string | Promise<string>;
}
