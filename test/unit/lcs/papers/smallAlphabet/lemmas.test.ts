import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AlignmentBuilder } from '../../../../../src/lcs/alignment';
import { Budget } from '../../../../../src/lcs/budget';
import { Random } from '../../../../../src/support/random';
import { FULL_COVERING } from '../../../../../src/lcs/papers/smallAlphabet/binaryLcs';
import { flagScale } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/flags';
import { Grid } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/grid';
import { nearlySquareBands } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/nearlySquare';
import { oscillationType } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/oscillation';
import { Projection } from '../../../../../src/lcs/papers/smallAlphabet/projection';
import { longestChain } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/rectangleChain';
import { reduce } from '../../../../../src/lcs/papers/smallAlphabet/reductions';
import { structureBands } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/structure';
import { trivialBands } from '../../../../../src/lcs/papers/smallAlphabet/rectangles/trivial';
import { bitsOf, chainOf, stretchedRuns } from '../../../../bench/corpus/stretched';
import { assertValid, problemOf, textbookLcs } from '../../reference';

const gridOf = ({ a, b }) => new Grid(bitsOf(a), bitsOf(b));
const periodic = (length, streak) => Int32Array.from({ length }, (_, at) => Math.floor(at / streak) % 2);

function randomStreaks(length, meanStreak, random) {
  let bit = 0;
  return Array.from({ length }, () => (bit ^= Number(random.below(meanStreak) === 0)));
}

const binaryProblems = fc
  .tuple(fc.integer(), fc.constantFrom(5, 300, 5000), fc.constantFrom(1, 1.1, 4), fc.constantFrom(2, 6, 40))
  .map(([seed, length, ratio, meanStreak]) => {
    const random = new Random(seed);
    return problemOf(
      randomStreaks(length, meanStreak, random),
      randomStreaks(Math.ceil(length * ratio), meanStreak, random),
    );
  });

function written(write) {
  const builder = new AlignmentBuilder();
  write(builder, new Budget());
  return builder.finish();
}

