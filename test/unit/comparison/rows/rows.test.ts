import assert from 'node:assert/strict';
import fc from 'fast-check';
import { NO_WORDS } from '../../../../src/comparison/rows/counterparts';
import { FoldedLayout } from '../../../../src/comparison/rows/folds';
import { PairedHunks } from '../../../../src/comparison/rows/pairedHunks';
import { hunkAt, hunkCount, hunksOf, hunksTouching, linesOf } from '../../../../src/comparison/changes/hunks';
import { InlineLayout, SideBySideLayout, type RowLayout, type RowLines } from '../../../../src/comparison/rows/rows';
import { SIDE_NAMES } from '../../../../src/text/sides';
import { AlignmentBuilder } from '../../../../src/lcs/alignment';

/** Stretches of removed, added and then matched lines, with the rows that they must give, written out one by one. */
const comparisons = fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.integer({ min: 1, max: 9 }))).chain((stretches) =>
  fc.boolean().map((endsInChange) => {
    const builder = new AlignmentBuilder();
    const rows: RowLines[] = [];
    const inlineRows: RowLines[] = [];
    let [a, b, hunk] = [0, 0, 0];
    stretches.forEach(([removed, added, matched], index) => {
      for (let at = 0; at < removed; at++) inlineRows.push({ a: a + at, b: undefined, hunk, change: hunk });
      for (let at = 0; at < added; at++) inlineRows.push({ a: undefined, b: b + at, hunk, change: hunk });
      for (let at = 0; at < Math.max(removed, added); at++) {
        rows.push({ a: at < removed ? a++ : undefined, b: at < added ? b++ : undefined, hunk, change: hunk });
      }
      if (removed + added > 0) hunk++;
      if (endsInChange && index === stretches.length - 1) return;
      builder.add(a, b, matched);
      for (let at = 0; at < matched; at++) rows.push({ a: a++, b: b++ });
      inlineRows.push(...rows.slice(-matched));
    });
    const hunks = hunksOf(builder.finish(), a, b);
    return {
      rows,
      hunks,
      inline: { rows: inlineRows, layout: new InlineLayout({ hunks, gaps: hunks }, a) },
      layout: new SideBySideLayout({ hunks, gaps: hunks }, a, new PairedHunks(hunks, () => NO_WORDS)),
    };
  }),
);

/** `shows` says which lines a row holds or hides. */
function assertRows(layout: RowLayout, rows: RowLines[], shows = rows.map((lines) => [lines])) {
  assert.deepEqual(
    Array.from({ length: layout.rowCount }, (_, row) => layout.linesAt(row)),
    rows,
  );
  let hunksSeen = 0;
  rows.forEach(({ hunk }, row) => {
    for (const side of SIDE_NAMES) {
      for (const { [side]: line } of shows[row])
        if (line !== undefined) assert.equal(layout.rowOfLine({ side, line }), row);
    }
    assert.equal(layout.hunksAbove(row), hunksSeen);
    if (hunk === hunksSeen) assert.equal(layout.rowOfHunk(hunksSeen++), row);
  });
}

const foldings = fc.record({
  context: fc.nat(2),
  minimum: fc.integer({ min: 1, max: 3 }),
  openings: fc.array(
    fc.record({
      line: fc.record({ side: fc.constantFrom(...SIDE_NAMES), line: fc.nat(40) }),
      above: fc.nat(3),
      below: fc.nat(3),
    }),
    { maxLength: 3 },
  ),
});

describe('rows', () => {
  it('shows and finds every line and hunk side by side, with matched lines abreast', () => {
    fc.assert(fc.property(comparisons, ({ rows, layout }) => assertRows(layout, rows)));
  });

  it('shows and finds every line and hunk inline, removed lines first', () => {
    fc.assert(fc.property(comparisons, ({ inline }) => assertRows(inline.layout, inline.rows)));
  });

  it('folds just the long stretches that are far from any change or opening', () => {
    fc.assert(
      fc.property(comparisons, fc.boolean(), foldings, (comparison, inline, folding) => {
        const { rows, layout } = inline ? comparison.inline : comparison;
        const stays = (row: number) =>
          rows.some(({ hunk }, other) => hunk !== undefined && Math.abs(other - row) <= folding.context) ||
          folding.openings.some(
            ({ line, above, below }) => row >= layout.rowOfLine(line) - above && row <= layout.rowOfLine(line) + below,
          );
        const [expected, shows]: [RowLines[], RowLines[][]] = [[], []];
        for (let row = 0; row < rows.length; row += shows[shows.length - 1].length) {
          let length = 0;
          while (row + length < rows.length && !stays(row + length)) length++;
          const lineAt = (at: number) => ({ side: 'a' as const, line: rows[at].a ?? NaN });
          const folds = length >= folding.minimum;
          expected.push(folds ? { fold: { length, first: lineAt(row), last: lineAt(row + length - 1) } } : rows[row]);
          shows.push(rows.slice(row, row + (folds ? length : 1)));
        }
        assertRows(new FoldedLayout(layout, folding), expected, shows);
      }),
      { numRuns: 300 },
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
