import assert from 'node:assert/strict';
import { totalmem } from 'node:os';
import { MemoryGuard } from '../../../src/comparison/memoryGuard';
import { readPair } from '../../../src/comparison/readPair';
import { availableMemory } from '../../../src/support/memory/availableMemory';
import { inMemory } from '../text/reference';
import { numberedLines } from '../worker/texts';

const LINES = 400_000;
const REFUSAL = /^InputError: Not enough memory to compare old\.log and new\.log: .* \d+ MB or more, and \d+ MB is/;

describe('the memory guard', () => {
  const repetitive = 'a line\n'.repeat(LINES);
  /** The need of two sides of `LINES` lines lies below this if they repeat, and above it if they do not. */
  const BETWEEN = 50e6;

  /** Reads a text against itself. `available` gets the share that has been read. */
  async function read(text: string, available: (fraction: number) => number) {
    let fraction = 0;
    const memory = new MemoryGuard('old.log', 'new.log', () => available(fraction));
    const onProgress = (done: number, total: number) => (fraction = done / total);
    const reading = readPair(inMemory('a', text), inMemory('b', text), {}, { memory, onProgress });
    const outcome = await reading.then(() => 'read', String);
    return { outcome, fraction };
  }

  it('lets a pair through that fits', async () => {
    assert.equal((await read(repetitive, () => BETWEEN)).outcome, 'read');
  });

  it('lets a small pair through on a machine that reports no memory', async () => {
    assert.equal((await read('a\nb\n', () => 0)).outcome, 'read');
  });

  it('refuses before reading, from a sample', async () => {
    const { outcome, fraction } = await read(repetitive, () => 1e6);
    assert.match(outcome, REFUSAL);
    assert.equal(fraction, 0);
  });

  it('refuses while reading, once the true counts show more than the sample did', async () => {
    const { outcome, fraction } = await read(numberedLines(LINES), () => BETWEEN);
    assert.match(outcome, REFUSAL);
    assert.ok(fraction > 0 && fraction < 1);
  });

  it('refuses before aligning, if the memory has gone meanwhile', async () => {
    const { outcome, fraction } = await read(repetitive, (done) => (done < 1 ? BETWEEN : 0));
    assert.match(outcome, REFUSAL);
    assert.equal(fraction, 1);
  });

  it("goes by a part of the machine's memory, or by a lower limit", () => {
    assert.ok(availableMemory() > 0 && availableMemory() < totalmem());
    assert.equal(availableMemory(1), 1);
  });
});
