import { brief, NAMES } from './results.js';

const SMALL = 'node oscillations 10000';
const LARGE = 'node oscillations 100000';
const CHURN = 'node churn 10000';
const SWARM = 'node instances 100000';

const ROWS = [
  ['Step, 10,000 timers, ms', SMALL, 'step'],
  ['Step, 100,000 timers, ms', LARGE, 'step'],
  ['Step in Chromium, 10,000 timers, ms', 'chromium oscillations 10000', 'step'],
  ['Step in Chromium, 100,000 timers, ms', 'chromium oscillations 100000', 'step'],
  ['Churn, ms a step', CHURN, 'step'],
  ['Step, 100,000 instances, ms', SWARM, 'step'],
  ['Step, 1,000,000 instances, ms', 'node instances 1000000', 'step'],
  ['Creating 100,000, ms', LARGE, 'creation'],
  ['Memory, bytes a timer', LARGE, 'memory'],
  ['Garbage, bytes a timer a step', LARGE, 'garbage'],
  ['Disposing a mesh among 10,000 timers, ms', 'node scaling 10000', 'disposal'],
  ['Disposing a mesh among 100,000 timers, ms', 'node scaling 100000', 'disposal'],
  ['Step, 10,000 timers waiting, ms', 'node scaling 10000', 'waiting'],
  ['Step, 100,000 timers waiting, ms', 'node scaling 100000', 'waiting'],
];

function printTable(head, rows) {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** What each target measures, its figure, and the least and the most that it may be. */
function targetsOf(results, peers) {
  const ours = (work, figure = 'step') => results.get(work, figure, 'tickwork');
  const lead = (work, others, figure = 'step') =>
    Math.min(...others.map((other) => results.get(work, figure, other))) / ours(work, figure);
  const growth = (figure) => ours('node scaling 100000', figure) / ours('node scaling 10000', figure);
  return [
    ['Step, 10,000: fastest peer ÷ Tickwork', lead(SMALL, peers), 4],
    ['Step, 100,000: fastest peer ÷ Tickwork', lead(LARGE, peers), 4],
    ['Step, 10,000: hand-written ÷ Tickwork', lead(SMALL, ['by-hand']), 1],
    ['Step, 100,000: hand-written ÷ Tickwork', lead(LARGE, ['by-hand']), 1],
    ['Garbage, bytes a timer a step', ours(LARGE, 'garbage'), 0, 1],
    ['Memory: leanest peer ÷ Tickwork', lead(LARGE, peers, 'memory'), 1],
    ['Creation: faster of GSAP and anime.js ÷ Tickwork', lead(LARGE, ['gsap', 'anime'], 'creation'), 1],
    ['Creation: Tickwork ÷ tween.js', 1 / lead(LARGE, ['tween'], 'creation'), 0, 1.5],
    ['Churn: fastest peer ÷ Tickwork', lead(CHURN, peers), 2],
    // Work that grew with the total would give 10. Up to 2 is left for the processor's cache.
    ['Disposal: among 100,000 ÷ among 10,000', growth('disposal'), 0, 2],
    ['Waiting: 100,000 ÷ 10,000', growth('waiting'), 0, 2],
    ['Instances: anime.js ÷ Tickwork', lead(SWARM, ['anime']), 8],
    ['Instances: 1,000,000 ÷ 100,000', ours('node instances 1000000') / ours(SWARM), 0, 15],
  ];
}

/** Prints the figures and the targets as Markdown, leaving out work that was not run. */
export function printTables(results, peers) {
  const cell = (work, figure, contender) => {
    const median = results.get(work, figure, contender);
    if (median === undefined) return '';
    return figure === 'step'
      ? `${brief(median)} (${brief(results.get(work, figure, contender, 0.99))})`
      : brief(median);
  };
  const figures = ROWS.map(([title, work, figure]) => [
    title,
    ...Object.keys(NAMES).map((name) => cell(work, figure, name)),
  ]);
  printTable(
    ['Median (p99)', ...Object.values(NAMES)],
    figures.filter(([, ours]) => ours !== ''),
  );

  const targets = targetsOf(results, peers).filter(([, value]) => Number.isFinite(value));
  printTable(
    ['Target', 'Wanted', 'Measured', 'Met'],
    targets.map(([title, value, least, most = Infinity]) => {
      const wanted = most === Infinity ? `at least ${least}` : `at most ${most}`;
      return [title, wanted, brief(value), value >= least && value <= most ? 'yes' : '**no**'];
    }),
  );
}
