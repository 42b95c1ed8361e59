// Bundles the `tickwork` entry over the modules that tsc has put in lib/. The bundle is left readable,
// for users' own minifiers to shrink. They cannot know which properties are private, so that is done here.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { parseSync, Visitor } from 'rolldown/utils';

const FOLDERS = ['timers', 'three'];

/**
 * The properties to shorten. None may also be a name in the public API, in three.js or in JavaScript:
 * `npm run test:package` runs the engine's tests on the bundle to make sure.
 */
const PRIVATE = `afterWrite algebra anchor axes base begins between carry claimed claims clock commit commits
  container containerOf counted cycleCount direction ease eased endings ends engine fade faults firing
  firings firstDueBy fromParts fromValue gains handleError holder holders host id isBare isPaused
  isStepping isUsable isZero key lane lanes lineage loose lost made members muted offset origin owners
  period plus properties property queue read relative repeats rest rivals row rows setDue settings
  settlers shape shapeOf shared sibling signals slot speed stage status stepCount steps subject
  subjects time timer times toggle toParts toValue track trackFor tracks upcoming valid via watching
  write writeAll zero`.split(/\s+/);

/** The commonest letters in minified code first, without those that name a part of a vector or colour. */
const LETTERS = [...'etniaoscludfpmhvSCTEDO'];

const filesIn = (root, ending) =>
  FOLDERS.flatMap((folder) =>
    readdirSync(`${root}/${folder}`)
      .filter((name) => name.endsWith(ending))
      .map((name) => `${root}/${folder}/${name}`),
  );

const namesOf = (members) => members.map((member) => member.key?.name);

/** Every use of a property in the source, and the names that each kind of object holds together. */
function survey() {
  const uses = [];
  const literals = [];
  const types = new Map();
  const visitor = new Visitor({
    MemberExpression: ({ property, computed }) => computed || uses.push(property.name),
    Property: ({ key }) => uses.push(key.name),
    ObjectExpression: ({ properties }) => literals.push(namesOf(properties)),
    TSTypeLiteral: ({ members }) => literals.push(namesOf(members)),
    ClassDeclaration: (type) => types.set(type.id.name, type),
    TSInterfaceDeclaration: (type) => types.set(type.id.name, type),
    TSParameterProperty() {
      throw new Error('Declare fields in the class, not as parameters, so that they can be shortened safely');
    },
  });
  for (const file of filesIn('src', '.ts'))
    visitor.visit(parseSync(file, readFileSync(file, 'utf8')).program);

  const membersOf = (type) => {
    const parents = [
      type.superClass,
      ...(type.implements ?? type.extends).map(({ expression }) => expression),
    ];
    const known = parents.map((parent) => types.get(parent?.name)).filter(Boolean);
    return [...namesOf(type.body.body), ...known.flatMap(membersOf)];
  };
  return { uses, kinds: [...literals, ...[...types.values()].map(membersOf)] };
}

/** Names that are never on one object may share a letter, and the fewer letters, the better gzip does. */
function chooseLetters() {
  const { uses, kinds } = survey();
  const count = (name) => uses.filter((use) => use === name).length;
  const letters = {};
  for (const name of PRIVATE.toSorted((a, b) => count(b) - count(a))) {
    const neighbours = kinds.filter((kind) => kind.includes(name)).flat();
    if (neighbours.length === 0) throw new Error(`No property is called "${name}"`);
    letters[name] = LETTERS.find((letter) => neighbours.every((other) => letters[other] !== letter));
    if (!letters[name]) throw new Error(`No letter is left for "${name}"`);
  }
  return letters;
}

const replaceModules = {
  name: 'replace-modules',
  renderStart() {
    for (const file of filesIn('lib', '.js')) rmSync(file);
  },
};

export default {
  input: 'src/three/index.ts',
  external: ['three'],
  plugins: [replaceModules],
  output: {
    file: 'lib/three/index.js',
    sourcemap: true,
    minify: {
      compress: false,
      mangle: false,
      codegen: { removeWhitespace: false },
      mangleProps: { include: new RegExp(`^(${PRIVATE.join('|')})$`), cache: chooseLetters() },
    },
  },
};
