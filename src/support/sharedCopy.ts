/** The numbers in shared memory, in which any amount of them crosses threads for free. */
export function sharedCopy(numbers: ArrayLike<number>): Int32Array {
  const copy = new Int32Array(new SharedArrayBuffer(numbers.length * Int32Array.BYTES_PER_ELEMENT));
  copy.set(numbers);
  return copy;
}
