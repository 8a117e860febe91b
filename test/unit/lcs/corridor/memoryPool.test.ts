import assert from 'node:assert/strict';
import { Budget } from '../../../../src/lcs/budget';
import { Lease } from '../../../../src/lcs/corridor/lease';
import { takeMemory, withKernelMemories } from '../../../../src/lcs/corridor/memoryPool';
import { Strips } from '../../../../src/lcs/corridor/strips';
import { TaskBoard } from '../../../../src/lcs/threads/taskBoard';
import { ThreadPool } from '../../../../src/lcs/threads/threadPool';
import { Band } from '../../../../src/lcs/exact/band';
import { Random } from '../../../../src/support/random';
import { draw } from '../problems';
import { assertValid, problemOf, textbookLcs } from '../reference';
import { helpersOf } from '../threads/helpersOnly';

const PAGE_BYTES = 1 << 16;
const takeSmall = () => takeMemory(1, 1, 1);

describe("the pool of the kernel's memories", () => {
  const pool = new ThreadPool(2);
  after(() => pool.terminate());
  const helpersOnly = helpersOf(pool);

  it('gives the true LCS in memories that are full of rubbish, in every thread', () => {
    const random = new Random(1);
    const problem = problemOf(draw(30_000, 400, random), draw(3000, 400, random));
    const lcs = textbookLcs(problem);
    for (const helpers of [undefined, helpersOnly]) {
      const dirty = withKernelMemories(() =>
        Array.from({ length: 3 }, takeSmall).map(({ memory }) => {
          memory.grow(Math.max(0, 128 - memory.buffer.byteLength / PAGE_BYTES));
          new Uint8Array(memory.buffer).fill(0xa5);
          return memory;
        }),
      );
      const budget = new Budget({ pool: helpers });
      const found = withKernelMemories(() => {
        const strips = Strips.load(problem);
        assert.ok(dirty.includes(strips.shared.memory));
        return new Band(strips, 0).search(budget).traceBack(budget);
      });
      assertValid(problem, found);
      assert.equal(found.matched, lcs);
    }
  });

  it('keeps a late helper out of a memory that has been handed on', async () => {
    const { shared } = withKernelMemories(() => Strips.load(problemOf([1], [1])));
    const before = Buffer.from(new Uint8Array(shared.memory.buffer));
    const task = { kind: 'loading', a: Int32Array.of(7), b: Int32Array.of(7), board: TaskBoard.for(1).cells } as const;
    await pool.startHelpers()[0].remote.join(task, shared, 1);
    assert.ok(before.equals(new Uint8Array(shared.memory.buffer)));
  });

  it('does not hand on a memory in which a helper is still at work', () => {
    const busy = takeMemory(1, 1, 1);
    const lease = new Lease(busy.lease);
    const ends: boolean[] = [];
    lease.whileValid(() => ends.push(lease.end()));
    assert.deepEqual([...ends, lease.end()], [false, true]);
  });

  it('gives a huge memory to a huge problem only', () => {
    const takeHuge = () => takeMemory(5e6, 5e6, 1).memory;
    const huge = withKernelMemories(takeHuge);
    huge.grow(1600);
    assert.equal(withKernelMemories(takeHuge), huge);
    assert.ok(Array.from({ length: 3 }, takeSmall).every(({ memory }) => memory !== huge));
    assert.equal(takeHuge(), huge);
  });
});
