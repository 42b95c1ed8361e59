// Measures the built library beside its peers: `npm run bench -- --help`.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { openChromium } from './in-chromium.js';
import { Results } from './results.js';
import { printTables } from './tables.js';

const PEERS = ['gsap', 'anime', 'tween', 'mixer'];
const EVERYONE = ['tickwork', 'by-hand', ...PEERS];

/** Platform, kind of work, size and contenders. */
const JOBS = [
  ['node', 'oscillations', 10_000, EVERYONE],
  ['node', 'oscillations', 100_000, EVERYONE],
  ['node', 'churn', 10_000, ['tickwork', ...PEERS]],
  ['node', 'instances', 100_000, ['tickwork', 'by-hand', 'anime']],
  ['node', 'instances', 1_000_000, ['tickwork']],
  ['node', 'scaling', 10_000, ['tickwork']],
  ['node', 'scaling', 100_000, ['tickwork']],
  ['chromium', 'oscillations', 10_000, EVERYONE],
  ['chromium', 'oscillations', 100_000, EVERYONE],
];

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    chart: { type: 'string' },
    help: { type: 'boolean' },
  },
});

const rounds = Number(options.rounds);
const jobs = JOBS.filter((job) => job.slice(0, 3).join(' ').includes(options.only));
if (options.help || !(rounds >= 1) || jobs.length === 0) {
  console.log(`npm run bench -- [--rounds 5] [--only TEXT] [--chart FILE.svg]

--only picks the work whose name holds TEXT, out of:
${JOBS.map((job) => `  ${job.slice(0, 3).join(' ')}`).join('\n')}`);
  process.exit(options.help ? 0 : 1);
}

function inNode(contender, kind, size) {
  const flags = ['--expose-gc', '--max-old-space-size=4096'];
  const script = join(import.meta.dirname, 'in-node.js');
  return JSON.parse(execFileSync(process.execPath, [...flags, script, contender, kind, String(size)]));
}

const chromium = jobs.some(([platform]) => platform === 'chromium')
  ? await openChromium(EVERYONE)
  : undefined;
const results = new Results();
for (let round = 0; round < rounds; round++) {
  for (const [platform, kind, size, contenders] of jobs) {
    console.error(`Round ${round + 1} of ${rounds}: ${platform} ${kind} ${size}`);
    // Each round starts with another contender, so that none always follows the same one.
    for (const turn of contenders.keys()) {
      const contender = contenders[(turn + round) % contenders.length];
      const figures = await (platform === 'node' ? inNode : chromium.run)(contender, kind, size);
      results.add(`${platform} ${kind} ${size}`, contender, figures);
    }
  }
}

const browser = chromium ? `, Chromium ${chromium.version}` : '';
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}${browser}; ${rounds} rounds\n`,
);
printTables(results, PEERS);
if (options.chart) writeFileSync(options.chart, drawChart(results));
