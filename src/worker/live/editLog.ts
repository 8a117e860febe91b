/** A range of lines in the current text, and how many lines it has replaced. */
export interface EditedSpan {
  readonly start: number;
  readonly endExclusive: number;
  readonly removed: number;
}

/** Beyond this count the spans are merged into one, so that thousands of cursors do not take quadratic time. */
const MAX_SPANS = 64;

/** Which lines of a text have been edited since the last `take`. It holds no text. */
export class EditLog {
  /** Sorted and disjoint. */
  private spans: EditedSpan[] = [];
  /** While the text is sent in slices: the first line not yet sent. NaN once an edit has straddled that boundary. */
  nextLine = Infinity;

  /** Text was put in place of a range that starts in line `first` and ends in line `last`. */
  record(first: number, last: number, text: string): void {
    if (first >= this.nextLine) return;
    const growth = countLineEnds(text) - (last - first);
    this.nextLine = last < this.nextLine ? this.nextLine + growth : NaN;
    const touched = this.spans.filter(({ start, endExclusive }) => endExclusive > first && start <= last);
    const joined = cover(touched, first, last + 1);
    this.spans = [
      ...this.spans.filter(({ endExclusive }) => endExclusive <= first),
      { ...joined, endExclusive: joined.endExclusive + growth },
      ...this.spans
        .filter(({ start }) => start > last)
        .map((span) => ({ ...span, start: span.start + growth, endExclusive: span.endExclusive + growth })),
    ];
    if (this.spans.length > MAX_SPANS) this.spans = [cover(this.spans, first, first)];
  }

  take(): EditedSpan[] {
    return this.spans.splice(0);
  }
}

/** The one span that covers all of `spans` and the lines from `from` up to `to`. */
function cover(spans: readonly EditedSpan[], from: number, to: number): EditedSpan {
  const start = Math.min(from, spans.at(0)?.start ?? from);
  const endExclusive = Math.max(to, spans.at(-1)?.endExclusive ?? to);
  const growth = spans.reduce((sum, span) => sum + span.endExclusive - span.start - span.removed, 0);
  return { start, endExclusive, removed: endExclusive - start - growth };
}

/** Counting LF is enough, as an editor's text has LF or CRLF throughout. */
function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
