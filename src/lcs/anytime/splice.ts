import { AlignmentBuilder, RANGE_SIZE, longer, rangeCount, type Alignment } from '../alignment';

/** Past every line, yet small enough that two of them add up to a small integer. */
const END = 2 ** 29 - 1;

/** Walks an alignment's pairs, and remembers the stretch that it has passed since the last cut. */
class Cursor {
  /** The next pair, and how many pairs its run has left. */
  a = END;
  b = END;
  left = 0;
  /** The pairs in the stretch. */
  passed = 0;
  private run = -RANGE_SIZE;
  private stretchRun = 0;
  private stretchA = 0;

  constructor(private readonly runs: Int32Array) {
    this.nextRun();
    this.cut();
  }

  pass(count: number): void {
    this.a += count;
    this.b += count;
    this.passed += count;
    this.left -= count;
    if (this.left === 0) this.nextRun();
  }

  copyStretch(builder: AlignmentBuilder): void {
    const { runs } = this;
    for (let run = this.stretchRun, wanted = this.passed; wanted > 0; run += RANGE_SIZE) {
      const skipped = Math.max(0, this.stretchA - runs[run]);
      const length = Math.min(runs[run + 2] - skipped, wanted);
      builder.add(runs[run] + skipped, runs[run + 1] + skipped, length);
      wanted -= length;
    }
  }

  /** Just after a cut: copies the whole runs that need no contest, as `other` has the same or nothing in their way. */
  copyUncontested(other: Cursor, builder: AlignmentBuilder): void {
    const { runs, run: first } = this;
    if (!this.isAtRunStart) return;
    let end = first;
    while (end < runs.length && runs[end] + runs[end + 2] <= other.a && runs[end + 1] + runs[end + 2] <= other.b)
      end += RANGE_SIZE;
    if (end === first && other.isAtRunStart) {
      const [theirs, shift] = [other.runs, other.run - first];
      const limit = Math.min(runs.length, theirs.length - shift);
      while (end < limit && runs[end] === theirs[end + shift]) end++;
      end -= end % RANGE_SIZE;
      other.jumpTo(end + shift);
    }
    builder.copy(runs, first, end);
    this.jumpTo(end);
  }

  cut(): void {
    this.stretchRun = this.run;
    this.stretchA = this.a;
    this.passed = 0;
  }

  private get isAtRunStart(): boolean {
    return this.left > 0 && this.left === this.runs[this.run + 2];
  }

  private jumpTo(run: number): void {
    this.run = run - RANGE_SIZE;
    this.nextRun();
    this.cut();
  }

  private nextRun(): void {
    const run = (this.run += RANGE_SIZE);
    const hasRun = run < this.runs.length;
    this.a = hasRun ? this.runs[run] : END;
    this.b = hasRun ? this.runs[run + 1] : END;
    this.left = hasRun ? this.runs[run + 2] : 0;
  }
}

/**
 * The better of two alignments, stretch by stretch between the places where one could switch to the other.
 * The incumbent wins ties, so what a reader sees changes only where it gets better.
 */
export function splice(incumbent: Alignment, challenger: Alignment): Alignment {
  if (incumbent.matched === 0 || challenger.matched === 0) return longer(incumbent, challenger);
  const builder = new AlignmentBuilder(rangeCount(incumbent) + rangeCount(challenger));
  const first = new Cursor(incumbent.ranges);
  const second = new Cursor(challenger.ranges);
  let aEnd = 0;
  let bEnd = 0;
  while (first.left > 0 || second.left > 0) {
    const lead = second.a + second.b - (first.a + first.b);
    const behind = lead >= 0 ? first : second;
    const together = lead === 0 && first.a === second.a;
    // Stop level with the other cursor: that is where the two may meet.
    const count = Math.min(behind.left, together ? second.left : Math.max(1, Math.abs(lead) >> 1));
    aEnd = Math.max(aEnd, behind.a + count);
    bEnd = Math.max(bEnd, behind.b + count);
    behind.pass(count);
    if (together) second.pass(count);

    if (aEnd <= Math.min(first.a, second.a) && bEnd <= Math.min(first.b, second.b)) {
      (second.passed > first.passed ? second : first).copyStretch(builder);
      first.cut();
      second.cut();
      first.copyUncontested(second, builder);
      second.copyUncontested(first, builder);
    }
  }
  return builder.finish();
}
