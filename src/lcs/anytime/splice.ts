import { AlignmentBuilder, RUN_SIZE, longer, runCount, type Alignment } from '../alignment';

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
  private run = -RUN_SIZE;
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
    for (let run = this.stretchRun, wanted = this.passed; wanted > 0; run += RUN_SIZE) {
      const skipped = Math.max(0, this.stretchA - runs[run]);
      const length = Math.min(runs[run + 2] - skipped, wanted);
      builder.add(runs[run] + skipped, runs[run + 1] + skipped, length);
      wanted -= length;
    }
  }

  cut(): void {
    this.stretchRun = this.run;
    this.stretchA = this.a;
    this.passed = 0;
  }

  private nextRun(): void {
    const run = (this.run += RUN_SIZE);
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
  const builder = new AlignmentBuilder(runCount(incumbent) + runCount(challenger));
  const first = new Cursor(incumbent.runs);
  const second = new Cursor(challenger.runs);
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
    }
  }
  return builder.finish();
}
