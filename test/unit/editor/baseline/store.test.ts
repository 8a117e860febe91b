import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BaselineStore } from '../../../../src/editor/baseline/store';
import { temporaryFolder } from '../../../project';

function storeOf(entries: Record<string, unknown>, folder = temporaryFolder()) {
  const memento = {
    keys: () => Object.keys(entries),
    get: (key: string) => entries[key],
    async update(key: string, value: unknown) {
      if (value === undefined) Reflect.deleteProperty(entries, key);
      else entries[key] = value;
    },
  };
  return new BaselineStore(memento, folder);
}

describe('stored baselines', () => {
  // Users have these on disk. Add to them for a new format, and never change them.
  const VERSION_1 = {
    'baseline:file:///a': { version: 1, kind: 'file', uri: 'file:///old/a' },
    'baseline:file:///b': { version: 1, kind: 'saved' },
    'baseline:file:///c': { version: 1, kind: 'head' },
    'baseline:file:///d': { version: 1, kind: 'clipboard', id: 'f00d' },
  };
  const BASELINES = [
    { kind: 'file', uri: 'file:///old/a' },
    { kind: 'saved' },
    { kind: 'head' },
    { kind: 'clipboard', id: 'f00d' },
  ] as const;

  it('are read and written in format version 1', async () => {
    const store = storeOf(VERSION_1, 'storage');
    assert.deepEqual(
      store.files.map((file) => store.get(file)),
      BASELINES,
    );
    assert.equal(store.clipboardPath('f00d'), join('storage', 'baselines', 'f00d', 'Clipboard'));
    const written = {};
    for (const [index, file] of store.files.entries()) await storeOf(written).set(file, BASELINES[index]);
    assert.deepEqual(written, VERSION_1);
  });

  it('skip later formats and damaged entries, and keep them', async () => {
    const entries = {
      'baseline:file:///a': { version: 2, kind: 'saved' },
      'baseline:file:///b': { version: 1, kind: 'clipboard', id: '..' },
      'baseline:file:///c': null,
    };
    const store = storeOf(entries);
    assert.equal(store.files.filter((file) => store.get(file)).length, 0);
    await store.rename('file:///a', 'file:///z');
    assert.deepEqual(store.files, ['file:///a', 'file:///b', 'file:///c']);
  });

  it('keep a clipboard in a file, which follows a rename and goes with the baseline', async () => {
    const entries = {};
    const store = storeOf(entries);
    const baseline = await store.keepClipboard('copied text');
    assert.ok(baseline.kind === 'clipboard');
    await store.set('file:///logs/a', baseline);
    await store.set('file:///logs2/b', { kind: 'file', uri: 'file:///logs/a' });
    assert.doesNotMatch(JSON.stringify(entries), /copied/);

    await store.rename('file:///logs', 'file:///runs');
    assert.deepEqual(store.files.sort(), ['file:///logs2/b', 'file:///runs/a']);
    assert.deepEqual(store.get('file:///logs2/b'), { kind: 'file', uri: 'file:///runs/a' });
    assert.equal(readFileSync(store.clipboardPath(baseline.id), 'utf8'), 'copied text');
    await store.set('file:///runs/a', undefined);
    assert.equal(existsSync(store.clipboardPath(baseline.id)), false);
  });
});
