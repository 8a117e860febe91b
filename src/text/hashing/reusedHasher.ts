import { createHasher, type Hasher } from './hashKey';
import { loadMasks } from './maskProgram';

/** A WebAssembly memory cannot shrink, so a kernel that has grown beyond this size is not reused. */
const MAX_KEPT_BYTES = 32 << 20;

let idle: Hasher | undefined;

/**
 * Runs `work` with an empty hasher. A thread reuses its hasher, since each kernel reserves about 10 GB of address space
 * until it is collected, and desktop VS Code has room for only about 120. The key is reused too, which is safe because
 * no output reveals anything about it.
 */
export async function withReusedHasher<Result>(work: (hasher: Hasher) => Promise<Result>): Promise<Result> {
  const hasher = idle ?? createHasher();
  idle = undefined;
  try {
    return await work(hasher);
  } finally {
    const { kernel } = hasher;
    kernel.abandonLine();
    kernel.clearAlphabet();
    loadMasks(kernel, { active: [], rules: [] });
    if (kernel.memory.buffer.byteLength <= MAX_KEPT_BYTES) idle = hasher;
  }
}
