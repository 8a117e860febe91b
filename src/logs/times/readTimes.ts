import { findStamp, type FoundStamp } from './findStamp';
import { Timeline } from './timeline';

/** The first times are held back as a sample, from which the Timeline learns what the log's headers look like. */
const SAMPLE_SIZE = 2000;

/** Reports the time of each line that has one, with its number from 1. Resolves to the number of lines. */
export async function readTimes(
  batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
  onTime: (time: number, line: number) => void,
): Promise<number> {
  const held: [FoundStamp, number][] = [];
  let timeline: Timeline | undefined;
  let lineCount = 0;

  function release(): void {
    timeline ??= new Timeline(held.map(([found]) => found));
    for (const [found, line] of held.splice(0)) {
      const time = timeline.place(found);
      if (!Number.isNaN(time)) onTime(time, line);
    }
  }

  for await (const lines of batches) {
    for (const line of lines) {
      const found = findStamp(line);
      lineCount++;
      if (found && held.push([found, lineCount]) === SAMPLE_SIZE) release();
    }
  }
  if (held.length > 0) release();
  return lineCount;
}
