// How run B ends: where its closing lines are, which errors lead up to them or to its end, and whether it hangs.
// A closing line says that the run failed but not why, as `BUILD FAILED` does. A usual line is no error, and has a
// wording that is neither new in B nor far more frequent there.
import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { MAX_TRACE_LINES } from '../entries/traces';
import type { LogPair } from '../logPair';
import type { Difference } from '../messages/differences';
import type { MessageIndex } from '../messages/messageIndex';
import type { TracedMessage } from '../messages/tracedMessages';
import { hasWords, type Wording } from '../messages/wording';

/** B has survived an error once this many usual lines follow it. */
const USUAL_LINES_TO_SURVIVE = 4;

/** A line that does not look like an error can explain a closing line from at most this many lines above. */
const MAX_LINES_TO_CLOSING = 3;

/** B hangs if one message makes up `MIN_REPEATS` of its `LAST_LINES` last lines. */
const [MIN_REPEATS, LAST_LINES] = [6, 24];

export class Ending {
  /** The indexes of B's new closing lines, ascending. */
  private readonly closings: number[] = [];
  /**
   * For each closing line, and then for B's end, the index from which an error counts as leading to it. The lines from
   * there on are its burst. Ascending.
   */
  private readonly burstStarts: number[];
  /** The wordings that only B has, or that B has far more often. */
  private readonly unusual: ReadonlySet<Wording>;
  /** The wordings of each run's last lines, without blank lines and separators. */
  private readonly lastWordings: Record<SideName, Wording[]>;

  constructor(
    private readonly pair: LogPair,
    private readonly index: MessageIndex,
    differences: readonly Difference[],
  ) {
    const added = differences.filter(
      ({ change, isSharedWording }) => change === 'more' || (change === 'onlyB' && !isSharedWording),
    );
    this.unusual = new Set(added.map(({ wording }) => wording));
    const lastOf = (side: SideName): Wording[] =>
      Array.from(pair.problem[side].subarray(-LAST_LINES), index.wordingOf).flatMap((each) =>
        each && hasWords(each) ? each : [],
      );
    this.lastWordings = { a: lastOf('a'), b: lastOf('b') };
    const symbols = pair.problem.b;
    const closing = new Set(
      [...this.unusual].filter(({ classification, lines }) => classification.role === 'closing' && lines.a === 0),
    );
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

  /** Whether the first or the last occurrence of a message lies in the burst before a closing line or B's end. */
  isFinal({ wording, trace, isSharedWording }: TracedMessage): boolean {
    const first = this.pair.b.counted.indexOf(trace.head);
    // If A has the wording too, its last occurrence in B may be one with a harmless value.
    const starts = isSharedWording ? [first] : [first, Math.max(first, wording.last.b)];
    return starts.some((start) => {
      const end = start + trace.endExclusive - trace.head;
      return end >= this.burstStarts[this.closingsBefore(end)];
    });
  }

  isJustBeforeClosing({ trace, wording }: TracedMessage): boolean {
    const at = this.pair.b.counted.indexOf(trace.head);
    return hasWords(wording) && (this.closings.at(this.closingsBefore(at)) ?? Infinity) - at <= MAX_LINES_TO_CLOSING;
  }

  /** Whether B has no closing line and ends with the same wording as A. */
  get endsLikeA(): boolean {
    const [lastOfA, lastOfB] = SIDE_NAMES.map((side) => this.lastWordings[side].at(-1));
    return !this.hasClosing && lastOfA === lastOfB;
  }

  /** Whether a message fills B's last lines. That is no hang if B has A's last wording anywhere. */
  isRepeatedToEnd({ wording }: TracedMessage): boolean {
    const { a, b } = this.lastWordings;
    return (
      this.unusual.has(wording) && a.at(-1)?.lines.b === 0 && b.filter((each) => each === wording).length >= MIN_REPEATS
    );
  }

  private closingsBefore(index: number): number {
    return countWhile(this.closings.length, (at) => this.closings[at] < index);
  }

  /**
   * Walks up from `end`, no further than `limit`, and returns the index at which the burst starts. Errors and their
   * traces are no usual lines, even if A has them too.
   */
  private burstBefore(end: number, limit = -1): number {
    const usual: number[] = [];
    /** Indented lines, which count as usual only if the line that they continue is no error. */
    let indented: { at: number; depth: number }[] = [];
    for (let at = end - 1; at > limit && usual.length < USUAL_LINES_TO_SURVIVE; at--) {
      const wording = this.index.wordingOf(this.pair.problem.b[at]);
      if (!wording || !hasWords(wording)) continue;
      const { depth, classification } = wording;
      if (classification.severity === 'error') indented = indented.filter((line) => line.depth <= depth);
      else if (!this.unusual.has(wording)) indented.push({ at, depth });
      if (depth === 0 || classification.severity === 'error' || indented.length >= MAX_TRACE_LINES)
        for (const line of indented.splice(0)) usual.push(line.at);
    }
    return (usual.at(USUAL_LINES_TO_SURVIVE - 1) ?? limit) + 1;
  }
}
