import assert from 'node:assert/strict';
import { CLI, folderWith, NODE } from '../cli/approxdiff';

/** Each fault replaces standard input, so that it happens in the middle of a comparison. */
const FAULTS = [
  ['a stall', '', 'stopped before the work was finished, so there is no result'],
  ['an uncaught exception', 'setImmediate(() => { throw new Error("a\\nbug"); })', 'stopped unexpectedly: a\\012bug'],
  ['an unhandled rejection', 'Promise.reject(new Error("a bug"))', 'stopped unexpectedly: a bug'],
];

describe('the exit status', () => {
  function runWith(fault: string, flags: string[] = []) {
    const stdin = `new (require('node:stream').Readable)({ read() { ${fault} } })`;
    const { run, path } = folderWith({
      empty: '',
      'fault.js': `Object.defineProperty(process, 'stdin', { value: Object.assign(${stdin}, { fd: 0 }) });`,
    });
    return run(NODE, [...flags, '--require', path('fault.js'), CLI, '-q', '-', 'empty']);
  }

  it('is 0 where nothing goes wrong', () => {
    assert.deepEqual(runWith('this.push(null)'), { status: 0, stdout: '', stderr: '' });
  });

  for (const [name, fault, message] of FAULTS) {
    it(`is 2 after ${name}, with one line that says so`, () => {
      for (const flags of [[], ['--max-old-space-size=32']])
        assert.deepEqual(runWith(fault, flags), { status: 2, stdout: '', stderr: `approxdiff: ${message}\n` });
    });
  }

  it('is 2 if a library ends the process early', () => {
    assert.equal(runWith('process.exit()').status, 2);
  });
});
