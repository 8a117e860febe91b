import { Position, Range, type TextDocument, type TextDocumentContentChangeEvent } from 'vscode';
import type { LineEdit } from '../../comparison/editedText';
import { EditLog } from '../../worker/live/editLog';

/** The most characters to take from a document at once: a few milliseconds of the extension host's time. */
export const SLICE_LENGTH = 128 * 1024;

/** Hands out a document's text: once in full, and from then on only the edited lines. */
export class DocumentFeed {
  private readonly log = new EditLog();
  /** The last version whose edits are known. */
  private version = 0;

  constructor(readonly document: TextDocument) {}

  record(changes: readonly TextDocumentContentChangeEvent[]): void {
    for (const { range, text } of changes) this.log.record(range.start.line, range.end.line, text);
    this.version = this.document.version;
  }

  /** Sends the text in slices, while typing goes on. False if an edit has made the slices inconsistent. */
  async sendAll(send: (slice: string) => Promise<void>): Promise<boolean> {
    const { document, log } = this;
    const fits = (): boolean => document.version === this.version && !Number.isNaN(log.nextLine);
    this.version = document.version;
    log.take();
    for (log.nextLine = 0; log.nextLine < document.lineCount && fits();) {
      const start = log.nextLine;
      log.nextLine = document.positionAt(this.offsetOf(start) + SLICE_LENGTH).line + 1;
      await send(document.getText(new Range(start, 0, log.nextLine, 0)));
    }
    return fits();
  }

  /** The edits since the last call, or undefined if they are too large to take at once. */
  takeEdits(): LineEdit[] | undefined {
    const spans = this.log.take();
    const length = spans.reduce((sum, span) => sum + this.offsetOf(span.endExclusive) - this.offsetOf(span.start), 0);
    if (length > SLICE_LENGTH) return undefined;
    return spans.map(({ start, endExclusive, removed }) => ({
      start,
      removed,
      text: this.document.getText(new Range(start, 0, endExclusive, 0)),
    }));
  }

  private offsetOf(line: number): number {
    return this.document.offsetAt(new Position(line, 0));
  }
}
