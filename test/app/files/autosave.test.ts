import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Autosave } from '../../../src/app/files/autosave.ts';
import { Drafts } from '../../../src/app/files/drafts.ts';
import { Workspace } from '../../../src/app/workspace.ts';
import { readSceneText } from '../../../src/scene/files/index.ts';
import { parseScene } from '../../../src/scene/index.ts';

const sceneCalled = (title) => parseScene({ version: 1, title });
const example = sceneCalled('Example');
let entries = new Map();
/** The name of the error that writing throws. */
let refusal = '';

const storage = {
  get length() {
    return entries.size;
  },
  key: (index) => [...entries.keys()][index],
  getItem: (key) => entries.get(key) ?? null,
  removeItem: (key) => entries.delete(key),
  setItem(key, value) {
    if (refusal) throw new DOMException('No', refusal);
    entries.set(key, value);
  },
};

const titlesIn = (drafts) =>
  drafts
    .list()
    .map(({ text }) => readSceneText(text).title)
    .sort();
const stored = () => titlesIn(new Drafts(() => storage));

/** A tab on the latest draft, or else on the example. */
function openTab(getStorage = () => storage) {
  const workspace = new Workspace(sceneCalled(''));
  const drafts = new Drafts(getStorage);
  const autosave = new Autosave(workspace, drafts);
  const told = [];
  autosave.addEventListener('saved', ({ fault }) => fault && told.push(fault));
  autosave.addEventListener('forked', () => told.push('forked'));
  const openExample = () => autosave.open(example, { address: '?scene=example' });
  const [draft] = drafts.list();
  if (draft) autosave.open(readSceneText(draft.text), { draft });
  else openExample();
  const rename = (title) => workspace.edit('rename', { ...workspace.document, title });
  const save = (title) => {
    rename(title);
    vi.runAllTimers();
  };
  return { workspace, drafts, autosave, told, openExample, rename, save };
}

beforeEach(() => {
  vi.useFakeTimers();
  entries = new Map([['another app', 'x']]);
  refusal = '';
});
afterEach(() => vi.useRealTimers());

test('an example has no draft until it is edited, and none once that is undone', () => {
  const { workspace, autosave, rename } = openTab();
  expect([stored(), autosave.address]).toEqual([[], '?scene=example']);
  rename('A');
  expect([stored(), autosave.address]).toEqual([['A'], `?draft=${autosave.draftId}`]);
  workspace.undo();
  autosave.flush();
  expect([stored(), autosave.address]).toEqual([[], '?scene=example']);
  workspace.redo();
  expect(stored()).toEqual(['A']);
});

test('a drag is saved at its start and after a moment, not in every frame', () => {
  const { rename } = openTab();
  for (const title of ['1', '2', '3']) rename(title);
  expect(stored()).toEqual(['1']);
  vi.runAllTimers();
  expect(stored()).toEqual(['3']);
});

test('opening a scene keeps the last edit to the one before, even when it is the same example', () => {
  const { rename, save, openExample } = openTab();
  rename('A');
  rename('A, later');
  openExample();
  save('B');
  expect(stored()).toEqual(['A, later', 'B']);
});

test('after undoing an opening, edits go to the earlier draft', () => {
  const { workspace, autosave, save, openExample, told } = openTab();
  save('A');
  const { address } = autosave;
  autosave.open(sceneCalled('File'));
  openExample();
  workspace.undo();
  workspace.undo();
  save('A, later');
  expect([stored(), autosave.address, told]).toEqual([['A, later', 'File'], address, []]);
});

test('a file is saved as it is opened, and once however often', () => {
  const { autosave } = openTab();
  autosave.open(sceneCalled('File'));
  autosave.open(sceneCalled('File'));
  expect(stored()).toEqual(['File']);
});

describe('two tabs on one draft', () => {
  function twoTabs() {
    const first = openTab();
    first.save('First');
    return [first, openTab(), first.autosave.draftId];
  }

  test('the later writer takes a new draft, even if it was never told', () => {
    const [first, second] = twoTabs();
    second.save('Second');
    first.save('First, later');
    second.save('Second, later');
    expect([stored(), first.told, second.told]).toEqual([['First, later', 'Second, later'], ['forked'], []]);
  });

  test('a tab whose work is written over saves it again', () => {
    const [first, second, id] = twoTabs();
    second.save('Second');
    first.autosave.changedElsewhere(id);
    expect([stored(), first.told]).toEqual([['First', 'Second'], ['forked']]);
  });

  test('a tab that only looks leaves no copy', () => {
    const [first, second, id] = twoTabs();
    first.save('First, later');
    second.autosave.changedElsewhere(id);
    expect([stored(), second.told]).toEqual([['First, later'], []]);
  });

  test('a draft that is open in one cannot be lost by deleting it in the other', () => {
    const [first, second, id] = twoTabs();
    first.drafts.remove(id);
    second.autosave.changedElsewhere(id);
    expect(stored()).toEqual(['First']);
  });

  test('what waited for room is not stored over the other tab’s', () => {
    const [first, second, id] = twoTabs();
    refusal = 'QuotaExceededError';
    first.save('First, later');
    first.openExample();
    refusal = '';
    second.save('Second');
    first.autosave.changedElsewhere(id);
    expect(stored()).toEqual(['First, later', 'Second']);
  });
});

test('full storage keeps the old copy, holds the new, and stores it when there is room', () => {
  const { drafts, save, openExample, told } = openTab();
  save('A');
  refusal = 'QuotaExceededError';
  save('A, later');
  openExample();
  expect([stored(), titlesIn(drafts), told, drafts.isAtRisk]).toEqual([['A'], ['A, later'], ['full'], true]);
  refusal = '';
  save('B');
  expect([stored(), drafts.isAtRisk]).toEqual([['A, later', 'B'], false]);
});

test('blocked storage holds drafts for as long as the page lasts', () => {
  const { drafts, save, openExample, told } = openTab(() => {
    throw new DOMException('No', 'SecurityError');
  });
  save('A');
  openExample();
  expect([titlesIn(drafts), told]).toEqual([['A'], ['blocked']]);
});
