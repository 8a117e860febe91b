import assert from 'node:assert/strict';
import { diffInAnyOrder } from '../../../../src/comparison/changes/anyOrder';
import { reportOf } from '../../../../src/comparison/export/report';
import { readPair } from '../../../../src/comparison/readPair';
import { parseMaskList } from '../../../../src/logs/masks/names';
import type { TextOptions } from '../../../../src/text/options';
import { compareRuns, NOUNS, type Runs, stamped, steps, times } from '../../logs/runs';

const HINT = /^(With(?:out)? -.*?)(?: or .*)?, the similarity would be (?:about|over) (\d+)% \(an estimate\)\.$/;

const hintsIn = (notes: readonly string[]) => notes.filter((note) => HINT.test(note));
const inB =
  (edit: (line: string, at: number) => string, lines = steps(100)): Runs =>
  (bad) =>
    bad ? lines.map(edit) : lines;
const numbered = times(30_000, (at) => `${NOUNS[at % 15]} number ${at} is ready`);

describe('where the similarity is low, a note names', () => {
  const CASES: Record<string, { runs: Runs; advice: string; from?: TextOptions; to: TextOptions }> = {
    'trimming for trailing spaces': {
      runs: inB((line) => `${line}  `),
      advice: 'With --whitespace trim',
      to: { whitespace: 'trim' },
    },
    'trimming, from a sample of large files': {
      runs: inB((line, at) => (at % 5 < 3 ? `${line} ` : line), numbered),
      advice: 'With --whitespace trim',
      to: { whitespace: 'trim' },
    },
    'trimming, behind many new lines': {
      runs: (bad) => (bad ? [...times(3000, (at) => `new ${at}`), ...numbered.map((line) => `${line} `)] : numbered),
      advice: 'With --whitespace trim',
      to: { whitespace: 'trim' },
    },
    'collapsing for padding': {
      runs: inB((line) => line.replaceAll(' ', '   ')),
      from: { whitespace: 'trim' },
      advice: 'With --whitespace collapse',
      to: { whitespace: 'collapse' },
    },
    'ignoring white space': {
      runs: inB((line) => line.replace(' ', '')),
      advice: 'With --whitespace ignore',
      to: { whitespace: 'ignore' },
    },
    'ignoring case': { runs: inB((line) => line.toUpperCase()), advice: 'With -i', to: { ignoreCase: true } },
    'leaving strict for line ends': {
      runs: inB((line) => `${line}\r`),
      from: { strict: true },
      advice: 'Without --strict',
      to: {},
    },
    'the two masks that are needed': {
      runs: (bad) =>
        steps(50).map(
          (line, at) => `${line} 0x${(0x7f0000 + at + 99 * Number(bad)).toString(16)} 10.0.${Number(bad)}.${at};`,
        ),
      advice: 'With --masks hex,addresses',
      to: { masks: parseMaskList('hex,addresses') },
    },
    'a pattern for the addresses of a disassembly': {
      runs: (bad) =>
        steps(100).map((line, at) => `    ${(0x1040 + 3 * at + 7 * Number(bad)).toString(16)}:\t48 89 e5\t${line}`),
      advice: String.raw`With --mask '^\s*\S+\s'`,
      to: { maskPatterns: [String.raw`^\s*\S+\s`] },
    },
    'learned masks': {
      runs: (_, random) => steps(100).map((line) => `${line} job=${random.below(1e5)} size=3`),
      advice: 'With --masks learned',
      to: { masks: parseMaskList('learned') },
    },
    'numbers, beside the masks of a log': {
      runs: (bad) =>
        stamped(
          bad,
          steps(100).map((line) => `INFO ${line} version 1.4.${Number(bad)}`),
        ),
      advice: 'With --masks auto,numbers',
      to: { masks: parseMaskList('auto,numbers') },
    },
  };
  for (const [name, { runs, advice, from, to }] of Object.entries(CASES))
    it(name, async () => {
      const [before, after] = [await compareRuns(runs, from), await compareRuns(runs, to)];
      const hints = hintsIn(before.notes).map((hint) => HINT.exec(hint) ?? []);
      assert.deepEqual(
        hints.map(([, named]) => named),
        [advice],
      );
      assert.ok(after.similarity.lower - before.similarity.lower > 0.5);
      assert.ok(Math.abs(after.similarity.lower * 100 - Number(hints[0][2])) < 5);
      assert.deepEqual(hintsIn(after.notes), []);
    });

  it('ignoring the order, unless it is ignored', async () => {
    const runs: Runs = (bad) => (bad ? steps(100).reverse() : steps(100));
    assert.match((await compareRuns(runs)).notes.join(), /^With --ignore-order, .* over 99%/);
    const [a, b] = [false, true].map((bad) => {
      const lines = bad
        ? steps(100)
            .reverse()
            .map((line) => `${line} `)
        : steps(100);
      return { kind: 'bytes', name: 'lines', bytes: Buffer.from(lines.join('\n')) } as const;
    });
    const pair = await readPair(a, b, {});
    assert.match(hintsIn(reportOf(pair, diffInAnyOrder(pair)).notes()).join(), /^With --whitespace trim/);
    pair.close();
  });
});

describe('no option is named for', () => {
  const CASES: Record<string, Runs> = {
    'unrelated files': (bad) => steps(70, bad ? 70 : 0),
    'files that are mostly equal': inB((line, at) => (at < 10 ? `${line} ` : line)),
    'a file and its start': (bad) => steps(bad ? 10 : 100),
    'other numbers, with nothing else to compare': (bad) => times(50, (at) => `${at + 100 * Number(bad)}`),
    'an empty line and a file': (bad) => (bad ? steps(50) : []),
  };
  for (const [name, runs] of Object.entries(CASES))
    it(name, async () => assert.deepEqual((await compareRuns(runs)).notes, []));
});
