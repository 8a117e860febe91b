import { Disposable, window, type TextEditor } from 'vscode';
import { marksTouching, type Mark, type Marks } from '../../worker/live/marks';
import { DecorationSet, linesNearScreen, throttled, type Placed } from '../decorationSet';
import type { LiveScores } from './liveScores';
import { GUTTER_STYLES, rangeOf, RULER_STYLES, shapeOf } from './markStyles';

/** Marks the lines of visible editors that differ from a chosen baseline. */
export class BaselineMarks implements Disposable {
  private readonly gutter = new DecorationSet(GUTTER_STYLES);
  private readonly ruler = new DecorationSet(RULER_STYLES);
  private readonly drawn = new WeakMap<TextEditor, Marks>();
  private readonly subscriptions: Disposable;

  constructor(private readonly scores: LiveScores) {
    const redraw = throttled(() => window.visibleTextEditors.forEach((editor) => this.draw(editor)));
    this.subscriptions = Disposable.from(
      redraw,
      this.gutter,
      this.ruler,
      scores.onDidChange(redraw.request),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.drawn.has(textEditor) && redraw.request()),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private draw(editor: TextEditor): void {
    // An editor with no view column is a side of a diff tab, which VS Code marks itself.
    const score = editor.viewColumn && this.scores.againstBaseline(editor.document);
    if (!score || score.state.kind !== 'scored') return this.clear(editor);
    // During typing, VS Code moves the last marks along with the text.
    const { marks } = score;
    if (!marks) return;

    const { lineCount } = editor.document;
    const near = linesNearScreen(editor).flatMap((lines) => marksTouching(marks, lines));
    const place = <Style>(style: Style, mark: Mark): Placed<Style> => ({ style, range: rangeOf(mark, lineCount) });
    this.gutter.show(
      editor,
      near.map((mark) => place(shapeOf(mark, lineCount), mark)),
    );
    if (this.drawn.get(editor) === marks) return;
    this.drawn.set(editor, marks);
    this.ruler.show(
      editor,
      marks.overview.map((mark) => place(mark.kind, mark)),
    );
  }

  private clear(editor: TextEditor): void {
    if (!this.drawn.delete(editor)) return;
    this.gutter.show(editor, []);
    this.ruler.show(editor, []);
  }
}
