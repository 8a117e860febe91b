// The times of a log's lines, in milliseconds, under each kind of disorder.
import { Random } from '../../../src/support/random';

const STEP = 10;

export const DISORDERS: Record<string, (line: number, count: number, random: Random) => number> = {
  sorted: (line) => line,
  strays: (line, count, random) => (random.below(200) === 0 ? random.below(count) : line),
  jitter: (line, _, random) => line + 4 * random.next(),
  jumps: (line, count) => line - Math.floor((7 * line) / count) * (count / 50),
  merged: (line, count, random) => line + random.below(2) * (count / 20),
  reversed: (line, count) => count - line,
  random: (_, count, random) => random.below(count),
};

export function disorderedTimes(kind: string, count: number, seed: number): number[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, line) => Math.round(STEP * DISORDERS[kind](line, count, random)));
}
