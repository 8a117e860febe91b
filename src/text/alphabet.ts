import type { TextKernel } from './kernel';

/** Numbers hashes by first appearance, so that symbols are dense and do not depend on the hash key. */
export class Alphabet {
  constructor(private readonly kernel: TextKernel) {}

  get size(): number {
    return this.kernel.alphabetSize();
  }

  /** The symbols of one chunk's hashes, or undefined if memory has run out. `pause` is awaited within long work. */
  async intern(hashes: BigUint64Array, pause: () => Promise<void>): Promise<Int32Array | undefined> {
    const { kernel } = this;
    if (!kernel.reserve(hashes.length)) return undefined;
    while (kernel.rebuildSome()) await pause();
    const { buffer } = kernel.memory;
    new BigUint64Array(buffer, kernel.HASHES.value, hashes.length).set(hashes);
    kernel.intern(hashes.length);
    return new Int32Array(buffer, kernel.SYMBOLS.value, hashes.length).slice();
  }
}
