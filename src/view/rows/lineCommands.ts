// What can be done with the line that the reader is at.
import { LINE_END } from '../../comparison/rows/selection';
import type { LineRef } from '../../text/sides';
import type { LineMethods } from '../protocol';
import { caretAt, isCaret, rangeOf, wholeLines, type Selection } from '../selection/selection';
import { Store } from '../common/store';
import { lineOf, rowAt, type Viewport } from '../scrolling/viewport';

export class LineCommands {
  readonly selection = new Store<Selection | undefined>(undefined);

  constructor(
    private readonly viewport: Viewport,
    private readonly host: LineMethods,
  ) {}

  async goToLine(): Promise<void> {
    const line = await this.host.askForLine(this.selection.value?.side ?? 'b');
    if (!line) return;
    this.selection.set(caretAt(line));
    this.viewport.jumpTo(line);
  }

  openLine(): void {
    const selection = this.selection.value;
    const selected = selection && { side: selection.side, ...rangeOf(selection).start };
    if (selected && this.isOnScreen(selected)) {
      void this.host.openLine(selected, selected.column === LINE_END ? 0 : selected.column);
    } else {
      const line = this.lineInView();
      if (line) void this.host.openLine(line, 0);
    }
  }

  /** A caret copies its line, as in the editor. */
  copy(): void {
    const selection = this.selection.value;
    if (!selection) return;
    const { side, head } = selection;
    void this.host.copyText(rangeOf(isCaret(selection) ? wholeLines(side, head.line, head.line) : selection));
  }

  /** The line last jumped to, or else the top one. Of a pair it is B's, the newer. */
  private lineInView(): LineRef | undefined {
    const { page, top } = this.viewport.value;
    const row = page && rowAt(page, this.viewport.visibleCursor() ?? Math.ceil(top));
    return row?.b ? { side: 'b', line: row.b.line } : lineOf(row);
  }

  private isOnScreen({ side, line }: LineRef): boolean {
    const { page, top, height } = this.viewport.value;
    if (!page) return false;
    const row = page.firstRow + page.rows.findIndex((cells) => cells[side]?.line === line);
    return row >= Math.max(page.firstRow, Math.floor(top)) && row < top + height;
  }
}
