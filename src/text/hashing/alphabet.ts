import type { TextKernel } from './kernel';

/** Numbers hashes by first appearance, so that symbols are dense and do not depend on the hash key. */
export class Alphabet {
  constructor(private readonly kernel: TextKernel) {}

  get size(): number {
    return this.kernel.alphabetSize();
  }

  /**
   * The symbols of one chunk's hashes, valid until the next call, or undefined if memory has run out. `pause` is
   * awaited while the hash table is rebuilt. Reserving room for `expected` further symbols saves later rebuilds.
   */
  async intern(hashes: BigUint64Array, pause: () => Promise<void>, expected = 0): Promise<Int32Array | undefined> {
    const { kernel } = this;
    const count = hashes.length;
    new BigUint64Array(kernel.memory.buffer, kernel.HASHES.value, count).set(hashes);
    if (!kernel.reserve(Math.max(count, expected)) && !kernel.reserve(count)) return undefined;
    while (kernel.rebuildSome()) await pause();
    kernel.intern(count);
    return new Int32Array(kernel.memory.buffer, kernel.SYMBOLS.value, count);
  }
}
