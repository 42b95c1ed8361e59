import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { SampleCheck } from './check.ts';

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

async function loadChecks(): Promise<SampleCheck[]> {
  const folder = new URL('checks/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  return Promise.all(names.map(async (name) => (await import(new URL(name, folder).href)).check));
}

const [given, ...extra] = process.argv.slice(2);
if (!given || extra.length > 0) stop('Usage: npm run test:samples -- DIR');
// npm runs scripts at the top of the project, and keeps the caller's folder in INIT_CWD.
const folder = resolve(process.env.INIT_CWD ?? '.', given);
if (!existsSync(folder) || !statSync(folder).isDirectory()) stop(`${given} is not a folder.`);

const checks = await loadChecks();
const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
const jobs = paths
  .sort()
  .flatMap((path) => checks.filter((check) => check.accepts(path)).map((check) => ({ path, check })));
if (jobs.length === 0)
  stop(`Nothing to check in ${given}. Looked for ${checks.map(({ wants }) => wants).join('; ')}.`);

let failures = 0;
for (const { path, check } of jobs) {
  try {
    console.log(`ok    ${relative(folder, path)}: ${await check.run(path)}`);
  } catch (error) {
    failures++;
    console.error(`FAIL  ${relative(folder, path)}: ${error instanceof Error ? error.message : error}`);
  }
}
if (failures > 0) stop(`${failures} of ${jobs.length} failed.`);
