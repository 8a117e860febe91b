import { createHasher, type Hasher } from './hashKey';
import { loadMasks } from './maskProgram';

/** A memory cannot shrink, so a kernel whose alphabet has taken it beyond this is left to the garbage collector. */
const MAX_KEPT_BYTES = 32 << 20;

let spare: Hasher | undefined;

/**
 * Lends a hasher that is as good as new. A thread reuses one, since each kernel reserves about 10 GB of address space
 * until it is collected. The key stays too: no output depends on it, so one file gives nothing away to the next.
 */
export async function withSpareHasher<Result>(work: (hasher: Hasher) => Promise<Result>): Promise<Result> {
  const hasher = spare ?? createHasher();
  spare = undefined;
  try {
    return await work(hasher);
  } finally {
    const { kernel } = hasher;
    kernel.abandonLine();
    kernel.clearAlphabet();
    loadMasks(kernel, { active: [], rules: [] });
    if (kernel.memory.buffer.byteLength <= MAX_KEPT_BYTES) spare = hasher;
  }
}
