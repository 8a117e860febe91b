import { WORD_MASK, WORD_SHIFT } from '../../support/bitWords';

/** Odd, and with well-mixed bits, so that the top bits of a hash depend on every symbol. */
const BASE = 0x9e3779b1 | 0;
const HASH_BITS = 32;
const SLOTS_PER_RUN = 2;
/** Enough that a few runs rarely share a bit of the filter with another hash. */
const MIN_SLOTS = 1024;

const NOWHERE = -1;
const SEVERAL_PLACES = -2;

/** Some runs of one length, and where a search has met each. Runs are told apart by hash, so a place may be wrong. */
export class RunTable {
  /** For each run that was given, its number. Equal runs have the same one. */
  private readonly numbers: readonly number[];
  /** By number. */
  private readonly hashes: Int32Array;
  private readonly places: Int32Array;
  /** Open addressing. Numbers start at 1, so 0 marks a free slot. */
  private readonly slots: Int32Array;
  /** A word for each slot, with a bit for each hash that starts there. It turns most look-ups away at once. */
  private readonly filter: Int32Array;
  /** Leaves of a hash the number of its slot. */
  private readonly shift: number;
  private readonly oldestWeight: number;
  private count = 0;

  constructor(
    symbols: Int32Array,
    starts: readonly number[],
    private readonly length: number,
  ) {
    this.shift = Math.clz32(Math.max(MIN_SLOTS, starts.length * SLOTS_PER_RUN) - 1);
    this.slots = new Int32Array(2 ** (HASH_BITS - this.shift));
    this.filter = new Int32Array(this.slots.length);
    this.hashes = new Int32Array(starts.length + 1);
    this.places = new Int32Array(starts.length + 1).fill(NOWHERE);
    this.oldestWeight = powerOfBase(length);
    this.numbers = starts.map((start) => this.add(hashOf(symbols, start, start + length)));
  }

  get distinctRuns(): number {
    return this.count;
  }

  /** Notes the runs that begin from `start` up to `end`. */
  search(symbols: Int32Array, start: number, end: number): void {
    const { filter, length, oldestWeight, shift } = this;
    const stop = Math.min(end, symbols.length - length + 1);
    if (start >= stop) return;
    let hash = hashOf(symbols, start, start + length - 1);
    for (let at = start; at < stop; at++) {
      hash = Math.imul(hash + symbols[at + length - 1], BASE);
      if ((filter[hash >>> shift] & filterBit(hash, shift)) !== 0) this.note(hash, at);
      hash = (hash - Math.imul(symbols[at], oldestWeight)) | 0;
    }
  }

  /** Where a run was met, if that was just once. */
  onlyPlaceOf(run: number): number | undefined {
    const place = this.places[this.numbers[run]];
    return place >= 0 ? place : undefined;
  }

  isRepeated(run: number): boolean {
    return this.places[this.numbers[run]] === SEVERAL_PLACES;
  }

  /** Forgets the runs that were met once, so that another side can be searched. A repeated one stays so. */
  startAgain(): void {
    this.places.set(this.places.map((place) => Math.min(place, NOWHERE)));
  }

  private note(hash: number, place: number): void {
    const number = this.slots[this.slotOf(hash)];
    this.places[number] = this.places[number] === NOWHERE ? place : SEVERAL_PLACES;
  }

  private add(hash: number): number {
    const slot = this.slotOf(hash);
    if (this.slots[slot] === 0) {
      this.slots[slot] = ++this.count;
      this.hashes[this.count] = hash;
      this.filter[hash >>> this.shift] |= filterBit(hash, this.shift);
    }
    return this.slots[slot];
  }

  private slotOf(hash: number): number {
    const { slots, hashes } = this;
    let slot = hash >>> this.shift;
    while (slots[slot] !== 0 && hashes[slots[slot]] !== hash) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}

function hashOf(symbols: Int32Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash + symbols[at], BASE);
  return hash;
}

function powerOfBase(exponent: number): number {
  return exponent === 0 ? 1 : Math.imul(powerOfBase(exponent - 1), BASE);
}

function filterBit(hash: number, shift: number): number {
  return 1 << ((hash >> (shift - WORD_SHIFT)) & WORD_MASK);
}
