import assert from 'node:assert/strict';
import { addressOf } from '../../../../src/lcs/corridor/kernel';
import { ThreadPool } from '../../../../src/lcs/threads/threadPool';
import { startLoading } from '../../../../src/lcs/threads/loading';
import { sharedCopy } from '../../../../src/support/threads/sharedCopy';
import { randomKinds } from '../../worker/texts';

describe('loading a problem', () => {
  const [a, b] = [sharedCopy(randomKinds(700_000, 1)), sharedCopy(randomKinds(270_000, 2))];

  for (const isHelped of [false, true]) {
    it(`copies both sides whole, ${isHelped ? 'by a helper' : 'with no helper'}`, async () => {
      const pool = new ThreadPool(isHelped ? 2 : 1);
      try {
        const finish = startLoading({ a, b, alphabetSize: 256 }, pool);
        const other = startLoading({ a: b, b, alphabetSize: 256 })();
        // A helper answers its calls in turn, so this one comes back after the loading.
        const idle = { kind: 'loading', a, b, board: new Int32Array(new SharedArrayBuffer(8)) } as const;
        for (const { remote } of pool.startHelpers()) await remote.join(idle, other.shared, 1);
        const { shared, kernel } = finish();
        const loaded = (name: 'a' | 'b', length: number) =>
          new Int32Array(shared.memory.buffer, addressOf(kernel, name), length);
        assert.deepEqual([loaded('a', a.length), loaded('b', b.length)], [a, b]);
      } finally {
        pool.terminate();
      }
    });
  }
});
