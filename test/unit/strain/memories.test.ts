import assert from 'node:assert/strict';
import { EditedText } from '../../../src/comparison/editedText';
import { readPair } from '../../../src/comparison/readPair';
import { Splitting, Whitespace } from '../../../src/kernels/text/contract';
import { createAligner } from '../../../src/lcs/aligner';
import { Budget } from '../../../src/lcs/budget';
import { Random } from '../../../src/support/random';
import { withReusedHasher } from '../../../src/text/hashing/reusedHasher';
import { LiveComparison } from '../../../src/worker/live/liveComparison';
import { draw, randomProblem } from '../lcs/problems';
import { assertValid, problemOf, textbookLcs } from '../lcs/reference';

const ALIGNER = { algorithm: 'auto', seed: 1 } as const;
/** A hasher, the kernel that learns masks, and the aligner's spares. */
const MAX_MEMORIES = 5;

const source = (text: string) => ({ kind: 'bytes', name: 'text', bytes: Buffer.from(text) }) as const;
const textOf = (symbols: number[]) => symbols.map((symbol) => `line ${symbol}\n`).join('');

/** The memories that kernels were set up with during `work`. */
async function memoriesIn(work: () => Promise<void> | void): Promise<number> {
  const memories = new Set<unknown>();
  const { Instance } = WebAssembly;
  WebAssembly.Instance = class extends Instance {
    constructor(...args: ConstructorParameters<typeof Instance>) {
      super(...args);
      memories.add(this.exports.memory);
    }
  };
  try {
    await work();
  } finally {
    WebAssembly.Instance = Instance;
  }
  return memories.size;
}

function assertFew(memories: number) {
  assert.ok(memories > 0 && memories <= MAX_MEMORIES, `${memories} memories`);
}

describe('WebAssembly memories', () => {
  it('are reused over hundreds of pairs, each of which gets the true LCS', async () => {
    const random = new Random(1);
    const memories = await memoriesIn(async () => {
      for (let round = 0; round < 300; round++) {
        const alphabetSize = [2, 30, 400][round % 3];
        const [a, b] = [0, 1].map(() => draw(random.below(round % 20 ? 200 : 3000), alphabetSize, random));
        const { problem } = await readPair(source(textOf(a)), source(textOf(b)), { masks: [] });
        assert.equal(problem.alphabetSize, new Set([...a, ...b]).size);
        const found = createAligner(problem, ALIGNER).improve(new Budget());
        assertValid(problem, found);
        assert.equal(found.matched, textbookLcs(problemOf(a, b)));
      }
    });
    assertFew(memories);
  });

  it('are reused over hundreds of edits', async () => {
    const random = new Random(2);
    const [a, b] = [0, 1].map(() => draw(400, 10, random));
    const memories = await memoriesIn(async () => {
      const text = await EditedText.read(source(textOf(a)), source(textOf(b)), { masks: [] });
      const live = new LiveComparison(text, ALIGNER, () => false);
      for (let round = 0; round < 200; round++) {
        const [start, inserted] = [random.below(b.length - 1), draw(random.below(3), 12, random)];
        b.splice(start, 1, ...inserted);
        await live.edit([{ start, removed: 1, text: textOf(inserted) }]);
        assert.equal(live.align('auto').matched, textbookLcs(problemOf(a, b)));
      }
    });
    assertFew(memories);
  });

  it('are not shared by aligners that take turns', () => {
    const problems = [randomProblem(5000, 4, 1), randomProblem(3000, 300, 2), randomProblem(4000, 30, 3)];
    const aligners = problems.map((problem) => createAligner(problem, ALIGNER));
    for (const work of [1e4, 5e4, 1e5, Infinity]) for (const aligner of aligners) aligner.improve(new Budget({ work }));
    aligners.forEach(({ best }, at) => assertValid(problems[at], best));
    assert.deepEqual(
      aligners.map(({ best }) => best.matched),
      problems.map(textbookLcs),
    );
  });

  it('keep nothing of a line that a reading left unfinished', async () => {
    await withReusedHasher(({ kernel }) => {
      Buffer.from(kernel.memory.buffer).write('half a line   ', kernel.CHUNK.value);
      kernel.setWhitespaceMode(Whitespace.Collapse);
      return Promise.resolve(kernel.splitChunk(14, 0, Splitting.Any));
    });
    const { problem } = await readPair(source(' x\n\n'), source(' x\n\n'), { whitespace: 'collapse' });
    assert.deepEqual([...problem.a, ...problem.b], [0, 1, 0, 1]);
  });

  it('are not shared by readings that overlap', async () => {
    const read = (a: number[], b: number[]) => readPair(source(textOf(a)), source(textOf(b)), { masks: [] });
    const pairs = await Promise.all([read([1, 2], [2, 3]), read([4, 5], [6, 4])]);
    assert.deepEqual(
      pairs.map(({ problem }) => [...problem.a, ...problem.b]),
      [
        [0, 1, 1, 2],
        [0, 1, 2, 0],
      ],
    );
  });
});