describe('the parts of the small-alphabet algorithm', () => {
  it('projects two symbols, less the last few of each, and finds them again', () => {
    const property = fc.property(fc.array(fc.nat(3), { size: 'max', maxLength: 200 }), fc.nat(3), (symbols, most) => {
      const positionsOf = (symbol) => symbols.flatMap((other, at) => (other === symbol ? [at] : []));
      const [zeros, ones] = [positionsOf(3), positionsOf(1)];
      const deleted = [zeros.splice(zeros.length - most).length, ones.splice(ones.length - most).length] as const;
      const kept = [...zeros, ...ones].sort((p, q) => p - q);
      const projection = Projection.of(Int32Array.from(symbols), [3, 1], deleted, new Budget());
      assert.ok(projection);
      assert.deepEqual([projection.bits.length, projection.bits.count(1, 0, kept.length)], [kept.length, ones.length]);
      for (let index = 0; index < kept.length; index += 1 + most) {
        assert.equal(projection.locate(index), kept[index]);
        assert.equal(projection.bits.at(index), Number(symbols[kept[index]] === 1));
      }
    });
    fc.assert(property);
  });

  it('flags a one by the zeros that follow it', () => {
    const scaleOfFirst = (text) => {
      const ones = Int32Array.from([...text.matchAll(/1/g)], ({ index }) => index);
      return flagScale(ones, 0, { smallest: 1, largest: 4 });
    };
    assert.deepEqual(['1101', '101', '110001', '1100001', '111100000000001'].map(scaleOfFirst), [0, 1, 0, 2, 4]);
  });

  it('types a block by the length of its streaks', () => {
    const typeOf = (streak) => {
      const grid = gridOf({ a: periodic(16_384, streak), b: periodic(16_384, 1) });
      const type = oscillationType(grid, grid.blocks[0], new Int32Array(grid.blockSize));
      return type?.kind === 'fine' ? type.scales.smallest : type?.kind;
    };
    assert.deepEqual([1, 4, 32, 512].map(typeOf), [1, 2, 8, 'coarse']);
  });

  it('Lemma 5.3: a certified rectangle yields just the pairs that it claims, inside itself', () => {
    const property = fc.property(binaryProblems, fc.nat(), (problem, seed) => {
      const [grid, random] = [gridOf(problem), new Random(seed)];
      for (const cover of FULL_COVERING) {
        const bands = cover(grid, new Budget());
        for (let trial = 0; trial < Math.min(40, bands.length); trial++) {
          const band = bands[random.below(bands.length)];
          const claims: number[][] = [];
          band.list((...claim) => claims.push(claim));
          if (claims.length === 0) continue;
          const [left, right, length] = claims[random.below(claims.length)];
          const area = grid.area({ ...band, left, right });
          const pairs = written((sink, budget) => band.write(area, sink, budget));
          assert.equal(pairs.matched, length);
          const inside = new AlignmentBuilder();
          inside.append(pairs, -area.aStart, -area.bStart);
          const [a, b] = [problem.a.subarray(area.aStart, area.aEnd), problem.b.subarray(area.bStart, area.bEnd)];
          assertValid({ ...problem, a, b }, inside.finish());
        }
      }
    });
    fc.assert(property, { numRuns: 20 });
  });

  it('Lemma 5.2: chains the best ordered collection of rectangles', () => {
    const grid = gridOf({ a: periodic(12, 1), b: periodic(12, 1) });
    const rectangle = fc
      .tuple(fc.nat(8), fc.nat(3), fc.nat(8), fc.nat(3), fc.nat(9))
      .map(([top, h, left, w, length]) => {
        return { top, bottom: top + 1 + h, left, right: left + 1 + w, length };
      });
    const property = fc.property(fc.array(rectangle, { maxLength: 10 }), (all) => {
      const bestAfter = (row, column) =>
        all
          .filter(({ top, left }) => top >= row && left >= column)
          .reduce((best, next) => Math.max(best, next.length + bestAfter(next.bottom, next.right)), 0);
      let traced = 0;
      const bands = all.map((each) => ({
        ...each,
        list: (certify) => certify(each.left, each.right, each.length),
        write: () => void (traced += each.length),
      }));
      const chain = longestChain(grid, bands, new Budget());
      written(chain.write);
      assert.deepEqual([chain.length, traced], [bestAfter(0, 0), bestAfter(0, 0)]);
    });
    fc.assert(property);
  });

  it('section 6: tells the cases apart, and cuts a nearly balanced string to balance', () => {
    assert.equal(reduce([900, 100], [2000, 2000]).shape, 'lopsided');
    assert.deepEqual(reduce([700, 301], [300, 900]), { shape: 'crossed', deletedFromX: [0, 1], deletedFromY: [0, 1] });
    assert.deepEqual(reduce([1010, 1000], [1002, 5000]), {
      shape: 'balanced',
      deletedFromX: [10, 0],
      deletedFromY: [2, 0],
    });
  });

  describe('on balanced streaks that the other side stretches', () => {
    it('the LCS is the whole shorter side', () => {
      const problem = stretchedRuns(300, 3, 1);
      assert.equal(2 * problem.a.filter(Boolean).length, problem.a.length);
      assert.equal(textbookLcs(problem), problem.a.length);
    });

    function share(problem, ...coverings) {
      const pairs = written((sink, budget) => chainOf(problem, coverings).write(sink, budget));
      assertValid(problem, pairs);
      return pairs.matched / problem.a.length;
    }

    it('structure rectangles alone match nearly all of it, and the other kinds stay at one half', () => {
      const problem = stretchedRuns(8000, 1, 1);
      assert.ok(share(problem, structureBands) > 0.95);
      assert.ok(share(problem, trivialBands, nearlySquareBands) < 0.52);
    });

    it('Lemma 5.11: with longer streaks they gain on some rows, and trivial ones fill the rest', () => {
      const problem = stretchedRuns(8000, 2, 1);
      assert.ok(share(problem, trivialBands, structureBands) > 0.6);
      assert.ok(share(problem, trivialBands, nearlySquareBands) < 0.52);
    });
  });
});
