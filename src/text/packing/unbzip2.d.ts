declare module 'unbzip2-stream/lib/bit_iterator' {
  export interface BitReader {
    readonly bytesRead: number;
  }
  export default function bitReader(nextChunk: () => Uint8Array): BitReader;
}

declare module 'unbzip2-stream/lib/bzip2' {
  import type { BitReader } from 'unbzip2-stream/lib/bit_iterator';

  const decoder: {
    /** Returns the level. */
    header(bits: BitReader): number;
    /** Unpacks one block. Returns the checksum so far, or null at the end of a stream. */
    decompress(
      bits: BitReader,
      write: (byte: number) => void,
      block: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default decoder;
}
