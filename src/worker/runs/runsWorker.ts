// The entry of the thread that compares two folders or archives, or one file with many.
import { alignByDefault } from '../../comparison/budgetFor';
import { diffOf } from '../../comparison/diff';
import { MemoryGuard } from '../../comparison/memoryGuard';
import { readPair } from '../../comparison/readPair';
import { compareRuns } from '../../comparison/runs/compareRuns';
import { rankNearest } from '../../comparison/runs/nearest';
import { openRun } from '../../comparison/runs/run';
import { Exclusions } from '../../comparison/trees/exclusions';
import { availableMemory } from '../../support/memory/availableMemory';
import { serveParent } from '../../support/threads/thread';
import type { RunsEvents, RunsMethods } from './protocol';

const onProgress = (fraction: number): void => void host.progressed.asEvent(Math.floor(fraction * 100));

// The thread ends after one call, which closes the files that it has opened.
const methods: RunsMethods = {
  async compareRuns(a, b, text, exclude) {
    const exclusions = new Exclusions(exclude);
    const files = await compareRuns([await openRun(a, exclusions), await openRun(b, exclusions)], {
      read: (one, other) =>
        readPair(one, other, text, { memory: new MemoryGuard(one.name, other.name, availableMemory) }),
      diff: (pair) => diffOf(pair, alignByDefault(pair.problem)),
      onProgress,
    });
    return { files, excluded: exclusions.leftOut.size };
  },
  rankNearest: (file, candidates, text) => rankNearest(file, candidates, text, onProgress),
};

const host = serveParent<RunsEvents>(methods);
