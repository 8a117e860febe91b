import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import { RunHasher } from '../../lcs/sequences/runHashes';

/** A run of lines that occurs once in each side, by its two starts. */
export interface Landmark {
  readonly a: number;
  readonly b: number;
}

const SALT = 0x6d6f7665;
/** A sparse table makes most look-ups miss at their first slot. */
const SLOTS_PER_RUN = 8;

/** Runs that mostly repeat even among themselves are too short to be landmarks here, and not worth a pass. */
const MIN_DISTINCT_SHARE = 0.5;

const NOWHERE = -1;
const SEVERAL_PLACES = -2;

/**
 * Those runs of `length` lines, among the ones that begin at `starts` in A, that are landmarks. One pass over each
 * side, and none are given if the budget ends first. Runs are told apart by hash, so the caller compares the lines.
 */
export function findLandmarks({ a, b }: Problem, starts: number[], length: number, budget: Budget): Landmark[] {
  if (starts.length === 0) return [];
  const hasher = new RunHasher(length, SALT);
  const table = new HashSlots(starts.length * SLOTS_PER_RUN);
  const slots = starts.map((start) => table.add(hasher.hashAt(a, start)));
  if (table.count < starts.length * MIN_DISTINCT_SHARE) return [];

  const placesIn = (side: Int32Array): Int32Array => {
    const places = new Int32Array(table.size).fill(NOWHERE);
    const isWhole = hasher.scan(side, budget, (hashes, start) => table.notePlaces(hashes, start, places));
    return isWhole ? places : places.fill(NOWHERE);
  };
  const inB = placesIn(b);
  const onceInB = slots.filter((slot) => inB[slot] >= 0);
  if (onceInB.length === 0) return [];
  const inA = placesIn(a);
  return onceInB.filter((slot) => inA[slot] >= 0).map((slot) => ({ a: inA[slot], b: inB[slot] }));
}

/** A set of hashes with open addressing. A stored hash has its lowest bit set, so that 0 marks a free slot. */
class HashSlots {
  readonly size: number;
  count = 0;
  private readonly keys: Int32Array;

  constructor(minSize: number) {
    this.size = 2 ** Math.ceil(Math.log2(minSize));
    this.keys = new Int32Array(this.size);
  }

  add(hash: number): number {
    const slot = this.slotOf(hash);
    if (this.keys[slot] === 0) this.count++;
    this.keys[slot] = hash | 1;
    return slot;
  }

  /** Records, by slot, where the hashes of the set occur. */
  notePlaces(hashes: Int32Array, start: number, places: Int32Array): void {
    for (let at = 0; at < hashes.length; at++) {
      const slot = this.slotOf(hashes[at]);
      if (this.keys[slot] !== 0) places[slot] = places[slot] === NOWHERE ? start + at : SEVERAL_PLACES;
    }
  }

  private slotOf(hash: number): number {
    const { keys, size } = this;
    let slot = (hash >>> 1) & (size - 1);
    while (keys[slot] !== 0 && keys[slot] !== (hash | 1)) slot = (slot + 1) & (size - 1);
    return slot;
  }
}
