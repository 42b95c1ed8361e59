import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileTemplate, length, ParseError, type Template } from '../../src/text/index.ts';
import { FILTERS } from '../../src/text/template-filters.ts';
import { SEEDED, trickyText } from './inputs.ts';

const timer = { name: 'a', progress: 0.5 };
const loop = { size: 1, now: 0, timers: () => [timer] };

const values = fc.oneof(
  fc.double(),
  fc.integer({ min: -2, max: 1200 }),
  trickyText(6),
  fc.constant('🌎ß"'.repeat(400)),
  fc.anything({ maxDepth: 1 }),
);
const objects = fc.record({ a: values, b: values, c: values });
const operands = fc.constantFrom('a', 'b', 'c', 'a.0', 'timer.progress', 'timer("a").name', 'loop.size');
const filters = fc
  .tuple(fc.constantFrom(...FILTERS), operands, operands)
  .map(([[name, { parameters }], ...args]) => ` | ${name} ${args.slice(0, parameters.length).join(' ')}`);
const fields = fc
  .tuple(operands, fc.array(filters, { maxLength: 4 }))
  .map(([head, tail]) => `{${head}${tail.join('')}}`);
const templates = fc.array(fc.oneof(fields, trickyText(3)), { maxLength: 4 }).map((parts) => parts.join(''));
const noise = fc.oneof(
  fc.constantFrom(...'{}|.()-"\'\\/*<0 \n', '1e9', '__proto__'),
  fc.string({ unit: 'binary', maxLength: 2 }),
);

function expectTextOrLocatedError(source, object) {
  let template: Template;
  try {
    template = compileTemplate(source);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    const line = source.split(/\r\n?|\n/)[error.line - 1];
    expect(error.column).toBeGreaterThanOrEqual(1);
    expect(error.column).toBeLessThanOrEqual(line.length + 1);
    return;
  }
  expect(length(template.render(object, loop))).toBeLessThanOrEqual(1000);
}

test('a well-formed template renders any values as whole characters within the cap', () => {
  fc.assert(
    fc.property(templates, objects, (source, object) => {
      const text = compileTemplate(source).render(object, loop);
      return text.isWellFormed() && length(text) <= 1000;
    }),
    { ...SEEDED, numRuns: 4000 },
  );
});

test('a damaged template gives text or a located error', () => {
  fc.assert(
    fc.property(templates, fc.nat(), fc.nat(3), noise, objects, (source, place, cut, inserted, object) => {
      const start = place % (source.length + 1);
      expectTextOrLocatedError(source.slice(0, start) + inserted + source.slice(start + cut), object);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('noise gives text or a located error', () => {
  fc.assert(
    fc.property(fc.string({ unit: noise }), (source) => expectTextOrLocatedError(`{${source}`, {})),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('any text with its braces doubled shows as itself', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: noise }),
      (text) => compileTemplate(text.replace(/[{}]/g, '$&$&')).render({}) === text,
    ),
    SEEDED,
  );
});
