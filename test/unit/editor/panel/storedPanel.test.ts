import assert from 'node:assert/strict';
import { readSpec, storeSpec, type SessionSpec } from '../../../../src/editor/panel/storedPanel';
import { readPlace } from '../../../../src/view/scrolling/storedPlace';

/** As users have it on disk. Never change it: a new version gets a sample of its own. */
const VERSION_1 = `{
  "version": 1,
  "sides": { "a": { "kind": "saved", "uri": "file:///a.log" }, "b": { "kind": "text", "name": "Clipboard", "text": "x" } },
  "switches": [{ "kind": "builtIn", "name": "times", "active": false }, { "kind": "ignoreLines", "name": "^#", "active": true }],
  "place": { "side": "b", "line": 41, "rowsFromTop": -0.5 }
}`;

const SPEC: SessionSpec = {
  sides: { a: { kind: 'saved', uri: 'file:///a.log' }, b: { kind: 'text', name: 'Clipboard', text: 'x' } },
  switches: [
    { kind: 'builtIn', name: 'times', active: false },
    { kind: 'ignoreLines', name: '^#', active: true },
  ],
};

describe('a stored panel', () => {
  const stored = JSON.parse(VERSION_1);

  it('is read and written as version 1', () => {
    assert.deepEqual(readSpec(stored), SPEC);
    assert.deepEqual({ ...storeSpec(SPEC), place: readPlace(stored) }, stored);
  });

  it('keeps following, entries of archives, rotated logs, and the good runs that are not too long', () => {
    const entry = { kind: 'entry', uri: 'file:///run.zip', entry: 'job/1.log' } as const;
    const long = { kind: 'text', name: 'Clipboard', text: 'x'.repeat(2_000_000) } as const;
    const b = { kind: 'parts', name: 'job/1.log', parts: [{ ...entry, entry: 'job/1.log.1' }, entry] } as const;
    const spec = { ...SPEC, sides: { ...SPEC.sides, b }, follows: true, goodRuns: [entry] };
    assert.deepEqual(readSpec(JSON.parse(JSON.stringify(storeSpec({ ...spec, goodRuns: [long, entry] })))), spec);
  });

  it('says why it cannot be opened', () => {
    assert.throws(() => readSpec({ ...stored, version: 2 }), /newer release/);
    for (const damaged of [undefined, null, 7, { version: 1, sides: { a: { kind: 'document' } } }])
      assert.throws(() => readSpec(damaged), /not stored/);
    const b = { kind: 'text', name: 'Clipboard', text: 'x'.repeat(2_000_000) } as const;
    assert.throws(() => readSpec(storeSpec({ ...SPEC, sides: { ...SPEC.sides, b } })), /too long/);
  });

  it('opens without switches and a place that make no sense', () => {
    assert.deepEqual(readSpec({ ...stored, switches: [null, { kind: 'other' }] }).switches, []);
    assert.equal(readPlace({ place: { side: 'c', line: 1, rowsFromTop: 0 } }), undefined);
    assert.equal(readPlace(undefined), undefined);
  });
});
