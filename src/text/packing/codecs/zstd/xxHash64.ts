// XXH64, the checksum of a zstd frame. BigInt is too slow for the bulk, which is done in 32-bit halves.
const PRIMES = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];
const [P1, P2, P3, P4, P5] = PRIMES;
const [P1_LOW, P1_HIGH, P2_LOW, P2_HIGH] = [P1, P1 >> 32n, P2, P2 >> 32n].map((half) =>
  Number(BigInt.asIntN(32, half)),
);

/** Four lanes take eight bytes each. */
const STRIPE_SIZE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap((value << bits) | (wrap(value) >> (64n - bits)));
const round = (value: bigint): bigint => wrap(rotate(value * P2, 31n) * P1);

export class XxHash64 {
  private readonly lanes = new DataView(new ArrayBuffer(STRIPE_SIZE));
  private rest = Buffer.alloc(0);
  private size = 0;

  constructor() {
    [P1 + P2, P2, 0n, -P1].forEach((seed, lane) => this.lanes.setBigUint64(8 * lane, wrap(seed), true));
  }

  update(chunk: Uint8Array): void {
    const bytes = this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk;
    const end = bytes.length - (bytes.length % STRIPE_SIZE);
    mixStripes(this.lanes, new DataView(bytes.buffer, bytes.byteOffset, end));
    this.rest = Buffer.from(bytes.subarray(end));
    this.size += chunk.length;
  }

  /** The low half of the hash, which is all that zstd keeps. */
  lowWord(): number {
    const { rest, size } = this;
    let hash = (size < STRIPE_SIZE ? P5 : this.mergedLanes()) + BigInt(size);
    let at = 0;
    for (; at + 8 <= rest.length; at += 8) hash = rotate(hash ^ round(rest.readBigUInt64LE(at)), 27n) * P1 + P4;
    for (; at + 4 <= rest.length; at += 4) hash = rotate(hash ^ (BigInt(rest.readUInt32LE(at)) * P1), 23n) * P2 + P3;
    for (; at < rest.length; at++) hash = rotate(hash ^ (BigInt(rest[at]) * P5), 11n) * P1;
    hash = wrap(hash);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }

  private mergedLanes(): bigint {
    const lanes = [0, 1, 2, 3].map((lane) => this.lanes.getBigUint64(8 * lane, true));
    const sum = [1n, 7n, 12n, 18n].reduce((total, bits, lane) => total + rotate(lanes[lane], bits), 0n);
    return lanes.reduce((hash, lane) => wrap((hash ^ round(lane)) * P1 + P4), sum);
  }
}

/** For each eight bytes: lane = rotate(lane + bytes * P2, 31) * P1. */
function mixStripes(lanes: DataView, bytes: DataView): void {
  for (let at = 0, end = bytes.byteLength; at < end; at += 8) {
    const lane = at & (STRIPE_SIZE - 1);
    const input = bytes.getInt32(at, true);
    const product = Math.imul(input, P2_LOW);
    const low = (lanes.getInt32(lane, true) + product) | 0;
    const carry = Number(low >>> 0 < product >>> 0);
    const productHigh = highHalf(input, bytes.getInt32(at + 4, true), P2_LOW, P2_HIGH);
    const high = (lanes.getInt32(lane + 4, true) + productHigh + carry) | 0;
    const rotatedLow = (low << 31) | (high >>> 1);
    lanes.setInt32(lane, Math.imul(rotatedLow, P1_LOW), true);
    lanes.setInt32(lane + 4, highHalf(rotatedLow, (high << 31) | (low >>> 1), P1_LOW, P1_HIGH), true);
  }
}

/** Bits 32 to 63 of a product. The low halves are multiplied in pieces of 16 bits, which cannot overflow. */
function highHalf(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const inner = (Math.imul(aLow >>> 16, bLow & 0xffff) + (Math.imul(aLow & 0xffff, bLow & 0xffff) >>> 16)) | 0;
  const outer = (Math.imul(aLow & 0xffff, bLow >>> 16) + (inner & 0xffff)) | 0;
  const ofLows = Math.imul(aLow >>> 16, bLow >>> 16) + (inner >>> 16) + (outer >>> 16);
  return (ofLows + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}
