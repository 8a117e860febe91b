import assert from 'node:assert/strict';
import { estimateLineCount } from '../../../../src/text/lines/estimateLineCount';

describe('estimateLineCount', () => {
  const estimate = (text: string) => estimateLineCount({ name: 'text', size: text.length, bytes: Buffer.from(text) });

  it('counts a small text, with any line ends', () => {
    assert.deepEqual(['', 'a\nb\r\nc\r'].map(estimate), [0, 3]);
  });

  it('is not misled by a start that is unlike the rest', () => {
    const lines = estimate('a\n'.repeat(500_000) + `${'x'.repeat(99)}\n`.repeat(100_000));
    assert.ok(Math.abs(lines / 600_000 - 1) < 0.1, String(lines));
  });
});
