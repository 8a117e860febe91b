import assert from 'node:assert/strict';
import fc from 'fast-check';
import { vocabularyOf } from '../../../src/comparison/counterparts';
import { PairedHunks } from '../../../src/comparison/pairedHunks';
import { hunkAt, hunkCount, hunksOf } from '../../../src/comparison/hunks';
import { hunksTouching, linesOf, SIDE_NAMES, SideBySideLayout, type RowLines } from '../../../src/comparison/rows';
import { AlignmentBuilder } from '../../../src/lcs/alignment';

/** Stretches of removed, added and then matched lines, with the rows that they must give, written out one by one. */
const comparisons = fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.integer({ min: 1, max: 3 }))).chain((stretches) =>
  fc.boolean().map((endsInChange) => {
    const builder = new AlignmentBuilder();
    const rows: RowLines[] = [];
    let [a, b, hunk] = [0, 0, 0];
    stretches.forEach(([removed, added, matched], index) => {
      for (let at = 0; at < Math.max(removed, added); at++) {
        rows.push({ a: at < removed ? a++ : undefined, b: at < added ? b++ : undefined, hunk });
      }
      if (removed + added > 0) hunk++;
      if (endsInChange && index === stretches.length - 1) return;
      builder.add(a, b, matched);
      for (let at = 0; at < matched; at++) rows.push({ a: a++, b: b++ });
    });
    const hunks = hunksOf(builder.finish(), a, b);
    return {
      rows,
      hunks,
      layout: new SideBySideLayout({ hunks, gaps: hunks }, a, new PairedHunks(hunks, () => vocabularyOf([]))),
    };
  }),
);

describe('side-by-side rows', () => {
  it('shows every line once, in order, with matched lines abreast', () => {
    fc.assert(
      fc.property(comparisons, ({ rows, layout }) => {
        assert.deepEqual(
          Array.from({ length: layout.rowCount }, (_, row) => layout.linesAt(row)),
          rows,
        );
      }),
    );
  });

  it('finds the row of every line and every hunk', () => {
    fc.assert(
      fc.property(comparisons, ({ rows, layout }) => {
        let hunksSeen = 0;
        rows.forEach((lines, row) => {
          for (const side of SIDE_NAMES) {
            const line = lines[side];
            if (line !== undefined) assert.equal(layout.rowOfLine({ side, line }), row);
          }
          assert.equal(layout.hunksAbove(row), hunksSeen);
          if (lines.hunk === hunksSeen) assert.equal(layout.rowOfHunk(hunksSeen++), row);
        });
      }),
    );
  });

  it('finds the hunks that touch a range of lines', () => {
    fc.assert(
      fc.property(
        comparisons,
        fc.constantFrom(...SIDE_NAMES),
        fc.nat(30),
        fc.nat(10),
        ({ hunks }, side, start, length) => {
          const all = Array.from({ length: hunkCount(hunks) }, (_, index) => hunkAt(hunks, index));
          const expected = all.filter(
            (hunk) => linesOf(hunk, side).endExclusive >= start && linesOf(hunk, side).start <= start + length,
          );
          assert.deepEqual(hunksTouching(hunks, side, { start, endExclusive: start + length }), expected);
        },
      ),
    );
  });
});
