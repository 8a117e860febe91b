import assert from 'node:assert/strict';
import { hunkAt, hunkCount, hunksOf } from '../../../../../src/comparison/changes/hunks';
import { createAligner } from '../../../../../src/lcs/aligner';
import { Budget } from '../../../../../src/lcs/budget';
import { readPair } from '../../../../../src/comparison/readPair';

/** Zero-based lines that only A has, and that only B has. */
interface Changes {
  removed: number[];
  added: number[];
}

const PAIRS_SHOWN = 4;

const sourceOf = (name: string, lines: string[]) =>
  ({ kind: 'bytes', name, bytes: Buffer.from(`${lines.join('\n')}\n`) }) as const;

/** Compares with default options. The names give no hint of the content. */
export async function compare(a: string[], b: string[]) {
  const pair = await readPair(sourceOf('a', a), sourceOf('b', b), {});
  try {
    const alignment = createAligner(pair.problem, { algorithm: 'auto', seed: 1 }).improve(new Budget());
    const hunks = hunksOf(alignment, a.length, b.length);
    const changes: Changes = { removed: [], added: [] };
    for (let index = 0; index < hunkCount(hunks); index++) {
      const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, index);
      for (let line = aStart; line < aEnd; line++) changes.removed.push(line);
      for (let line = bStart; line < bEnd; line++) changes.added.push(line);
    }
    return { changes, symbols: pair.problem, masks: pair.masks.list.filter((mask) => mask.active) };
  } finally {
    pair.close();
  }
}

/** B is A with one more line, at `at`. */
export async function assertOnlyAdded(a: string[], b: string[], at: number) {
  const { changes, symbols, masks } = await compare(a, b);
  const inB = (line: number) => (line < at ? line : line + 1);
  const unmasked = [...a.keys()].filter((line) => symbols.a[line] !== symbols.b[inB(line)]);
  const pairs = unmasked.map((line) => [a[line], b[inB(line)]]);
  assertNone(pairs, 'differ by noise alone', masks);
  assert.deepEqual(changes, { removed: [], added: [at] });
}

/** Line for line, A and B differ at `lines` and nowhere else. */
export async function assertOnlyChanged(a: string[], b: string[], lines: number[]) {
  assert.ok(lines.length > 0, 'the test changes no line');
  const { changes, symbols, masks } = await compare(a, b);
  const isEqual = (line: number) => symbols.a[line] === symbols.b[line];
  const both = (line: number) => [a[line], b[line]];
  const unmasked = [...a.keys()].filter((line) => !isEqual(line) && !lines.includes(line));
  assertNone(lines.filter(isEqual).map(both), 'hide a real change', masks);
  assertNone(unmasked.map(both), 'differ by noise alone', masks);
  // Among equal lines of A, any may be the one shown as removed.
  assert.deepEqual(changes.added, lines);
  assert.equal(changes.removed.length, lines.length);
}

function assertNone(pairs: string[][], fault: string, masks: { name: string }[]) {
  const shown = pairs.slice(0, PAIRS_SHOWN).map(([a, b]) => `\n- ${a}\n+ ${b}`);
  const names = masks.map(({ name }) => name).join(', ') || 'none';
  assert.ok(pairs.length === 0, `${pairs.length} pairs of lines ${fault} (masks: ${names})${shown.join('')}`);
}
