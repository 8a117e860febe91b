import { AlignmentBuilder, alignmentOf, rangeCount, type Alignment, type Problem } from '../alignment';
import { keepSymbols, type Subproblem } from '../sequences/subproblem';

/** Lines that only one side has are dropped only if they exceed this share, since dropping them copies both sides. */
const MIN_DROPPED_SHARE = 1 / 32;

/** Lines between two checks of whether every symbol has been seen. */
const LINES_PER_CHECK = 1 << 16;

/** A smaller problem with the same answer: LCS(original) = LCS(core) + settled. */
export interface Shrunk {
  readonly core: Problem;
  readonly settled: number;
  /** Turns an alignment of the core into one of the original. */
  restore(alignment: Alignment): Alignment;
}

/** The lines between the common head and the common tail. */
interface Window {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/**
 * Sets aside the symbols that only one side has, and the common ends of what is left.
 * That alone solves unique lines with any number of insertions and deletions.
 */
export function shrink(problem: Problem): Shrunk {
  const { a, b, alphabetSize } = problem;
  const isShared = sharedSymbols(problem);
  const window = { aStart: 0, aEnd: a.length, bStart: 0, bEnd: b.length };
  const head = takeHead(problem, isShared, window);
  const tail = takeTail(problem, isShared, window);

  const middle = { a: a.subarray(window.aStart, window.aEnd), b: b.subarray(window.bStart, window.bEnd), alphabetSize };
  const reduced = reduce(middle, isShared);
  return {
    core: reduced ?? middle,
    settled: head.matched + tail.matched,
    restore(alignment): Alignment {
      const ofMiddle = reduced?.lift(alignment) ?? alignment;
      if (middle.a.length === a.length && middle.b.length === b.length) return ofMiddle;
      const builder = new AlignmentBuilder(rangeCount(head) + rangeCount(ofMiddle) + rangeCount(tail));
      builder.append(head);
      builder.append(ofMiddle, window.aStart, window.bStart);
      builder.append(tail);
      return builder.finish();
    },
  };
}

/** 1 for each symbol that both sides have. */
function sharedSymbols({ a, b, alphabetSize }: Problem): Uint8Array {
  return symbolsIn(b, alphabetSize, symbolsIn(a, alphabetSize));
}

/** 1 for each symbol that is in the side and flagged in `among`. Stops early once the whole alphabet is flagged. */
function symbolsIn(side: Int32Array, alphabetSize: number, among?: Uint8Array): Uint8Array {
  const flags = new Uint8Array(alphabetSize);
  for (let start = 0, missing = 0; start < side.length && missing >= 0; start += LINES_PER_CHECK) {
    flag(side.subarray(start, start + LINES_PER_CHECK), flags, among);
    missing = flags.indexOf(0, missing);
  }
  return flags;
}

function flag(symbols: Int32Array, flags: Uint8Array, among?: Uint8Array): void {
  for (let at = 0; at < symbols.length; at++) flags[symbols[at]] = among ? among[symbols[at]] : 1;
}

function takeHead({ a, b }: Problem, isShared: Uint8Array, window: Window): Alignment {
  const builder = new AlignmentBuilder();
  let { aStart: i, bStart: j } = window;
  for (let length = 1; length > 0; i += length, j += length) {
    while (i < window.aEnd && !isShared[a[i]]) i++;
    while (j < window.bEnd && !isShared[b[j]]) j++;
    const room = Math.min(window.aEnd - i, window.bEnd - j);
    for (length = 0; length < room && a[i + length] === b[j + length];) length++;
    builder.add(i, j, length);
  }
  Object.assign(window, { aStart: i, bStart: j });
  return builder.finish();
}

function takeTail({ a, b }: Problem, isShared: Uint8Array, window: Window): Alignment {
  const backwards: number[] = [];
  let { aEnd: i, bEnd: j } = window;
  for (let length = 1; length > 0; i -= length, j -= length) {
    while (i > window.aStart && !isShared[a[i - 1]]) i--;
    while (j > window.bStart && !isShared[b[j - 1]]) j--;
    const room = Math.min(i - window.aStart, j - window.bStart);
    for (length = 0; length < room && a[i - 1 - length] === b[j - 1 - length];) length++;
    if (length > 0) backwards.push(length, j - length, i - length);
  }
  Object.assign(window, { aEnd: i, bEnd: j });
  return alignmentOf(new Int32Array(backwards).reverse());
}

function reduce(problem: Problem, isShared: Uint8Array): Subproblem | undefined {
  if (!isShared.includes(0)) return undefined;
  const lines = problem.a.length + problem.b.length;
  const dropped = lines - countShared(problem.a, isShared) - countShared(problem.b, isShared);
  return dropped > lines * MIN_DROPPED_SHARE ? keepSymbols(problem, isShared) : undefined;
}

function countShared(sequence: Int32Array, isShared: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < sequence.length; at++) count += isShared[sequence[at]];
  return count;
}
