import { sharedCopy } from '../../support/threads/sharedCopy';

const INITIAL_SYMBOLS = 1024;

/** Gathers the template of each symbol: a hash of its line in which all values count alike. */
export class Templates {
  private bySymbol: Int32Array;
  private count: number;

  /** `known` holds the templates of the symbols that exist already. */
  constructor(known: Int32Array = new Int32Array()) {
    this.bySymbol = new Int32Array(known.length + INITIAL_SYMBOLS);
    this.bySymbol.set(known);
    this.count = known.length;
  }

  /** Adds the lines of a chunk. Symbols are numbered by first appearance, so a new symbol always equals `count`. */
  add(symbols: Int32Array, templates: Int32Array): void {
    if (this.count + symbols.length > this.bySymbol.length) {
      const grown = new Int32Array(2 * (this.count + symbols.length));
      grown.set(this.bySymbol);
      this.bySymbol = grown;
    }
    for (let index = 0; index < symbols.length; index++)
      if (symbols[index] === this.count) this.bySymbol[this.count++] = templates[index];
  }

  finish(): Int32Array {
    return sharedCopy(this.bySymbol.subarray(0, this.count));
  }
}
