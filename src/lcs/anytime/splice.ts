import { AlignmentBuilder, RANGE_SIZE, longer, rangeCount, type Alignment } from '../alignment';

/** Past every line, yet small enough that two of them add up to a small integer. */
const END = 2 ** 29 - 1;

/** Walks an alignment's pairs, and remembers the stretch that it has passed since the last cut. */
class Cursor {
  /** The next pair, and how many pairs its range has left. */
  a = END;
  b = END;
  left = 0;
  /** The pairs in the stretch. */
  passed = 0;
  /** Where the current range is in `ranges`. */
  private offset = -RANGE_SIZE;
  private stretchOffset = 0;
  private stretchA = 0;

  constructor(private readonly ranges: Int32Array) {
    this.nextRange();
    this.cut();
  }

  pass(count: number): void {
    this.a += count;
    this.b += count;
    this.passed += count;
    this.left -= count;
    if (this.left === 0) this.nextRange();
  }

  copyStretch(builder: AlignmentBuilder): void {
    const { ranges } = this;
    for (let offset = this.stretchOffset, wanted = this.passed; wanted > 0; offset += RANGE_SIZE) {
      const skipped = Math.max(0, this.stretchA - ranges[offset]);
      const length = Math.min(ranges[offset + 2] - skipped, wanted);
      builder.add(ranges[offset] + skipped, ranges[offset + 1] + skipped, length);
      wanted -= length;
    }
  }

  /** A fast path for just after a cut: copies whole ranges that come before `other`'s next pair, or that both share. */
  copyUncontested(other: Cursor, builder: AlignmentBuilder): void {
    const { ranges, offset: first } = this;
    if (!this.isAtRangeStart) return;
    let end = first;
    while (
      end < ranges.length &&
      ranges[end] + ranges[end + 2] <= other.a &&
      ranges[end + 1] + ranges[end + 2] <= other.b
    )
      end += RANGE_SIZE;
    if (end === first && other.isAtRangeStart) {
      const [theirs, shift] = [other.ranges, other.offset - first];
      const limit = Math.min(ranges.length, theirs.length - shift);
      while (end < limit && ranges[end] === theirs[end + shift]) end++;
      end -= end % RANGE_SIZE;
      other.jumpTo(end + shift);
    }
    builder.copy(ranges, first, end);
    this.jumpTo(end);
  }

  /** Starts a new stretch. */
  cut(): void {
    this.stretchOffset = this.offset;
    this.stretchA = this.a;
    this.passed = 0;
  }

  private get isAtRangeStart(): boolean {
    return this.left > 0 && this.left === this.ranges[this.offset + 2];
  }

  private jumpTo(offset: number): void {
    this.offset = offset - RANGE_SIZE;
    this.nextRange();
    this.cut();
  }

  private nextRange(): void {
    const offset = (this.offset += RANGE_SIZE);
    const hasRange = offset < this.ranges.length;
    this.a = hasRange ? this.ranges[offset] : END;
    this.b = hasRange ? this.ranges[offset + 1] : END;
    this.left = hasRange ? this.ranges[offset + 2] : 0;
  }
}

/**
 * The better of two alignments, stretch by stretch between the places where one could switch to the other.
 * `current` wins ties, so what a reader sees changes only where it gets better.
 */
export function splice(current: Alignment, candidate: Alignment): Alignment {
  if (current.matched === 0 || candidate.matched === 0) return longer(current, candidate);
  const builder = new AlignmentBuilder(rangeCount(current) + rangeCount(candidate));
  const first = new Cursor(current.ranges);
  const second = new Cursor(candidate.ranges);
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
