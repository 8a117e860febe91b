import { withAppendedLines } from '../../comparison/follow/appendedLines';
import { EMPTY_PREFIX, withPrefixOfA } from '../../comparison/follow/alignedPrefix';
import type { MaskedPair } from '../../comparison/readPair';
import type { ReadMonitor } from '../../comparison/sideReader';
import { SAMPLED_BYTES } from '../../logs/masks/sample';
import type { Hasher } from '../../text/hashing/hashKey';
import type { AlignerThread } from '../aligner/alignerThread';

/** A pair of logs of which B is still being written. */
export class GrowingLog {
  private prefix = EMPTY_PREFIX;
  private readonly firstSize: number;

  /** `hasher` must be the one that read the pair, so that appended lines get the same symbols. */
  constructor(
    private whole: MaskedPair,
    private readonly hasher: Hasher,
  ) {
    this.firstSize = sizeOfB(whole);
  }

  /** B, and as much of A as it has reached. */
  async reachedPart(aligner: AlignerThread): Promise<MaskedPair> {
    this.prefix = await aligner.alignedPrefix(this.whole.problem, this.prefix);
    return withPrefixOfA(this.whole, this.prefix);
  }

  /** Reads the lines appended to B. False if both sides must be read again in full. */
  async readAppended(monitor: ReadMonitor): Promise<boolean> {
    // Only a full read can tell which of the new lines the additional good runs have.
    const grown = this.whole.otherGoodRuns ? undefined : await withAppendedLines(this.whole, this.hasher, monitor);
    if (!grown) return false;
    // Masks that were chosen from B's first few lines are chosen again each time it has doubled.
    if (this.firstSize < SAMPLED_BYTES && sizeOfB(grown) >= 2 * this.firstSize) return false;
    this.whole = grown;
    return true;
  }
}

function sizeOfB({ b }: MaskedPair): number {
  return b.offsetOf(b.lineCount);
}
