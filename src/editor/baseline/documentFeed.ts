import { Position, Range, type TextDocument, type TextDocumentContentChangeEvent } from 'vscode';
import type { LineEdit } from '../../comparison/editedText';
import { EditLog } from '../../worker/live/editLog';

/** The most characters to take from a document at once: a few milliseconds of the extension host's time. */
export const SLICE_LENGTH = 128 * 1024;

/** Hands out a document's text: once in full, and from then on only the edited lines. */
export class DocumentFeed {
  private readonly log = new EditLog();

  constructor(readonly document: TextDocument) {}

  record(changes: readonly TextDocumentContentChangeEvent[]): void {
    for (const { range, text } of changes) this.log.record(range.start.line, range.end.line, text);
  }

  /** Sends the text in slices. False if it was edited meanwhile, as the slices then do not fit together. */
  async sendAll(send: (slice: string) => Promise<void>): Promise<boolean> {
    const { document } = this;
    const { version } = document;
    this.log.take();
    for (let line = 0; line < document.lineCount && document.version === version;) {
      const end = document.positionAt(this.offsetOf(line) + SLICE_LENGTH).line + 1;
      await send(document.getText(new Range(line, 0, end, 0)));
      line = end;
    }
    return document.version === version;
  }

  /** The edits since the last look, or undefined if they are too large to take at once. */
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
