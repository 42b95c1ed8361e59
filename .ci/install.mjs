// Installs the dependencies when any is missing or differs from the lock file; otherwise does nothing.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, devDependencies } = read('package.json');
const locked = read('package-lock.json').packages;

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && read(manifest).version === locked[folder]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies…');
  // npm's output goes to stderr, so that a command's own output can be piped to a file.
  const { status } = spawnSync('npm ci --include=dev', { shell: true, stdio: ['inherit', 2, 2] });
  process.exit(status ?? 1);
}
