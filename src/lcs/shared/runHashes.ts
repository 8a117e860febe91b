const BASE = 0x9e3779b1;

/** Spreads small integers over 32 bits. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/** For each position, a hash of the `length` symbols that start there. Equal runs get equal hashes; the top bits are best. */
export function hashRuns(sequence: Int32Array, length: number, salt: number): Int32Array {
  const hashes = new Int32Array(Math.max(0, sequence.length - length + 1));
  let oldestWeight = 1;
  let rolling = 0;
  for (let at = 0; at < length - 1 && at < sequence.length; at++) {
    oldestWeight = Math.imul(oldestWeight, BASE);
    rolling = (Math.imul(rolling, BASE) + sequence[at]) | 0;
  }
  for (let at = 0; at < hashes.length; at++) {
    rolling = (Math.imul(rolling, BASE) + sequence[at + length - 1]) | 0;
    hashes[at] = scramble(rolling ^ salt);
    rolling = (rolling - Math.imul(sequence[at], oldestWeight)) | 0;
  }
  return hashes;
}
