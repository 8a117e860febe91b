import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPair } from '../../../../src/comparison/readPair';
import { HEADER_MASKS } from '../../../../src/logs/entries/entryReader';
import { templatesOf } from '../../../../src/logs/messages/templates';
import { createHasher } from '../../../../src/text/hashing/hashKey';
import { scan } from '../../../../src/text/hashing/scan';
import { SIDE_NAMES } from '../../../../src/text/sides';
import { inMemory } from '../../text/reference';

describe('the templates of a pair without masks', () => {
  const { kernel, key } = createHasher();
  const lines = fc.tuple(
    fc.constantFrom('', 'skip me', 'took 12', 'took 404', 'failed at 08:00:01', 'all is well', 'all is Well'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom(1, 1, 50),
  );
  const texts = fc.array(lines).map((all) => all.map(([text, end, count]) => (text + end).repeat(count)).join(''));

  it('are those that a scan of every line gives', () =>
    fc.assert(
      fc.asyncProperty(texts, texts, fc.constantFrom([], ['skip']), async (a, b, ignoreLines) => {
        const options = { masks: ['none'], ignoreLines };
        const pair = await readPair(inMemory('a', a), inMemory('b', `${b}the end`), options);
        const templates = templatesOf(pair);
        for (const side of SIDE_NAMES) {
          const job = { store: pair[side].toData().store, options, key, masks: HEADER_MASKS.program };
          assert.deepEqual(
            Array.from(pair.problem[side], (symbol) => templates[symbol]),
            Array.from(scan(kernel, job), (chunk) => [...chunk.templates]).flat(),
          );
        }
      }),
      { numRuns: 200 },
    ));
});
