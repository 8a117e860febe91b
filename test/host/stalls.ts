// How long the event loop of this thread stands still, and whose fault that is.
import { existsSync, readFileSync } from 'node:fs';
import { Session, type Profiler } from 'node:inspector';

/** The longest of each kind, in milliseconds. */
export interface Stalls {
  stall: number;
  /** Less the wait for a core. */
  withCore: number;
  /** The part of a stall in which our extension was on the stack, by a profiler's samples. */
  inOurCode: number;
}

const TICK_MS = 2;
const SAMPLING_MICROSECONDS = 3000;
const OUR_BUNDLE = /approx-diff.*extension\.js$/;

/** Linux tells there how long a thread has run, and how long it has waited for a core, in nanoseconds. */
const SCHEDULING = '/proc/thread-self/schedstat';

export function watchStalls() {
  const isTold = existsSync(SCHEDULING);
  const clocks = () => ({
    now: performance.now(),
    waited: isTold ? Number(readFileSync(SCHEDULING, 'latin1').split(' ')[1]) / 1e6 : 0,
  });
  let [last, stall, withCore] = [clocks(), 0, 0];
  const ticks: number[] = [];
  setInterval(() => {
    ticks.push(Number(process.hrtime.bigint() / 1000n));
    const next = clocks();
    stall = Math.max(stall, next.now - last.now);
    withCore = Math.max(withCore, next.now - last.now - (next.waited - last.waited));
    last = next;
  }, TICK_MS);

  // A session in its own thread answers at once.
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  return {
    take(): Stalls {
      const stalls = { stall, withCore, inOurCode: 0 };
      session.post(
        'Profiler.stop',
        (error, result) => (stalls.inOurCode = error ? 0 : longestOfOurs(result.profile, ticks.splice(0))),
      );
      session.post('Profiler.start');
      [last, stall, withCore] = [clocks(), 0, 0];
      return stalls;
    },
  };
}

/** The most time in our code between two ticks, which are in microseconds of the profiler's clock. */
function longestOfOurs({ nodes, startTime, samples = [], timeDeltas = [] }: Profiler.Profile, ticks: number[]): number {
  const children = new Map(nodes.map((node) => [node.id, node.children ?? []]));
  const ours = new Set(nodes.filter(({ callFrame }) => OUR_BUNDLE.test(callFrame.url)).map(({ id }) => id));
  for (const id of ours) for (const child of children.get(id) ?? []) ours.add(child);
  let [time, tick, current, longest] = [startTime, 0, 0, 0];
  samples.forEach((id, at) => {
    for (time += timeDeltas[at]; ticks[tick] <= time; tick++) current = 0;
    if (ours.has(id)) longest = Math.max(longest, (current += timeDeltas[at] / 1000));
  });
  return longest;
}
