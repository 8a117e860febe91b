import assert from 'node:assert/strict';
import { TerminalLine } from '../../../../src/cli/terminal/terminalLine';

describe('a line of a terminal', () => {
  function writesOf(columns: number, ...texts: string[]) {
    const writes: string[] = [];
    const line = new TerminalLine((text) => writes.push(text), columns);
    for (const text of texts) line.show(text);
    line.erase();
    return writes;
  }

  it('covers what it showed before, and is erased at the end', () => {
    assert.deepEqual(writesOf(80, '10 s', '9 s'), ['\r10 s', '\r9 s ', '\r    \r']);
  });

  it('never wraps', () => {
    assert.equal(writesOf(4, 'too long')[0], '\rtoo');
  });

  it('writes nothing if it was never shown', () => {
    assert.deepEqual(writesOf(80), []);
  });
});
