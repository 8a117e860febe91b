// Folders of many small files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Random } from '../../../src/support/random';
import { EVENTS, eventStream } from './events';
import { draw } from './sequences';

const FILES_PER_FOLDER = 100;
const SOURCE_LINES = 60;
const LOG_LINES = 100;
/** One log in this many fails in B. */
const FAILURE_STEP = 250;
const MILLISECONDS_PER_HOUR = 3_600_000;

export const FAILURE = 'ERROR [storage] cannot write the segment: No space left on device';

/** Writes `a` and `b` below `root`. They differ in one file, whose path within them is returned. */
export function writeSourceTrees(root: string, count: number, random: Random): string {
  const changed = random.below(count);
  for (let file = 0; file < count; file++) {
    const lines = draw(SOURCE_LINES, (line) => `const value${line} = compute(${file}, ${line});`);
    write(join(root, 'a', pathOf(file, 'ts')), lines);
    // The size stays, so that only reading finds the change.
    write(
      join(root, 'b', pathOf(file, 'ts')),
      file === changed ? lines.with(-1, lines[SOURCE_LINES - 1].toUpperCase()) : lines,
    );
  }
  return pathOf(changed, 'ts');
}

/** Writes `a` and `b` below `root`: the same jobs on two days. Returns the paths of the few that fail in `b`. */
export function writeReruns(root: string, count: number, random: Random): string[] {
  const stream = eventStream(random);
  const failed = [];
  for (let file = 0; file < count; file++) {
    const events = stream(LOG_LINES);
    const [a, b] = [1, 2].map((day) => logOf(events, day, random));
    if (file % FAILURE_STEP === 0) {
      const [time] = b[LOG_LINES / 2].split(' ');
      b.splice(LOG_LINES / 2, Infinity, `${time} ${FAILURE}`);
      failed.push(pathOf(file, 'log'));
    }
    write(join(root, 'a', pathOf(file, 'log')), a);
    write(join(root, 'b', pathOf(file, 'log')), b);
  }
  return failed;
}

function logOf(events: number[], day: number, random: Random): string[] {
  let now = Date.UTC(2026, 2, day) + random.below(MILLISECONDS_PER_HOUR);
  return events.map((event) => {
    const took = 20 + random.below(40);
    return `${new Date((now += took)).toISOString()} INFO ${EVENTS[event]} in ${took}ms`;
  });
}

function pathOf(file: number, ending: string): string {
  return `part${Math.floor(file / FILES_PER_FOLDER)}/job${file}.${ending}`;
}

function write(path: string, lines: string[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join('\n')}\n`);
}
