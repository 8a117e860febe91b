// The default budget is counted in work, so a busy machine gives the same result.
import { spawn } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { runApproxdiff } from '../approxdiff';
import { integer, milliseconds } from '../markdown';
import { preparePair } from '../pairs';
import type { Report, SuiteOptions } from '../suite';

const BUSY_PROCESSES = 6;
/** A busy process ends by itself, should the benchmark be killed. */
const BUSY_LOOP = 'for (const end = Date.now() + 600_000; Date.now() < end; );';

export function load(options: SuiteOptions): Report {
  const pairs = (options.only ?? ['moved', 'events', 'dense', 'interleaved']).map((name) => preparePair(name, options));
  const idle = pairs.map((pair) => runApproxdiff(pair));
  const busy = whileBusy(() => pairs.map((pair) => runApproxdiff(pair)));
  const isSame = pairs.map((_, at) => isDeepStrictEqual(idle[at].hunks, busy[at].hunks));
  const table = {
    title: `Idle, and beside ${BUSY_PROCESSES} busy processes`,
    header: ['Pair', 'Matched, idle', 'Matched, busy', 'Aligning, idle', 'Aligning, busy'],
    rows: pairs.map(({ name }, at) => [
      name,
      ...[idle, busy].map((runs) => integer(runs[at].matched)),
      ...[idle, busy].map((runs) => milliseconds(runs[at].milliseconds.aligning)),
    ]),
  };
  const measured = `${isSame.filter(Boolean).length} of ${pairs.length} pairs`;
  return { tables: [table], targets: [{ goal: 'The same hunks', met: isSame.every(Boolean), measured }] };
}

function whileBusy<Result>(work: () => Result): Result {
  const busy = Array.from({ length: BUSY_PROCESSES }, () => spawn(process.execPath, ['-e', BUSY_LOOP]));
  try {
    return work();
  } finally {
    for (const child of busy) child.kill();
  }
}
