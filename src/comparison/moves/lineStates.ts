import type { Random } from '../../support/random';
import type { SideName } from '../../text/sides';
import { A_START, B_START, HUNK_SIZE, type Hunks } from '../changes/hunks';
import { emptyBits, hasBit, RankedBits, setRange, without } from './lineBits';

/** Whether each line of a side is matched, changed, or taken by a move. In bits, so that millions stay in the cache. */
export class LineStates {
  private readonly changed: Int32Array;
  private readonly taken: Int32Array;
  private readonly allChanged: RankedBits;
  /** The changed lines that no move has taken. Rebuilt on demand after `take`. */
  private open?: RankedBits;

  constructor(
    private readonly lineCount: number,
    hunks: Hunks,
    side: SideName,
  ) {
    this.changed = emptyBits(lineCount);
    this.taken = emptyBits(lineCount);
    setRanges(this.changed, hunks, side === 'a' ? A_START : B_START);
    this.open = this.allChanged = new RankedBits(this.changed);
  }

  isChanged(line: number): boolean {
    return hasBit(this.changed, line);
  }

  matchedBefore(line: number): number {
    return line - this.allChanged.rankOf(line);
  }

  /** Whether the line exists and no move has taken it. */
  isFree(line: number): boolean {
    return line >= 0 && line < this.lineCount && !hasBit(this.taken, line);
  }

  take(start: number, end: number): void {
    setRange(this.taken, start, end);
    this.open = undefined;
  }

  /**
   * The starts of up to about `count` stretches of `length` lines, in order and with no overlap. Each is a changed line
   * that is free. The steps between them are random, so that two samples cannot keep missing each other.
   */
  sample(count: number, length: number, random: Random): number[] {
    const open = (this.open ??= new RankedBits(without(this.changed, this.taken)));
    const skipLimit = Math.max(0, Math.floor((2 * open.size) / count) - 1);
    const starts: number[] = [];
    for (let rank = random.below(skipLimit); rank < open.size;) {
      const start = open.at(rank);
      starts.push(start);
      rank = Math.max(rank + 1 + random.below(skipLimit), open.rankOf(Math.min(start + length, this.lineCount)));
    }
    return starts;
  }
}

function setRanges(words: Int32Array, hunks: Hunks, column: number): void {
  for (let at = column; at < hunks.length; at += HUNK_SIZE) setRange(words, hunks[at], hunks[at + 1]);
}
