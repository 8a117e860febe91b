declare module 'unbzip2-stream/lib/bzip2' {
  /** Reads `length` bits. Null skips to the next byte. */
  export type BitReader = (length: number | null) => number;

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
