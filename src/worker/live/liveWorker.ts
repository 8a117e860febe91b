// The entry of the thread that follows typing. It is blocked while it aligns, so it hears of an edit through shared memory.
import { workerData } from 'node:worker_threads';
import type { SideName } from '../../text/sides';
import { EditedText } from '../../comparison/editedText';
import { MemoryGuard } from '../../comparison/memoryGuard';
import type { Source } from '../../text/sources/source';
import { availableMemory } from '../../support/memory/availableMemory';
import { serveParent } from '../../support/threads/thread';
import { LiveComparison } from './liveComparison';
import type { LiveEvents, LiveMethods, LiveSource } from './protocol';

const staleFlag = workerData as Int32Array;
const pieces: Record<SideName, Uint8Array[]> = { a: [], b: [] };
let comparison: LiveComparison | undefined;
let reportedPercent = 0;

function loaded(): LiveComparison {
  if (!comparison) throw new Error('Nothing has been read yet.');
  return comparison;
}

function sourceOf(side: SideName, source: LiveSource): Source {
  if (source.kind !== 'appended') return source;
  return { kind: 'bytes', name: source.name, bytes: Buffer.concat(pieces[side].splice(0)) };
}

function reportProgress(read: number, total: number): void {
  const percent = Math.floor((100 * read) / total);
  if (percent > reportedPercent) void host.progressed.asEvent((reportedPercent = percent));
}

const methods: LiveMethods = {
  append: (side, piece) => void pieces[side].push(typeof piece === 'string' ? Buffer.from(piece) : piece),
  async read({ a, b, text, aligner, memoryLimit }) {
    const sources = [sourceOf('a', a), sourceOf('b', b)] as const;
    const memory = new MemoryGuard(a.name, b.name, () => availableMemory(memoryLimit));
    const edited = await EditedText.read(...sources, text, { memory, onProgress: reportProgress });
    comparison = new LiveComparison(edited, aligner, () => Atomics.load(staleFlag, 0) !== 0);
  },
  edit: (edits) => loaded().edit(edits),
  align: (budgetSetting) => loaded().align(budgetSetting),
  marks: () => loaded().marks(),
  baselineLines: ({ start, endExclusive }, maxLength) => loaded().text.pair.a.readLines(start, endExclusive, maxLength),
};

const host = serveParent<LiveEvents>(methods);
