import { lowerBound } from '../../support/binarySearch';
import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import { inChunks } from './chunks';

const COUNT_WORK = 1;
const PLACE_WORK = 2;

/** Symbol s occurs at positions[starts[s]] to positions[starts[s + 1] - 1], in increasing order. */
export interface Occurrences {
  readonly starts: Int32Array;
  readonly positions: Int32Array;
}

/** A problem with both sides indexed. */
export interface IndexedProblem extends Problem {
  readonly inA: Occurrences;
  readonly inB: Occurrences;
}

/** A counting sort of the positions by symbol. Undefined when the budget ran out. */
export function indexOccurrences(sequence: Int32Array, alphabetSize: number, budget: Budget): Occurrences | undefined {
  // Counted two slots ahead and filled one slot ahead, the cursors end up as the starts.
  const starts = new Int32Array(alphabetSize + 2);
  const positions = new Int32Array(sequence.length);
  const finished =
    inChunks(sequence.length, COUNT_WORK, budget, (start, end) => count(sequence, starts, start, end)) &&
    inChunks(alphabetSize, COUNT_WORK, budget, (start, end) => accumulate(starts, start, end)) &&
    inChunks(sequence.length, PLACE_WORK, budget, (start, end) => place(sequence, { starts, positions }, start, end));
  return finished ? { starts, positions } : undefined;
}

export function indexProblem({ a, b, alphabetSize }: Problem, budget: Budget): IndexedProblem | undefined {
  const inA = indexOccurrences(a, alphabetSize, budget);
  const inB = inA && indexOccurrences(b, alphabetSize, budget);
  return inA && inB && { a, b, alphabetSize, inA, inB };
}

export function frequency({ starts }: Occurrences, symbol: number): number {
  return starts[symbol + 1] - starts[symbol];
}

/** The index in `positions` of the symbol's first occurrence at or after `position`. */
export function seek({ starts, positions }: Occurrences, symbol: number, position: number): number {
  return lowerBound(positions, position, starts[symbol], starts[symbol + 1]);
}

/** The work of a binary search among `size` values. */
export function searchWork(size: number): number {
  return 32 - Math.clz32(size);
}

function count(sequence: Int32Array, starts: Int32Array, start: number, end: number): void {
  for (let at = start; at < end; at++) starts[sequence[at] + 2]++;
}

function accumulate(starts: Int32Array, start: number, end: number): void {
  for (let symbol = start; symbol < end; symbol++) starts[symbol + 2] += starts[symbol + 1];
}

function place(sequence: Int32Array, { starts, positions }: Occurrences, start: number, end: number): void {
  for (let at = start; at < end; at++) positions[starts[sequence[at] + 1]++] = at;
}
