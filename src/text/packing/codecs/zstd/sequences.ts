// The second part of a compressed block. A sequence is some literals, and then a match.
import { Damaged } from '../../failures';
import type { Window } from '../window';
import { BackwardBits, FseTable, readFseTable } from './entropy';

const Mode = { predefined: 0, rle: 1, compressed: 2, repeat: 3 };
const MIN_MATCH = 3;
const RECENT_OFFSETS = 3;

/** From this length on, one call of `set` beats a loop. */
const MIN_BULK_COPY = 64;

const times = (count: number, value: number): number[] => Array<number>(count).fill(value);

/** For each code, how many bits follow it, and the value that they are added to. */
const LITERAL_BITS = [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const MATCH_BITS = [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const OFFSET_BITS = [...times(32, 0).keys()];
const LITERAL_BASES = basesOf(LITERAL_BITS, 0);
const MATCH_BASES = basesOf(MATCH_BITS, MIN_MATCH);
const OFFSET_BASES = basesOf(OFFSET_BITS, 1);

/** Literal lengths, offsets and match lengths, in the order of their tables. */
const FIELDS = [
  {
    codes: LITERAL_BITS.length,
    maxAccuracy: 9,
    predefined: new FseTable(
      [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)],
      6,
    ),
  },
  {
    codes: OFFSET_BITS.length,
    maxAccuracy: 8,
    predefined: new FseTable([...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)], 5),
  },
  {
    codes: MATCH_BITS.length,
    maxAccuracy: 9,
    predefined: new FseTable([1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)], 6),
  },
];

function basesOf(bits: number[], first: number): Uint32Array {
  const bases = new Uint32Array(bits.length).fill(first);
  for (let code = 1; code < bits.length; code++) bases[code] = bases[code - 1] + 2 ** bits[code - 1];
  return bases;
}

/** One instance serves a whole frame, since a block may reuse the previous tables and offsets. */
export class Sequences {
  private readonly tables: FseTable[] = [];
  private readonly recent = Uint32Array.of(1, 4, 8);

  /** Writes a block's content, which may not pass `end`. */
  execute(section: Buffer, literals: Uint8Array, window: Window, end: number): void {
    const [count, countSize] = readCount(section);
    const room = end - window.end - literals.length;
    if (room < 0) throw new Damaged('invalid literals');
    const stream = count > 0 ? new BackwardBits(this.readTables(section.subarray(countSize))) : undefined;
    window.append(literals.subarray(stream ? this.decode(stream, count, literals, window, room) : 0));
  }

  /** Returns the bytes that follow the tables. */
  private readTables(bytes: Buffer): Buffer {
    let rest = bytes.subarray(1);
    FIELDS.forEach(({ codes, maxAccuracy, predefined }, field) => {
      const mode = (bytes[0] >> (6 - 2 * field)) & 3;
      let table = mode === Mode.predefined ? predefined : mode === Mode.repeat ? this.tables.at(field) : undefined;
      if (mode === Mode.compressed) ({ table, rest } = readFseTable(rest, maxAccuracy, codes));
      if (mode === Mode.rle && rest[0] < codes)
        [table, rest] = [new FseTable([...times(rest[0], 0), 1], 0), rest.subarray(1)];
      if (!table) throw new Damaged('invalid FSE table');
      this.tables[field] = table;
    });
    return rest;
  }

  /** Matches may add up to `room` bytes. Returns how many literals were used. */
  private decode(bits: BackwardBits, count: number, literals: Uint8Array, window: Window, room: number): number {
    const [literalTable, offsetTable, matchTable] = this.tables;
    const { bytes } = window;
    let literalState = bits.read(literalTable.accuracy);
    let offsetState = bits.read(offsetTable.accuracy);
    let matchState = bits.read(matchTable.accuracy);
    let used = 0;
    for (let left = count; left > 0; left--) {
      const offsetCode = offsetTable.symbols[offsetState];
      const matchCode = matchTable.symbols[matchState];
      const literalCode = literalTable.symbols[literalState];
      const offsetValue = OFFSET_BASES[offsetCode] + bits.readLong(offsetCode);
      const matchLength = MATCH_BASES[matchCode] + bits.read(MATCH_BITS[matchCode]);
      const literalLength = LITERAL_BASES[literalCode] + bits.read(LITERAL_BITS[literalCode]);
      if (left > 1) {
        literalState = literalTable.next(literalState, bits);
        matchState = matchTable.next(matchState, bits);
        offsetState = offsetTable.next(offsetState, bits);
      }
      if (used + literalLength > literals.length || (room -= matchLength) < 0) throw new Damaged('invalid sequence');
      const { end } = window;
      if (literalLength >= MIN_BULK_COPY) bytes.set(literals.subarray(used, used + literalLength), end);
      else for (let at = 0; at < literalLength; at++) bytes[end + at] = literals[used + at];
      used += literalLength;
      window.end = end + literalLength;
      window.copyMatch(this.offsetFor(offsetValue, literalLength), matchLength);
    }
    if (bits.left !== 0) throw new Damaged('invalid sequence');
    return used;
  }

  /**
   * Values 1 to 3 name the repeat offsets. After zero literals they mean the second, the third, and the first minus
   * one.
   */
  private offsetFor(value: number, literalLength: number): number {
    const { recent } = this;
    const isNew = value > RECENT_OFFSETS;
    const age = isNew ? RECENT_OFFSETS : literalLength === 0 ? value : value - 1;
    const offset = isNew ? value - RECENT_OFFSETS : age === RECENT_OFFSETS ? recent[0] - 1 : recent[age];
    if (age > 1) recent[2] = recent[1];
    if (age > 0) recent[1] = recent[0];
    return (recent[0] = offset);
  }
}

/** The number of sequences, and how many bytes it takes. */
function readCount(section: Buffer): [count: number, size: number] {
  const first = section.readUInt8();
  if (first < 0x80) return [first, 1];
  return first < 0xff ? [section.readUInt16BE() - 0x8000, 2] : [section.readUInt16LE(1) + 0x7f00, 3];
}
