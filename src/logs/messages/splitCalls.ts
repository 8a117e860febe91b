const UNFINISHED = ' <unfinished ...>';
const RESUMED = /<\.\.\. \w+ resumed> ?/;
const PID = /^(?:\[pid +)?\d+(?=[\] ])/;

/** At most this many first halves are kept. More would mean that the text only looks like strace's. */
const MAX_WAITING = 10_000;

/** strace writes a call in two halves when another process gets in between, which is a matter of chance. */
export class SplitCalls {
  private readonly waiting = new Map<string | undefined, string>();

  static isHalf(text: string): boolean {
    return text.endsWith(UNFINISHED) || RESUMED.test(text);
  }

  /** The whole call, given its second half. A first half gives nothing. */
  join(half: string): string | undefined {
    const pid = PID.exec(half)?.[0];
    if (half.endsWith(UNFINISHED)) {
      if (this.waiting.size >= MAX_WAITING) return half;
      this.waiting.set(pid, half.slice(0, -UNFINISHED.length));
      return undefined;
    }
    const resumed = RESUMED.exec(half);
    // The last process to be left has no pid before its lines.
    const owner = this.waiting.has(pid) || this.waiting.size !== 1 ? pid : [...this.waiting.keys()][0];
    const start = this.waiting.get(owner);
    this.waiting.delete(owner);
    return resumed && start ? start + half.slice(resumed.index + resumed[0].length) : half;
  }
}
