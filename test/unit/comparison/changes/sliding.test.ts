import assert from 'node:assert/strict';
import fc from 'fast-check';
import { hunkCount, hunksOf, listHunks, type Hunks } from '../../../../src/comparison/changes/hunks';
import { edgeCostBetween } from '../../../../src/comparison/changes/edgeCost';
import { slideHunks } from '../../../../src/comparison/changes/sliding';
import { AlignmentBuilder, forEachRange, type Alignment } from '../../../../src/lcs/alignment';
import { Budget } from '../../../../src/lcs/budget';
import { solveExactly } from '../../../../src/lcs/exact/solveExactly';
import { problemOf } from '../../lcs/reference';
import { requests } from '../aligned';

function pairsOf(alignment: Alignment) {
  const pairs: number[][] = [];
  forEachRange(alignment, (a, b, length) => {
    for (let step = 0; step < length; step++) pairs.push([a + step, b + step]);
  });
  return pairs;
}

function pairsBetween(hunks: Hunks, linesA: number, linesB: number) {
  const pairs: number[][] = [];
  let [a, b] = [0, 0];
  for (const hunk of [...listHunks(hunks), { aStart: linesA, aEnd: linesA, bStart: linesB, bEnd: linesB }]) {
    while (a < hunk.aStart) pairs.push([a++, b++]);
    assert.deepEqual([a, b], [hunk.aStart, hunk.bStart]);
    [a, b] = [hunk.aEnd, hunk.bEnd];
  }
  return pairs;
}

function alignmentOf(pairs: number[][]) {
  const builder = new AlignmentBuilder();
  for (const [a, b] of pairs) builder.add(a, b);
  return builder.finish();
}

/** The lines of each hunk in B. */
function added(a: string[], b: string[]) {
  const symbols = (lines: string[]) => lines.map((line) => [...a, ...b].indexOf(line));
  const problem = problemOf(symbols(a), symbols(b));
  const slid = slideHunks(problem, hunksOf(solveExactly(problem, new Budget()), a.length, b.length), (side, index) => {
    const lines = side === 'a' ? a : b;
    return edgeCostBetween(lines[index - 1] ?? '', lines[index] ?? '');
  });
  return listHunks(slid).map(({ bStart, bEnd }) => b.slice(bStart, bEnd));
}

describe('sliding hunks', () => {
  it('keeps any alignment valid and as long, with no more hunks', () => {
    const lines = fc.array(fc.nat(2), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(lines, lines, fc.func(fc.nat(4)), (a, b, chance) => {
        const problem = problemOf(a, b);
        const given = alignmentOf(pairsOf(solveExactly(problem, new Budget())).filter((pair) => chance(pair) > 0));
        const slid = slideHunks(problem, hunksOf(given, a.length, b.length), chance);
        const pairs = pairsBetween(slid, a.length, b.length);
        assert.equal(pairs.length, given.matched);
        pairs.forEach(([inA, inB], at) => {
          assert.ok(a[inA] !== undefined && a[inA] === b[inB]);
          assert.ok(at === 0 || (inA > pairs[at - 1][0] && inB > pairs[at - 1][1]));
        });
        assert.deepEqual([...slid], [...hunksOf(alignmentOf(pairs), a.length, b.length)]);
        assert.ok(slid.length <= hunksOf(given, a.length, b.length).length);
      }),
      { numRuns: 1000 },
    );
  });

  it('gathers the matches that are scattered through an inserted or deleted block', () => {
    const short = requests(400, 1);
    const long = [...short.slice(0, 200), ...requests(1000, 2), ...short.slice(200)];
    let next = 0;
    const earliest = short.map((symbol, line) => [line, (next = long.indexOf(symbol, next) + 1) - 1]);
    const mirrored = earliest.map(([a, b]) => [b, a]);
    for (const [a, b, pairs] of [[short, long, earliest] as const, [long, short, mirrored] as const]) {
      const hunks = hunksOf(alignmentOf(pairs), a.length, b.length);
      assert.ok(hunkCount(hunks) > 20);
      assert.equal(hunkCount(slideHunks(problemOf(a, b), hunks, () => 0)), 1);
    }
  });

  it('shows an added method whole', () => {
    const block = (name: string) => ['  /**', `   * ${name}`, '   */', `  ${name}() {`, '  }', ''];
    assert.deepEqual(added([...block('f'), ...block('h')], [...block('f'), ...block('g'), ...block('h')]), [
      block('g'),
    ]);
  });

  it('shows an added stack trace from its first line', () => {
    const trace = (name: string) => ['Error', '  at run', `  at ${name}`, '  at main'];
    assert.deepEqual(added([...trace('f'), ...trace('h')], [...trace('f'), ...trace('g'), ...trace('h')]), [
      trace('g'),
    ]);
  });
});
