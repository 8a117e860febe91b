/** Copies numbers into shared memory, which can be posted to another thread without a further copy. */
export function sharedCopy(numbers: ArrayLike<number>): Int32Array {
  const copy = sharedInt32Array(numbers.length);
  copy.set(numbers);
  return copy;
}

export function sharedInt32Array(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}
