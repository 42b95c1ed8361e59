import fc from 'fast-check';

export const FAMILY = '👨‍👩‍👧';
export const ACCENTED = 'e\u0301';

/** The same inputs on every run. */
export const SEEDED = { seed: 20_261, numRuns: 1000 };

/** Text from few pieces, most of which join their neighbours, so that near misses are common. */
export const trickyText = (maxLength) =>
  fc.string({
    unit: fc.constantFrom('a', 'a', 'b', ' ', '\u0301', '\r', '\n', '🇫', '🇷', '👩', '\u200d', '\ufe0f'),
    maxLength,
    size: 'max',
  });

/** The platform's segmenter: too slow for the library, but independent of it. */
export const segments = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
