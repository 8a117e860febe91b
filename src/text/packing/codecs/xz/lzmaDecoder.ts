// The model of LZMA: literals and matches, each coded with probabilities that depend on what came before.
import { Damaged, Truncated } from '../../failures';
import type { Window } from '../window';
import { INITIAL_PROBABILITY, type RangeDecoder } from './rangeDecoder';

const MIN_MATCH = 2;
export const MAX_MATCH = 273;

/** The state records whether the last few symbols were literals or matches. It is below 7 after a literal. */
const STATES = 12;
const FIRST_MATCH_STATE = 7;
const AFTER_LITERAL = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5];

const MAX_POSITION_STATES = 16;
const MAX_PROPERTIES = 224;
const PROBABILITIES_PER_LITERAL = 0x300;

/** Where the parts of a length's model start: two choices, then trees of 3, 3 and 8 bits. */
const Length = { isLow: 0, isMiddle: 1, low: 2, middle: 130, high: 258, size: 514 };

/**
 * A slot gives a distance's bit length and its two highest bits. Its probabilities depend on the match's length: 2, 3,
 * 4 or more.
 */
const SLOT_BITS = 6;
const SLOT_CONTEXTS = 4;
/** From this slot on, only the lowest bits of a distance have probabilities. */
const FIRST_DIRECT_SLOT = 14;
const MODELLED_DISTANCES = 128;
const ALIGN_BITS = 4;

const newProbabilities = (count: number): Uint16Array => new Uint16Array(count).fill(INITIAL_PROBABILITY);

export class LzmaDecoder {
  private readonly literalContextBits: number;
  private readonly literalPositionMask: number;
  private readonly positionMask: number;
  private readonly literals: Uint16Array;
  private readonly isMatch = newProbabilities(STATES * MAX_POSITION_STATES);
  private readonly isRepeat = newProbabilities(STATES);
  /** IsRepG0, IsRepG1 and IsRepG2 of the LZMA specification, for each state. */
  private readonly isOlder = newProbabilities(STATES * 3);
  private readonly isLongRepeat = newProbabilities(STATES * MAX_POSITION_STATES);
  private readonly matchLengths = newProbabilities(Length.size);
  private readonly repeatLengths = newProbabilities(Length.size);
  private readonly slots = newProbabilities(SLOT_CONTEXTS << SLOT_BITS);
  private readonly nearBits = newProbabilities(MODELLED_DISTANCES);
  private readonly alignBits = newProbabilities(1 << ALIGN_BITS);
  /** The last four match distances minus one, latest first (rep0 to rep3). */
  private readonly distances = new Uint32Array(4);
  private state = 0;

  /** `properties` packs the numbers that the format calls lc, lp and pb. */
  constructor(readonly properties: number) {
    if (properties > MAX_PROPERTIES) throw new Damaged('invalid LZMA properties');
    const literalPositionBits = Math.floor(properties / 9) % 5;
    this.literalContextBits = properties % 9;
    this.literalPositionMask = (1 << literalPositionBits) - 1;
    this.positionMask = (1 << Math.floor(properties / 45)) - 1;
    this.literals = newProbabilities(PROBABILITIES_PER_LITERAL << (this.literalContextBits + literalPositionBits));
  }

  /**
   * Decodes until the window has reached `end`, which a match may overshoot, or the input has passed `inputEnd`. If the
   * input runs out within a symbol, that symbol is not written.
   */
  decode(range: RangeDecoder, window: Window, end: number, inputEnd: number): void {
    const { bytes } = window;
    const phase = window.dropped % MAX_POSITION_STATES;
    while (window.end < end && range.at <= inputEnd) {
      const position = phase + window.end;
      const positionState = position & this.positionMask;
      if (range.bit(this.isMatch, this.state * MAX_POSITION_STATES + positionState) === 0) {
        const literal = this.literal(range, window, position);
        if (range.at > range.bytes.length) throw new Truncated();
        bytes[window.end++] = literal;
      } else {
        const isRepeat = range.bit(this.isRepeat, this.state) === 1;
        const length = isRepeat ? this.repeat(range, positionState) : this.match(range, positionState);
        if (range.at > range.bytes.length) throw new Truncated();
        window.copyMatch(this.distances[0] + 1, length);
      }
    }
  }

  private literal(range: RangeDecoder, { bytes, end }: Window, position: number): number {
    const { literals, literalContextBits: bits } = this;
    const context = ((position & this.literalPositionMask) << bits) + (end > 0 ? bytes[end - 1] >> (8 - bits) : 0);
    const start = context * PROBABILITIES_PER_LITERAL;
    let node = 1;
    if (this.state >= FIRST_MATCH_STATE) {
      // The byte that would have continued the last match predicts this one, until a bit differs.
      const predicted = bytes[end - this.distances[0] - 1];
      for (let place = 7; place >= 0; place--) {
        const expected = (predicted >> place) & 1;
        node = (node << 1) | range.bit(literals, start + ((1 + expected) << 8) + node);
        if ((node & 1) !== expected) break;
      }
    }
    while (node < 0x100) node = (node << 1) | range.bit(literals, start + node);
    this.state = AFTER_LITERAL[this.state];
    return node & 0xff;
  }

  /** A match at a new distance. Returns its length. */
  private match(range: RangeDecoder, positionState: number): number {
    const length = readLength(range, this.matchLengths, positionState);
    this.state = this.state < FIRST_MATCH_STATE ? 7 : 10;
    this.promote(this.distances.length - 1, this.distance(range, length));
    return length;
  }

  /** A match at one of the last distances. Returns its length. */
  private repeat(range: RangeDecoder, positionState: number): number {
    const { state } = this;
    let age = 0;
    while (age < 3 && range.bit(this.isOlder, state * 3 + age) === 1) age++;
    if (age === 0 && range.bit(this.isLongRepeat, state * MAX_POSITION_STATES + positionState) === 0) {
      this.state = state < FIRST_MATCH_STATE ? 9 : 11;
      return 1;
    }
    this.promote(age, this.distances[age]);
    this.state = state < FIRST_MATCH_STATE ? 8 : 11;
    return readLength(range, this.repeatLengths, positionState);
  }

  private promote(age: number, distance: number): void {
    for (let at = age; at > 0; at--) this.distances[at] = this.distances[at - 1];
    this.distances[0] = distance;
  }

  private distance(range: RangeDecoder, length: number): number {
    const slot = range.tree(this.slots, Math.min(length - MIN_MATCH, SLOT_CONTEXTS - 1) << SLOT_BITS, SLOT_BITS);
    const lowBits = (slot >> 1) - 1;
    if (lowBits <= 0) return slot;
    const base = (2 | (slot & 1)) << lowBits;
    if (slot < FIRST_DIRECT_SLOT) return base + range.reverseTree(this.nearBits, base - slot, lowBits);
    const middle = range.direct(lowBits - ALIGN_BITS) << ALIGN_BITS;
    return base | middle | range.reverseTree(this.alignBits, 0, ALIGN_BITS);
  }
}

function readLength(range: RangeDecoder, model: Uint16Array, positionState: number): number {
  if (range.bit(model, Length.isLow) === 0) return MIN_MATCH + range.tree(model, Length.low + positionState * 8, 3);
  if (range.bit(model, Length.isMiddle) === 0)
    return MIN_MATCH + 8 + range.tree(model, Length.middle + positionState * 8, 3);
  return MIN_MATCH + 16 + range.tree(model, Length.high, 8);
}
