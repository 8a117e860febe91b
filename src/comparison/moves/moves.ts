import { countWhile } from '../../support/binarySearch';
import { sharedCopy, sharedInt32Array } from '../../support/threads/sharedCopy';
import type { LineRef } from '../../text/sides';
import { A_START, HUNK_SIZE, hunkAt, hunkCount, linesOf, setHunk, type Hunk, type Hunks } from '../changes/hunks';

/** Lines that are equal in both sides but out of order: their two zero-based starts, and how many they are. */
export interface Move {
  readonly a: number;
  readonly b: number;
  readonly length: number;
}

export interface MoveInBlock extends Move {
  /** An index into `Moves.blocks`. */
  readonly block: number;
}

/** All the moves of a comparison. They are packed like hunks, as an edited block has one for each edit. */
export interface Moves {
  /** The moves, in the order of A. They overlap on neither side. */
  readonly equal: Hunks;
  /** Indexes into `equal`, in the order of B. */
  readonly orderOfB: Int32Array;
  /** What a person would say has moved: the moves, joined across the edits between them. In the order of A. */
  readonly blocks: Hunks;
}

/**
 * Two blocks are joined if the gap between them has at most this many lines, or this share of the shorter block. The
 * gap must never be longer than the longer block.
 */
const [EDIT_LINES, EDIT_SHARE] = [32, 1 / 4];

export function packMoves(found: readonly Move[]): Moves {
  const moves = found.toSorted((one, other) => one.a - other.a);
  const spans = moves.map(({ a, b, length }) => ({ aStart: a, aEnd: a + length, bStart: b, bEnd: b + length }));
  return {
    equal: pack(spans),
    orderOfB: sharedCopy(moves.map((_, index) => index).sort((one, other) => moves[one].b - moves[other].b)),
    blocks: pack(joinAcrossEdits(spans)),
  };
}

export function moveHolding({ equal, orderOfB, blocks }: Moves, { side, line }: LineRef): MoveInBlock | undefined {
  const nth = (rank: number): Hunk => hunkAt(equal, side === 'a' ? rank : orderOfB[rank]);
  const rank = countWhile(hunkCount(equal), (at) => linesOf(nth(at), side).start <= line) - 1;
  if (rank < 0 || line >= linesOf(nth(rank), side).endExclusive) return undefined;
  const { aStart, aEnd, bStart } = nth(rank);
  const block = countWhile(hunkCount(blocks), (at) => blocks[at * HUNK_SIZE + A_START] <= aStart) - 1;
  return { a: aStart, b: bStart, length: aEnd - aStart, block };
}

/** A block that has grown may reach the one before it, so joining goes back as far as it can. */
function joinAcrossEdits(spans: readonly Hunk[]): Hunk[] {
  const blocks: Hunk[] = [];
  for (let block of spans) {
    for (let last = blocks.at(-1); last && continues(last, block); last = blocks.at(-1)) {
      block = { aStart: last.aStart, aEnd: block.aEnd, bStart: last.bStart, bEnd: block.bEnd };
      blocks.pop();
    }
    blocks.push(block);
  }
  return blocks;
}

function continues(upper: Hunk, lower: Hunk): boolean {
  const shorter = Math.min(upper.aEnd - upper.aStart, lower.aEnd - lower.aStart);
  const longer = Math.max(upper.aEnd - upper.aStart, lower.aEnd - lower.aStart);
  const gap = Math.max(lower.aStart - upper.aEnd, lower.bStart - upper.bEnd);
  return lower.bStart >= upper.bEnd && gap <= Math.min(longer, Math.max(EDIT_LINES, EDIT_SHARE * shorter));
}

function pack(spans: readonly Hunk[]): Hunks {
  const packed = sharedInt32Array(spans.length * HUNK_SIZE);
  spans.forEach(({ aStart, aEnd, bStart, bEnd }, at) => setHunk(packed, at * HUNK_SIZE, aStart, aEnd, bStart, bEnd));
  return packed;
}
