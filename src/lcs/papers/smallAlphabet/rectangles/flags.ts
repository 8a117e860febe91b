import type { Take } from '../embedding';

/** The zeros that a flag needs for each one that it skips. The paper's is 10. */
const FLAG_DENSITY = 3;

/** Powers of two. */
export interface Scales {
  readonly smallest: number;
  readonly largest: number;
}

function zerosOfFlag(scale: number): number {
  return FLAG_DENSITY * (scale - 1) + 1;
}

/**
 * Section 4.2: the largest ℓ for which a one is an ℓ-flag, that is, many zeros come before the ℓth one after it.
 * Zero if there is none. `ones` holds the positions of the ones.
 */
export function flagScale(ones: Int32Array, index: number, { smallest, largest }: Scales): number {
  for (let scale = largest; scale >= smallest; scale >>= 1)
    if (index + scale < ones.length && ones[index + scale] - ones[index] - scale >= zerosOfFlag(scale)) return scale;
  return 0;
}

/** Lemma 4.7: the subsequence that takes the ones, but at a flag trades the next few for more zeros. */
export function followFlags(ones: Int32Array, scales: Scales, take: Take): void {
  let first = 0;
  for (let index = 0; index < ones.length;) {
    const scale = flagScale(ones, index, scales);
    if (scale === 0) {
      index++;
      continue;
    }
    take(1, ones[first], index + 1 - first);
    take(0, ones[index], zerosOfFlag(scale));
    first = index += scale;
  }
  if (first < ones.length) take(1, ones[first], ones.length - first);
}
