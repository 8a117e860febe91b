import { WORD_MASK, WORD_SHIFT } from '../../support/bitWords';

/** The base of the rolling hash. Odd and with well-mixed bits, so that a hash's top bits depend on every symbol. */
const BASE = 0x9e3779b1 | 0;
const HASH_BITS = 32;
const SLOTS_PER_GRAM = 2;
/** Even a small table has this many slots, so that its filter has few false positives. */
const MIN_SLOTS = 1024;

const NOWHERE = -1;
const SEVERAL_PLACES = -2;

/**
 * A set of grams of one length, and where a Rabin–Karp search has found each. Grams are compared only by hash, so a
 * place may be wrong.
 */
export class GramTable {
  /** For each gram that was given, its id. Equal grams have the same id. */
  private readonly ids: readonly number[];
  /** `hashes` and `places` are indexed by id. */
  private readonly hashes: Int32Array;
  private readonly places: Int32Array;
  /** A hash table of ids, with open addressing. Ids start at 1, so 0 marks a free slot. */
  private readonly slots: Int32Array;
  /** A bit filter with one word for each slot, indexed by the top bits of a hash. It rejects most look-ups at once. */
  private readonly filter: Int32Array;
  /** `hash >>> shift` is the first slot to try. */
  private readonly shift: number;
  /** The weight in the rolling hash of the symbol that leaves it next. */
  private readonly oldestWeight: number;
  private count = 0;

  constructor(
    symbols: Int32Array,
    starts: readonly number[],
    private readonly length: number,
  ) {
    this.shift = Math.clz32(Math.max(MIN_SLOTS, starts.length * SLOTS_PER_GRAM) - 1);
    this.slots = new Int32Array(2 ** (HASH_BITS - this.shift));
    this.filter = new Int32Array(this.slots.length);
    this.hashes = new Int32Array(starts.length + 1);
    this.places = new Int32Array(starts.length + 1).fill(NOWHERE);
    this.oldestWeight = powerOfBase(length);
    this.ids = starts.map((start) => this.add(hashOf(symbols, start, start + length)));
  }

  get distinctGrams(): number {
    return this.count;
  }

  /** Records where the table's grams occur, among those that begin from `start` up to `end`. */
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

  /** Where a gram was found, if it was found exactly once. */
  onlyPlaceOf(gram: number): number | undefined {
    const place = this.places[this.ids[gram]];
    return place >= 0 ? place : undefined;
  }

  isRepeated(gram: number): boolean {
    return this.places[this.ids[gram]] === SEVERAL_PLACES;
  }

  /** Forgets the grams that were found once, so that another side can be searched. A repeated gram stays repeated. */
  forgetPlaces(): void {
    this.places.set(this.places.map((place) => Math.min(place, NOWHERE)));
  }

  private note(hash: number, place: number): void {
    const id = this.slots[this.slotOf(hash)];
    this.places[id] = this.places[id] === NOWHERE ? place : SEVERAL_PLACES;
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
