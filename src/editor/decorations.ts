import {
  Disposable,
  OverviewRulerLane,
  Range,
  ThemeColor,
  window,
  type DecorationRenderOptions,
  type TextEditor,
  type TextEditorDecorationType,
} from 'vscode';
import type { LineRange, SideName } from '../comparison/rows';
import type { OpenComparisons } from './openComparisons';

/** Lines decorated beyond those on screen. The cost then does not depend on the number of changes. */
const SPARE_LINES = 500;

const DEBOUNCE_MILLISECONDS = 30;

type Mark = 'removed' | 'added' | 'gapAbove' | 'gapBelow';

const STYLES: Record<Mark, DecorationRenderOptions> = {
  removed: lineStyle('diffEditor.removedLineBackground', 'editorOverviewRuler.deletedForeground'),
  added: lineStyle('diffEditor.insertedLineBackground', 'editorOverviewRuler.addedForeground'),
  gapAbove: gapStyle('1px 0 0'),
  gapBelow: gapStyle('0 0 1px'),
};

/** Marks the changed lines in visible editors that show a side of an open comparison. */
export class ChangeDecorations implements Disposable {
  private readonly types = new Map<Mark, TextEditorDecorationType>();
  private readonly subscriptions: Disposable;
  private timer?: NodeJS.Timeout;
  private latestUpdate = 0;

  constructor(private readonly comparisons: OpenComparisons) {
    for (const mark of Object.keys(STYLES) as Mark[]) {
      this.types.set(mark, window.createTextEditorDecorationType(STYLES[mark]));
    }
    const schedule = (): void => {
      this.timer ??= setTimeout(() => this.update(), DEBOUNCE_MILLISECONDS);
    };
    this.subscriptions = Disposable.from(
      ...this.types.values(),
      comparisons.onDidChange(schedule),
      window.onDidChangeVisibleTextEditors(schedule),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        if (comparisons.comparing(textEditor.document)) schedule();
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private update(): void {
    this.timer = undefined;
    const update = ++this.latestUpdate;
    for (const editor of window.visibleTextEditors) {
      void this.marksOf(editor).then((marks) => {
        if (update !== this.latestUpdate) return;
        for (const [mark, type] of this.types) {
          editor.setDecorations(
            type,
            marks.filter((each) => each.mark === mark),
          );
        }
      });
    }
  }

  private async marksOf({ document, visibleRanges }: TextEditor): Promise<MarkedRange[]> {
    const session = this.comparisons.comparing(document)?.session;
    const side = session?.sideShowing(document);
    if (!side || !session?.worker || !session.status.summary || visibleRanges.length === 0) return [];

    const start = visibleRanges[0].start.line - SPARE_LINES;
    const endExclusive = visibleRanges[visibleRanges.length - 1].end.line + SPARE_LINES;
    // A worker that is gone has nothing to mark, and its panel says why.
    const changes = await session.worker.changedLines(side, { start, endExclusive }).catch(() => []);
    return changes.map((lines) => markOf(lines, side, document.lineCount));
  }
}

interface MarkedRange {
  readonly mark: Mark;
  readonly range: Range;
}

function markOf({ start, endExclusive }: LineRange, side: SideName, lineCount: number): MarkedRange {
  if (start < endExclusive)
    return { mark: side === 'a' ? 'removed' : 'added', range: new Range(start, 0, endExclusive - 1, 0) };
  const line = Math.min(start, lineCount - 1);
  return { mark: start < lineCount ? 'gapAbove' : 'gapBelow', range: new Range(line, 0, line, 0) };
}

function lineStyle(background: string, ruler: string): DecorationRenderOptions {
  return {
    isWholeLine: true,
    backgroundColor: new ThemeColor(background),
    overviewRulerColor: new ThemeColor(ruler),
    overviewRulerLane: OverviewRulerLane.Left,
  };
}

/** A rule between two lines, where only the other side has text. */
function gapStyle(borderWidth: string): DecorationRenderOptions {
  return {
    isWholeLine: true,
    borderWidth,
    borderStyle: 'dashed',
    borderColor: new ThemeColor('editorLineNumber.foreground'),
  };
}
