// What can be done with the line that the reader is at.
import { LINE_END } from '../../comparison/rows/selection';
import type { LineRef, SideName } from '../../text/sides';
import type { LineMethods, PatternKind } from '../protocol';
import { caretAt, isCaret, rangeOf, wholeLines, type Selection } from '../selection/selection';
import { Store } from '../common/store';
import { bottomOf, findLine, isRowOnScreen, lineOf, rowAt } from '../scrolling/screen';
import type { Viewport } from '../scrolling/viewport';
import { moveHead } from '../selection/keyboard';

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
    const place = this.place();
    if (place) void this.host.openLine(place, place.column === LINE_END ? 0 : place.column);
  }

  openInDiff(): void {
    const place = this.place();
    if (place) void this.host.openInDiff(place);
  }

  addPattern(kind: PatternKind): void {
    const selection = this.selection.value;
    if (selection) void this.host.addPattern(kind, rangeOf(selection));
  }

  /** Handles a key pressed with Shift. False if the key does not move the selection. */
  extendSelection(key: string, lineCounts: Record<SideName, number>): boolean {
    const start = this.lineInView();
    const selection = this.selection.value ?? (start && caretAt(start));
    if (!selection) return false;
    const { side } = selection;
    const { value: state } = this.viewport;
    const head = moveHead(selection.head, key, {
      lineCount: lineCounts[side],
      pageLines: Math.floor(bottomOf(state) - state.top),
      cell: findLine(state, { side, line: selection.head.line })?.cell,
    });
    if (!head) return false;
    this.selection.set({ ...selection, head });
    this.bringOnScreen({ side, line: head.line });
    return true;
  }

  /** A caret copies its line, as in the editor. */
  copy(): void {
    const selection = this.selection.value;
    if (!selection) return;
    const { side, head } = selection;
    void this.host.copyText(rangeOf(isCaret(selection) ? wholeLines(side, head.line, head.line) : selection));
  }

  /** The start of the selection while that is on screen, and otherwise the line in view. */
  private place(): (LineRef & { readonly column: number }) | undefined {
    const selection = this.selection.value;
    const selected = selection && { side: selection.side, ...rangeOf(selection).start };
    const row = selected && findLine(this.viewport.value, selected)?.row;
    if (row !== undefined && isRowOnScreen(this.viewport.value, row)) return selected;
    const line = this.lineInView();
    return line && { ...line, column: 0 };
  }

  /** The line last jumped to, or else the top one. B's is preferred, as the newer side. */
  private lineInView(): LineRef | undefined {
    const { page, top } = this.viewport.value;
    const row = page && rowAt(page, this.viewport.visibleCursor() ?? Math.ceil(top));
    return row?.b ? { side: 'b', line: row.b.line } : lineOf(row);
  }

  private bringOnScreen(line: LineRef): void {
    const { viewport } = this;
    const { top } = viewport.value;
    const row = findLine(viewport.value, line)?.row;
    if (row === undefined) viewport.jumpTo(line);
    else viewport.scrollTo(Math.min(row, top + Math.max(0, row + 1 - bottomOf(viewport.value))));
  }
}
