import {
  Disposable,
  OverviewRulerLane,
  Range,
  ThemeColor,
  window,
  type DecorationRenderOptions,
  type TextEditor,
} from 'vscode';
import type { LineRange, SideName } from '../../text/sides';
import type { LiveScores } from '../baseline/liveScores';
import { DecorationSet, linesNearScreen, throttled, type Placed } from '../decorationSet';
import type { OpenComparisons } from '../panel/openComparisons';

type ChangeStyle = 'removed' | 'added' | 'gapAbove' | 'gapBelow';

const STYLES: Record<ChangeStyle, DecorationRenderOptions> = {
  removed: lineStyle('diffEditor.removedLineBackground', 'editorOverviewRuler.deletedForeground'),
  added: lineStyle('diffEditor.insertedLineBackground', 'editorOverviewRuler.addedForeground'),
  gapAbove: gapStyle('1px 0 0'),
  gapBelow: gapStyle('0 0 1px'),
};

/** Marks the changed lines in visible editors that show a side of an open comparison. */
export class ChangeDecorations implements Disposable {
  private readonly decorations = new DecorationSet(STYLES);
  private readonly subscriptions: Disposable;
  private latestUpdate = 0;

  constructor(
    private readonly comparisons: OpenComparisons,
    private readonly scores: LiveScores,
  ) {
    const redraw = throttled(() => this.update());
    this.subscriptions = Disposable.from(
      redraw,
      this.decorations,
      comparisons.onDidChange(redraw.request),
      scores.onDidChange(redraw.request),
      window.onDidChangeVisibleTextEditors(redraw.request),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        if (comparisons.comparing(textEditor.document)) redraw.request();
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const update = ++this.latestUpdate;
    for (const editor of window.visibleTextEditors) {
      void this.marksOf(editor).then((marks) => {
        if (update === this.latestUpdate) this.decorations.show(editor, marks);
      });
    }
  }

  private async marksOf(editor: TextEditor): Promise<Placed<ChangeStyle>[]> {
    const { document } = editor;
    // An editor with a baseline has its own marks, and so has a side of a diff tab, which has no view column.
    if (this.scores.againstBaseline(document) || !editor.viewColumn) return [];
    const session = this.comparisons.comparing(document)?.session;
    const [side, worker] = [session?.sideShowing(document), session?.worker];
    if (!side || !worker || !session?.status.summary || session.isSplit) return [];

    // A worker that is gone has nothing to mark, and its panel says why.
    const requests = linesNearScreen(editor).map((lines) => worker.changedLines(side, lines).catch(() => []));
    return (await Promise.all(requests)).flat().map((lines) => markOf(lines, side, document.lineCount));
  }
}

function markOf({ start, endExclusive }: LineRange, side: SideName, lineCount: number): Placed<ChangeStyle> {
  if (start < endExclusive)
    return { style: side === 'a' ? 'removed' : 'added', range: new Range(start, 0, endExclusive - 1, 0) };
  const line = Math.min(start, lineCount - 1);
  return { style: start < lineCount ? 'gapAbove' : 'gapBelow', range: new Range(line, 0, line, 0) };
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
