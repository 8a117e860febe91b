// Generated runs of a made-up service, in the layouts of several loggers.
import fc from 'fast-check';
import { iso, range, step } from '../../cli/madeUp';

export type Level = 'info' | 'warn' | 'error';
export type Said = readonly [level: Level, message: string];
type Layout = (time: string, said: Said, pid: number) => string;

/** Where a layout has no level, a program puts it into the message. */
const spelled = ([level, message]: Said) => ({ info: '', warn: 'warning: ', error: 'error: ' })[level] + message;

export const LAYOUTS: Record<string, Layout> = {
  'time and level': (time, [level, message]) => `${time} ${level.toUpperCase()} ${message}`,
  'JSON lines': (time, [level, msg], pid) => JSON.stringify({ time, pid, msg, level }),
  logfmt: (time, [level, message]) => `time=${time} level=${level} msg="${message}"`,
  logcat: (time, [level, message], pid) =>
    `${time.slice(5, 10)} ${time.slice(11, 23)}  ${pid}  ${pid} ${level[0].toUpperCase()} Shop: ${message}`,
  syslog: (time, said, pid) => `Mar  ${time[9]} ${time.slice(11, 19)} depot shop[${pid}]: ${spelled(said)}`,
  'no header': (_, said) => spelled(said),
};

export const written = (layout: Layout, run: number, lines: readonly Said[]) =>
  lines.map((said, at) => layout(iso(run, at), said, 4100 + 40 * run));

export const routine = (count: number) => range(count, (at) => at).map((at): Said => ['info', step(at)]);

const NOTABLE: Said[] = [
  ['info', 'a coupon was applied'],
  ['info', 'shutting down'],
  ['info', step(3)],
  ['warn', 'little room remains'],
  ['warn', 'this certificate expires soon'],
  ['error', 'the ledger is corrupt'],
  ['error', 'upstream timed out'],
  ['error', 'no route for the chime'],
];

const edit = fc.record({
  place: fc.nat(1000),
  removed: fc.nat(3),
  added: fc.array(fc.constantFrom(...NOTABLE), { maxLength: 3 }),
  /** Where the removed lines are inserted again, if anywhere. */
  movedTo: fc.option(fc.nat(1000), { freq: 2 }),
});

/** The lines of a good run, and the same after a few edits. */
export const editedRuns = fc
  .tuple(fc.integer({ min: 30, max: 120 }), fc.array(edit, { minLength: 1, maxLength: 5 }))
  .map(([count, edits]) => {
    const [a, b] = [routine(count), routine(count)];
    for (const { place, removed, added, movedTo } of edits) {
      const taken = b.splice(place % (b.length + 1), removed, ...added);
      if (movedTo !== null) b.splice(movedTo % (b.length + 1), 0, ...taken);
    }
    return [a, b];
  });
