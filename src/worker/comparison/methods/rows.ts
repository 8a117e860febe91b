import { hunkCount } from '../../../comparison/changes/hunks';
import type { FindingKind } from '../../../comparison/findings/finding';
import type { RowLayout } from '../../../comparison/rows/rows';
import { textOf, type TextRange } from '../../../comparison/rows/selection';
import { headerLength } from '../../../logs/entries/hiddenText';
import { plainText } from '../../../logs/listing';
import { patternLike, type Example } from '../../../logs/masks/likeThis';
import type { PatternOption } from '../../../text/options';
import { Pattern } from '../../../text/patterns';
import { CellReader } from '../cells';
import { readExcerpts } from '../excerpts';
import type { ComparisonJob } from '../job';
import type { Layouts } from '../layouts';
import type { Result } from '../result';
import type { Position, RowMethods, RowPage, Suggestion } from '../rowProtocol';

/** A comparison opens at its first finding if that is a failure, and else at its first change. */
const OPENING_KINDS: readonly FindingKind[] = ['error', 'notANumber', 'hang', 'stop'];

export function rowMethods(comparison: ComparisonJob, layouts: Layouts): RowMethods {
  return {
    readRows: (position, radius, presentation = {}) =>
      readRows(comparison.result, layouts.of(comparison.result, presentation), position, radius),
    readText: (range) => textOf(comparison.result.pair[range.side], range),
    readExcerpts: (around) => readExcerpts(comparison.result, around),
    suggestPattern: (option, range) => suggest(option, exampleAt(comparison.result, range)),
  };
}

function suggest(option: PatternOption, example: Example): Suggestion | undefined {
  const pattern = patternLike(option, example);
  if (!pattern) return undefined;
  const { text, masked, span } = example;
  const matches = option === 'ignoreLines' ? [] : new Pattern(pattern).spansIn(text);
  const [start, end] = matches.find(([, end]) => end >= span[0]) ?? [headerLength(text, masked), text.length];
  return { pattern, example: plainText(text.slice(start, end)).trim() };
}

function readRows(result: Result, layout: RowLayout, position: Position, radius: number): RowPage {
  const { summary } = result;
  const { rowCount, hunks } = layout;
  const target = Math.max(0, Math.min(locate(result, layout, position), rowCount - 1));
  const firstRow = Math.max(0, target - radius);
  const length = Math.min(rowCount, target + radius + 1) - firstRow;
  const cells = new CellReader(result);
  const rows = Array.from({ length }, (_, offset) => cells.readRow(layout.linesAt(firstRow + offset)));
  const { revision, divergenceLine, headline } = summary;
  const divergence = headline && divergenceLine && layout.rowOfLine(divergenceLine);
  const endRow = Math.min(locate(result, layout, { end: true }), rowCount - 1);
  return { revision, rowCount, changeCount: hunkCount(hunks), target, divergence, endRow, firstRow, rows };
}

function locate(result: Result, layout: RowLayout, position: Position): number {
  if ('row' in position) return position.row;
  if ('line' in position) return layout.rowOfLine(position);
  if ('end' in position) return layout.rowOfLine({ side: 'b', line: Math.max(0, result.pair.b.lineCount - 1) });
  if ('opening' in position) {
    const first = result.explanation?.findings.at(0);
    return locate(result, layout, first && OPENING_KINDS.includes(first.kind) ? first : { change: 0 });
  }
  const changeCount = hunkCount(layout.hunks);
  if (changeCount === 0) return 0;
  if ('change' in position) return layout.rowOfHunk(Math.min(position.change, changeCount - 1));
  const hunk =
    'changeAfter' in position
      ? layout.hunksAbove(position.changeAfter + 1)
      : layout.hunksAbove(position.changeBefore) - 1;
  return layout.rowOfHunk((hunk + changeCount) % changeCount);
}

/** The range's first line, as it is on screen. */
function exampleAt(result: Result, { side, start, end }: TextRange): Example {
  const { layout } = result;
  const row = new CellReader(result).readRow(layout.linesAt(layout.rowOfLine({ side, line: start.line })));
  const { text = '', masked = [], column = 0 } = row[side] ?? {};
  const [from, to] = [start, end].map((point) =>
    point.line > start.line ? text.length : Math.max(0, Math.min(point.column - column, text.length)),
  );
  return { text, masked, span: [from, to] };
}
