import { checkOrder, type OrderReport } from '../../logs/order/logOrder';
import { Disorder } from '../../lcs/papers/monotonicity/disorder';
import type { Source } from '../../text/sources/source';
import { LineStream } from '../../text/lines/streamLines';

/** The most stretches to list. A quick pick gets slow with more rows. */
const MAX_STRETCHES = 5000;
const PREVIEW_LENGTH = 200;

/** Lines that are out of order, with none in order between them. Numbered from 1. */
export interface OutOfOrderLines {
  readonly first: number;
  readonly last: number;
  /** The start of the first line. */
  text: string;
}

export interface OrderFindings {
  readonly report: OrderReport;
  readonly stretches: OutOfOrderLines[];
  /** Whether the stretches hold every line that was counted. */
  readonly complete: boolean;
  readonly compressed: boolean;
}

export interface OrderMethods {
  check(source: Source): Promise<OrderFindings>;
}

export interface OrderEvents {
  progressed(percent: number): void;
}

/** Counts in one pass, then reads as far as it must for the text of the offending lines. */
export async function findDisorder(source: Source, onProgress: (percent: number) => void): Promise<OrderFindings> {
  const stream = new LineStream(source);
  const disorder = new Disorder({ locate: true });
  const report = await checkOrder(source.name, withProgress(stream, onProgress), disorder);

  const stretches: OutOfOrderLines[] = [];
  let listed = 0;
  for (const { first, last, count } of disorder.outliers()) {
    listed += count;
    if (stretches.push({ first, last, text: '' }) === MAX_STRETCHES) break;
  }
  const { firstStepBack, outOfOrder } = report;
  if (listed === 0 && firstStepBack) stretches.push({ first: firstStepBack, last: firstStepBack, text: '' });
  if (stretches.length > 0) await addTexts(source, stretches);
  return { report, stretches, complete: listed === outOfOrder, compressed: stream.compressed };
}

async function* withProgress(stream: LineStream, onProgress: (percent: number) => void): AsyncGenerator<string[]> {
  let reported = 0;
  for await (const lines of stream) {
    const percent = Math.floor(stream.fraction * 100);
    if (percent > reported) onProgress((reported = percent));
    yield lines;
  }
}

async function addTexts(source: Source, stretches: OutOfOrderLines[]): Promise<void> {
  let [lineNumber, filled] = [0, 0];
  for await (const lines of new LineStream(source)) {
    for (const line of lines) {
      if (++lineNumber !== stretches[filled].first) continue;
      // A copy, since a slice would keep its whole chunk alive.
      stretches[filled].text = structuredClone(line.slice(0, PREVIEW_LENGTH));
      if (++filled === stretches.length) return;
    }
  }
}
