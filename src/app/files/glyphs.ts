import { svg } from '../ui/icons.ts';

/** A sketch of each built-in scene on a grid of 32 by 32, and its colour in the theme. */
const glyphs: Record<string, [color: string, path: string]> = {
  tour: ['amber', 'M16 7a9 9 0 100 18 9 9 0 000-18M16 11v5l3.5 2.5'],
  curves: ['coral', 'M7 24C17 24 15 8 25 8M7 24v.1M25 8v.1'],
  chains: [
    'sky',
    'M16 13.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5M24.8 14A9 9 0 1118 7.2M22.5 8a1.5 1.5 0 100 3 1.5 1.5 0 000-3',
  ],
  pendulums: ['lilac', 'M9 8h14M16 8l-5 11M16 8l4 12M10.2 19a2.2 2.2 0 10.1 0M20.7 20a2.2 2.2 0 10.1 0'],
  materials: ['mint', 'M16 7a9 9 0 100 18 9 9 0 000-18M11 15a5.5 5.5 0 014-4'],
  'life-cycle': ['coral', 'M16 24V11M16 24c0-9-4-13-8-9M16 24c0-9 4-13 8-9M16 7v.1M7 19v.1M25 19v.1'],
  labels: [
    'amber',
    'M9 9h14a2 2 0 012 2v8a2 2 0 01-2 2h-4l-3 3-3-3H9a2 2 0 01-2-2v-8a2 2 0 012-2M11 13h10M11 17h6',
  ],
  swarm: ['sky', 'M6 13c3.5-6 6.5-6 10 0s6.5 6 10 0M6 20c3.5-6 6.5-6 10 0s6.5 6 10 0'],
};

/** A scene with no sketch of its own gets the first. */
export function glyphOf(name: string): SVGSVGElement {
  const [color, path] = glyphs[name] ?? glyphs.tour;
  const glyph = svg(
    'svg',
    { class: 'icon glyph', viewBox: '0 0 32 32', 'aria-hidden': 'true' },
    svg('path', { d: path }),
  );
  glyph.style.color = `var(--${color})`;
  return glyph;
}
