// How run B ends: where it says that it failed, which lines it never gets past, and whether it hangs.
import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { MAX_TRACE_LINES } from '../entries/traces';
import type { LogPair } from '../logPair';
import type { Difference } from '../messages/differences';
import type { MessageIndex } from '../messages/messageIndex';
import type { TracedMessage } from '../messages/tracedMessages';
import { hasWords, type Wording } from '../messages/wording';

/** B has got past a line once it has said this many things that A says too. */
const USUAL_LINES_TO_SURVIVE = 4;

/** A line with no sign of trouble has only its place, at most this far above a closing line. */
const MAX_LINES_TO_CLOSING = 3;

/** A message is repeated to the end if it makes up this many of B's last so many lines. */
const [MIN_REPEATS, LAST_LINES] = [6, 24];

export class Ending {
  /** The indexes of B's new closing lines, ascending. */
  private readonly closings: number[] = [];
  /** For each closing line and for B's end, the index from which B gets there with hardly a usual line. Ascending. */
  private readonly burstStarts: number[];
  private readonly unusual: ReadonlySet<Wording>;
  /** Of each run's last lines, those with words. */
  private readonly lastWordings: Record<SideName, Wording[]>;

  constructor(
    private readonly pair: LogPair,
    private readonly index: MessageIndex,
    differences: readonly Difference[],
  ) {
    const said = differences.filter(
      ({ change, isFamiliar }) => change === 'more' || (change === 'onlyB' && !isFamiliar),
    );
    this.unusual = new Set(said.map(({ wording }) => wording));
    const lastOf = (side: SideName): Wording[] =>
      Array.from(pair.problem[side].subarray(-LAST_LINES), index.wordingOf).flatMap((each) =>
        each && hasWords(each) ? each : [],
      );
    this.lastWordings = { a: lastOf('a'), b: lastOf('b') };
    const symbols = pair.problem.b;
    const closing = new Set([...this.unusual].filter(({ grade, lines }) => grade.role === 'closing' && lines.a === 0));
    for (let at = 0; closing.size > 0 && at < symbols.length; at++) {
      const wording = index.wordingOf(symbols[at]);
      if (wording && closing.has(wording)) this.closings.push(at);
    }
    this.burstStarts = [...this.closings, symbols.length].map((end, at) =>
      this.burstBefore(end, this.closings[at - 1]),
    );
  }

  get hasClosing(): boolean {
    return this.closings.length > 0;
  }

  /** Whether its first or its last instance leads to a closing line, or to the end. */
  isNeverPassed({ wording, trace, isFamiliar }: TracedMessage): boolean {
    const first = this.pair.b.counted.indexOf(trace.head);
    const starts = isFamiliar ? [first] : [first, Math.max(first, wording.last.b)];
    return starts.some((start) => {
      const end = start + trace.endExclusive - trace.head;
      return end >= this.burstStarts[this.closingsBefore(end)];
    });
  }

  standsBeforeClosing({ trace, wording }: TracedMessage): boolean {
    const at = this.pair.b.counted.indexOf(trace.head);
    return hasWords(wording) && (this.closings.at(this.closingsBefore(at)) ?? Infinity) - at <= MAX_LINES_TO_CLOSING;
  }

  /** It says no closing line, and its last words are those of A. */
  get isLikeThatOfA(): boolean {
    const [lastOfA, lastOfB] = SIDE_NAMES.map((side) => this.lastWordings[side].at(-1));
    return !this.hasClosing && lastOfA === lastOfB;
  }

  /** A run that says what A ends with has not hung. */
  isRepeatedToEnd({ wording }: TracedMessage): boolean {
    const { a, b } = this.lastWordings;
    return (
      this.unusual.has(wording) && a.at(-1)?.lines.b === 0 && b.filter((each) => each === wording).length >= MIN_REPEATS
    );
  }

  private closingsBefore(index: number): number {
    return countWhile(this.closings.length, (at) => this.closings[at] < index);
  }

  /** An error and its trace are no sign of having got past another, even if A has them too. */
  private burstBefore(end: number, limit = -1): number {
    const usual: number[] = [];
    /** Usual lines that may yet turn out to be part of a trace. */
    let indented: { at: number; depth: number }[] = [];
    for (let at = end - 1; at > limit && usual.length < USUAL_LINES_TO_SURVIVE; at--) {
      const wording = this.index.wordingOf(this.pair.problem.b[at]);
      if (!wording || !hasWords(wording)) continue;
      const { depth, grade } = wording;
      if (grade.severity === 'error') indented = indented.filter((line) => line.depth <= depth);
      else if (!this.unusual.has(wording)) indented.push({ at, depth });
      if (depth === 0 || grade.severity === 'error' || indented.length >= MAX_TRACE_LINES)
        for (const line of indented.splice(0)) usual.push(line.at);
    }
    return (usual.at(USUAL_LINES_TO_SURVIVE - 1) ?? limit) + 1;
  }
}
