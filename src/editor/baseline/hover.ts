import { Hover, languages, MarkdownString, type Disposable, type Position, type TextDocument } from 'vscode';
import { marksTouching, type TracedMark } from '../../worker/live/marks';
import { hoverText } from './hoverText';
import type { LiveScore } from './liveScore';
import type { LiveScores } from './liveScores';
import { rangeOf } from './markStyles';

const MAX_LINES = 12;
const MAX_LINE_LENGTH = 500;

/** Shows the baseline's text over a marked line. It is read only when asked for. */
export function registerBaselineHover(scores: LiveScores): Disposable {
  async function provideHover(document: TextDocument, { line }: Position): Promise<Hover | undefined> {
    const score = scores.againstBaseline(document);
    if (!score?.marks) return undefined;
    const marks = marksTouching(score.marks, { start: line, endExclusive: line + 1 }).filter((mark) => {
      const { start, end } = rangeOf(mark, document.lineCount);
      return start.line <= line && line <= end.line;
    });
    if (marks.length === 0) return undefined;
    const { range } = document.lineAt(line);
    const contents = Promise.all(marks.map((mark) => describe(score, mark, line, document.languageId)));
    // Reading fails if the baseline has changed or the tab is hidden, and then the marks are about to go anyway.
    return contents.then((texts) => new Hover(texts, range)).catch(() => undefined);
  }
  return languages.registerHoverProvider('*', { provideHover });
}

/** If the mark replaces many baseline lines, shows those at the same offset as the hovered line. */
async function describe(score: LiveScore, mark: TracedMark, line: number, language: string): Promise<MarkdownString> {
  const { start, endExclusive } = mark.origin;
  const first = Math.max(start, Math.min(start + line - mark.start - MAX_LINES / 2, endExclusive - MAX_LINES));
  const range = { start: first, endExclusive: Math.min(first + MAX_LINES, endExclusive) };
  const lines = start < endExclusive ? await score.baselineLines(range, MAX_LINE_LENGTH) : [];
  return new MarkdownString(hoverText(mark, lines, first, language));
}
