import assert from 'node:assert/strict';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { withAppendedLines } from '../../../../src/comparison/follow/appendedLines';
import { EMPTY_PREFIX, alignedPrefixOf } from '../../../../src/comparison/follow/alignedPrefix';
import { readPair, type MaskedPair } from '../../../../src/comparison/readPair';
import { Random } from '../../../../src/support/random';
import { createHasher } from '../../../../src/text/hashing/hashKey';
import { forRereading } from '../../../../src/text/sources/source';
import { ComparisonClient } from '../../../../src/worker/comparison/client';
import type { Status } from '../../../../src/worker/comparison/protocol';
import { draw, edit } from '../../lcs/problems';
import { problemOf } from '../../lcs/reference';
import { NOUNS, times } from '../../logs/runs';
import { numberByFirstAppearance } from '../../text/reference';
import { clients, closeAll, requestFor } from './comparing';

describe('the lines that are appended to B', () => {
  const hasher = createHasher();
  const read = ({ a, b, text }: ReturnType<typeof requestFor>, shared = {}) =>
    readPair(forRereading(a), forRereading(b), text, {}, shared);
  const resultOf = ({ problem, b, templates }: MaskedPair) => ({
    symbols: numberByFirstAppearance([...problem.a, ...problem.b]),
    templates: templates && Array.from(problem.b, (symbol) => templates[symbol]),
    lines: b
      .readLines(0, b.lineCount, 100)
      .map(({ text }, line) => [text, b.offsetOf(line), b.counted.isIgnored(line)]),
  });

  it('give what a new reading gives, wherever the writer has paused', () => {
    const parts = fc.string({ unit: fc.constantFrom('up', ' 12ms', 'skip', '\n', '\n', '\r\n', '\r'), minLength: 1 });
    const options = fc.constantFrom(
      { masks: ['none'] },
      { masks: ['durations'] },
      { masks: ['none'], ignoreLines: ['skip'] },
    );
    const property = fc.asyncProperty(
      parts,
      fc.array(parts, { minLength: 2, maxLength: 4 }),
      options,
      async (a, [first, ...later], text) => {
        const request = requestFor([a, first], text);
        hasher.kernel.clearAlphabet();
        let pair = await read(request, { hasher });
        for (const part of later) {
          appendFileSync(request.b.path, part);
          const [grown, anew] = [await withAppendedLines(pair, hasher), await read(request)];
          assert.ok(grown);
          assert.deepEqual(resultOf((pair = grown)), resultOf(anew));
          anew.close();
        }
        pair.close();
      },
    );
    return fc.assert(property, { numRuns: 150 });
  });

  const START = 'a line\n'.repeat(10_000);
  const CHANGES: Record<string, (path: string) => void> = {
    'cut short': (path) => writeFileSync(path, 'a line\n'),
    'written anew at greater length': (path) => writeFileSync(path, `b${START}`),
    'changed near its end': (path) => writeFileSync(path, `${START.slice(0, -3)}E\nmore\n`),
    rotated: (path) => [renameSync(path, `${path}.1`), writeFileSync(path, `${START}more\n`)],
    'continued in a code page': (path) => appendFileSync(path, Buffer.from('caf\xe9 au lait\n', 'latin1')),
  };
  for (const [name, change] of Object.entries(CHANGES))
    it(`are not taken from a file that was ${name}`, async () => {
      const request = requestFor([START, START]);
      const pair = await read(request, { hasher });
      change(request.b.path);
      assert.equal(await withAppendedLines(pair, hasher), undefined);
      pair.close();
    });
});

describe('how far B has got', () => {
  it('is found among repetitive lines, though the rest of A could match all that B adds', () => {
    const random = new Random(1);
    const a = draw(60_000, 20, random);
    const problem = problemOf(a, [...edit(a.slice(0, 20_000), 0.1, 20, random), ...new Array(30).fill(20)]);
    const prefix = alignedPrefixOf(problem, EMPTY_PREFIX);
    assert.ok(Math.abs(prefix.a - 20_000) < 50, String(prefix.a));
    assert.deepEqual(alignedPrefixOf(problem, prefix), prefix);
  });
});

describe('a log that is followed', () => {
  afterEach(closeAll);
  const stamped = (day: number, lines: string[]) => lines.map((line) => `2026-03-0${day} 10:00:00 ${line}\n`).join('');
  const RUN = [
    ...times(9000, (at) => `INFO stored the ${NOUNS[at % NOUNS.length]} of ${NOUNS[(at >> 4) % NOUNS.length]}`),
    'ERROR no cache, as always',
    ...NOUNS.map((noun) => `INFO removed the ${noun}`),
  ];

  it('has nothing gone that it has not reached, and names an error as it arrives', async () => {
    const request = requestFor([stamped(1, RUN), stamped(2, RUN.slice(0, 8000))]);
    let status: Status;
    const client = new ComparisonClient({ ...request, follows: true }, (next) => (status = next));
    clients.push(client);
    const told = () => {
      const { unreached, changeCount, headline } = status.summary ?? {};
      return [unreached, changeCount, headline?.onlyA, headline?.errors];
    };
    const append = async (...lines: string[]) => {
      appendFileSync(request.b.path, stamped(2, lines));
      assert.equal(await client.readAppended(), true);
    };
    await client.firstOutcome;
    assert.deepEqual(told(), [RUN.length - 8000, 0, 0, 0]);
    await append(...RUN.slice(8000, 8500), 'ERROR no cache, as always');
    assert.deepEqual(told(), [RUN.length - 8500, 1, 0, 0]);
    await append('ERROR the disk is full');
    assert.deepEqual(told(), [RUN.length - 8500, 1, 0, 1]);
    const { rows, target, firstRow } = await client.methods.readRows({ end: true }, 1);
    assert.deepEqual([rows[target - firstRow].b?.isCause, rows.at(-1)?.a?.isUnreached], [true, true]);
  });

  it('keeps its filter whole as it grows, also over a line that was half written', async () => {
    const many = stamped(2, RUN).repeat(100);
    const request = requestFor([stamped(1, RUN), `${many}2026-03-02 10:00:01 ERROR`]);
    const client = new ComparisonClient({ ...request, follows: true }, () => undefined);
    clients.push(client);
    await client.firstOutcome;
    const query = { text: 'always$|ERROR$|full', isRegex: true, matchCase: true };
    const matchesInB = async () => {
      const { rows } = await client.methods.readRows({ row: 0 }, 500, { filter: { query, round: 1 } });
      return rows.filter(({ b }) => b).length;
    };
    while ((await client.methods.prepareFilter(query)) < 1);
    assert.equal(await matchesInB(), 101);
    appendFileSync(request.b.path, ` in passing\n${stamped(2, ['ERROR full', 'ERROR full again'])}`);
    assert.equal(await client.readAppended(), true);
    assert.equal(await matchesInB(), 102);
  });

  it('is read anew while it is too short to have shown its noise', async () => {
    const request = requestFor([stamped(1, RUN), stamped(2, RUN.slice(0, 3))]);
    const client = new ComparisonClient({ ...request, follows: true }, () => undefined);
    clients.push(client);
    await client.firstOutcome;
    appendFileSync(request.b.path, stamped(2, RUN.slice(3, 30)));
    assert.equal(await client.readAppended(), false);
  });
});
