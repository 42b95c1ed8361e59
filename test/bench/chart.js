import { brief, NAMES } from './results.js';

const PANELS = [
  ['10,000 timers', 'node oscillations 10000'],
  ['100,000 timers', 'node oscillations 100000'],
];
const PANEL_WIDTH = 400;
const BAR_LEFT = 130;
const LONGEST_BAR = 210;

function drawPanel(results, [title, work], index) {
  const bars = Object.keys(NAMES)
    .map((contender) => ({ contender, ms: results.get(work, 'step', contender) }))
    .sort((a, b) => a.ms - b.ms);
  if (bars.some(({ ms }) => ms === undefined)) throw new Error(`The chart needs the work "${work}"`);
  const rows = bars.map(({ contender, ms }, row) => {
    const y = 62 + row * 28;
    const length = Math.round((LONGEST_BAR * ms) / bars.at(-1).ms);
    const fill = contender === 'tickwork' ? '#ffc15e' : '#5b6490';
    return `<text x="${BAR_LEFT - 10}" y="${y + 14}" text-anchor="end">${NAMES[contender]}</text>
<rect x="${BAR_LEFT}" y="${y}" width="${length}" height="18" rx="3" fill="${fill}"/>
<text x="${BAR_LEFT + length + 8}" y="${y + 14}">${brief(ms)}</text>`;
  });
  return `<g transform="translate(${index * PANEL_WIDTH})">
<text x="${BAR_LEFT}" y="40" font-weight="600">${title}: ms a step</text>
${rows.join('\n')}
</g>`;
}

/** The main work's median step as an SVG bar chart. */
export function drawChart(results) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 250" font-family="system-ui, sans-serif" font-size="13" fill="#f3f1ec">
<title>Median milliseconds a step; shorter is faster</title>
<rect width="800" height="250" rx="10" fill="#191c2d"/>
${PANELS.map((panel, index) => drawPanel(results, panel, index)).join('\n')}
</svg>
`;
}
