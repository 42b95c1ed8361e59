import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of Chromium, from the CHROMIUM setting or PATH. Exits with a plain message if there is none. */
export function findChromium(): string {
  const setting = process.env.CHROMIUM;
  const names = setting
    ? [setting]
    : ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = [...(setting ? [setting] : []), ...onPath].find(isProgram);
  if (found) return found;
  console.error(
    setting
      ? `CHROMIUM is set to "${setting}", but there is no program there.`
      : 'The browser tests need Chromium. Install it, or set CHROMIUM to the path of Chromium or Chrome.',
  );
  process.exit(1);
}
