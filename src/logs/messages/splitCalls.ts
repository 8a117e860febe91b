const UNFINISHED = ' <unfinished ...>';
const RESUMED = /<\.\.\. \w+ resumed> ?/;
const PID = /^(?:\[pid +)?\d+(?=[\] ])/;

/** At most this many first halves are kept. More would mean that the text only looks like strace's. */
const MAX_WAITING = 10_000;

/**
 * Joins the two halves in which `strace -f` writes a call that another process interrupts. Which calls are split is
 * chance, and must not count as a difference.
 */
export class SplitCalls {
  private readonly waiting = new Map<string | undefined, string>();

  static isHalf(text: string): boolean {
    return text.endsWith(UNFINISHED) || RESUMED.test(text);
  }

  /** Returns the whole call for a second half, and undefined for a first half. */
  join(half: string): string | undefined {
    const pid = PID.exec(half)?.[0];
    if (half.endsWith(UNFINISHED)) {
      if (this.waiting.size >= MAX_WAITING) return half;
      this.waiting.set(pid, half.slice(0, -UNFINISHED.length));
      return undefined;
    }
    const resumed = RESUMED.exec(half);
    // strace stops printing pids once only one process is left.
    const owner = this.waiting.has(pid) || this.waiting.size !== 1 ? pid : [...this.waiting.keys()][0];
    const start = this.waiting.get(owner);
    this.waiting.delete(owner);
    return resumed && start ? start + half.slice(resumed.index + resumed[0].length) : half;
  }
}
